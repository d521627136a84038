package org.knime.core.webui.data;

@SuppressWarnings("UnusedTypeParameter") // the signature is KNIME's
public final class ApplyDataService<D> {}
