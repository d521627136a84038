package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** A statistic of independent units whose rows are at hand: of one sample, or of two that share their clusters. */
final class SampledRows implements Sampled {
    private static final StatisticSpec MEAN = StatisticSpec.of(Statistic.MEAN);

    private final Estimated known;
    private final StatisticSpec spec;
    private final Values values;
    private final Frequencies observed;
    private final Units units;
    private final boolean paired;
    private final Tails tails;
    private final Map<IntervalScale, Optional<SkewedT>> onScales = new EnumMap<>(IntervalScale.class);

    SampledRows(StatisticSpec spec, Values values, Units units, boolean paired, Tails tails) {
        this(new Estimated(spec, values, units), paired, tails);
    }

    SampledRows(Estimated known, boolean paired, Tails tails) {
        this.known = known;
        this.spec = known.spec();
        this.values = known.values();
        this.observed = new Frequencies(values);
        this.units = known.units();
        this.paired = paired;
        this.tails = tails;
    }

    Pair samples() {
        SampledRows first = new SampledRows(spec, values.only(0), units.only(values, 0), false, tails);
        SampledRows second = new SampledRows(spec, values.only(1), units.only(values, 1), false, tails);
        return new Pair(first, second, () -> units.samples() == 1 ? first.correlation(second) : 0);
    }

    @Override
    public Optional<Pair> quotient() {
        if (values.samples() == 2) {
            return spec.contrast() == Contrast.RATIO ? Optional.of(samples()) : Optional.empty();
        }
        return spec.numerator().map(above -> {
            SampledRows first = new SampledRows(above, values, units, paired, tails);
            Values last = spec.is(Statistic.Trait.TWO_COLUMNS) ? values.withX(values.y()) : values;
            SampledRows second = new SampledRows(MEAN, last, units, paired, tails);
            return new Pair(first, second, () -> first.correlation(second));
        });
    }

    @Override
    public Optional<IntervalScale> scale() {
        IntervalScale ofContrast = spec.contrast() == Contrast.RATIO ? IntervalScale.LOGARITHM : IntervalScale.LINEAR;
        return spec.scale().map(own -> values.samples() == 1 ? own : ofContrast);
    }

    @Override
    public Optional<SkewedT> on(IntervalScale scale) {
        return onScales.computeIfAbsent(scale, unknown -> {
            Estimate estimate = known.estimate();
            return known.influence()
                    .filter(plain -> scale.holds(estimate.value()))
                    .map(plain -> plain.mapped(change -> scale.change(estimate.value(), change)))
                    .filter(Influence::isDefined)
                    .map(influence -> {
                        JackknifeEstimate jackknife = influence.jackknife();
                        // A spread's own correction allows for few rows.
                        double degrees = scale.isSpread() && isSimple() ? Double.POSITIVE_INFINITY : degrees(jackknife);
                        return new SkewedT(
                                scale, estimate.value(), jackknife.standardError(), degrees, influence.acceleration());
                    });
        });
    }

    @Override
    public Optional<Events> events() {
        boolean total = spec.is(SumForm.SUM);
        boolean averages = spec.is(SumForm.MEAN) || spec.is(SumForm.WEIGHTED_MEAN) || (total && units.areRows());
        if (!averages || paired || values.samples() == 2 || !all(value -> value == 0 || value == 1)) {
            return Optional.empty();
        }
        Estimated share = total ? new Estimated(MEAN, values, units) : known;
        return Optional.of(new Events(share.estimate().value(), effectiveSize(share), total ? size() : 1));
    }

    /** A bound that needs no standard error: for a quantile, or for the differences of paired events. */
    Optional<Bound> byCounting(Notes notes) {
        if (spec.probability().isPresent()) {
            double size = isSimple() ? size() : effectiveSize(belowQuantile());
            double share = spec.probability().get();
            double estimate = units.survey().isPresent() ? known.estimate().value() : observed.quantile(share);
            return Optional.of(new OrderBounds(observed::at, observed.size(), estimate, share, size).bound(notes));
        }
        return spec.is(SumForm.MEAN) && isSimple() && areSigns()
                ? Optional.of(Events.ofPairs(count(value -> value > 0), count(value -> value < 0), size()))
                : Optional.empty();
    }

    /** The share of the rows below the quantile. Its ties count on the side that leaves more variation. */
    private Estimated belowQuantile() {
        double quantile = known.estimate().value();
        boolean withTies = count(value -> value > quantile) > count(value -> value < quantile);
        return new Estimated(
                MEAN,
                values.withX(Arrays.stream(values.x())
                        .map(value -> value < quantile || (withTies && value == quantile) ? 1 : 0)
                        .toArray()),
                units);
    }

    /** The independent rows that would give a share its variance, fewer still where that variance is unsure. */
    private double effectiveSize(Estimated share) {
        boolean weighted = share.spec().is(SumForm.WEIGHTED_MEAN);
        if (isSimple() && !weighted) {
            return size();
        }
        double[] weights = weights();
        double size = share.influence()
                .filter(Influence::isDefined)
                .map(Influence::jackknife)
                .filter(spread -> spread.standardError() > 0)
                .map(spread -> trialsFor(share.estimate().value(), spread.standardError(), degrees(spread)))
                .orElseGet(() -> effectiveUnits(weights));
        // Strata can gain precision; a gain from clusters or weights is more likely chance.
        return units.areRows() && !weighted
                ? size
                : Math.min(
                        size,
                        effectiveRows(weights)
                                / units.survey().map(Survey::largestCorrection).orElse(1.0));
    }

    private double trialsFor(double share, double error, double degrees) {
        return share * (1 - share) / Math.pow(error * tails.widening(degrees), 2);
    }

    /** Units of unequal weight count as fewer. */
    private double degrees(JackknifeEstimate jackknife) {
        if (units.survey().isPresent()) {
            return units.effectiveDegrees();
        }
        double[] weights = weights();
        boolean equal = units.areRows() && !isWeighted();
        double most = equal ? size() : effectiveUnits(weights) - 1;
        return Math.max(1, Math.min(most, jackknife.degreesOfFreedom()));
    }

    /** A ratio of means is the mean of the rows' ratios, weighted by their denominators. */
    private boolean isWeighted() {
        return spec.is(SumForm.WEIGHTED_MEAN) || spec.is(SumForm.RATIO_OF_MEANS);
    }

    private double[] weights() {
        return isWeighted() ? Arrays.stream(values.y()).map(Math::abs).toArray() : Vectors.ones(values.size());
    }

    /** Takes what each of a row's observations weighs in the statistic. */
    private double effectiveRows(double[] weights) {
        Optional<double[]> sampling =
                values.weights().filter(own -> !own.areCounts()).map(CaseWeights::values);
        return kishSize(
                IntStream.range(0, weights.length)
                        .mapToDouble(row -> weights[row] * (sampling.isPresent() ? sampling.get()[row] : 1))
                        .toArray(),
                row -> Frequencies.of(values, row));
    }

    private double effectiveUnits(double[] weights) {
        double[] own = values.rowWeights();
        return units.areRows()
                ? effectiveRows(weights)
                : kishSize(units.sums(row -> weights[row] * own[row]), unit -> 1);
    }

    private static double kishSize(double[] weights, IntToDoubleFunction copies) {
        double largest = Vectors.largest(weights);
        double[] scaled = Arrays.stream(weights).map(weight -> weight / largest).toArray();
        double[] repeated = IntStream.range(0, scaled.length)
                .mapToDouble(each -> scaled[each] * copies.applyAsDouble(each))
                .toArray();
        return Math.pow(Arrays.stream(repeated).sum(), 2) / Vectors.dot(repeated, scaled);
    }

    private double size() {
        return (double) observed.size();
    }

    @Override
    public boolean hasEitherSign() {
        return spec.lowest() < 0 && (spec.power() > 1 || !(all(value -> value >= 0) || all(value -> value <= 0)));
    }

    /**
     * Whether it adds up values that are mostly 0, and too few are not. Amounts that differ in size count as fewer, and
     * twice as many are needed, since they have a tail of their own.
     */
    boolean isSparse(int fewest) {
        if (!spec.isAdditive() || count(value -> value != 0) >= size() / 3) {
            return false;
        }
        return areSigns()
                ? count(value -> value != 0) < fewest
                : effectiveRows(Arrays.stream(values.x()).map(Math::abs).toArray()) < 2 * fewest;
    }

    /** If it is a ratio of whole events to their trials, such as orders to sessions, and one outcome is rarer than this. */
    Optional<Events> rate(int rarer) {
        double[] x = values.x();
        double[] y = values.y();
        if (!spec.is(SumForm.RATIO_OF_MEANS)
                || values.samples() > 1
                || !IntStream.range(0, x.length)
                        .allMatch(row -> x[row] >= 0 && x[row] <= y[row] && x[row] % 1 == 0 && y[row] % 1 == 0)) {
            return Optional.empty();
        }
        double trials = IntStream.range(0, x.length)
                .mapToDouble(row -> y[row] * Frequencies.of(values, row))
                .sum();
        double share = known.estimate().value();
        double size = on(IntervalScale.LINEAR)
                .filter(t -> t.error() > 0)
                .map(t -> trialsFor(share, t.error(), t.degrees()))
                .orElseGet(() -> effectiveUnits(weights()));
        return Optional.of(new Events(share, Math.min(trials, size), 1)).filter(events -> events.rarer() < rarer);
    }

    /** Whether a ratio or a standardized mean has fewer amounts than this, or sparse pairs have on one side, and they are no events. */
    boolean lacksAmounts(int fewest) {
        if (paired && isSparse(fewest) && !areSigns()) {
            return Math.min(count(value -> value > 0), count(value -> value < 0)) < fewest;
        }
        return (spec.is(SumForm.RATIO_OF_MEANS) || spec.contrast() == Contrast.STANDARDIZED)
                && count(value -> value != 0) < Math.min(fewest, size() / 5)
                && rate(Integer.MAX_VALUE).isEmpty();
    }

    boolean isNeverNegative() {
        return spec.lowest() >= 0 || (spec.power() <= 1 && all(value -> value >= 0));
    }

    boolean has(Ties ties) {
        return spec.probability().filter(share -> ties.areAt(values, share)).isPresent();
    }

    double correlation(SampledRows other) {
        return influence()
                .flatMap(own -> other.influence().map(own::correlation))
                .orElse(0.0);
    }

    private Optional<Influence> influence() {
        return (spec.probability().isPresent() ? belowQuantile() : known)
                .influence()
                .filter(Influence::isDefined);
    }

    private boolean areSigns() {
        return all(value -> value == 0 || Math.abs(value) == 1);
    }

    private boolean isSimple() {
        return units.areRows() && units.cells() == 1;
    }

    private boolean all(DoublePredicate holds) {
        return Arrays.stream(values.x()).allMatch(holds);
    }

    private double count(DoublePredicate holds) {
        return observed.count(holds);
    }
}
