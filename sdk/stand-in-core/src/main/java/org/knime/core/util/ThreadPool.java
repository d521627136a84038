package org.knime.core.util;

import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

public class ThreadPool {
    private final int maxThreads;

    public ThreadPool(int maxThreads) {
        this.maxThreads = maxThreads;
    }

    public int getMaxThreads() {
        return maxThreads;
    }

    public Future<?> trySubmit(Runnable task) {
        FutureTask<Boolean> future = new FutureTask<>(task, true);
        new Thread(future).start();
        return future;
    }
}
