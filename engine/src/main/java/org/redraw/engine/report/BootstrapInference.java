package org.redraw.engine.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.scheme.Scaling;

/**
 * Bias, standard error and intervals.
 *
 * @param recentred whether the resamples' population differs from the data in a way that is not known
 * @param tuning fills the scheme's own column in the summary
 * @param designDegrees a survey's degrees of freedom
 */
public record BootstrapInference(
        IntervalRules rules,
        boolean recentred,
        Scaling scaling,
        Consumer<TableBuilder.Row> tuning,
        OptionalInt designDegrees)
        implements Inference {
    private static final double LARGEST_ATOM = 0.2;
    private static final double SMOOTH_ATOM = 0.05;
    private static final int FEWEST_TO_JUDGE = 50;

    public BootstrapInference(
            IntervalRules rules, boolean recentred, Scaling scaling, Consumer<TableBuilder.Row> tuning) {
        this(rules, recentred, scaling, tuning, OptionalInt.empty());
    }

    public static BootstrapInference ofSurvey(int degrees) {
        return new BootstrapInference(
                IntervalRules.of(BootstrapScheme.SURVEY),
                false,
                Scaling.NONE,
                row -> row.number(Fields.DEGREES_OF_FREEDOM, degrees),
                OptionalInt.of(degrees));
    }

    public BootstrapInference without(Support lacking) {
        return new BootstrapInference(rules.without(lacking), recentred, scaling, tuning, designDegrees);
    }

    public static BootstrapInference of(BootstrapScheme scheme) {
        return of(scheme, Scaling.NONE, row -> {});
    }

    public static BootstrapInference of(BootstrapScheme scheme, Scaling scaling, Consumer<TableBuilder.Row> tuning) {
        return new BootstrapInference(
                IntervalRules.of(scheme), scheme == BootstrapScheme.MOVING_BLOCK, scaling, tuning);
    }

    /** Whether a jackknife is worth its cost. */
    public boolean needsAcceleration(Settings settings) {
        boolean studentized = settings.get(SummaryOptions.STD_ERROR).isPresent();
        return IntervalMethods.need(
                resolve(settings, new Notes()).stream()
                        .map(type ->
                                type == IntervalType.AUTOMATIC && !studentized ? rules.standIn(IntervalType.BCA) : type)
                        .toList(),
                Support.ACCELERATION);
    }

    private List<IntervalType> resolve(Settings settings, Notes notes) {
        List<IntervalType> asked = settings.get(BootstrapOptions.INTERVAL);
        if (asked.contains(IntervalType.DOUBLE)) {
            notes.remark("The double interval needs resamples of the resamples; the automatic interval replaces it.");
        }
        return rules.and(Support.CHOICE)
                .resolve(
                        asked.stream()
                                .map(type -> type == IntervalType.DOUBLE ? IntervalType.AUTOMATIC : type)
                                .toList(),
                        notes);
    }

    /** Studentized if the replicates allow it; else the best of their quantiles, expanded if the rows are known. */
    private Interval automatic(IntervalMethods methods, boolean accelerates, Reporting to, Notes notes) {
        if (designDegrees.isPresent()) {
            return methods.student(designDegrees.getAsInt());
        }
        Optional<Interval> studentized =
                rules.offers().contains(Support.OWN_ERRORS) ? methods.boundedStudentized(notes) : Optional.empty();
        boolean jumps = methods.replicates().distribution().largestAtom() > SMOOTH_ATOM;
        IntervalType best =
                rules.standIn(jumps ? IntervalType.PERCENTILE : accelerates ? IntervalType.BCA : IntervalType.BC);
        double units = to.rows().isPresent() ? to.rows().getAsInt() : Double.POSITIVE_INFINITY;
        if (studentized.isEmpty() && to.rows().isEmpty()) {
            notes.remark(
                    "Replicates do not tell how many rows the data had, so the interval is not widened for a small sample.");
        }
        return studentized.orElseGet(() -> methods.expanded(best, units, notes));
    }

    @Override
    public void report(List<GivenReplicates> results, Reporting to) {
        to.each(results, (given, out) -> {
            Notes notes = given.notes();
            List<IntervalType> valid = resolve(to.settings(), notes);
            List<IntervalType> types = given.acceleration().isPresent()
                    ? valid
                    : IntervalRules.withoutAcceleration(valid, "BCa needs an acceleration, which is not given", notes);
            Replicates replicates = replicates(given, to.settings());
            diagnose(replicates, notes);
            IntervalMethods methods = new IntervalMethods(replicates, out.tails());
            given.acceleration().ifPresent(methods::accelerated);
            boolean accelerates = given.acceleration().isPresent() && needsAcceleration(to.settings());
            methods.preferring(own -> Optional.of(automatic(methods, accelerates, to, own)));
            BootstrapSummary.write(out.with(tuning), methods, types, notes, (interval, own) -> {});
        });
    }

    private Replicates replicates(GivenReplicates given, Settings settings) {
        double tolerance = given.tolerance();
        String source = "the column '" + settings.get(SummaryOptions.STD_ERROR).orElse("") + "'";
        double[] values = Arrays.stream(given.series().values())
                .map(value -> FloatingPoint.snapOrInfinite(value, given.estimate(), tolerance))
                .toArray();
        Draws draws = new Draws(values, given.series().errors(), given.error(), source, false);
        if (!recentred) {
            return new Replicates(given.estimate(), tolerance, draws, scaling, given.estimate());
        }
        given.notes()
                .remark(
                        "Moving blocks draw the ends of a series too rarely, so the replicates are centred on the estimate and show no bias. Circular blocks do show it.");
        return Replicates.aboutTheirMean(given.estimate(), tolerance, draws);
    }

    private static void diagnose(Replicates replicates, Notes notes) {
        Distribution distribution = replicates.distribution();
        if (replicates.noteGaps(notes) && distribution.size() >= FEWEST_TO_JUDGE) {
            if (distribution.largestAtom() > LARGEST_ATOM) {
                notes.warn(
                        Concern.UNSMOOTH,
                        "Unsmooth statistic: " + Math.round(100 * distribution.largestAtom())
                                + "% of the replicates have one"
                                + " value, so the interval is rough. For a min or max, use the m-out-of-n scheme.");
            }
            if (Math.abs(replicates.bias()) > distribution.sd()) {
                notes.warn(
                        Concern.SCHEME,
                        "The bias exceeds the standard error, so no interval is reliable. A statistic that reacts to repeated rows"
                                + " does that, such as a model's score; for a score, use the scheme 'out-of-bag'.");
            }
        }
    }
}
