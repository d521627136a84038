package org.redraw.engine.poisson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Fraction;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.UndefinedException;

/** One group's linear model, from its sums to its summary rows. */
final class SummedModel {
    private static final IntervalRules RULES = IntervalRules.of(BootstrapScheme.POISSON);
    private static final String STUDENT = "t with the bootstrap's standard error";

    /** With fewer, one or two units decide the error, and the degrees of freedom are themselves unsure. */
    private static final double FEWEST_DEGREES = 5;

    /** The replicates' own intervals do not allow for an unsure standard error. */
    private static final double FEWEST_PLAIN_DEGREES = 30;

    private static final double WEAK_DENOMINATOR = 4;
    private static final double HARMLESS_LOSS = 0.01;

    private final PoissonRegression pass;
    private final Settings settings;
    private final String response;
    private final GroupKey group;
    private final ModelSums sums;
    private final Notes common;
    private final boolean clustered;
    private final SummedFit fit;
    private final double[] coefficients;
    private final List<Target> targets = new ArrayList<>();
    private final List<Estimands.Missing> missing = new ArrayList<>();
    private final Deletions deletions;
    private final double[][] without;
    private final double units;

    private record Target(String name, String kind, Expression expression) {}

    /** Takes the column of the sums for each coefficient, by its name, and last for the response. */
    SummedModel(
            PoissonRegression pass,
            ModelColumns model,
            GroupKey group,
            ModelSums sums,
            List<Map.Entry<String, Integer>> columns,
            Notes notes) {
        this.pass = pass;
        this.settings = pass.run().settings();
        this.response = model.response();
        this.group = group;
        this.sums = sums;
        this.common = notes;
        this.clustered = pass.weighting().clusters().isPresent();
        int[] all = columns.stream().mapToInt(Map.Entry::getValue).toArray();
        BitSet aliased = new SummedFit(sums, model.intercept(), all).aliased();
        this.fit = new SummedFit(
                sums,
                model.intercept(),
                IntStream.range(0, all.length)
                        .filter(index -> !aliased.get(index))
                        .map(index -> all[index])
                        .toArray());
        this.coefficients = fit.coefficients(sums.observed());
        this.deletions = new Deletions(List.of(sums.slots()));
        requireFit();
        findTargets(
                columns.stream().limit(all.length - 1L).map(Map.Entry::getKey).toList(), aliased, model.intercept());
        int[] slots = deletions.slotsIn(sums.slots());
        this.without = Arrays.stream(slots).mapToObj(this::coefficientsWithout).toArray(double[][]::new);
        this.units = clustered
                ? Deletions.effective(Arrays.stream(slots)
                        .mapToDouble(slot -> sums.unit(slot)[0])
                        .toArray())
                : (double) sums.rows() - coefficients.length + 1;
    }

    private void requireFit() {
        if (coefficients.length == 0) {
            throw new UndefinedException("The model is empty: it has no intercept, and every predictor is 0.");
        }
        if (sums.rows() <= coefficients.length) {
            throw new UndefinedException("The model has at least as many coefficients as rows (" + sums.rows()
                    + "), so it fits them exactly and leaves no residual. Use fewer predictors or more rows.");
        }
        if (clustered && deletions.count() < 2) {
            throw new UndefinedException("All rows are in one cluster, which shows no variation between clusters.");
        }
    }

    private double[] coefficientsWithout(int slot) {
        pass.run().runner().checkCancelled();
        double[] rest = sums.observed().clone();
        Vectors.add(rest, -1, sums.unit(slot));
        return fit.coefficients(rest);
    }

    private void findTargets(List<String> names, BitSet aliased, boolean intercept) {
        List<String> kept = IntStream.range(0, names.size())
                .filter(index -> !aliased.get(index))
                .mapToObj(names::get)
                .toList();
        kept.forEach(name ->
                targets.add(new Target(name, Estimands.COEFFICIENT, new Expression.Coefficient(targets.size()))));
        List<String> lost = aliased.stream().mapToObj(names::get).toList();
        lost.forEach(name -> missing.add(
                new Estimands.Missing(name, Estimands.COEFFICIENT, "An aliased column has no coefficient.")));
        if (!lost.isEmpty()) {
            common.warn(
                    Concern.MISFIT,
                    "Aliased, so left out of the model: " + Notes.some(lost)
                            + ". Each is constant or a combination of earlier columns, whose coefficients absorb its effect.");
        }
        for (String formula : settings.get(TargetOptions.FUNCTIONS)) {
            try {
                Expression expression = Parser.parse(formula, name -> Estimands.index(name, names, kept, intercept));
                boolean linear = expression
                        .fraction(kept.size())
                        .filter(each -> each.denominator().isConstant())
                        .isPresent();
                targets.add(new Target(formula, linear ? "contrast" : Estimands.FUNCTION, expression));
            } catch (UndefinedException undefined) {
                missing.add(new Estimands.Missing(formula, Estimands.FUNCTION, undefined.reason()));
            }
        }
    }

    void write() {
        double[][] values = draw();
        if (sums.rarestOutcome() < PoissonTerm.FEWEST_EVENTS) {
            common.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: an outcome occurs fewer than " + PoissonTerm.FEWEST_EVENTS
                            + " times in all or at one level of a"
                            + " predictor, so this scheme tends to understate the uncertainty. Use the scheme 'wild'.");
        }
        boolean exact = fit.fitsExactly();
        for (int index = 0; index < targets.size(); index++) {
            Target target = targets.get(index);
            double[] own = values[index];
            Notes notes = common.copy();
            double estimate = target.expression().value(coefficients);
            ResultWriter out =
                    writer(target.name(), target.kind()).estimate(Double.isFinite(estimate) ? estimate : Double.NaN);
            out.attempt(notes, () -> {
                if (!Double.isFinite(estimate)) {
                    throw new UndefinedException("The formula has no finite value at the fitted coefficients.");
                }
                if (exact) {
                    throw new UndefinedException(
                            "The model fits so closely that its sums cannot tell the residuals from"
                                    + " rounding. Check whether a predictor was computed from the response.");
                }
                report(target, new Replicates(estimate, 0, Draws.of(own)), out, notes);
            });
        }
        missing.forEach(each -> writer(each.name(), each.kind()).undefined(each.reason(), common));
        Covariances.write(
                pass.run(),
                group.label(),
                targets.stream().map(Target::name).toList(),
                (first, second) -> exact ? 0 : Covariances.between(values[first], values[second], false));
    }

    private Heading heading(String term, String kind) {
        String named = kind.equals(Estimands.COEFFICIENT) ? kind + " of " + Heading.quoted(term) : kind + " " + term;
        return new Heading(group, term, kind)
                .of(new Quantity(kind, named + " in the model of " + Heading.quoted(response)));
    }

    private ResultWriter writer(String term, String kind) {
        return new ResultWriter(
                pass.run(), heading(term, kind), pass.weighting().method());
    }

    private double[][] draw() {
        int count = settings.get(RunOptions.REPLICATES);
        pass.run()
                .memory()
                .require(
                        (double) Double.BYTES * count * targets.size(),
                        () -> new Memory.Need(
                                count + " replicates of " + Notes.count(targets.size(), "term"),
                                "Lower option " + RunOptions.REPLICATES));
        double[][] values = new double[targets.size()][count];
        pass.run()
                .recorder(targets.stream()
                        .map(target -> heading(target.name(), target.kind()))
                        .toList())
                .fill(
                        Arrays.stream(values).map(Recorder.Series::new).toList(),
                        pass.run().runner().span(0, 0),
                        (long) Math.pow(coefficients.length, 3),
                        () -> replicate -> {
                            double[] moved = fit.coefficients(sums.replicate(pass.slotOf(replicate)));
                            for (int index = 0; index < values.length; index++) {
                                double value = targets.get(index).expression().value(moved);
                                values[index][replicate] = Double.isFinite(value) ? value : Double.NaN;
                            }
                        });
        return values;
    }

    private Optional<Influence> influence(ToDoubleFunction<double[]> function) {
        return deletions.count() < 2
                ? Optional.empty()
                : Optional.of(deletions.influence(
                                function.applyAsDouble(coefficients), step -> function.applyAsDouble(without[step]), 0))
                        .filter(Influence::isDefined);
    }

    private void report(Target target, Replicates replicates, ResultWriter out, Notes notes) {
        Optional<Influence> influence = influence(target.expression()::value);
        double degrees = influence.map(this::degrees).orElse(deletions.count() == 0 ? units - 1 : 1);
        double nullValue = settings.get(TargetOptions.NULL_VALUE);
        double error = replicates.standardError();
        diagnose(target, replicates, notes);
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .accelerated(own -> influence.map(Influence::acceleration).orElse(Double.NaN))
                .preferring(
                        own -> Optional.of(Interval.student(STUDENT, replicates.estimate(), error, degrees, out.tails())
                                .with(Accuracy.STUDENT)));
        out.rows(sums.rows()).with(row -> row.number(Gloss.NULL_VALUE, nullValue));
        for (IntervalType type : types(
                influence.filter(known -> Double.isFinite(known.acceleration())).isPresent(), notes)) {
            boolean student = type == IntervalType.AUTOMATIC;
            double pValue = student
                    ? out.tails().studentP((replicates.estimate() - nullValue) / error, degrees)
                    : methods.pValue(type, nullValue);
            out.add(methods, type, notes, (interval, own) -> {
                        influence.ifPresent(
                                known -> deletions.diagnosis(known, clustered).check(interval.accuracy(), own));
                        if (degrees < (student ? FEWEST_DEGREES : FEWEST_PLAIN_DEGREES)) {
                            warnOfFewUnits(own);
                        }
                    })
                    .forEach(row -> row.number(Fields.P_VALUE, pValue));
        }
        out.list(replicates.draws().values(), (row, each) -> {});
        out.show(rows -> out.histogram(target.name(), replicates.distribution()));
    }

    /** Satterthwaite's, for a variance that adds up the squares of these influences. */
    private double degrees(Influence influence) {
        double[] squares = influence.influences().clone();
        Vectors.scale(squares, 1 / Vectors.length(squares));
        Arrays.setAll(squares, unit -> squares[unit] * squares[unit]);
        double scatter = Vectors.dot(squares, squares) - 1.0 / squares.length;
        return Math.max(1, scatter > 0 ? Math.min(units - 1, 2 / scatter) : units - 1);
    }

    /** No replicate has a standard error of its own, so Student's interval stands in for the studentized one. */
    private List<IntervalType> types(boolean accelerates, Notes notes) {
        List<IntervalType> asked = settings.get(RegressionBootstrapOptions.INTERVAL);
        if (asked.contains(IntervalType.STUDENTIZED)) {
            notes.remark("One pass gives no replicate a standard error, so a t interval replaces the studentized one.");
        }
        List<IntervalType> valid = RULES.and(Support.CHOICE)
                .resolve(
                        asked.stream()
                                .map(type -> type == IntervalType.STUDENTIZED ? IntervalType.AUTOMATIC : type)
                                .toList(),
                        notes);
        return accelerates
                ? valid
                : IntervalRules.withoutAcceleration(valid, "The sums give this term no acceleration", notes);
    }

    private void diagnose(Target target, Replicates replicates, Notes notes) {
        pass.remarkOnLimits(notes);
        int undefined = replicates.distribution().undefined();
        if (undefined > HARMLESS_LOSS * replicates.draws().count()) {
            notes.countUndefined(undefined, replicates.draws().count());
        } else {
            replicates.remarkOnGaps(notes);
        }
        target.expression()
                .fraction(coefficients.length)
                .map(Fraction::denominator)
                .filter(below -> !below.isConstant())
                .filter(below -> influence(below::value)
                        .filter(known -> Math.abs(below.value(coefficients))
                                < WEAK_DENOMINATOR * known.jackknife().standardError())
                        .isPresent())
                .ifPresent(below -> notes.warn(
                        Concern.WEAK_DENOMINATOR,
                        "The ratio's denominator may well be 0, which neither this interval nor the standard error allows"
                                + " for. Use Fieller's set, which the other schemes give."));
    }

    private void warnOfFewUnits(Notes notes) {
        notes.warn(
                Concern.SMALL_SAMPLE,
                "The term rests on few " + (clustered ? "clusters" : "rows")
                        + ", where this scheme tends to understate the uncertainty. Use the scheme '"
                        + (clustered ? "wild-cluster" : "wild") + "'.");
    }
}
