package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.StatisticSpec;

/** A mean of values so skewed for their number that only the studentized interval comes near its level. */
public final class LongTail {
    /** Cochran asks 25 rows per squared skewness for the normal interval. BCa gets by with fewer. */
    private static final double ROWS_PER_SQUARED_SKEWNESS = 10;
    /** Keeps the skewness that normal data show by chance from warning, in its standard errors. */
    private static final double CHANCE_ERRORS = 3.5;

    private LongTail() {}

    public static void check(TermData data, Notes notes) {

        if (!data.spec().isAdditive() || data.sample().values().samples() > 1) {
            return;
        }
        double[] x = data.sample().values().x();
        DoubleSummaryStatistics values = Arrays.stream(x).summaryStatistics();
        // Rare events have their own warning, with another remedy.
        if (Arrays.stream(x).allMatch(value -> value == values.getMin() || value == values.getMax())) {
            return;
        }
        double skewness = StatisticSpec.of(Statistic.SKEWNESS)
                .bind(data.sample().values())
                .evaluate(Vectors.ones(x.length));
        double squaredSkewness = skewness * skewness;
        if (x.length < ROWS_PER_SQUARED_SKEWNESS * squaredSkewness
                && squaredSkewness > CHANCE_ERRORS * CHANCE_ERRORS * 6 / x.length) {
            notes.warn("Strong skew: for so few rows the values have a long tail on one side, so this interval tends to"
                    + " cover too little. The studentized bootstrap suffers least.");
        }
    }
}
