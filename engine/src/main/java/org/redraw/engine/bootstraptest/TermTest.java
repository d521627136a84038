package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TestForm;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.columns.Term;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.pvalue.NullDistribution;
import org.redraw.engine.pvalue.TestFamily;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Gloss;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Pooled;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.variation.Replication;

/** The bootstrap test of one term. */
final class TermTest {
    private final Term term;
    private final Settings settings;
    private final double nullValue;
    private final Run run;
    private final boolean pooled;
    private final boolean studentized;
    private final Notes notes = new Notes();

    TermTest(Term term, Settings settings, double nullValue, Run run) {
        this.term = term;
        this.settings = settings;
        this.nullValue = nullValue;
        this.run = run;
        this.pooled = settings.get(BootstrapTestOptions.SCHEME) == NullScheme.POOLED;
        this.studentized = settings.get(BootstrapTestOptions.FORM) == TestForm.STUDENTIZED;
    }

    private String method() {
        return settings.get(BootstrapTestOptions.SCHEME).label() + " bootstrap test, "
                + settings.get(BootstrapTestOptions.FORM).label();
    }

    void analyse(Terms terms, TestFamily family, Runner runner) {
        double value = Double.NaN;
        try {
            Sample sample = terms.extract(term, notes);
            Estimate estimate = Estimate.of(term.formula(), sample.values());
            value = estimate.value();
            Subject subject = new Subject(sample, term.formula(), Units.of(sample));
            subject.units().requireVariation(sample, notes);
            test(subject, estimate, family, runner);
        } catch (UndefinedException undefined) {
            run.summarizeUndefined(term.heading(), method(), notes, undefined.reason(), value);
        }
    }

    private void test(Subject subject, Estimate estimate, TestFamily family, Runner runner) {
        // A pool has to obey the null hypothesis, so the first sample gives up the claimed shift before it joins.
        double shift = pooled && term.formula().contrast() == Contrast.DIFFERENCE ? nullValue : 0;
        Estimate drawnFrom = shift == 0
                ? estimate
                : Estimate.of(term.formula(), estimate.values().shiftedExactly(shift));
        Scheme scheme = pooled ? new Pooled(drawnFrom.values()) : new WithReplacement(subject.units());
        Replication.Job job = new Replication.Job(
                drawnFrom,
                subject.units(),
                scheme,
                run.stream(term.group().label()),
                settings.get(RunOptions.REPLICATES),
                run.recorder(List.of(term.heading())));
        Replication replication = studentized
                ? Replication.studentized(job, settings.get(BootstrapTestOptions.INNER_REPLICATES), runner)
                : Replication.plain(job, runner);
        Distribution values = new Distribution(replication.values());
        if (values.size() < 2 || values.isConstant()) {
            throw new UndefinedException(
                    "The resamples do not vary, so they give nothing to compare the data with. Use the"
                            + " permutation test.");
        }
        diagnose(subject, values);
        NullDistribution nulls = nullDistribution(estimate, replication, pooled ? nullValue - shift : estimate.value());
        Optional<Limits> limits = pooled ? Optional.empty() : Optional.of(limits(estimate, replication, values, nulls));
        String axis = (studentized ? "studentized " : "") + term.heading().statistic();
        TableBuilder.Row row = family.add(
                        new TestFamily.Names(term.heading(), method(), axis),
                        nulls,
                        settings.get(StatisticOptions.ALTERNATIVE),
                        notes)
                .row()
                .number(Fields.ESTIMATE, estimate.value())
                .number(Gloss.NULL_VALUE, nullValue)
                .integer(Fields.ROWS, estimate.values().size());
        limits.ifPresent(interval -> interval.writeTo(row)
                .number(Fields.STD_ERROR, values.sd())
                .text(Fields.INTERVAL, (studentized ? IntervalType.STUDENTIZED : IntervalType.BASIC).label()));
    }

    /** Moves the replicates from the statistic's value in their population to the null value. */
    private NullDistribution nullDistribution(Estimate estimate, Replication replication, double population) {
        double tolerance = 2 * estimate.tolerance() + 4 * Math.ulp(nullValue);
        if (!studentized) {
            double[] moved = Arrays.stream(replication.values())
                    .map(value -> value - population + nullValue)
                    .toArray();
            return new NullDistribution(moved, estimate.value(), nullValue, tolerance, false);
        }
        double error = replication.observedError();
        if (!(error > 0 && Double.isFinite(error))) {
            throw new UndefinedException(
                    "The statistic has no standard error to studentize by here. Use the form 'plain'.");
        }
        notes.remark(replication.errorSource());
        double observed = (estimate.value() - nullValue) / error;
        double[] pivots = replication.pivots(population, estimate.tolerance());
        long unbounded = Arrays.stream(pivots).filter(Double::isInfinite).count();
        if (unbounded > 0) {
            notes.remark(Notes.count(unbounded, "resample")
                    + " with a standard error of 0 count as infinitely extreme, which keeps the p-value up.");
        }
        return new NullDistribution(pivots, observed, 0, tolerance / error * (1 + Math.abs(observed)), false);
    }

    /** The interval that the test with a doubled tail inverts to. */
    private Limits limits(Estimate estimate, Replication replication, Distribution values, NullDistribution nulls) {
        Tails tails = Tails.of(settings);
        Distribution pivots = new Distribution(nulls.replicates());
        if (pivots.size() < 2) {
            throw new UndefinedException(
                    "The resamples have no standard errors to studentize by. Use the form 'plain'.");
        }
        return studentized
                ? Intervals.studentized(estimate.value(), replication.observedError(), pivots, tails)
                : Intervals.basic(estimate.value(), values, tails);
    }

    private void diagnose(Subject subject, Distribution values) {
        notes.remark(
                pooled
                        ? "Null hypothesis: one distribution"
                                + (term.formula().is(Statistic.Trait.LOCATION)
                                                && nullValue != 0
                                                && term.formula().contrast() == Contrast.DIFFERENCE
                                        ? ", but for a shift of " + NumberColumn.format(nullValue)
                                        : "")
                                + "."
                        : "Null value: " + NumberColumn.format(nullValue) + ".");
        subject.checkData(notes);
        Unsmooth.check(subject, values, notes);
        if (!pooled && !studentized) {
            Unsmooth.checkReflected(term.formula(), notes);
        }
        if (pooled) {
            UnequalSpreads.check(subject.sample().values(), studentized, "the form 'studentized'", notes);
        }
    }
}
