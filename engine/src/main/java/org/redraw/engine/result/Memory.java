package org.redraw.engine.result;

import org.redraw.engine.InputException;

/** Refuses a job that cannot fit, before it starts. */
public final class Memory {
    private static final double MEGABYTE = 1e6;

    private Memory() {}

    /**
     * Throws an {@link InputException} if Java may not use this much.
     *
     * @param job completes "… needs about 900 MB"
     * @param remedy an imperative without a full stop
     */
    public static void require(double bytes, String job, String remedy) {
        long limit = Runtime.getRuntime().maxMemory();
        if (bytes > limit) {
            throw new InputException(job + " needs about " + Math.round(bytes / MEGABYTE) + " MB, and Java may use "
                    + Math.round(limit / MEGABYTE) + " MB. " + remedy + ", or give Java more memory.");
        }
    }
}
