package org.redraw.engine.diagnosis;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.inference.Skewness;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * The shape of the units behind a mean, or a difference of means.
 *
 * @param kurtosis beyond that of normal data, and beyond what the skewness alone gives
 */
record MeanShape(Skewness skewness, double kurtosis) {
    /** In its standard errors; about one normal sample in a hundred passes it. */
    private static final double CHANCE_KURTOSIS = 1.7;

    /** Tuned together with the limits of {@link Skewness}. */
    private static final double SQUARED_UNITS_PER_KURTOSIS = 2200;

    /**
     * Each cell's kurtosis is taken apart, since cells of unequal spread would look like one with long tails. A small sample
     * that lacks its tail looks tame, so it is also tried with the skewness of all.
     */
    static MeanShape of(Units units, double[] influences) {
        double largest = Vectors.largest(influences);
        double variance = 0;
        double cubes = 0;
        double fourths = 0;
        double scatter = 0;
        double commonSkewness = 0;
        double cubesPerSkewness = 0;
        double all = IntStream.range(0, units.samples())
                .mapToDouble(units::sampleTotal)
                .sum();
        for (int cell = 0; cell < units.cells(); cell++) {
            double[] sums = powerSums(units, cell, unit -> influences[unit] / largest);
            double count = (double) units.total(cell);
            variance += sums[2];
            cubes += sums[3];
            fourths += sums[4];
            scatter += sums[2] * sums[2] / count;

            // The second sample's values pull the other way.
            double perSkewness = (units.sampleOf(cell) == 0 ? 1 : -1) * Math.pow(sums[2], 1.5) / Math.sqrt(count);
            commonSkewness += sums[2] > 0 ? count / all * sums[3] / perSkewness : 0;
            cubesPerSkewness += perSkewness;
        }
        // So many units of one population would be as informative.
        double size = variance * variance / scatter;
        double own = Math.abs(cubes) / Math.pow(variance, 1.5);
        double borrowed = Math.abs(commonSkewness * cubesPerSkewness) / Math.pow(variance, 1.5);
        return new MeanShape(new Skewness(Math.max(own, borrowed), size), fourths / scatter - 3 - own * own * size);
    }

    /** By their power, up to the fourth. */
    private static double[] powerSums(Units units, int cell, IntToDoubleFunction part) {
        double[] sums = new double[5];
        for (int unit = units.start(cell); unit < units.end(cell); unit++) {
            double term = units.copies(unit);
            for (int power = 0; power < sums.length; power++) {
                sums[power] += term;
                term *= part.applyAsDouble(unit);
            }
        }
        return sums;
    }

    /** BCa takes a far unit on either side for skew, and moves after it. Symmetric intervals only grow. */
    boolean hasLongTails() {
        double size = skewness.units();
        return kurtosis > Math.max(CHANCE_KURTOSIS * Math.sqrt(24 / size), size * size / SQUARED_UNITS_PER_KURTOSIS);
    }
}
