package org.redraw.engine.run;

import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.redraw.engine.Host;

/** Spreads replicates over the host's threads, and reports them as one stretch of the host's progress. */
public final class Runner {
    /** Rows touched between two looks at the host: about a millisecond. */
    private static final long CHUNK_COST = 1 << 17;

    private final Progress progress;
    private final double from;
    private final double to;

    /** One thread's state. It writes each replicate's result to that replicate's own place. */
    @FunctionalInterface
    public interface Worker {
        void compute(int replicate);
    }

    public Runner(Host host) {
        this(new Progress(host), 0, 1);
    }

    private Runner(Progress progress, double from, double to) {
        this.progress = progress;
        this.from = from;
        this.to = to;
    }

    /** The runner for one of several equal steps. */
    public Runner step(int index, int steps) {
        return span((double) index / steps, (index + 1.0) / steps);
    }

    /** The runner for a share of this one's work. */
    public Runner span(double start, double end) {
        checkCancelled();
        return new Runner(progress, at(start), at(end));
    }

    /** For a worker whose single replicate can take long. */
    public void checkCancelled() {
        if (progress.host.isCancelled()) {
            throw new CancellationException("The analysis was cancelled.");
        }
    }

    public void finish() {
        progress.report(to);
    }

    /**
     * Computes replicates 0 to {@code count - 1}. No worker runs any more when this returns or throws.
     *
     * @param cost roughly the rows that one replicate touches
     * @param workers called once on each thread that takes part
     */
    public void run(int count, long cost, Supplier<Worker> workers) {
        int chunk = (int) Math.max(1, CHUNK_COST / Math.max(1, cost));
        SharedJob job = new SharedJob(count, chunk, workers, this::checkCancelled);
        int helpers = Math.min(progress.host.threads(), (count - 1) / chunk + 1) - 1;
        try {
            for (int i = 0; i < helpers; i++) {
                progress.host.execute(job::help);
            }
            job.work(done -> progress.report(at(done)));
        } finally {
            job.close();
        }
        job.rethrowFailure();
    }

    /** The cost at which {@link #run} hands out replicates in batches of this size, a power of 2, from 0 on. */
    public static long costOfBatches(int size) {
        return CHUNK_COST / size;
    }

    /** Computes one number for each replicate. */
    public double[] values(int count, long cost, Supplier<IntToDoubleFunction> workers) {
        double[] values = new double[count];
        run(count, cost, () -> {
            IntToDoubleFunction worker = workers.get();
            return replicate -> values[replicate] = worker.applyAsDouble(replicate);
        });
        return values;
    }

    private double at(double share) {
        return from + (to - from) * share;
    }

    /** Keeps reports rising, and rare enough to cost nothing. */
    private static final class Progress {
        private static final double SMALLEST_STEP = 0.001;

        private final Host host;
        private double reported;

        Progress(Host host) {
            this.host = host;
        }

        void report(double fraction) {
            if (fraction >= reported + SMALLEST_STEP || (fraction >= 1 && reported < 1)) {
                reported = Math.min(1, fraction);
                host.progress(reported);
            }
        }
    }

    int threads() {
        return progress.host.threads();
    }

    /** A runner that stays on its caller's thread, and reports no progress. */
    Runner alone() {
        return new Runner(new Host() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void execute(Runnable task) {
                task.run();
            }

            @Override
            public boolean isCancelled() {
                return progress.host.isCancelled();
            }
        });
    }
}
