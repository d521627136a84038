package org.redraw.engine.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;

/**
 * One statistic of which only the numbers are known.
 *
 * @param estimate on the data; NaN if there is none
 * @param error the estimate's own standard error, to studentize by
 * @param series NaN where a replicate has no value
 * @param acceleration empty if no jackknife is at hand
 */
public record GivenReplicates(
        Heading heading,
        double estimate,
        double error,
        Recorder.Series series,
        Optional<ToDoubleFunction<Notes>> acceleration,
        Notes notes) {
    /** The statistic's name where none is given. */
    static final String UNNAMED = "value";

    private static final double SHARE_OF_SPREAD = 1e-9;
    private static final int LAST_PLACES = 16;

    /** That of a column of which only the name is known. */
    public static Heading unnamed(GroupKey key, String column) {
        return new Heading(key, column, UNNAMED).of(new Quantity(UNNAMED, UNNAMED + " of '" + column + "'"));
    }

    /** Values this close to the estimate are ties. Throws {@link UndefinedException} if there is no estimate. */
    double tolerance() {
        if (!Double.isFinite(estimate)) {
            throw new UndefinedException("The statistic has no value on the original data.");
        }
        // The data's scale is unknown here, so the replicates' spread stands in for it.
        Distribution finite = new Distribution(
                Arrays.stream(series.values()).filter(Double::isFinite).toArray());
        if (finite.size() > 0 && !CompleteRows.isSummable(finite.max() - finite.min())) {
            throw new UndefinedException("The replicates are too large to compute with. Divide them by a constant.");
        }
        double spread = finite.size() == 0 ? 0 : finite.quantile(0.9) - finite.quantile(0.1);
        return SHARE_OF_SPREAD * spread + rounding(estimate);
    }

    /** How far two computations of one value may differ. */
    public static double rounding(double value) {
        return LAST_PLACES * Math.ulp(value);
    }

    /** The replicates with each tie exactly the estimate, and NaN for any that is not finite. */
    double[] snapped(double tolerance) {
        return Arrays.stream(series.values())
                .map(value -> FloatingPoint.snap(value, estimate, tolerance))
                .toArray();
    }
}
