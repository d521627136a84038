package org.redraw.engine.inference;

/**
 * How lopsided an estimate is.
 *
 * @param lean the size of its own skewness, which is that of its units' influences over the root of their number
 */
public record Skewness(double lean, double units) {
    /** Keeps the skewness that normal data show by chance from counting, in its standard errors. */
    private static final double CHANCE_ERRORS = 3;

    /** The same for a mean's own rule, by which one sample of 30 normal rows in a hundred counts. */
    private static final double CHANCE_ERRORS_OF_A_MEAN = 2.8;

    /** Cochran asks 25 rows per squared skewness for the normal interval. Below 10, no plain interval is near its level. */
    private static final double PLAIN_LEAN = Math.sqrt(0.1);

    private static final double STUDENTIZED_LEAN = 0.65;

    /** Tuned so that at most 7% of the intervals miss without a warning, on nine populations of 30 to 200 rows. */
    private static final double UNITS_PER_SKEWNESS = 35;

    private static final int FEWEST_UNITS = 10;

    /** Normal squares have a skewness of 2.8, and their samples seldom show this much. */
    private static final double SKEWNESS_OF_SQUARES = 4.5;

    public static Skewness ofAcceleration(double acceleration, double units) {
        return new Skewness(6 * Math.abs(acceleration), units);
    }

    /** Whether an interval covers too little on the side of the tail. */
    public boolean misleads(Accuracy accuracy) {
        return lean
                > Math.max(
                        CHANCE_ERRORS * Math.sqrt(6) / units,
                        accuracy == Accuracy.STUDENTIZED ? STUDENTIZED_LEAN : PLAIN_LEAN);
    }

    /** Few units show little of a long tail, so there far less of one counts. Only a mean's influences are normal in clean data. */
    public boolean misleadsAMean(Accuracy accuracy) {
        double error = Math.sqrt(6 * (units - 2) / ((units + 1) * (units + 3)));
        return misleads(accuracy)
                || (accuracy != Accuracy.STUDENTIZED
                        && units >= FEWEST_UNITS
                        && lean * Math.sqrt(units)
                                > Math.max(CHANCE_ERRORS_OF_A_MEAN * error, units / UNITS_PER_SKEWNESS));
    }

    /** Whether a few squares decide a spread or a higher moment. */
    public boolean misleadsASpread() {
        return lean > Math.max(PLAIN_LEAN, SKEWNESS_OF_SQUARES / Math.sqrt(units));
    }
}
