package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;

/** Reads one sample's statistic from its sums. */
sealed class SummedSample permits SummedFormula {
    private final StatisticSpec spec;
    private final StatisticSums sums;
    private final boolean clustered;
    private final boolean paired;
    private final Deletions own;

    SummedSample(Tally tally, Weighting weighting) {
        this.spec = tally.spec();
        this.sums = tally.totals();
        this.clustered = weighting.clusters().isPresent();
        this.paired = tally.isPaired();
        this.own = new Deletions(List.of(sums.slots()));
    }

    StatisticSpec spec() {
        return spec;
    }

    /** Of this sample alone. */
    Deletions own() {
        return own;
    }

    /** Adds the warnings that only a formula needs. */
    void check(Notes notes) {}

    StatisticSums sums() {
        return sums;
    }

    /** Throws {@link UndefinedException} if a row held a value that the statistic cannot take. */
    SummedStatistic outcome(Deletions deletions) {
        return outcome(spec.sums().orElseThrow(), deletions);
    }

    /** Cohen's d. The variances are pooled by the data's sizes, which the design has fixed. */
    SummedStatistic standardizedAgainst(SummedSample second, Deletions deletions) {
        List<SummedStatistic> parts = Stream.of(this, second)
                .flatMap(each ->
                        Stream.of(each.outcome(SumForm.MEAN, deletions), each.outcome(SumForm.VARIANCE, deletions)))
                .toList();
        double share = (sums.rows() - 1.0) / ((double) sums.rows() + second.sums.rows() - 2);
        ToDoubleFunction<double[]> pooled = at -> Math.sqrt(share * at[1] + (1 - share) * at[3]);
        double sd = pooled.applyAsDouble(
                parts.stream().mapToDouble(SummedStatistic::value).toArray());
        return SummedStatistic.combined(
                parts,
                at -> (at[0] - at[2]) / pooled.applyAsDouble(at),
                (parts.get(0).rounding() + parts.get(2).rounding()) / sd,
                InfluenceMoments.UNKNOWN);
    }

    private SummedStatistic outcome(SumForm form, Deletions deletions) {
        sums.requireDefined();
        SumFunction function = sums.function(form);
        double value = function.value(sums.observed(), 0);
        return read(
                isOpenTotal() ? (each, slot) -> each.sumX(slot) / function.unitX() : function::value,
                function.tolerance(value),
                function.influence(value),
                deletions);
    }

    private SummedStatistic read(
            ToDoubleBiFunction<Moments, Integer> function,
            double rounding,
            InfluenceMoments ofRows,
            Deletions deletions) {
        Moments without = sums.units().withoutEach(deletions.slotsIn(sums.slots()));
        return new SummedStatistic(
                function.applyAsDouble(sums.observed(), 0),
                rounding,
                ofRows,
                slot -> function.applyAsDouble(sums.replicates(), slot),
                deletions,
                step -> function.applyAsDouble(without, step));
    }

    /**
     * Whether it is a sum whose resamples keep their random number of clusters. That number could correct them, but it
     * follows from the rows only where the clusters are of one size.
     */
    boolean isOpenTotal() {
        return spec.is(SumForm.SUM) && clustered && !sums.slots().areEqual();
    }

    /** For data of zeros and ones, the count of the rarer; for pairs, of those that differ; else infinite. */
    double rarestEvent() {
        return paired && sums.zeros() > 0 ? (double) (sums.rows() - sums.zeros()) : sums.rarestEvent();
    }

    /** As {@link #rarestEvent}, but amounts among zeros are events too. */
    double fewestEvents() {
        long amounts = sums.rows() - sums.zeros();
        return amounts < sums.zeros() ? (double) amounts : rarestEvent();
    }

    /** Whether there are two rows or clusters. */
    boolean varies() {
        return (clustered ? own.count() : sums.rows()) > 1;
    }

    /** The rows, or as many equal clusters as would weigh as much. */
    double units() {
        if (!clustered) {
            return (double) sums.rows();
        }
        Moments units = sums.units();
        // A ratio of means weighs its clusters by their denominators.
        return Deletions.effective(Arrays.stream(own.slotsIn(sums.slots()))
                .filter(slot -> units.count(slot) > 0)
                .mapToDouble(
                        slot -> units.count(slot) * (spec.is(SumForm.RATIO_OF_MEANS) ? Math.abs(units.meanY(slot)) : 1))
                .toArray());
    }

    /** For the automatic interval. */
    Sampled sampled(Tails tails) {
        SummedStatistic outcome = outcome(own);
        return new SampledSums(
                spec.scale(),
                scale -> outcome.on(scale, units()),
                events(outcome, tails),
                spec.lowest() < 0 && (spec.power() > 1 || sums.hasBothSigns(0)),
                spec.numerator().map(this::quotient));
    }

    private Optional<Events> events(SummedStatistic outcome, Tails tails) {
        boolean total = spec.is(SumForm.SUM);
        if (!spec.isAdditive() || paired || Double.isInfinite(sums.rarestEvent()) || (total && clustered)) {
            return Optional.empty();
        }
        double rows = (double) sums.rows();
        double share = (double) sums.ones() / rows;

        // Clustered rows tell as much as fewer independent ones, and fewer still where their variance is unsure.
        double size = !clustered
                ? rows
                : outcome.on(IntervalScale.LINEAR, units())
                        .filter(t -> t.error() > 0)
                        .map(t -> share * (1 - share) / Math.pow(t.error() * tails.widening(t.degrees()), 2))
                        .orElseGet(this::units);
        return Optional.of(new Events(share, Math.min(rows, size), total ? rows : 1));
    }

    private Sampled.Pair quotient(StatisticSpec numerator) {
        SummedStatistic above = outcome(numerator.sums().orElseThrow(), own);
        SumFunction mean = sums.function(SumForm.MEAN);
        PowerSums data = mean.data();
        boolean twoColumns = spec.is(Statistic.Trait.TWO_COLUMNS);
        SummedStatistic below = twoColumns
                ? read(
                        (each, slot) -> each.meanY(slot) / mean.unitY(),
                        0,
                        InfluenceMoments.of(data, data.sdY() / mean.unitY(), new InfluenceMoments.Monomial(1, 0, 1)),
                        own)
                : outcome(SumForm.MEAN, own);
        return new Sampled.Pair(
                part(above, numerator.lowest() < 0 && sums.hasBothSigns(0)),
                part(below, sums.hasBothSigns(1)),
                () -> clustered
                        ? above.correlation(below)
                        : asCorrelation(
                                twoColumns
                                        ? data.standardized(1, 1)
                                        : data.standardized(3, 0) / Math.sqrt(data.standardized(4, 0) - 1)));
    }

    private static double asCorrelation(double value) {
        return Double.isFinite(value) ? Math.max(-1, Math.min(1, value)) : 0;
    }

    Sampled part(SummedStatistic statistic, boolean eitherSign) {
        return new SampledSums(
                Optional.of(IntervalScale.LINEAR),
                scale -> statistic.on(scale, units()),
                Optional.empty(),
                eitherSign,
                Optional.empty());
    }
}
