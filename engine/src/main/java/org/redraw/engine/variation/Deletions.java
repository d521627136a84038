package org.redraw.engine.variation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Deletion;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.Values;

/** How a statistic changes as each unit is deleted in turn. */
public final class Deletions {
    private static final int MOST_UNITS_ONE_BY_ONE = 2000;
    private static final int GROUPS = 1000;

    /** A shortcut leaves open the few units that dominate a sum. */
    private static final int MOST_UNITS_ANEW = 8;

    private final Units units;
    private final double[] changes;
    private final double[] influences;
    private final double tolerance;

    /** Takes the statistic without each unit, minus the estimate. */
    public Deletions(Units units, double[] changes, double tolerance) {
        this.units = units;
        this.changes = changes;
        this.tolerance = tolerance;
        this.influences = new double[changes.length];
        for (int cell = 0; cell < units.cells(); cell++) {
            double mean = meanChange(cell);
            double size = units.sampleSize(units.sampleOf(cell));
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                influences[unit] = (size - 1) / size * (mean - changes[unit]);
            }
        }
        // Changes that differ by rounding alone would make the acceleration a ratio of two noises.
        if (largest(influences) <= Math.min(tolerance, 1e-6 * largest(changes))) {
            Arrays.fill(influences, 0);
        }
    }

    /** Deletes every unit, or random groups where that would take quadratic time. */
    public static Deletions quick(Estimate estimate, Units units, RandomStream stream, Runner runner, Notes notes) {
        return byShortcut(estimate, units).orElseGet(() -> {
            if (units.count() <= MOST_UNITS_ONE_BY_ONE) {
                return oneByOne(estimate, units, runner);
            }
            notes.remark("The acceleration comes from a jackknife of " + GROUPS + " random groups.");
            return oneByOne(
                    estimate, units.grouped(GROUPS, stream.once("groups").generator(0)), runner);
        });
    }

    /** Takes about linear time; empty if the statistic has no shortcut for these units. */
    public static Optional<Deletions> byShortcut(Estimate estimate, Units units) {
        double[] changes = new double[units.count()];
        double[] ones = Values.ones(units.rows());
        Estimator estimator = estimate.estimator();
        if (units.areRows() && estimator.deletionChanges(ones, changes)) {
            return Optional.of(new Deletions(units, changes, estimate.tolerance()));
        }
        Deletion deletion = estimator.deletion(ones);
        IntFunction<int[]> rowsOf = units.rowsOfUnits();
        // A statistic that moves in jumps has exact ties; a smooth one's changes may each be smaller than its rounding.
        double tie = estimate.formula().isSmooth() ? 0 : estimate.tolerance();
        Arrays.setAll(changes, unit -> Rounding.snap(deletion.change(rowsOf.apply(unit)), 0, tie));
        int[] open = IntStream.range(0, changes.length)
                .filter(unit -> Double.isNaN(changes[unit]))
                .toArray();
        if (open.length > MOST_UNITS_ANEW) {
            return Optional.empty();
        }
        if (open.length > 0) {
            IntToDoubleFunction anew = anew(estimate, units);
            Arrays.stream(open).forEach(unit -> changes[unit] = anew.applyAsDouble(unit));
        }
        if (Arrays.stream(changes).reduce(0, Math::hypot) <= estimate.tolerance()) {
            Arrays.fill(changes, 0);
        }
        return Optional.of(new Deletions(units, changes, estimate.tolerance()));
    }

    public static Deletions oneByOne(Estimate estimate, Units units, Runner runner) {
        return new Deletions(
                units, runner.values(units.count(), units.rows(), () -> anew(estimate, units)), estimate.tolerance());
    }

    private static IntToDoubleFunction anew(Estimate estimate, Units units) {
        Resample resample = new Resample(estimate, units);
        return deleted -> {
            resample.weigh(weights -> Arrays.setAll(weights, unit -> unit == deleted ? 0 : 1));
            return estimate.snap(resample.evaluate()) - estimate.value();
        };
    }

    /** Not finite if the statistic is undefined without the unit. */
    public double change(int unit) {
        return changes[unit];
    }

    /** Each unit's part in the estimate's error, to first order; 0 on average in each cell. */
    public double[] influences() {
        return influences;
    }

    public boolean isDefined() {
        return Arrays.stream(changes).allMatch(Double::isFinite);
    }

    /** BCa's acceleration (Davison and Hinkley 1997, equation 5.28); NaN if no unit has an influence. */
    public double acceleration() {
        double unit = largest(influences);
        double squares =
                Arrays.stream(influences).map(each -> Math.pow(each / unit, 2)).sum();
        return Arrays.stream(influences).map(each -> Math.pow(each / unit, 3)).sum() / (6 * Math.pow(squares, 1.5));
    }

    /** The acceleration as BCa uses it, with a note if there is none. */
    public double accelerationOrZero(Notes notes) {
        if (!isDefined()) {
            notes.warn("The statistic is undefined without some row, so BCa has no acceleration; 0 is used, as in BC.");
            return 0;
        }
        double acceleration = acceleration();
        if (Double.isNaN(acceleration)) {
            notes.remark("The jackknife values are all equal, so the acceleration is 0/0; 0 is used.");
            return 0;
        }
        return acceleration;
    }

    /** The jackknife's bias, for cells that are whole samples. */
    public double bias() {
        double bias = IntStream.range(0, units.cells())
                .mapToDouble(cell -> (units.size(cell) - 1) * meanChange(cell))
                .sum();
        return Math.abs(bias) <= tolerance ? 0 : bias;
    }

    /** One cell's part in the jackknife's standard error; the squares of the parts add up. */
    public double standardError(int cell) {
        Distribution parts = new Distribution(Arrays.copyOfRange(influences, units.start(cell), units.end(cell)));
        return parts.sd() * Math.sqrt(units.size(cell));
    }

    private double meanChange(int cell) {
        return Arrays.stream(changes, units.start(cell), units.end(cell)).sum() / units.size(cell);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
