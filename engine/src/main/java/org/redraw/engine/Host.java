package org.redraw.engine;

import java.util.concurrent.Executor;

/** The program that runs an analysis: it lends threads, shows progress and may cancel. */
public interface Host extends Executor {
    /** How many threads may work at once, the calling one included. */
    int threads();

    /** Offers a task to another thread. It may start late or never: the calling thread does whatever is left. */
    @Override
    void execute(Runnable task);

    /** Hears the share of the work that is done, on the calling thread. */
    default void progress(double fraction) {}

    /** Asked often, from any working thread. */
    default boolean isCancelled() {
        return false;
    }

    /** The bytes of heap that a run can count on. A job that needs more is refused. */
    default long heap() {
        return Runtime.getRuntime().maxMemory();
    }

    /** A host that starts plain threads. */
    static Host withThreads(int threads) {
        if (threads < 1) {
            throw new InputException("Option 'threads' must be at least 1, not " + threads + ".");
        }
        return new Host() {
            @Override
            public int threads() {
                return threads;
            }

            @Override
            public void execute(Runnable task) {
                Thread thread = new Thread(task, "redraw-worker");
                thread.setDaemon(true);
                thread.start();
            }
        };
    }
}
