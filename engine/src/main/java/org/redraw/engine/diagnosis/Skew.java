package org.redraw.engine.diagnosis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Events;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/** Influences so lopsided for their number that an interval covers too little, mostly on one side. */
final class Skew {
    /** Keeps the skewness that normal data show by chance from warning, in its standard errors. */
    private static final double CHANCE_ERRORS = 3;

    /** Cochran asks 25 rows per squared skewness for the normal interval. Below 10, no plain interval is near its level. */
    private static final double ROWS_PER_SQUARED_SKEWNESS = 10;

    private static final double STUDENTIZED_LEAN = 0.65;

    private final Evidence evidence;
    private final String unit;
    private final boolean ofMean;
    private OptionalDouble lean = OptionalDouble.empty();
    private Optional<MeanShape> shape = Optional.empty();

    /** Zeros and ones have no unseen tail, and surveys an interval for theirs. */
    Skew(Evidence evidence, String unit, boolean additive) {
        this.ofMean =
                additive && evidence.units().survey().isEmpty() && Double.isInfinite(Events.rarest(evidence.layout()));
        this.unit = unit;
        this.evidence = evidence;
    }

    /** The influences of a spread are lopsided in any data; {@link WildValues} judges those. */
    void check(Accuracy accuracy, Notes notes) {
        if (evidence.power() != 1) {
            return;
        }
        if (lean.isEmpty()) {
            Optional<double[]> influences = evidence.influences().get();
            lean = OptionalDouble.of(influences.map(this::lean).orElse(0.0));
            shape = influences.filter(any -> ofMean).map(parts -> MeanShape.of(evidence.units(), parts));
        }
        double chance = CHANCE_ERRORS
                * Math.sqrt(6)
                / IntStream.range(0, evidence.units().count())
                        .mapToDouble(evidence.units()::copies)
                        .sum();
        if (lean.getAsDouble() > Math.max(chance, tolerated(accuracy))
                || (accuracy != Accuracy.STUDENTIZED
                        && shape.filter(MeanShape::isSkewed).isPresent())) {
            notes.warn(
                    Concern.SKEW,
                    "Strong skew: a few " + unit
                            + "s on one side decide the error, so this result tends to understate it. "
                            + (accuracy == Accuracy.STUDENTIZED
                                    ? "Collect more data, or analyse logarithms or a median."
                                    : "Use the automatic interval."));
        } else if (accuracy == Accuracy.CORRECTED
                && shape.filter(MeanShape::hasLongTails).isPresent()) {
            notes.warn(
                    Concern.HEAVY_TAILS,
                    "Heavy tails: BCa takes a few far " + unit
                            + "s for skew, and so tends to miss. Use the automatic interval.");
        }
    }

    /** The skewness of the estimate itself, which is that of the influences over the root of their number. */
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

    private static double tolerated(Accuracy accuracy) {
        return switch (accuracy) {
            case PLAIN, STUDENT, CORRECTED -> Math.sqrt(1 / ROWS_PER_SQUARED_SKEWNESS);
            case STUDENTIZED, EXACT -> STUDENTIZED_LEAN;
        };
    }
}
