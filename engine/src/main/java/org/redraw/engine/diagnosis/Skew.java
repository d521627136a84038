package org.redraw.engine.diagnosis;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Skewness;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;

/** Influences so lopsided for their number that an interval covers too little, mostly on one side. */
public final class Skew {
    private final Evidence evidence;
    private final String unit;
    private final boolean additive;
    private @Nullable Skewness skewness;
    private Optional<MeanShape> shape = Optional.empty();

    Skew(Evidence evidence, String unit, boolean additive) {
        this.evidence = evidence;
        this.unit = unit;
        this.additive = additive;
    }

    /** For a pass that keeps only sums, and so cannot look at single rows. */
    public static void checkSums(
            StatisticSpec spec, Skewness skewness, boolean binary, String unit, Accuracy accuracy, Notes notes) {
        if (accuracy == Accuracy.EXACT) {
            return;
        }
        if (spec.power() == 1
                && ((spec.isAdditive() && !binary) ? skewness.misleadsAMean(accuracy) : skewness.misleads(accuracy))) {
            warn(unit, accuracy, notes);
        } else if (spec.power() > 1 && skewness.misleadsASpread()) {
            WildValues.warnOfFewSquares("the IQR or the MAD under the ordinary scheme", notes);
        }
    }

    /** The influences of a spread are lopsided in any data; {@link WildValues} judges those. */
    void check(Accuracy accuracy, Notes notes) {
        if (evidence.power() != 1) {
            return;
        }
        if (skewness == null) {
            Units units = evidence.units();
            Optional<double[]> influences = evidence.influences().get();
            skewness = new Skewness(
                    influences.map(this::lean).orElse(0.0),
                    IntStream.range(0, units.count()).mapToDouble(units::copies).sum());
            // Zeros and ones have no unseen tail, and surveys an interval for theirs.
            shape = influences
                    .filter(any ->
                            additive && units.survey().isEmpty() && Double.isInfinite(Events.rarest(evidence.layout())))
                    .map(parts -> MeanShape.of(units, parts));
        }
        if (skewness.misleads(accuracy)
                || shape.filter(mean -> mean.skewness().misleadsAMean(accuracy)).isPresent()) {
            warn(unit, accuracy, notes);
        } else if (accuracy == Accuracy.CORRECTED
                && shape.filter(MeanShape::hasLongTails).isPresent()) {
            notes.warn(
                    Concern.HEAVY_TAILS,
                    "Heavy tails: BCa takes a few far " + unit
                            + "s for skew, and so tends to miss. Use the automatic interval.");
        }
    }

    private static void warn(String unit, Accuracy accuracy, Notes notes) {
        notes.warn(
                Concern.SKEW,
                "Strong skew: a few " + unit + "s on one side decide the error, so this result tends to understate it. "
                        + (accuracy == Accuracy.STUDENTIZED
                                ? "Collect more data, or analyse logarithms or a median."
                                : "Use the automatic interval."));
    }

    private double lean(double[] influences) {
        Units units = evidence.units();
        if (units.haveCopies() && influences.length == units.count()) {
            double largest = Vectors.largest(influences);
            IntToDoubleFunction powers = power -> IntStream.range(0, influences.length)
                    .mapToDouble(each -> units.copies(each) * Math.pow(influences[each] / largest, power))
                    .sum();
            return largest == 0 ? 0 : Math.abs(powers.applyAsDouble(3)) / Math.pow(powers.applyAsDouble(2), 1.5);
        }
        return Math.abs(new Distribution(influences).skewness()) / Math.sqrt(influences.length);
    }
}
