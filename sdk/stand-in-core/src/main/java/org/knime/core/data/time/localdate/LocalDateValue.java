package org.knime.core.data.time.localdate;

import org.knime.core.data.DataValue;

public interface LocalDateValue extends DataValue {}
