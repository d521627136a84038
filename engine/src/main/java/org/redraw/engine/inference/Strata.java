package org.redraw.engine.inference;

import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.StatisticSpec;

/** What resampling within small strata leaves out. */
final class Strata {
    /** An interval that is short by this factor loses over a point of coverage. */
    private static final double SHORT = 1.05;

    /** The skewness of an estimate from which a symmetric interval misses too often on one side. */
    private static final double SKEWED = 0.2;

    private static final double TAIL = 0.025;

    private Strata() {}

    /** Gives the replicates back the variation of one unit in each stratum; empty where that hardly matters. */
    static Optional<Scaling> scaling(Estimated estimated, Notes notes) {
        Units units = estimated.units();
        Optional<Double> factor =
                influence(estimated).map(Strata::shortfall).filter(found -> found > SHORT * usualShortfall(units));
        factor.ifPresent(found -> notes.remark(
                "Small strata lose variation in resampling, so the replicates are spread out by a factor of "
                        + Notes.rounded(found) + "."));
        return factor.map(found -> new Scaling(found, 1));
    }

    /** Whether they make an interval of the replicates clearly shorter than it should be. */
    static boolean areThin(Estimated estimated) {
        Units units = estimated.units();
        return influence(estimated)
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
    static boolean areUneven(Estimated estimated) {
        Units units = estimated.units();
        if (units.survey().isEmpty()) {
            return false;
        }
        return units.effectiveDegrees() < units.designDegrees()
                || (estimated.spec().power() == 1
                        && estimated
                                .influence()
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
    private static Optional<Influence> influence(Estimated estimated) {
        Units units = estimated.units();
        if (units.cells() == units.samples() || units.survey().isPresent()) {
            return Optional.empty();
        }
        return (estimated.spec().isSmooth()
                        ? estimated
                        : new Estimated(StatisticSpec.of(Statistic.MEAN), estimated.values(), units))
                .influence()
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
