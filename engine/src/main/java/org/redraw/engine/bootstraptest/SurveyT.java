package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Reweighting;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.table.NumberColumn;

/**
 * The test of one term of a survey: the estimate's distance from the null value, in the design's standard errors and on its
 * degrees of freedom. Replicates of strata with two clusters cannot be studentized, and alone they reject too often.
 */
record SurveyT(Term term, TermData data, ResultWriter out, Notes notes) {
    void test(double nullValue, TestFamily family, Runner runner) {
        Run run = out.run();
        Estimate estimate = data.estimate();
        Units units = data.units();
        double[] values;
        double error;
        if (units.supplied().isPresent()) {
            Influence changes = Influence.oneByOne(estimate, units, runner);
            values = changes.values(estimate.value());
            error = changes.isDefined() ? changes.jackknife().standardError() : Double.NaN;
            out.method("t-test, " + new FixedReplicates(units).method());
            SurveyChecks.checkJackknife(data.spec(), units, notes);
        } else {
            values = new Replicator(
                            estimate,
                            units,
                            Reweighting.of(units),
                            run.stream(term.group().label()),
                            run.settings().get(RunOptions.REPLICATES),
                            run.recorder(List.of(term.heading())))
                    .plain(runner)
                    .finiteValues();
            Distribution spread = new Distribution(values);
            error = spread.size() < 2 ? Double.NaN : spread.sd();
            notes.countUndefined(spread.undefined(), values.length);
            out.method("t-test, survey bootstrap").with(row -> row.integer(Fields.SEED, run.seed()));
        }
        if (!(error > estimate.tolerance())) {
            throw new UndefinedException(
                    "The survey's replicates give no standard error here. Analyse a larger part of the survey, or test the mean.");
        }
        diagnose(nullValue, new Distribution(values));
        out.rows(data.sample().size())
                .with(row -> row.number(Fields.STD_ERROR, error).number(Gloss.NULL_VALUE, nullValue));
        double[] pivots = Arrays.stream(values)
                .map(value -> (value - estimate.value()) / error)
                .toArray();
        family.addStudent(
                out,
                new NullDistribution(pivots, (estimate.value() - nullValue) / error, 0, 0, false),
                units.designDegrees(),
                notes,
                interval(estimate, error));
    }

    private Interval interval(Estimate estimate, double error) {
        List<IntervalType> asked = out.run().settings().get(IntervalOptions.INTERVAL);
        IntervalRules.remarkOnOwn(asked, notes);
        Optional<Interval> automatic = asked.contains(IntervalType.AUTOMATIC)
                ? Automatic.of(data, out.tails()).interval(notes)
                : Optional.empty();
        return automatic.orElseGet(() -> Interval.student(
                        "t", estimate.value(), error, data.units().designDegrees(), out.tails())
                .within(data.spec(), data.values().samples(), out.tails(), notes));
    }

    private void diagnose(double nullValue, Distribution replicates) {
        notes.remark("Null value: " + NumberColumn.format(nullValue) + ".");
        Diagnosis diagnosis = new Diagnosis(data);
        diagnosis.checkValues(notes);
        diagnosis.check(Accuracy.STUDENT, notes);
        Unsmooth.check(data, replicates, notes);
        Unsmooth.checkTies(data, Ties.SEVERAL, notes);
    }
}
