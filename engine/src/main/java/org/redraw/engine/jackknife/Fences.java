package org.redraw.engine.jackknife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.sample.Units;

/** Tukey's outer fences: three interquartile ranges beyond the quartiles. */
final class Fences {
    private static final double REACH = 3;
    private static final int FEWEST_UNITS = 5;

    private Fences() {}

    /** The units outside their cell's fences. Where the quartiles coincide, only a lone exception counts. */
    static BitSet outside(double[] values, Units units) {
        BitSet outside = new BitSet();
        for (int cell = 0; cell < units.cells(); cell++) {
            Distribution spread = new Distribution(Arrays.copyOfRange(values, units.start(cell), units.end(cell)));
            double lower = spread.quantile(0.25);
            double upper = spread.quantile(0.75);
            double reach = REACH * (upper - lower);
            int[] far = IntStream.range(units.start(cell), units.end(cell))
                    .filter(unit -> values[unit] < lower - reach || values[unit] > upper + reach)
                    .toArray();
            if (units.size(cell) >= FEWEST_UNITS && (reach > 0 || far.length == 1)) {
                Arrays.stream(far).forEach(outside::set);
            }
        }
        return outside;
    }
}
