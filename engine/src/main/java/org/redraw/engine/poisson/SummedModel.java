package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.expression.Fraction;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Ratios;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Coefficients;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.regression.FitChecks;
import org.redraw.engine.regression.LostReplicates;
import org.redraw.engine.regression.ModelWriter;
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

    private static final double FEWEST_UNITS = 10;

    /** With fewer, a single unit decides the standard error. */
    private static final double FEWEST_DEGREES = 3;

    /** The replicates' own intervals do not allow for an unsure standard error. */
    private static final double FEWEST_PLAIN_DEGREES = 30;

    private static final double WEAK_DENOMINATOR = 4;

    private final PoissonRegression pass;
    private final Settings settings;
    private final ModelWriter writer;
    private final ModelSums sums;
    private final Notes common;
    private final boolean clustered;
    private final SummedFit fit;
    private final double[] coefficients;
    private final Estimands estimands;
    private final List<Estimand> targets;
    private final Deletions deletions;

    /** The coefficients at each step of the deletions. */
    private final double[][] without;

    private final double units;

    private final SummedDesign design;

    SummedModel(PoissonRegression pass, ModelWriter writer, ModelSums sums, SummedFit fit, Notes notes) {
        this.pass = pass;
        this.settings = pass.run().settings();
        this.writer = writer;
        this.sums = sums;
        this.fit = fit;
        this.common = notes;
        this.clustered = pass.weighting().clusters().isPresent();
        Coefficients fitted = fit.fitted();
        this.coefficients = fitted.values();
        fitted.check(sums.rows(), (double) sums.rows() - coefficients.length, notes);
        this.deletions = new Deletions(List.of(sums.slots()));
        if (clustered) {
            FitChecks.requireClusters(deletions.count());
        }
        this.estimands = new Estimands(fitted, settings.get(TargetOptions.FUNCTIONS));
        this.targets = estimands.defined();
        List<double[]> deleted = Arrays.stream(deletions.slotsIn(sums.slots()))
                .mapToObj(sums::unit)
                .toList();
        this.without = deleted.stream().map(this::coefficientsWithout).toArray(double[][]::new);
        this.units = clustered
                ? Deletions.effective(
                        deleted.stream().mapToDouble(unit -> unit[0]).toArray())
                : (double) sums.rows() - coefficients.length + 1;
        this.design = new SummedDesign(fit, deleted, sums.slots().unitsInStep(sums.rows()));
    }

    private double[] coefficientsWithout(double[] unit) {
        pass.run().runner().checkCancelled();
        double[] rest = sums.observed().clone();
        Vectors.add(rest, -1, unit);
        return fit.coefficients(rest);
    }

    void write() {
        double[][] values = draw();
        if (sums.rarestOutcome() < Events.FEWEST) {
            common.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: an outcome occurs fewer than " + Events.FEWEST
                            + " times in all or at one level of a"
                            + " predictor, so this scheme tends to understate the uncertainty. Use the scheme 'wild'.");
        }
        boolean exact = fit.fitsExactly();
        for (int index = 0; index < targets.size(); index++) {
            Estimand target = targets.get(index);
            double[] own = values[index];
            Notes notes = common.copy();
            target.explain(notes);
            ResultWriter out = new ResultWriter(
                            pass.run(), writer.heading(target), pass.weighting().method())
                    .estimate(target.estimate());
            out.attempt(notes, () -> {
                if (exact) {
                    throw new UndefinedException(
                            "The model fits so closely that its sums cannot tell the residuals from"
                                    + " rounding. Check whether a predictor was computed from the response.");
                }
                report(target, new Replicates(target.estimate(), 0, Draws.of(own)), out, notes);
            });
        }
        writer.missing(estimands, pass.weighting().method(), common);
        Covariances.write(
                pass.run(),
                writer.group().label(),
                targets.stream().map(Estimand::name).toList(),
                (first, second) -> exact ? 0 : Covariances.between(values[first], values[second], false));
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
                .recorder(targets.stream().map(writer::heading).toList())
                .fill(
                        Arrays.stream(values).map(Recorder.Series::new).toList(),
                        pass.run().runner().span(0, 0),
                        (long) Math.pow(coefficients.length, 3),
                        () -> replicate -> {
                            double[] moved = fit.coefficients(sums.replicate(pass.slotOf(replicate)));
                            for (int index = 0; index < values.length; index++) {
                                values[index][replicate] = targets.get(index).at(moved);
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

    private void report(Estimand target, Replicates replicates, ResultWriter out, Notes notes) {
        Optional<Influence> influence = influence(target::at);
        double degrees = influence.map(this::degrees).orElse(deletions.count() == 0 ? units - 1 : 1);
        double nullValue = settings.get(TargetOptions.NULL_VALUE);
        double error = replicates.standardError();
        boolean isThin = units < FEWEST_UNITS || design.isThin(target);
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
                        if (isThin || degrees < (student ? FEWEST_DEGREES : FEWEST_PLAIN_DEGREES)) {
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

    private void diagnose(Estimand target, Replicates replicates, Notes notes) {
        pass.remarkOnLimits(notes);
        if (design.leans(target)) {
            TermDiagnosis.warnOfSkew(useWild(), notes);
        }
        LostReplicates.ofDrawnRows(target, replicates, useWild(), notes);
        target.ratio()
                .map(Fraction::denominator)
                .filter(below -> influence(below::value)
                        .filter(known -> Math.abs(below.value(coefficients))
                                < WEAK_DENOMINATOR * known.jackknife().standardError())
                        .isPresent())
                .ifPresent(
                        below -> Ratios.warnOfDenominator("Use Fieller's set, which the other schemes give.", notes));
    }

    private void warnOfFewUnits(Notes notes) {
        notes.warn(
                Concern.SMALL_SAMPLE,
                "The term rests on few " + (clustered ? "clusters" : "rows")
                        + ", where this scheme tends to understate the uncertainty. " + useWild());
    }

    private String useWild() {
        return "Use the scheme '" + (clustered ? "wild-cluster" : "wild") + "'.";
    }
}
