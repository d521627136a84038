package org.redraw.engine.replicates;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Notes;

/**
 * A statistic on each resample, as it was computed or read.
 *
 * @param values NaN where the statistic is undefined; infinite where only its denominator is 0
 * @param errors each resample's own standard error; empty if there are none
 * @param observedError the same kind of standard error, on the data
 * @param errorSource where those errors come from; empty if that goes without saying
 * @param complete whether these are all possible resamples, each once
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record Draws(double[] values, double[] errors, double observedError, String errorSource, boolean complete) {
    public static Draws of(double[] values) {
        return new Draws(values, new double[0], Double.NaN, "", false);
    }

    public int count() {
        return values.length;
    }

    /** The values with NaN for the infinite ones too, for what sums them. */
    public double[] finiteValues() {
        return Arrays.stream(values).anyMatch(Double::isInfinite)
                ? Arrays.stream(values)
                        .map(value -> Double.isFinite(value) ? value : Double.NaN)
                        .toArray()
                : values;
    }

    /** NaN unless studentized. */
    public double error(int replicate) {
        return errors.length == 0 || !Double.isFinite(errors[replicate]) ? Double.NaN : errors[replicate];
    }

    public void remarkOnErrors(Notes notes) {
        if (!errorSource.isEmpty()) {
            notes.remark("Studentized by " + errorSource + ".");
        }
    }

    /** Each replicate's distance from a centre, in its own standard errors. It is infinite where that error is 0. */
    public double[] pivots(double centre, double tolerance) {
        double[] pivots = new double[values.length];
        Arrays.setAll(pivots, replicate -> {
            double distance = FloatingPoint.snap(values[replicate] - centre, 0, tolerance);
            return distance == 0 && error(replicate) == 0 ? 0 : distance / error(replicate);
        });
        return pivots;
    }
}
