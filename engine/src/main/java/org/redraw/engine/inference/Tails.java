package org.redraw.engine.inference;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;

/** The probabilities at an interval's two ends. An open end is at 0 or 1. */
public record Tails(double level, Alternative alternative) {
    public static Tails of(Settings settings) {
        return new Tails(settings.get(RunOptions.LEVEL), settings.get(StatisticOptions.ALTERNATIVE));
    }

    /** The chance of a miss beyond one closed end. */
    public double each() {
        return alternative == Alternative.TWO_SIDED ? (1 - level) / 2 : 1 - level;
    }

    Tails withEach(double miss) {
        return new Tails(1 - (alternative == Alternative.TWO_SIDED ? 2 : 1) * miss, alternative);
    }

    /** Builds the interval from a rule for the end at any probability. */
    public Limits limits(DoubleFunction<End> endAt) {
        return ends(direction -> endAt.apply(direction < 0 ? each() : 1 - each()));
    }

    /** Builds the interval from a rule for the lower end, at -1, and for the upper, at 1. */
    public Limits ends(IntFunction<End> endTowards) {
        return new Limits(
                alternative == Alternative.LESS ? End.exact(Double.NEGATIVE_INFINITY) : endTowards.apply(-1),
                alternative == Alternative.GREATER ? End.exact(Double.POSITIVE_INFINITY) : endTowards.apply(1));
    }

    /** The p-value of a statistic whose null distribution is symmetric about 0. It is never 0. */
    public double pValue(double statistic, DoubleUnaryOperator cumulative) {
        double p =
                switch (alternative) {
                    case LESS -> cumulative.applyAsDouble(statistic);
                    case GREATER -> cumulative.applyAsDouble(-statistic);
                    case TWO_SIDED -> 2 * cumulative.applyAsDouble(-Math.abs(statistic));
                };
        return Math.max(Double.MIN_NORMAL, p);
    }

    public double studentP(double statistic, double degrees) {
        return pValue(statistic, t -> StudentT.cumulative(t, degrees));
    }

    /** Student's quantile over the normal one: what an unsure standard error costs an interval. */
    public double widening(double degrees) {
        double tail = Math.min(0.25, each());
        return StudentT.quantile(tail, degrees) / Normal.quantile(tail);
    }
}
