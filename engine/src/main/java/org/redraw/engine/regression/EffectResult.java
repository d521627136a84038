package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.HuberFit;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** Writes the summary rows of one {@link ModelEffect}, and keeps its intervals for the rows that follow from them. */
final class EffectResult {
    /** Fewer would make Huber's interval far wider than it need be. */
    private static final double FEWEST_BENT_DEGREES = 3;

    private final GroupFit fit;
    private final int index;
    private final ModelEffect effect;
    private final String method;
    private final Notes notes;
    private final ResultWriter out;
    private final List<Written> written = new ArrayList<>();
    private List<Sandwich> sandwiches = List.of();
    private Optional<ResultWriter.Spread> spread = Optional.empty();

    private record Written(Interval interval, double pValue, Notes notes) {}

    private EffectResult(GroupFit fit, int index, ModelEffect effect, String method) {
        this.fit = fit;
        this.index = index;
        this.effect = effect;
        this.method = method;
        this.notes = fit.notes().copy();
        this.out = writer(effect.heading(), effect.estimate(), effect.nullValue());
        if (effect.isSecondary()) {
            out.with(row -> row.integer(Gloss.SECONDARY, 1));
        }
    }

    private ResultWriter writer(Heading heading, double estimate, double nullValue) {
        return new ResultWriter(fit.run(), heading, method)
                .estimate(Double.isFinite(estimate) ? estimate : Double.NaN)
                .rows((long) fit.model().observations())
                .with(row -> row.number(Gloss.NULL_VALUE, nullValue));
    }

    /** Reports the effects in turn. One that turns out undefined gets its reason, and sinks no other. */
    static void report(
            GroupFit fit,
            ModelEffects effects,
            String scheme,
            Consumer<EffectResult> body,
            Covariances.Matrix covariance) {
        String method = effects.label() + ", " + scheme;
        List<EffectResult> all = IntStream.range(0, effects.all().size())
                .mapToObj(index -> new EffectResult(fit, index, effects.all().get(index), method))
                .toList();
        List<EffectResult> listed = all.subList(0, effects.covarying());
        listed.forEach(result -> result.write(effects, body));
        fit.reportMissing(method);
        listed.forEach(effects::derive);
        all.subList(listed.size(), all.size()).forEach(result -> result.write(effects, body));
        Covariances.write(
                fit,
                listed.stream().map(result -> result.effect.heading().term()).toList(),
                listed.stream()
                        .filter(result -> result.spread.isPresent())
                        .mapToInt(EffectResult::index)
                        .toArray(),
                covariance);
    }

    private void write(ModelEffects effects, Consumer<EffectResult> body) {
        fit.runner().checkCancelled();
        try {
            sandwiches =
                    effect.levers().stream().map(ModelEffect.Lever::sandwich).toList();
            effects.check(this);
            body.accept(this);
        } catch (UndefinedException undefined) {
            notes.warn(Concern.UNDEFINED, undefined.reason());
            add(Interval.NONE, Double.NaN, notes);
        }
        // Each holds a number for every row.
        sandwiches = List.of();
    }

    int index() {
        return index;
    }

    ModelEffect effect() {
        return effect;
    }

    ResultWriter out() {
        return out;
    }

    /** Those of every row that is still to be written. */
    Notes notes() {
        return notes;
    }

    Tails tails() {
        return out.tails();
    }

    /** Of the lever that the fewest units carry. */
    Sandwich sandwich() {
        return sandwiches.stream()
                .min(Comparator.comparingDouble(Sandwich::degreesOfFreedom))
                .orElseThrow();
    }

    /** Huber's fit has fewer than its linearization where a term's rows have larger errors. The square is from simulations. */
    double degrees() {
        double degrees = fit.checks().degreesOfFreedom(sandwich());
        if (fit.fitter().whole() instanceof HuberFit huber
                && !fit.isClustered()
                && !fit.isSurvey()
                && fit.diagnosis(sandwich()).doubtsEqualVariances()) {
            return Math.max(
                    Math.min(degrees, FEWEST_BENT_DEGREES), degrees * Math.pow(huber.smoothShare(sandwich()), 2));
        }
        return degrees;
    }

    /** The sandwich's; in a survey the replicates', which alone know its strata. */
    double robustError() {
        return fit.isSurvey() ? standardError() : sandwich().standardError();
    }

    /** The checks that every lever's model needs. */
    void checkLevers() {
        for (int lever = 0; lever < sandwiches.size(); lever++) {
            GroupFit own = effect.levers().get(lever).fit();
            own.checks().requireClusterResiduals(sandwiches.get(lever));
            // The variance of an outcome follows from its chance, so a logistic model needs no residual to show it.
            if (fit.units().areRows() && fit.fitter().method().type() != ModelType.LOGISTIC) {
                own.checks().refuseBlindRows(sandwiches.get(lever).blindUnits(), "Merge rare levels.");
            }
            own.checkDependence(sandwiches.get(lever), notes);
            own.diagnosis(sandwiches.get(lever)).checkOwnResiduals(notes);
            if (fit.hasReplicateWeights()) {
                new SurveyVariance(own).checkCarriers(sandwiches.get(lever), notes);
            }
        }
    }

    /** The standard errors that need no replicate; NaN for one that does not exist. */
    void compareWith(double classical, double sandwich) {
        out.with(row -> row.number(EstimandResult.CLASSICAL, classical).number(EstimandResult.SANDWICH, sandwich));
    }

    /** Has to come before the intervals. */
    void describe(ResultWriter.Spread resampled) {
        spread = Optional.of(resampled);
        out.with(resampled);
    }

    double standardError() {
        return spread.orElseThrow().standardError();
    }

    /** Student's interval on the effect's {@link #degrees}. */
    Substitute student(double error) {
        fit.checks().requireSpread(sandwich(), error);
        double degrees = degrees();
        return Substitute.student(
                fit.isSurvey() ? "t" : "t, Bell-McCaffrey",
                effect.estimate(),
                effect.nullValue(),
                error,
                degrees,
                tails(),
                "The interval is Student's for a standard error of " + Notes.rounded(error) + ", on "
                        + Notes.rounded(degrees) + " degrees of freedom.");
    }

    void add(Substitute substitute) {
        Notes own = notes.copy();
        own.remark(substitute.remark());
        add(substitute.interval(), substitute.pValue(), own);
    }

    /** The notes have to be complete. */
    void add(Interval interval, double pValue, Notes own) {
        if (!interval.pieces().stream().allMatch(piece -> piece.isBounded(tails()))) {
            own.warn(
                    Concern.UNBOUNDED,
                    "The data set no bound on one side of this term. Merge rare levels, or collect more rows.");
        }
        written.add(new Written(interval, pValue, own));
        out.add(interval, own).forEach(row -> row.number(Fields.P_VALUE, pValue));
    }

    /** Adds the same intervals for the effect's exponential, whose standard error is the delta method's. */
    void addExponential(Heading heading, String remark) {
        double ratio = Double.isFinite(effect.estimate()) ? Math.exp(effect.estimate()) : Double.NaN;
        ResultWriter rows = writer(heading, ratio, Math.exp(effect.nullValue()));
        spread.ifPresent(own -> rows.with(new ResultWriter.Spread(
                Double.NaN, ratio * own.standardError(), own.replicates(), own.undefined(), own.random())));
        for (Written each : written) {
            Notes own = each.notes().copy();
            own.remark(remark);
            String tested = "The p-value tests a ratio of " + Notes.rounded(Math.exp(effect.nullValue()))
                    + ", as option " + TargetOptions.NULL_VALUE + " is on the scale of the coefficients.";
            if (effect.nullValue() == 1) {
                own.warn(Concern.SCHEME, tested + " Set it to 0 to test a ratio of 1.");
            } else if (effect.nullValue() != 0) {
                own.remark(tested);
            }
            rows.add(
                            each.interval()
                                    .mapped(limits ->
                                            new Limits(exponential(limits.lower()), exponential(limits.upper()))),
                            own)
                    .forEach(row -> row.number(Fields.P_VALUE, each.pValue()));
        }
    }

    private static End exponential(End end) {
        double value = Math.exp(end.value());
        return new End(value, value * end.monteCarloError(), end.tail());
    }
}
