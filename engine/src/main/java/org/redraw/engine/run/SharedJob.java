package org.redraw.engine.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Replicates that threads claim in chunks. The owner waits only for helpers that have begun, so a pool that is too busy
 * to start them cannot block it.
 */
final class SharedJob {
    private final int count;
    private final int chunk;
    private final Supplier<Runner.Worker> workers;
    private final Runnable cancellationCheck;
    private final AtomicLong next = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private int activeHelpers;

    SharedJob(int count, int chunk, Supplier<Runner.Worker> workers, Runnable cancellationCheck) {
        this.count = count;
        this.chunk = chunk;
        this.workers = workers;
        this.cancellationCheck = cancellationCheck;
    }

    void work(DoubleConsumer progress) {
        Runner.Worker worker = null;
        for (long start = next.getAndAdd(chunk); start < count; start = next.getAndAdd(chunk)) {
            cancellationCheck.run();
            if (worker == null) {
                worker = workers.get();
            }
            int end = (int) Math.min(count, start + chunk);
            for (int replicate = (int) start; replicate < end; replicate++) {
                worker.compute(replicate);
            }
            progress.accept((double) end / count);
        }
    }

    void help() {
        enter();
        try {
            work(done -> {});
        } catch (RuntimeException | Error problem) {
            failure.compareAndSet(null, problem);
            next.set(count);
        } finally {
            leave();
        }
    }

    /** Hands out no more chunks, and waits for those under way. */
    synchronized void close() {
        next.set(count);
        boolean interrupted = false;
        while (activeHelpers > 0) {
            try {
                wait();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void rethrowFailure() {
        Throwable problem = failure.get();
        if (problem instanceof RuntimeException exception) {
            throw exception;
        }
        if (problem instanceof Error error) {
            throw error;
        }
    }

    private synchronized void enter() {
        activeHelpers++;
    }

    private synchronized void leave() {
        activeHelpers--;
        notifyAll();
    }
}
