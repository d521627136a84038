package org.redraw.engine.inference;

import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;

/** What resampling within small strata leaves out. */
public final class Strata {
    /** An interval that is short by this factor loses over a point of coverage. */
    private static final double SHORT = 1.05;

    /** The skewness of an estimate from which a symmetric interval misses too often on one side. */
    private static final double SKEWED = 0.2;

    private static final double TAIL = 0.025;

    private Strata() {}

    /** Gives the replicates back the variation of one unit in each stratum; empty where that hardly matters. */
    public static Optional<Scaling> scaling(Estimate estimate, Units units, Notes notes) {
        Optional<Double> factor = influence(estimate, units)
                .map(Strata::shortfall)
                .filter(found -> found > SHORT * usualShortfall(units));
        factor.ifPresent(found -> notes.remark(
                "Small strata lose variation in resampling, so the replicates are spread out by a factor of "
                        + Notes.rounded(found) + "."));
        return factor.map(found -> new Scaling(found, 1));
    }

    /** Whether they make an interval of the replicates clearly shorter than it should be. */
    static boolean areThin(Estimate estimate, Units units) {
        return influence(estimate, units)
                .filter(known -> shortfall(known)
                                * StudentT.quantile(TAIL, known.jackknife().degreesOfFreedom())
                        < SHORT
                                * usualShortfall(units)
                                * StudentT.quantile(
                                        TAIL,
                                        IntStream.range(0, units.samples())
                                                .mapToDouble(sample -> units.sampleTotal(sample) - 1.0)
                                                .sum()))
                .isPresent();
    }

    /** Whether a survey's weights, or the skew of its weighted values, are too much for Student's interval. */
    static boolean areUneven(Estimate estimate, Units units) {
        return units.effectiveDegrees() < units.designDegrees()
                || (estimate.spec().power() == 1
                        && Influence.byShortcut(estimate, units)
                                .filter(known -> Math.abs(6 * known.acceleration()) > SKEWED)
                                .isPresent());
    }

    static void warnOfSingleUnits(Units units, Notes notes) {
        long single = IntStream.range(0, units.cells())
                .filter(cell -> units.total(cell) == 1)
                .count();
        if (single > 0) {
            notes.warn(
                    Concern.THIN_STRATA,
                    "Small strata: the variation of " + single + " with a single "
                            + (units.areRows() ? "row" : "cluster") + " is left out. Merge similar strata.");
        }
    }

    /** A statistic that moves in jumps is judged by the mean. */
    private static Optional<Influence> influence(Estimate estimate, Units units) {
        if (units.cells() == units.samples() || units.survey().isPresent()) {
            return Optional.empty();
        }
        return Influence.byShortcut(
                        estimate.spec().isSmooth()
                                ? estimate
                                : Estimate.of(StatisticSpec.of(Statistic.MEAN), estimate.values()),
                        units)
                .filter(known -> known.isDefined() && known.shareMissed() > 0);
    }

    private static double shortfall(Influence influence) {
        return 1 / Math.sqrt(1 - influence.shareMissed());
    }

    /** That of the smallest sample without strata. */
    private static double usualShortfall(Units units) {
        return 1 / Math.sqrt(1 - 1.0 / units.smallestSample());
    }
}
