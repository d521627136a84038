package org.redraw.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.KNIMEConstants;
import org.redraw.engine.Host;

/** Lends the engine KNIME's thread pool, and the node's progress bar and cancel button. */
public record KnimeHost(Stage stage) implements Host {
    @Override
    public int threads() {
        return Math.min(
                KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads(),
                Runtime.getRuntime().availableProcessors());
    }

    /** A full pool drops the task, and the node's own thread does the work: waiting for a slot could deadlock. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // the engine collects its tasks' results and failures itself
    public void execute(Runnable task) {
        KNIMEConstants.GLOBAL_THREAD_POOL.trySubmit(task);
    }

    @Override
    public void progress(double fraction) {
        stage.report(fraction);
    }

    @Override
    public boolean isCancelled() {
        try {
            stage.monitor().checkCanceled();
            return false;
        } catch (CanceledExecutionException cancelled) {
            return true;
        }
    }
}
