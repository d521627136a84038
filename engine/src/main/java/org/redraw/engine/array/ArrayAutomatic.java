package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.OrderBounds;
import org.redraw.engine.inference.SkewedT;
import org.redraw.engine.inference.SpreadInterval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** Chooses an array's automatic interval, where the studentized one is not the best. */
record ArrayAutomatic(ArrayDesign design, ArrayEstimand target, IntervalMethods methods, Tails tails) {

    /** Whether the target counts events, and one outcome is too rare for the studentized interval. */
    static boolean hasFewEvents(Observations data, ArrayEstimand target) {
        return rarestEvent(data, target) < Events.FEWEST;
    }

    /** Infinite unless the target counts events. */
    private static double rarestEvent(Observations data, ArrayEstimand target) {
        return target instanceof ColumnStatistic && target.isLinear()
                ? Events.rarest(Values.of(data.values()))
                : Double.POSITIVE_INFINITY;
    }

    Optional<Interval> choose(Notes notes) {
        if (target instanceof ColumnStatistic own) {
            return ofStatistic(own, notes);
        }
        return target instanceof Component component && component.isBetweenUnits()
                ? ofComponent(notes)
                : Optional.empty();
    }

    private Optional<Interval> ofStatistic(ColumnStatistic own, Notes notes) {
        StatisticSpec spec = own.spec();
        double[] values = design.data().values();
        Replicates replicates = methods.replicates();
        if (Double.isFinite(rarestEvent(design.data(), own))) {
            return Optional.of(
                    new Events(Vectors.mean(values), independentSize(values), spec.is(SumForm.SUM) ? values.length : 1)
                            .interval(tails));
        }
        if (spec.probability().isPresent()) {
            double[] below = Arrays.stream(values)
                    .map(value -> value <= replicates.estimate() ? 1 : 0)
                    .toArray();
            return Optional.of(
                    new OrderBounds(new Distribution(values), spec.probability().get(), independentSize(below))
                            .interval(tails, notes));
        }
        if (isSpread(own)) {
            return ofSpread(spec.statistic() == Statistic.SD, notes);
        }
        if (!own.isSmooth() && !spec.is(Statistic.Trait.EXTREME)) {
            return Optional.of(methods.expanded(IntervalType.PERCENTILE, fewestUnits(), notes));
        }
        double error = replicates.draws().observedError();
        if (own.isLinear() && design.extents().size() == 1 && error > 0) {
            double mean = Vectors.mean(values);
            double[] influences = design.extents().get(0).units().sums(at -> values[at] - mean);
            return Optional.of(SkewedT.ofInfluences(replicates.estimate(), error, degrees(), influences)
                    .interval(tails));
        }
        return Optional.empty();
    }

    /**
     * How many independent zeros and ones would tell as much as these, given that their error rests on few units. If all
     * are equal, nothing shows that a unit's values could differ from each other, and each unit counts once.
     */
    private double independentSize(double[] events) {
        double share = Vectors.mean(events);
        double size = share * (1 - share) / design.sample().varianceOfMean(events);
        if (!(size > 0)) {
            return fewestUnits();
        }
        double tail = Math.min(tails.each(), 0.25);
        return Math.min(events.length, size) * Math.pow(Normal.quantile(tail) / StudentT.quantile(tail, degrees()), 2);
    }

    private double fewestUnits() {
        return design.extents().stream().mapToDouble(Extent::effective).min().orElseThrow();
    }

    private double degrees() {
        return Math.max(1, fewestUnits() - 1);
    }

    static boolean isSpread(ArrayEstimand target) {
        return target instanceof ColumnStatistic own
                && List.of(Statistic.VARIANCE, Statistic.POPULATION_VARIANCE, Statistic.SD)
                        .contains(own.spec().statistic());
    }

    private Optional<Interval> ofComponent(Notes notes) {
        double estimate = methods.replicates().estimate();
        SpreadInterval.Part own = meanSquare(design.extents().get(0));
        return withStudentized(estimate, List.of(own, rest(estimate - own.value())), variance -> variance, notes);
    }

    private Optional<Interval> ofSpread(boolean root, Notes notes) {
        double variance = Math.pow(methods.replicates().estimate(), root ? 2 : 1);
        List<SpreadInterval.Part> parts =
                new ArrayList<>(design.extents().stream().map(this::meanSquare).toList());
        parts.add(rest(variance
                - parts.stream().mapToDouble(SpreadInterval.Part::value).sum()));
        return withStudentized(variance, parts, root ? Math::sqrt : end -> end, notes);
    }

    /** The variance of the units' means. */
    private SpreadInterval.Part meanSquare(Extent extent) {
        ArraySample observed = design.sample();
        double noise = observed.component(Component.RESIDUAL).value()
                * extent.units().count()
                / design.data().size();
        return new SpreadInterval.Part(
                Math.max(0, observed.component(extent.variance()).value() + noise),
                Math.max(1, extent.effective() - 1));
    }

    private SpreadInterval.Part rest(double value) {
        int units = design.extents().stream()
                .mapToInt(extent -> extent.units().count())
                .sum();
        return new SpreadInterval.Part(value, Math.max(1, design.data().size() - units));
    }

    /** Few units understate their own kurtosis, so the studentized interval is made to hold that of normal data. */
    private Optional<Interval> withStudentized(
            double variance, List<SpreadInterval.Part> parts, DoubleUnaryOperator scale, Notes notes) {
        if (!parts.stream().allMatch(part -> Double.isFinite(part.value()))
                || methods.replicates().distribution().isConstant()) {
            return Optional.empty();
        }
        Limits normal = SpreadInterval.of(variance, parts, tails);
        if (normal.upper().value() <= 0) {
            return Optional.empty();
        }
        IntFunction<End> ofNormal = side ->
                End.exact(scale.applyAsDouble(Math.max(0, end(normal, side).value())));
        Interval studentized = methods.of(IntervalType.STUDENTIZED, new Notes());
        if (studentized.accuracy() != Accuracy.STUDENTIZED) {
            notes.remark(
                    "Too many resamples have no standard error to studentize by, so the interval assumes normal effects.");
            return Optional.of(
                    Interval.of(SpreadInterval.NAME, tails.ends(ofNormal)).with(Accuracy.STUDENTIZED));
        }
        Limits both = tails.ends(side -> {
            End own = end(studentized.pieces().get(0), side);
            End other = ofNormal.apply(side);
            return side * own.value() <= side * other.value() ? other : own.value() < 0 ? End.exact(0) : own;
        });
        return Optional.of(Interval.of(studentized.name() + " and " + SpreadInterval.NAME, both)
                .with(Accuracy.STUDENTIZED));
    }

    private static End end(Limits limits, int side) {
        return side < 0 ? limits.lower() : limits.upper();
    }
}
