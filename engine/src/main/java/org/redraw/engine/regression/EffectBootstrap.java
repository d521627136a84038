package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.scheme.Reweighting;
import org.redraw.engine.table.ColumnSpec;

/** Resamples rows, clusters or a survey's units, and refits the model to each resample. */
public final class EffectBootstrap {
    public static final ColumnSpec PIVOT = Fields.number("Studentized Value");

    /** A deviation below this share of the sandwich's standard error is 0. */
    private static final double TIE = 1e-9;

    /** Replicates that lie further off the estimate, in standard errors, make the percentile interval miss its level. */
    private static final double HARMLESS_BIAS = 0.35;

    /** No value of a smooth distribution comes up in more than this share of the replicates. */
    private static final double LARGEST_ATOM = 0.3;

    private static final double FEWEST_DEGREES_UNEXPANDED = 15;
    private static final double FEWEST_DEGREES = 6;

    private final GroupFit fit;
    private final ModelEffects effects;
    private final List<IntervalType> intervals;
    private final EffectDraws draws;
    private final ModelEffects.Refitter whole;

    private EffectBootstrap(GroupFit fit) {
        this.fit = fit;
        this.effects = fit.effects();
        this.intervals = IntervalRules.allOf(scheme())
                .without(Support.INNER_RESAMPLES)
                .resolve(fit.settings().get(RegressionBootstrapOptions.INTERVAL), fit.notes())
                .stream()
                .map(type -> type == IntervalType.STUDENTIZED ? IntervalType.AUTOMATIC : type)
                .distinct()
                .toList();
        boolean studentized = intervals.contains(IntervalType.AUTOMATIC) && !fit.isSurvey();
        this.draws = new EffectDraws(fit, effects, fit.settings().get(RunOptions.REPLICATES), studentized);
        this.whole = effects.newRefitter();
    }

    /** Refuses the schemes that resample the residuals of one least-squares fit, and have no counterpart here. */
    public static void check(Settings settings) {
        RegressionScheme scheme = settings.get(RegressionBootstrapOptions.SCHEME);
        if (List.of(RegressionScheme.RESIDUAL, RegressionScheme.SRIVASTAVA, RegressionScheme.POISSON)
                .contains(scheme)) {
            throw new InputException(
                    "Scheme '" + scheme.word() + "' serves a single least-squares fit, so it has no meaning for "
                            + RegressionPlan.refitted(settings) + ". Set option " + RegressionBootstrapOptions.SCHEME
                            + " to 'pairs'.");
        }
    }

    public static void write(GroupFit fit) {
        if (fit.hasReplicateWeights()) {
            EffectJackknife.write(fit);
        } else {
            new EffectBootstrap(fit).write();
        }
    }

    private String scheme() {
        return (fit.isSurvey()
                        ? RegressionScheme.SURVEY
                        : fit.isClustered() ? RegressionScheme.CLUSTER_PAIRS : RegressionScheme.PAIRS)
                .label();
    }

    private void write() {
        RegressionScheme asked = fit.settings().get(RegressionBootstrapOptions.SCHEME);
        if (fit.isSurvey()) {
            new SurveyVariance(fit)
                    .checkFit(asked, RegressionScheme.SURVEY, RegressionBootstrapOptions.SCHEME.defaultValue());
        } else if (!asked.label().equals(scheme())) {
            fit.notes()
                    .remark("The " + asked.label() + " scheme has no meaning for "
                            + RegressionPlan.refitted(fit.settings()) + "; the " + scheme() + " scheme replaces it.");
        }
        Reweighting reweighting = Reweighting.of(fit.units());
        RandomStream stream = fit.stream();
        draws.draw(true, (replicate, factors) -> {
            reweighting.count(stream.generator(replicate), factors);
            return true;
        });
        whole.refit(Vectors.ones(fit.model().size()));
        EffectResult.report(
                fit,
                effects,
                scheme(),
                this::report,
                (first, second) -> Covariances.between(finite(first), finite(second), false));
    }

    private double[] finite(int index) {
        return Draws.of(draws.values(index)).finiteValues();
    }

    private void report(EffectResult result) {
        ModelEffect effect = result.effect();
        double tie = TIE * result.sandwich().standardError();
        double[] values = draws.values(result.index());
        double[] errors = draws.errors(result.index());
        // Among tied responses, a quantile's replicates meet these two but for rounding.
        for (double target : List.of(effect.estimate(), effect.nullValue())) {
            Arrays.setAll(values, each -> FloatingPoint.snapOrInfinite(values[each], target, tie));
        }
        draws.noteGaps(result.index(), result.notes());
        double error = errors.length > 0 ? whole.standardError(result.index()) : Double.NaN;
        Replicates replicates = new Replicates(effect.estimate(), tie, new Draws(values, errors, error, "", false));
        result.describe(ResultWriter.Spread.of(replicates));
        IntervalMethods methods =
                new IntervalMethods(replicates, result.tails()).accelerated(notes -> acceleration(effect, notes));
        Optional<Substitute> substitute =
                intervals.contains(IntervalType.AUTOMATIC) ? effects.substitute(result) : Optional.empty();
        checkTies(replicates, tie, result.notes());
        for (IntervalType type : intervals) {
            if (type != IntervalType.AUTOMATIC) {
                addNamed(result, methods, type);
            } else if (substitute.isPresent()) {
                result.add(substitute.get());
            } else if (fit.isSurvey()) {
                result.add(effects.student(result, replicates.standardError()));
            } else {
                addSuited(result, methods);
            }
        }
        double[] pivots = replicates.pivots();
        result.out().list(values, (row, each) -> row.number(PIVOT, pivots[each]));
        result.out().show(rows -> result.out().histogram(effect.heading().term(), replicates.distribution()));
    }

    private void checkTies(Replicates replicates, double tie, Notes notes) {
        double[] values = replicates.draws().values();
        long equal = Arrays.stream(values)
                .filter(value -> Math.abs(value - replicates.estimate()) <= tie)
                .count();
        if (equal > LARGEST_ATOM * values.length && fit.fitter().method().type() == ModelType.QUANTILE) {
            notes.warn(
                    Concern.TIES,
                    "Ties: " + Math.round(100.0 * equal / values.length)
                            + "% of the replicates equal the estimate, as the response has few distinct values, so the interval and the p-value are unreliable. Use the linear model, or the logistic one for the chance of exceeding a value.");
        }
    }

    /** From the influence values, since a jackknife would refit once for every row. */
    private double acceleration(ModelEffect effect, Notes notes) {
        double[] influences = effect.influences(fit.model().size());
        Arrays.setAll(influences, row -> -influences[row] / fit.model().copies(fit.units(), row));
        return Influence.ofSlopes(fit.units(), influences, 0).accelerationOrZero(notes);
    }

    private void addNamed(EffectResult result, IntervalMethods methods, IntervalType type) {
        Notes notes = result.notes().copy();
        Replicates replicates = methods.replicates();
        TermDiagnosis.checkKnownError(fit.isSurvey() ? 1 : result.sandwich().expectedShare(1), result.degrees(), notes);
        if (type == IntervalType.PERCENTILE
                && Math.abs(replicates.bias()) > HARMLESS_BIAS * replicates.standardError()) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "The estimate is biased, as the rows are few for this model, and the percentile interval doubles that bias. Use the automatic interval.");
        } else if (effects.isThin(result)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Few events or units carry this term, so resampling them shows too little of its error. Use the automatic interval.");
        }
        add(result, methods, type, notes);
    }

    private void add(EffectResult result, IntervalMethods methods, IntervalType type, Notes notes) {
        add(
                result,
                methods.of(type, notes),
                methods.pValue(type, result.effect().nullValue()),
                methods,
                notes);
    }

    private static void add(
            EffectResult result, Interval interval, double pValue, IntervalMethods methods, Notes notes) {
        interval.pieces()
                .forEach(limits -> limits.warnOfExtremeEnds(
                        methods.replicates().distribution().size(), notes));
        result.add(interval, pValue, notes);
    }

    private void addSuited(EffectResult result, IntervalMethods methods) {
        IntervalType type = effects.suitedInterval(result.index());
        if (type == IntervalType.PERCENTILE) {
            addPercentile(result, methods);
            return;
        }
        Notes notes = result.notes().copy();
        if (type == IntervalType.BASIC) {
            notes.remark("So many events carry this term that its interval needs no studentizing.");
        }
        add(result, methods, type, notes);
    }

    /** For a result without a standard error in each replicate. Where few units carry it, the tails are Student's. */
    private void addPercentile(EffectResult result, IntervalMethods methods) {
        Notes notes = result.notes().copy();
        double degrees = result.degrees();
        if (degrees < FEWEST_DEGREES) {
            // Expanding would push the ends beyond the replicates.
            result.add(effects.student(
                    result, result.standardError() / Math.sqrt(result.sandwich().expectedShare(1))));
            return;
        }
        if (degrees >= FEWEST_DEGREES_UNEXPANDED && !fit.isClustered()) {
            add(result, methods, IntervalType.PERCENTILE, notes);
            return;
        }
        double plain = methods.pValue(IntervalType.PERCENTILE, result.effect().nullValue());
        double sides = result.tails().alternative() == Alternative.TWO_SIDED ? 2 : 1;
        double pValue =
                sides * StudentT.cumulative(Normal.quantile(plain / sides) / Math.sqrt(1 + 1 / degrees), degrees);

        add(result, methods.expanded(IntervalType.PERCENTILE, degrees + 1, notes), pValue, methods, notes);
    }
}
