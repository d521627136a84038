package org.redraw.engine.inference;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;

/** Equal values at a quantile. */
public final class Ties {
    private static final int FEWEST = 4;

    private Ties() {}

    /** A quantile moves by about the root of the rows in rank, so that many tied rows hold it fast. */
    public static boolean holdFast(double[] values, double share) {
        double held = new Distribution(values).at((int) Math.round((values.length - 1) * share));
        return Arrays.stream(values).filter(value -> value == held).count()
                > Math.max(FEWEST, Math.sqrt(values.length));
    }
}
