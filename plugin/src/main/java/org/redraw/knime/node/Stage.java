package org.redraw.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** A stretch of a node's progress bar. */
public record Stage(ExecutionMonitor monitor, double start, double end) {
    private static final int ROWS_PER_REPORT = 256;

    /** One of several equal parts of this stage. */
    public Stage part(int index, int count) {
        return new Stage(monitor, at((double) index / count), at((index + 1.0) / count));
    }

    public void report(double fraction) {
        monitor.setProgress(at(fraction));
    }

    /** To be called for each row of a table: now and then it reports progress and checks for cancellation. */
    public void reached(int row, int rowCount) throws CanceledExecutionException {
        if (row % ROWS_PER_REPORT == 0) {
            monitor.checkCanceled();
            report((double) row / rowCount);
        }
    }

    private double at(double fraction) {
        return start + fraction * (end - start);
    }
}
