package org.redraw.engine.replicates;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Deletion;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;

/** How a statistic changes as each unit is deleted in turn. */
public final class Influence {
    private static final int MOST_UNITS_ONE_BY_ONE = 2000;
    private static final int GROUPS = 1000;

    /** A shortcut leaves open the few units that dominate a sum. */
    private static final int MOST_UNITS_ANEW = 8;

    private final Units units;
    private final double[] changes;
    private final double[] influences;
    private final double tolerance;
    private final double largest;

    /** Then the changes are those of a file's replicates, each of which mixes many units. */
    private final boolean supplied;

    /** The rows as if they were independent, where the units cannot show a skew. */
    private final Optional<Influence> ofRows;

    /**
     * Takes the statistic without one copy of each unit, minus the estimate. For a survey, these are the changes in its
     * {@link FixedReplicates}, and they are measured from the estimate, as in R with mse = TRUE.
     */
    public Influence(Units units, double[] changes, double tolerance) {
        this(units, changes, tolerance, Optional.empty());
    }

    private Influence(Units units, double[] changes, double tolerance, Optional<Influence> ofRows) {
        this.ofRows = ofRows;
        this.units = units;
        this.changes = changes;
        this.tolerance = tolerance;
        this.influences = new double[changes.length];
        this.supplied = units.supplied().isPresent();
        if (units.survey().isPresent()) {
            FixedReplicates fixed = new FixedReplicates(units);
            Arrays.setAll(influences, each -> -changes[each] * Math.sqrt(fixed.coefficient(each) / copies(each)));
        }
        for (int cell = 0; cell < units.cells() && units.survey().isEmpty(); cell++) {
            double mean = meanChange(cell);
            double size = (double) units.sampleTotal(units.sampleOf(cell));
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                influences[unit] = (size - 1) / size * (mean - changes[unit]);
            }
        }
        // Changes that differ by rounding alone would make the acceleration a ratio of two noises.
        if (Vectors.largest(influences) <= Math.min(tolerance, 1e-6 * Vectors.largest(changes))) {
            Arrays.fill(influences, 0);
        }
        this.largest = Vectors.largest(influences);
    }

    /** Deletes every unit, or random groups where that would take quadratic time. */
    public static Influence quick(Estimated known, RandomStream stream, Runner runner, Notes notes) {
        Estimate estimate = known.estimate();
        Units units = known.units();
        return known.influence().orElseGet(() -> {
            if (units.count() <= MOST_UNITS_ONE_BY_ONE || (units.areRows() && units.haveCopies())) {
                return oneByOne(estimate, units, runner);
            }
            notes.remark("The acceleration comes from a jackknife of " + GROUPS + " random groups.");
            return oneByOne(
                    estimate, units.grouped(GROUPS, stream.once("groups").generator(0)), runner);
        });
    }

    /**
     * From how the statistic changes as each row is deleted, to first order; for a row with copies, as one of them is. Not
     * for a file's replicate weights.
     */
    public static Influence ofSlopes(Units units, double[] rowChanges, double tolerance) {
        return new Influence(units, WeightedDeletions.ofUnits(units, rowChanges), tolerance);
    }

    /** Whether even {@link #quick} would take quadratic time: the copies of a row cannot be dealt into groups. */
    public static boolean isOutOfReach(Estimated known) {
        Units units = known.units();
        return units.areRows()
                && units.haveCopies()
                && units.count() > MOST_UNITS_ONE_BY_ONE
                && known.influence().isEmpty();
    }

    /** Takes about linear time; empty if the statistic has no shortcut for these units. */
    public static Optional<Influence> byShortcut(Estimate estimate, Units units) {
        double[] changes = new double[units.count()];
        double[] ones = Vectors.ones(units.rows());
        Estimator estimator = estimate.estimator();
        if (units.areRows() && estimator.deletionChanges(ones, changes)) {
            return Optional.of(new Influence(units, changes, estimate.tolerance()));
        }
        if (estimate.values().weights().isPresent()) {
            return WeightedDeletions.changes(estimate, units)
                    .map(found -> new Influence(
                            units,
                            found,
                            estimate.tolerance(),
                            WeightedDeletions.hiddenSkew(estimate, units)
                                    .map(rows -> new Influence(Units.ofRows(0, rows.length), rows, 0))));
        }
        Deletion deletion = estimator.deletion(ones);
        Buckets members = units.members();
        // A statistic that moves in jumps has exact ties; a smooth one's changes may each be smaller than its rounding.
        double tie = estimate.spec().isSmooth() ? 0 : estimate.tolerance();
        Arrays.setAll(changes, unit -> FloatingPoint.snap(deletion.change(members.of(unit)), 0, tie));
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
        return Optional.of(new Influence(units, changes, estimate.tolerance()));
    }

    public static Influence oneByOne(Estimate estimate, Units units, Runner runner) {
        return new Influence(
                units,
                runner.values(deletions(units), units.rows(), () -> anew(estimate, units)),
                estimate.tolerance());
    }

    /** How many replicates a jackknife of these units has. */
    public static int deletions(Units units) {
        return new FixedReplicates(units).count();
    }

    static IntToDoubleFunction anew(Estimate estimate, Units units) {
        Resample resample = new Resample(estimate, units);
        FixedReplicates fixed = new FixedReplicates(units);
        return deleted -> {
            resample.weigh(factors -> fixed.factors(deleted, factors));
            return estimate.snap(resample.evaluate()) - estimate.value();
        };
    }

    private double copies(int unit) {
        return supplied ? 1 : units.copies(unit);
    }

    /** With each change put on another scale. */
    public Influence mapped(DoubleUnaryOperator onScale) {
        return new Influence(
                units,
                Arrays.stream(changes).map(onScale).toArray(),
                Math.abs(onScale.applyAsDouble(tolerance)),
                ofRows);
    }

    /** With the influences of the same units on another statistic; 0 if either has none. */
    public double correlation(Influence other) {
        double products = 0;
        for (int unit = 0; unit < influences.length; unit++) {
            products += copies(unit) * influences[unit] / largest * (other.influences[unit] / other.largest);
        }
        double correlation =
                products / Math.sqrt(powers(2, 0, influences.length) * other.powers(2, 0, influences.length));
        return Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation));
    }

    /** The share of the variance that resampling misses, as it loses one unit's variation in each cell. */
    public double shareMissed() {
        double known = jackknife().standardError() / largest;
        return known > 0 ? 1 - powers(2, 0, influences.length) / (known * known) : 0;
    }

    /** Not finite if the statistic is undefined without the unit. */
    public double change(int unit) {
        return changes[unit];
    }

    /** The statistic in each replicate. */
    public double[] values(double estimate) {
        return Arrays.stream(changes).map(change -> estimate + change).toArray();
    }

    /** Each unit's part in the estimate's error, to first order; 0 on average in each cell. */
    public double[] influences() {
        return influences;
    }

    /** The parts that show the estimate's skew: the {@link #influences}, or for some surveys the rows'. Empty if none do. */
    public Optional<double[]> partsOfSkew() {
        return ofRows.map(Influence::influences)
                .or(() -> Optional.of(influences).filter(any -> !supplied));
    }

    public boolean isDefined() {
        return Arrays.stream(changes).allMatch(Double::isFinite);
    }

    /** BCa's acceleration (Davison and Hinkley 1997, equation 5.28); NaN if no unit has an influence. */
    public double acceleration() {
        if (ofRows.isPresent()) {
            return ofRows.get().acceleration();
        }
        return supplied ? 0 : powers(3, 0, influences.length) / (6 * Math.pow(powers(2, 0, influences.length), 1.5));
    }

    /** In units of the largest influence, which keeps them from overflowing. */
    private double powers(int power, int from, int to) {
        double sum = 0;
        for (int unit = from; unit < to; unit++) {
            double share = influences[unit] / largest;
            sum += copies(unit) * share * share * (power == 3 ? share : 1);
        }
        return sum;
    }

    /** The share of the jackknife's variance that the most influential unit makes. */
    public double largestShare() {
        return 1 / powers(2, 0, influences.length);
    }

    /** The acceleration as BCa uses it, with a note if there is none. */
    public double accelerationOrZero(Notes notes) {
        if (!isDefined()) {
            notes.warn(
                    Concern.LOST_REPLICATES,
                    "The statistic is undefined without some row, so BCa has no acceleration; 0 is used, as in BC.");
            return 0;
        }
        double acceleration = acceleration();
        if (Double.isNaN(acceleration)) {
            notes.remark("The jackknife values are all equal, so the acceleration is 0/0; 0 is used.");
            return 0;
        }
        return acceleration;
    }

    /** The bias holds only without strata. The degrees of freedom of several cells are Welch and Satterthwaite's. */
    public JackknifeEstimate jackknife() {
        if (units.survey().isPresent()) {
            return ofSurvey(units.survey().get());
        }
        double bias = 0;
        double variance = 0;
        double scatter = 0;
        double allDegrees = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            double degrees = units.total(cell) - 1.0;
            if (degrees == 0) {
                continue;
            }
            double part = largest == 0 ? 0 : powers(2, units.start(cell), units.end(cell)) * (degrees + 1) / degrees;
            bias += degrees * meanChange(cell);
            variance += part;
            scatter += part * part / degrees;
            allDegrees += degrees;
        }
        return new JackknifeEstimate(
                Math.abs(bias) <= tolerance ? 0 : bias,
                largest * Math.sqrt(variance),
                variance == 0 || units.cells() == 1 ? allDegrees : variance * variance / scatter);
    }

    private JackknifeEstimate ofSurvey(Survey survey) {
        double bias = supplied ? Double.NaN : 0;
        for (int cell = 0; cell < units.cells() && !supplied; cell++) {
            bias += survey.correction(cell) * (units.total(cell) - 1.0) * meanChange(cell);
        }
        return new JackknifeEstimate(
                Math.abs(bias) <= tolerance ? 0 : bias,
                largest == 0 ? 0 : largest * Math.sqrt(powers(2, 0, influences.length)),
                units.designDegrees());
    }

    private double meanChange(int cell) {
        double sum = 0;
        for (int unit = units.start(cell); unit < units.end(cell); unit++) {
            sum += units.copies(unit) * changes[unit];
        }
        return sum / (double) units.total(cell);
    }
}
