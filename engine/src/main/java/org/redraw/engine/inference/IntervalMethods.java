package org.redraw.engine.inference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** The one way from replicates to an interval. An analysis sets what else it knows, and then asks for each type. */
public final class IntervalMethods {
    private static final double SMALLEST_TAIL = 1e-9;

    private final Replicates replicates;
    private Tails tails;
    private ToDoubleFunction<Notes> acceleration = notes -> Double.NaN;
    private OptionalDouble rescueDegrees = OptionalDouble.empty();
    private Function<Notes, Optional<Interval>> preferred = notes -> Optional.empty();
    private Optional<Calibration> calibration = Optional.empty();
    private boolean offCentre;
    private double lowest = Double.NEGATIVE_INFINITY;
    private double highest = Double.POSITIVE_INFINITY;

    public IntervalMethods(Replicates replicates, Tails tails) {
        this.replicates = replicates;
        this.tails = tails;
    }

    static Set<Support> needs(IntervalType type) {
        return switch (type) {
            case NORMAL, BASIC -> Set.of(Support.ERRORS);
            case PERCENTILE -> Set.of(Support.QUANTILES);
            case BC -> Set.of(Support.QUANTILES, Support.MEDIAN_BIAS);
            case BCA -> Set.of(Support.QUANTILES, Support.MEDIAN_BIAS, Support.ACCELERATION);
            case STUDENTIZED, AUTOMATIC -> Set.of(Support.OWN_ERRORS);
            case DOUBLE -> Set.of(Support.QUANTILES, Support.INNER_RESAMPLES);
        };
    }

    /** Whether something costly has to be computed for these intervals. */
    public static boolean need(List<IntervalType> types, Support support) {
        return types.stream().anyMatch(type -> needs(type).contains(support));
    }

    /** It is asked only if an interval needs it, and may throw {@link UndefinedException}. */
    public IntervalMethods accelerated(ToDoubleFunction<Notes> source) {
        acceleration = source;
        return this;
    }

    /** The automatic interval, where the analysis knows a better one than its replicates give. */
    public IntervalMethods preferring(Function<Notes, Optional<Interval>> choice) {
        preferred = choice;
        return this;
    }

    /** Takes {@link Replicator#innerShares}, for the double interval. */
    public IntervalMethods calibrated(double[] shares) {
        calibration = Optional.of(new Distribution(shares))
                .filter(defined -> defined.size() > 1)
                .map(Calibration::new);
        return this;
    }

    /** How often the percentile interval covers, as the double bootstrap estimates it; NaN without one. */
    public double plainCoverage() {
        return calibration.map(known -> known.plainCoverage(tails)).orElse(Double.NaN);
    }

    /** Where studentizing fails, Student's interval on these degrees of freedom or the percentile interval stands in. */
    public IntervalMethods rescued(double degrees) {
        rescueDegrees = OptionalDouble.of(degrees);
        return this;
    }

    /** Whether the replicates lie about another value than the estimate, so that their quantiles bound nothing. */
    public IntervalMethods offCentre(boolean off) {
        offCentre = off;
        return this;
    }

    public IntervalMethods cutOffAt(double least, double greatest) {
        lowest = least;
        highest = greatest;
        return this;
    }

    public Replicates replicates() {
        return replicates;
    }

    /** An interval that does not exist has no piece, and the notes say why. */
    public Interval of(IntervalType type, Notes notes) {
        double skew = Double.NaN;
        Interval interval = Interval.of(type.label(), List.of());
        try {
            skew = needs(type).contains(Support.ACCELERATION) ? acceleration.applyAsDouble(notes) : skew;
            interval = compute(type, skew, notes).mapped(limits -> limits.within(lowest, highest, tails, notes));
        } catch (UndefinedException undefined) {
            notes.warn(Concern.UNDEFINED, undefined.reason());
        }
        return Double.isNaN(skew) ? interval : interval.accelerated(skew);
    }

    /** Those of the interval that is being computed. */
    public Tails tails() {
        return tails;
    }

    /** An interval of this type once more, with other tails. */
    public Interval again(Interval given, IntervalType type, Tails other) {
        Tails usual = tails;
        ToDoubleFunction<Notes> source = acceleration;
        tails = other;
        acceleration = Double.isNaN(given.acceleration()) ? source : notes -> given.acceleration();
        Interval interval = of(type, new Notes());
        tails = usual;
        acceleration = source;
        return interval;
    }

    private Interval compute(IntervalType type, double skew, Notes notes) {
        Optional<Interval> better = type == IntervalType.AUTOMATIC ? preferred.apply(notes) : Optional.empty();
        if (better.isPresent()) {
            return better.get();
        }
        double estimate = replicates.estimate();
        Distribution values = replicates.distribution();
        String name = type.label();
        Distribution ranked = replicates.ranked();
        if (ranked.isConstant() && ranked.min() == estimate) {
            return Interval.of(
                    type == IntervalType.AUTOMATIC ? IntervalType.PERCENTILE.label() : name,
                    tails.limits(probability -> new End(estimate, 0, 0.5)));
        }
        if (offCentre && needs(type).contains(Support.QUANTILES)) {
            notes.remark("These replicates do not centre on the estimate, so the basic interval stands in for the "
                    + name + " interval.");
            return compute(IntervalType.BASIC, skew, notes);
        }
        return switch (type) {
            case NORMAL ->
                Interval.of(
                        name,
                        IntervalFormulas.normal(estimate - knownBias(), replicates.standardError(), values, tails));
            case BASIC -> Interval.of(name, IntervalFormulas.basic(estimate, ranked, tails));
            case PERCENTILE -> Interval.of(name, IntervalFormulas.percentile(ranked, tails));
            case BC -> Interval.of(name, IntervalFormulas.bca(estimate, 0, ranked, tails));
            case BCA ->
                Interval.of(name, IntervalFormulas.bca(estimate, skew, ranked, tails))
                        .with(Accuracy.CORRECTED);
            case STUDENTIZED, AUTOMATIC -> studentized(notes);
            case DOUBLE -> calibrated(notes);
        };
    }

    /** For replicates whose standard error has known degrees of freedom, as a survey's has. */
    public Interval student(double degrees) {
        return Interval.student("t", replicates.estimate(), replicates.standardError(), degrees, tails);
    }

    /** Empty unless the replicates have standard errors, and few of those are 0. */
    public Optional<Interval> boundedStudentized(Notes notes) {
        boolean works = replicates.draws().errors().length > 0
                && of(IntervalType.STUDENTIZED, new Notes()).pieces().stream()
                        .anyMatch(limits -> limits.isBounded(tails));
        return works ? Optional.of(of(IntervalType.STUDENTIZED, notes)) : Optional.empty();
    }

    /** The calibration itself finds any spread that the replicates lack, so it takes them unadjusted. */
    private Interval calibrated(Notes notes) {
        if (calibration.isEmpty()) {
            notes.remark("The double interval needs resamples of the resamples; the percentile interval replaces it.");
            return compute(IntervalType.PERCENTILE, Double.NaN, notes);
        }
        Distribution values = new Distribution(replicates.draws().values());
        return Interval.of(IntervalType.DOUBLE.label(), calibration.get().limits(values, tails))
                .with(Accuracy.STUDENTIZED);
    }

    /**
     * An interval at the level that would widen a normal one into Student's: the best that replicates give without
     * standard errors of their own.
     *
     * @param units how many independent ones the data have; infinite if that is unknown
     */
    public Interval expanded(IntervalType type, double units, Notes notes) {
        if (Double.isInfinite(units)) {
            return of(type, notes);
        }
        double degrees = Math.max(1, units - 1);
        double critical = StudentT.quantile(tails.each(), degrees) * Math.sqrt(1 + 1 / degrees);
        Tails wider = tails.withEach(Math.max(SMALLEST_TAIL, Normal.cumulative(critical)));
        Interval plain = new IntervalMethods(replicates, wider)
                .accelerated(acceleration)
                .offCentre(offCentre)
                .of(type, notes);
        return new Interval(
                "expanded " + plain.name(),
                plain.accuracy() == Accuracy.CORRECTED ? Accuracy.STUDENTIZED : Accuracy.STUDENT,
                plain.pieces(),
                Double.NaN,
                degrees,
                plain.acceleration());
    }

    /** Of the test that an interval inverts; NaN if it inverts none. */
    public double pValue(IntervalType type, double nullValue) {
        double distance = replicates.estimate() - nullValue;
        double error = replicates.standardError();
        return switch (type) {
            case NORMAL -> tails.pValue((distance - knownBias()) / error, Normal::cumulative);
            case BASIC -> counted(replicates.deviations(), 1 / error, distance / error);
            case PERCENTILE -> counted(replicates.deviations(), -1 / error, distance / error);
            case STUDENTIZED, AUTOMATIC ->
                counted(replicates.pivots(), 1, distance / replicates.draws().observedError());
            case BC, BCA, DOUBLE -> Double.NaN;
        };
    }

    private double counted(double[] pivots, double factor, double observed) {
        Vectors.scale(pivots, factor);
        return LinearInversion.ofPivots(pivots, replicates.draws().complete())
                .pValue(observed, tails.alternative())
                .value();
    }

    private double knownBias() {
        return Double.isNaN(replicates.bias()) ? 0 : replicates.bias();
    }

    private Interval studentized(Notes notes) {
        Draws draws = replicates.draws();
        double error = draws.observedError();
        if (rescueDegrees.isPresent() && !(error > 0)) {
            if (draws.errors().length == 0) {
                notes.remark("This statistic has no standard error within a resample, so it is not studentized.");
            } else {
                notes.warn(
                        Concern.NO_VARIATION,
                        "The standard error to studentize by is " + (error == 0 ? "0" : "undefined")
                                + " on these data, so another interval is given.");
            }
            return compute(IntervalType.PERCENTILE, Double.NaN, notes);
        }
        Distribution pivots = new Distribution(replicates.pivots());
        int lost = pivots.undefined() - replicates.distribution().undefined();
        boolean manyLost = lost > tails.each() * draws.count();
        Optional<Limits> limits = Optional.of(pivots)
                .filter(all -> all.size() > 1 && error > 0 && Double.isFinite(error))
                .map(all -> IntervalFormulas.studentized(replicates.estimate(), error, all, tails));
        boolean bounded = limits.filter(found -> found.isBounded(tails)).isPresent();
        if (rescueDegrees.isPresent() && (manyLost || !bounded || pivots.isConstant())) {
            notes.warn(
                    Concern.LOST_REPLICATES,
                    "Too many resamples have no standard error for a studentized interval. Student's t interval, on "
                            + Notes.count(Math.round(rescueDegrees.getAsDouble()), "degree")
                            + " of freedom, is given instead; it assumes normal data.");
            return Interval.student("Student's t", replicates.estimate(), error, rescueDegrees.getAsDouble(), tails);
        }
        if (limits.isEmpty()) {
            throw new UndefinedException(
                    "The statistic has no standard error to studentize by here. Use another interval.");
        }
        draws.remarkOnErrors(notes);
        String leftOut = "The interval leaves out " + Notes.count(lost, "replicate") + " without a standard error.";
        if (manyLost) {
            notes.warn(Concern.LOST_REPLICATES, leftOut + " Use another interval.");
        } else if (lost > 0) {
            notes.remark(leftOut);
        }
        if (!bounded) {
            notes.warn(
                    Concern.UNBOUNDED,
                    "Many resamples have a standard error of 0, which can leave the studentized interval without a bound. Use another interval.");
        }
        return new Interval(
                IntervalType.STUDENTIZED.label(),
                Accuracy.STUDENTIZED,
                List.of(limits.get()),
                error,
                Double.NaN,
                Double.NaN);
    }
}
