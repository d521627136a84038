package org.redraw.engine.jackknife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** Tukey's outer fences: three interquartile ranges beyond the quartiles. */
final class Fences {
    private static final double REACH = 3;
    private static final int FEWEST_UNITS = 5;

    private Fences() {}

    /** The units outside their cell's fences. Where the quartiles coincide, only a lone exception counts. */
    static BitSet outside(double[] values, Units units) {
        BitSet outside = new BitSet();
        for (int cell = 0; cell < units.cells(); cell++) {
            double[] copies = IntStream.range(units.start(cell), units.end(cell))
                    .mapToDouble(units::copies)
                    .toArray();
            Frequencies spread =
                    new Frequencies(Values.of(Arrays.copyOfRange(values, units.start(cell), units.end(cell)))
                            .weighted(Optional.of(new CaseWeights(CaseWeights.Kind.COUNTS, copies))));
            double lower = spread.quantile(0.25);
            double upper = spread.quantile(0.75);
            double reach = REACH * (upper - lower);
            int[] far = IntStream.range(units.start(cell), units.end(cell))
                    .filter(unit -> values[unit] < lower - reach || values[unit] > upper + reach)
                    .toArray();
            if (spread.size() >= FEWEST_UNITS
                    && (reach > 0
                            || Arrays.stream(far).mapToDouble(units::copies).sum() == 1)) {
                Arrays.stream(far).forEach(outside::set);
            }
        }
        return outside;
    }
}
