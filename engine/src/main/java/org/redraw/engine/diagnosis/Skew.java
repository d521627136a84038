package org.redraw.engine.diagnosis;

import java.util.OptionalDouble;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** Influences so lopsided for their number that an interval covers too little, mostly on one side. */
final class Skew {
    /** Keeps the skewness that normal data show by chance from warning, in its standard errors. */
    private static final double CHANCE_ERRORS = 3;

    /** Cochran asks 25 rows per squared skewness for the normal interval. Below 10, no plain interval is near its level. */
    private static final double ROWS_PER_SQUARED_SKEWNESS = 10;

    private final Evidence evidence;
    private final String unit;
    private OptionalDouble lean = OptionalDouble.empty();

    Skew(Evidence evidence, String unit) {
        this.unit = unit;
        this.evidence = evidence;
    }

    /** The influences of a spread are lopsided in any data; {@link WildValues} judges those. */
    void check(Accuracy accuracy, Notes notes) {
        if (evidence.power() != 1) {
            return;
        }
        if (lean.isEmpty()) {
            lean = OptionalDouble.of(evidence.influences().get().map(Skew::lean).orElse(0.0));
        }
        double chance = CHANCE_ERRORS * Math.sqrt(6) / evidence.units().count();
        if (lean.getAsDouble() > Math.max(chance, tolerated(accuracy))) {
            notes.warn(
                    Concern.SKEW,
                    "Strong skew: a few " + unit
                            + "s on one side decide the error, so this result tends to understate it. "
                            + (accuracy == Accuracy.STUDENTIZED
                                    ? "Collect more data, or analyse logarithms or a median."
                                    : "Use the automatic interval."));
        }
    }

    /** The skewness of the estimate itself, which is that of the influences over the root of their number. */
    private static double lean(double[] influences) {
        Distribution parts = new Distribution(influences);
        return parts.isConstant()
                ? 0
                : Math.abs(parts.moment(3, parts.sd()))
                        / Math.pow(parts.moment(2, parts.sd()), 1.5)
                        / Math.sqrt(parts.size());
    }

    private static double tolerated(Accuracy accuracy) {
        return switch (accuracy) {
            case PLAIN, STUDENT, CORRECTED -> Math.sqrt(1 / ROWS_PER_SQUARED_SKEWNESS);
            case STUDENTIZED -> 0.65;
            case EXACT -> 1;
        };
    }
}
