package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** The checks of one term of a linear model. Which of them matter depends on what the method assumes. */
public final class TermDiagnosis {
    /** The size at 5% from which a test or an interval counts as missing its level. */
    private static final double LARGEST_SIZE = 0.065;

    private static final double WARNED_SIZE = 0.075;
    private static final double DOMINANT_SHARE = 2 / 3.0;

    /** The residuals should show at least this share of a term's variance. */
    private static final double LEAST_VISIBLE = 0.9;

    /** A variance that is too small by a lesser factor leaves a test's size within {@link #LARGEST_SIZE}. */
    private static final double HARMLESS_RATIO = 1.15;

    private static final double SIGNIFICANT = 0.015;
    private static final double FEWEST_DEGREES = 6;
    private static final double SUSPICIOUS = 0.15;
    private static final String USE_AUTOMATIC = "Use the automatic interval.";

    private final ModelDiagnosis model;
    private final ErrorShape shape;
    private final Sandwich sandwich;
    private final IntFunction<String> unitNames;

    /** The names are those of the rows or clusters in a sentence. */
    public TermDiagnosis(ModelDiagnosis model, ErrorShape shape, Sandwich sandwich, IntFunction<String> unitNames) {
        this.model = model;
        this.shape = shape;
        this.sandwich = sandwich;
        this.unitNames = unitNames;
    }

    public void checkDependence(Notes notes) {
        model.checkDependence(
                sandwich.influences(),
                "Use the wild cluster bootstrap, with each subject, batch or stretch of time as a cluster.",
                notes);
    }

    /** For a method that takes each unit's variance from that unit's residuals. */
    public void checkOwnResiduals(Notes notes) {
        model.checkValues(sandwich.influences(), notes);
        if (sandwich.expectedShare(0) < LEAST_VISIBLE) {
            notes.warn(
                    Concern.LEVERAGE,
                    "This term rests on "
                            + Notes.some(Arrays.stream(sandwich.blindUnits())
                                    .mapToObj(unitNames)
                                    .toList())
                            + ", whose error the fit hides, so the residuals show only "
                            + Math.round(100 * sandwich.expectedShare(0))
                            + "% of its variance. Collect more of that kind, or use smaller clusters.");
        } else {
            dominantUnit()
                    .ifPresent(
                            cause -> notes.warn(
                                    Concern.LEVERAGE,
                                    cause
                                            + ", and its residual shows little of its error. Check it, or collect more like it."));
        }
    }

    private Optional<String> dominantUnit() {
        int unit = sandwich.heaviestUnit();
        return Optional.of(sandwich.share(unit))
                .filter(share -> share > DOMINANT_SHARE)
                .map(share -> "High leverage: " + unitNames.apply(unit) + " carries " + Math.round(100 * share)
                        + "% of this term's variance");
    }

    /** For a method that takes all errors as alike; its name starts a sentence. */
    public void checkEqualVariances(String method, Notes notes) {
        if (hasLargerErrors(SIGNIFICANT)) {
            notes.warn(
                    Concern.UNEQUAL_SPREADS,
                    method + " assumes equal variances, but the rows that carry this term have larger residuals than"
                            + " the others. Use the automatic interval, or the wild bootstrap.");
        }
        dominantUnit()
                .ifPresent(
                        cause -> notes.remark(cause + ", so the result holds only if its error is like the others."));
    }

    /** Asks less than a warning does, since doing without equal variances costs little. */
    public boolean doubtsEqualVariances() {
        return hasLargerErrors(SUSPICIOUS);
    }

    private boolean hasLargerErrors(double chance) {
        return shape.varianceRatio(sandwich) > HARMLESS_RATIO && shape.chanceOfRise(sandwich) < chance;
    }

    /**
     * Whether Student's interval on other degrees of freedom than the term's own misses its level.
     *
     * @param varianceShare the mean of the interval's variance over the true one
     */
    public boolean hasTooFewDegrees(double usedDegrees, double varianceShare) {
        return size(usedDegrees, varianceShare, sandwich.degreesOfFreedom()) > LARGEST_SIZE;
    }

    /** The same for an unbiased variance whose degrees of freedom are known. */
    public static boolean missesWith(double usedDegrees, double degrees) {
        return size(usedDegrees, 1, degrees) > LARGEST_SIZE;
    }

    /** Of a test at 5% that uses some degrees of freedom, which may be infinite, but has others. */
    private static double size(double usedDegrees, double varianceShare, double degrees) {
        return 2 * StudentT.cumulative(StudentT.quantile(0.025, usedDegrees) * Math.sqrt(varianceShare), degrees);
    }

    /** Whether an interval that takes its standard error as known misses its level, if that has these degrees. */
    public static boolean missesWithKnownError(double varianceShare, double degrees) {
        return size(Double.POSITIVE_INFINITY, varianceShare, degrees) > WARNED_SIZE;
    }

    public static void checkKnownError(double varianceShare, double degrees, Notes notes) {
        if (missesWithKnownError(varianceShare, degrees)) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "Small sample: the standard error rests on so few residuals that this interval tends to be too short. "
                            + USE_AUTOMATIC);
        }
    }

    /** For an interval that takes its standard error as known, though that rests on the term's own units. */
    public void checkKnownError(double varianceShare, Notes notes) {
        checkKnownError(varianceShare, sandwich.degreesOfFreedom(), notes);
        if (shape.hasRareEvents(sandwich)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: one outcome is rare among the rows behind this term, so this interval tends to be"
                            + " too short. " + USE_AUTOMATIC);
        } else if (shape.lean(sandwich) != 0) {
            warnOfSkew(USE_AUTOMATIC, notes);
        }
    }

    /** The remedy is a sentence. */
    public static void warnOfSkew(String remedy, Notes notes) {
        notes.warn(
                Concern.SKEW,
                "Strong skew: few rows carry this term and the errors are lopsided, so this interval tends to be"
                        + " too short on one side. " + remedy);
    }

    /** Whether so few units carry the term that resampling their residuals cannot show how its standard error varies. */
    public boolean isTooThinToResample() {
        return sandwich.degreesOfFreedom() < FEWEST_DEGREES;
    }

    /** Whether Bell and McCaffrey's interval beats resampling: few units carry the term, and their errors seem alike. */
    public boolean favoursStudent() {
        return hasTooFewDegrees(Double.POSITIVE_INFINITY, 1) && !doubtsEqualVariances();
    }

    /** For an interval that allows for as much as any here does: whether skewed errors leave it to a few units. */
    public void checkInfluences(Notes notes) {
        if (shape.isSkewed()) {
            model.of(sandwich.influences()).check(Accuracy.STUDENTIZED, notes);
        }
    }
}
