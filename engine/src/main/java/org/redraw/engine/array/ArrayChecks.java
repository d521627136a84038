package org.redraw.engine.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.Evidence;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.SpreadInterval;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** Shows an array's result to the shared checks, once for each kind of unit. */
final class ArrayChecks {
    // With fewer units, the intervals covered too little in the studies one-way-coverage and two-way-coverage.
    private static final int FOR_A_DESIGN_EFFECT = 5;
    private static final int FOR_A_QUANTILE = 20;
    private static final int FOR_A_SPREAD = 20;
    private static final int FOR_A_HARD_SPREAD = 200;
    /** Beyond this many of its standard errors, a skewness is not that of normal effects. */
    private static final double SKEWED = 2.2;

    private static final double SKEWED_WITHIN = 0.7;

    private final ArrayEstimand target;
    private final Observations data;
    private final List<Extent> extents;
    private final List<Diagnosis> diagnoses;

    ArrayChecks(ArrayDesign design, ArrayEstimand target) {
        this.target = target;
        this.data = design.data();
        this.extents = design.extents();
        this.diagnoses =
                extents.stream().map(extent -> diagnosis(design, extent)).toList();
    }

    private Diagnosis diagnosis(ArrayDesign design, Extent extent) {
        Units units = extent.units();
        if (target instanceof TreatmentContrast) {
            ContrastParts parts = design.contrastParts();
            return new Diagnosis(
                    evidence(units, parts.residuals(), () -> Optional.of(units.sums(parts::influence)), 1),
                    Optional.of(ColumnStatistic.MEAN.spec()),
                    extent.noun());
        }
        if (target instanceof ColumnStatistic own) {
            StatisticSpec spec = own.spec();
            return new Diagnosis(
                    evidence(
                            units,
                            spec.is(SumForm.GEOMETRIC_MEAN)
                                    ? Arrays.stream(data.values())
                                            .map(Math::log)
                                            .toArray()
                                    : data.values(),
                            () -> Influence.byShortcut(own.estimate(data), units)
                                    .filter(Influence::isDefined)
                                    .map(Influence::influences),
                            spec.power()),
                    Optional.of(spec),
                    extent.noun());
        }
        return new Diagnosis(evidence(units, data.values(), Optional::empty, 2), Optional.empty(), extent.noun());
    }

    private Evidence evidence(Units units, double[] series, Supplier<Optional<double[]>> influences, int power) {
        return new Evidence(
                units, Values.of(data.values()), List.of(series), data.names(), influences, power, 1, false);
    }

    /** Outliers and heavy tails. */
    void checkValues(Notes notes) {
        diagnoses.get(0).checkValues(notes);
    }

    /** Too few units, skew and rare events. */
    void check(Interval interval, Notes notes) {
        for (int index = 0; index < extents.size(); index++) {
            Extent extent = extents.get(index);
            long count = Math.round(extent.effective());
            int needed = needed(interval);
            if (count < needed) {
                boolean remedy = interval.accuracy() != Accuracy.EXACT
                        && (isBetweenUnits()
                                || interval.accuracy() != Accuracy.STUDENTIZED
                                || ArrayAutomatic.isSpread(target));
                SmallSample.warn(
                        needed,
                        "equal " + extent.noun(),
                        remedy ? "Use the automatic interval." : "Collect more " + extent.noun() + "s.",
                        notes);
            } else {
                diagnoses.get(index).check(interval, notes);
            }
            if (isBetweenUnits() && count < FOR_A_HARD_SPREAD && isSkewed(extent.units())) {
                notes.warn(
                        Concern.SKEW,
                        "Strong skew: in such data the interval of a variance between " + extent.noun()
                                + "s tends to cover too little. Analyse logarithms, or collect more " + extent.noun()
                                + "s.");
            }
        }
    }

    /** What arrays need beyond the shared checks: a spread or a quantile of few units is as rough as one of few rows. */
    private int needed(Interval interval) {
        if (interval.accuracy() == Accuracy.EXACT) {
            return FOR_A_DESIGN_EFFECT;
        }
        boolean plain = interval.accuracy() == Accuracy.PLAIN || interval.accuracy() == Accuracy.CORRECTED;
        if (target instanceof ColumnStatistic own && own.spec().probability().isPresent()) {
            return plain ? FOR_A_QUANTILE : 0;
        }
        boolean spread = isBetweenUnits()
                || (target instanceof ColumnStatistic own && own.spec().power() > 1);
        if (plain) {
            return spread || target instanceof Component ? FOR_A_HARD_SPREAD : 0;
        }
        return spread && !interval.name().contains(SpreadInterval.NAME) ? FOR_A_SPREAD : 0;
    }

    private boolean isBetweenUnits() {
        return target instanceof Component component && component.isBetweenUnits();
    }

    /** Few units often hide their own skew, which the many values within them then betray. */
    private boolean isSkewed(Units units) {
        double[] sizes = units.sums(at -> 1);
        double[] means = units.sums(at -> data.values()[at] / sizes[units.unitOf(at)]);
        double count = means.length;
        if (count > 2 && skewness(means) > SKEWED * Math.sqrt(6 * (count - 2) / ((count + 1) * (count + 3)))) {
            return true;
        }
        // The values of a row differ by the columns' effects, which may be few.
        return target == Component.BETWEEN
                && skewness(IntStream.range(0, data.size())
                                .mapToDouble(at -> data.values()[at] - means[units.unitOf(at)])
                                .toArray())
                        > Math.max(SKEWED_WITHIN, 3 * Math.sqrt(6.0 / data.size()));
    }

    private static double skewness(double[] numbers) {
        return Math.abs(new Distribution(numbers).skewness());
    }
}
