package org.redraw.engine.inference;

import java.util.stream.DoubleStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.view.Figure;

/** An interval; an open end is infinite. */
public record Limits(End lower, End upper) {
    /** With fewer replicates than this beyond it, an end is little more than the most extreme replicate. */
    static final int FEWEST_BEYOND = 10;

    public static Limits exact(double lower, double upper) {
        return new Limits(End.exact(lower), End.exact(upper));
    }

    public Limits shifted(double origin) {
        return new Limits(lower.mapped(origin, 1), upper.mapped(origin, 1));
    }

    /** Cut off at the values that a statistic can take. An end that the tails leave open stays so. */
    Limits within(double least, double greatest, Tails tails, Notes notes) {
        return tails.ends(direction -> {
            End end = direction < 0 ? lower : upper;
            double bounded = Math.min(greatest, Math.max(least, end.value()));
            if (Double.isNaN(bounded) || bounded == end.value()) {
                return end;
            }
            notes.remark("The interval is cut off at the values that the statistic can take.");
            return End.exact(bounded);
        });
    }

    /** Whether each end that the tails close is finite. */
    public boolean isBounded(Tails tails) {
        return (tails.alternative() == Alternative.LESS || Double.isFinite(lower.value()))
                && (tails.alternative() == Alternative.GREATER || Double.isFinite(upper.value()));
    }

    /** The replicates that would bring both ends' Monte Carlo errors down to a wanted one. */
    public double replicatesNeeded(int replicates, double wantedError) {
        double error = DoubleStream.of(lower.monteCarloError(), upper.monteCarloError())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Math.ceil(Math.max(replicates * Math.pow(error / wantedError, 2), FEWEST_BEYOND / smallerTail()));
    }

    public void warnOfExtremeEnds(int replicates, Notes notes) {
        if (smallerTail() < 0.5 && (replicates + 1) * smallerTail() < FEWEST_BEYOND - 1e-6) {
            notes.warn(
                    Concern.FEW_REPLICATES,
                    "With so few replicates an end of the interval rests on extreme order statistics. Use more replicates, or lower option "
                            + RunOptions.LEVEL + ".");
        }
    }

    public void warnOfImpossibleEnds(StatisticSpec spec, int samples, Notes notes) {
        boolean impossible = DoubleStream.of(lower.value(), upper.value())
                .anyMatch(end -> Double.isFinite(end) && (end < spec.lowest() || end > spec.highest()));
        if (impossible && samples == 1) {
            notes.warn(
                    Concern.OUT_OF_RANGE,
                    "The interval reaches values that the " + spec.label() + " cannot take. The ordinary bootstrap's"
                            + " percentile and BCa intervals never do.");
        }
    }

    public Figure.Span span(String label) {
        return new Figure.Span(label, lower.value(), upper.value());
    }

    private double smallerTail() {
        return Math.min(lower.tail(), upper.tail());
    }
}
