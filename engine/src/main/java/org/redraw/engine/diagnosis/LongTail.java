package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Values;

/** A mean of values so skewed for their number that only the studentized interval comes near its level. */
public final class LongTail {
    /** Cochran asks 25 rows per squared skewness for the normal interval. BCa gets by with fewer. */
    private static final double ROWS_PER_SQUARED_SKEWNESS = 10;
    /** Keeps the skewness that normal data show by chance from warning, in its standard errors. */
    private static final double CHANCE_ERRORS = 3.5;

    private LongTail() {}

    public static void check(Subject subject, Notes notes) {
        Statistic statistic = subject.formula().statistic();
        if ((statistic != Statistic.MEAN && statistic != Statistic.SUM)
                || subject.sample().values().samples() > 1) {
            return;
        }
        double[] x = subject.sample().values().x();
        DoubleSummaryStatistics values = Arrays.stream(x).summaryStatistics();
        // Rare events have their own warning, with another remedy.
        if (Arrays.stream(x).allMatch(value -> value == values.getMin() || value == values.getMax())) {
            return;
        }
        double skewness = subject.formula()
                .of(Statistic.SKEWNESS)
                .bind(subject.sample().values())
                .evaluate(Values.ones(x.length));
        double squaredSkewness = skewness * skewness;
        if (x.length < ROWS_PER_SQUARED_SKEWNESS * squaredSkewness
                && squaredSkewness > CHANCE_ERRORS * CHANCE_ERRORS * 6 / x.length) {
            notes.warn("Strong skew: for so few rows the values have a long tail on one side, so this interval tends to"
                    + " cover too little. The studentized bootstrap suffers least.");
        }
    }
}
