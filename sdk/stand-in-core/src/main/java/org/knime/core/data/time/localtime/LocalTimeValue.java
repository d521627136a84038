package org.knime.core.data.time.localtime;

import org.knime.core.data.DataValue;

public interface LocalTimeValue extends DataValue {}
