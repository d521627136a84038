package org.knime.core.data.time.period;

import org.knime.core.data.DataValue;

public interface PeriodValue extends DataValue {}
