package org.redraw.engine;

import org.redraw.engine.table.Table;

/** An analysis whose model can predict further rows. */
public interface Predicting extends Analysis {
    /**
     * The same analysis with the further table {@link Output#NEW_PREDICTIONS}, which has a row for each of these. They
     * need the predictors and the group columns. For a plan that is not run, a table without rows will do.
     */
    Analysis withNewRows(Table newRows);
}
