package org.redraw.engine.diagnosis;

import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * The shape of the units behind a mean, or a difference of means. Few units show little of a long tail, so there far less
 * of one than {@link Skew} asks for means that an interval covers too little.
 *
 * @param size how many units of one population would be as informative
 * @param kurtosis beyond that of normal data, and beyond what the skewness alone gives
 */
record MeanShape(double size, double skewness, double kurtosis) {
    /** In their standard errors; together they let about three normal samples in a hundred warn. */
    private static final double CHANCE_SKEWNESS = 2.4;

    private static final double CHANCE_KURTOSIS = 1.7;

    /** Tuned so that at most 7% of the intervals miss without a warning, on nine populations of 30 to 200 rows. */
    private static final double UNITS_PER_SKEWNESS = 35;

    private static final double SQUARED_UNITS_PER_KURTOSIS = 2200;

    private static final int FEWEST_UNITS = 10;

    /** Each cell's kurtosis is taken apart, since cells of unequal spread would look like one with long tails. */
    static MeanShape of(Units units, double[] influences) {
        double largest = Vectors.largest(influences);
        double variance = 0;
        double cubes = 0;
        double fourths = 0;
        double scatter = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            double squares = 0;
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                double part = influences[unit] / largest;
                double square = units.copies(unit) * part * part;
                squares += square;
                cubes += square * part;
                fourths += square * part * part;
            }
            variance += squares;
            scatter += squares * squares / (double) units.total(cell);
        }
        double size = variance * variance / scatter;
        double skewness = Math.abs(cubes) / Math.pow(variance, 1.5) * Math.sqrt(size);
        return new MeanShape(size, skewness, fourths / scatter - 3 - skewness * skewness);
    }

    /** Whether an interval that is not studentized covers too little on the side of the tail. */
    boolean isSkewed() {
        double error = Math.sqrt(6 * (size - 2) / ((size + 1) * (size + 3)));
        return size >= FEWEST_UNITS && skewness > Math.max(CHANCE_SKEWNESS * error, size / UNITS_PER_SKEWNESS);
    }

    /** BCa takes a far unit on either side for skew, and moves after it. Symmetric intervals only grow. */
    boolean hasLongTails() {
        return kurtosis > Math.max(CHANCE_KURTOSIS * Math.sqrt(24 / size), size * size / SQUARED_UNITS_PER_KURTOSIS);
    }
}
