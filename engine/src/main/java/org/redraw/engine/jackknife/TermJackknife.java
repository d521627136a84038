package org.redraw.engine.jackknife;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.TermIntervals;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/**
 * One term's jackknife, from its rows to its summary row.
 *
 * @param idSuffix keeps row IDs unique where several terms delete the same row
 */
record TermJackknife(ResultWriter out, Notes notes, String idSuffix) {
    static final ColumnSpec DELETED = Fields.text("Deleted");
    static final ColumnSpec OUTLIER = Fields.integer("Outlier");

    private static final ColumnSpec PSEUDO_VALUE = Fields.number("Pseudo-Value");
    private static final ColumnSpec INFLUENCE = Fields.number("Influence");

    private static final String CORRECTED = "bias-corrected ";

    static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
            Fields.summary(List.of(Fields.CORRECTED, Fields.DEGREES_OF_FREEDOM, Fields.ADJUSTED_P)),
            Output.REPLICATES,
            Fields.replicates(List.of(Fields.ROW_ID, DELETED, PSEUDO_VALUE, INFLUENCE, OUTLIER)));

    Run run() {
        return out.run();
    }

    Settings settings() {
        return run().settings();
    }

    Heading heading() {
        return out.heading();
    }

    RandomStream stream() {
        return run().stream(heading().group());
    }

    void analyse(Terms terms, Term term, Runner runner) {
        out.attempt(notes, () -> {
            TermData read = terms.extract(term, notes);
            read.sample().describe(notes);
            JackknifeScheme scheme = settings().get(JackknifeOptions.SCHEME);
            TermData data = scheme == JackknifeScheme.DELETE_1 || read.sample().isClustered()
                    ? read
                    : read.expanded("Use the scheme 'delete-1'.");
            if (TermIntervals.writeIfInfinite(out, () -> Automatic.of(data, out.tails()), data.spec(), notes)) {
                return;
            }
            Estimated known = Estimated.of(data);
            out.estimate(known.estimate().value());
            data.units().requireVariation(data.sample(), notes);

            if (scheme == JackknifeScheme.DELETE_D) {
                new DeleteSubsets(data, known, this, notes).analyse(runner);
            } else {
                new DeleteUnits(data, known, this, notes).analyse(runner);
            }
        });
    }

    void summarize(
            TermData data,
            Estimated known,
            JackknifeEstimate jackknife,
            String method,
            int replicates,
            boolean random,
            int deletedAtOnce) {
        Estimate estimate = known.estimate();
        warnIfUnsmooth(data, deletedAtOnce, notes);

        boolean corrected = settings().get(JackknifeOptions.CENTRE) == IntervalCentre.CORRECTED;
        double centre = estimate.value() - (corrected ? jackknife.bias() : 0);
        Function<Tails, Interval> studentAt = tails -> Interval.student(
                corrected ? "t, bias-corrected" : "t",
                centre,
                jackknife.standardError(),
                jackknife.degreesOfFreedom(),
                tails);
        Interval student = studentAt.apply(out.tails());
        Diagnosis diagnosis = new Diagnosis(data, known);
        diagnosis.checkData(notes);

        Heading estimated = heading()
                .quantity()
                .filter(plain -> corrected)
                .map(plain -> heading().of(new Quantity(CORRECTED + plain.name(), CORRECTED + plain.phrase())))
                .orElse(heading());
        if (data.units().survey().isPresent()) {
            out.with(row -> row.number(Fields.DEGREES_OF_FREEDOM, jackknife.degreesOfFreedom()));
        }
        out.rows(data.sample().observations())
                .with(new ResultWriter.Spread(jackknife.bias(), jackknife.standardError(), replicates, 0, random));
        Automatic automatic = Automatic.of(data, known, out.tails()).minding(Ties.SOME);
        List<IntervalType> asked = settings().get(IntervalOptions.INTERVAL);

        boolean wanted = asked.isEmpty()
                ? (corrected ? automatic.replaces("t", notes) : automatic.outdoes("t", settings(), notes))
                : asked.contains(IntervalType.AUTOMATIC);
        Notes ofChosen = notes.copy();
        Optional<Interval> chosen = wanted ? automatic.interval(ofChosen) : Optional.empty();
        chosen.ifPresent(interval -> {
            diagnosis.check(interval, ofChosen);
            out.method(method)
                    .add(interval, ofChosen, tails -> automatic.at(tails).orNone());
        });
        if (chosen.isEmpty() || asked.size() > 1) {
            if (jackknife.standardError() == 0) {
                notes.warnOfEqualReplicates();
            }
            IntervalRules.remarkOnOwn(asked, notes);
            automatic.warnOfFault(student.accuracy(), notes);
            diagnosis.check(student, notes);
            SurveyChecks.checkDegrees(data.units(), "Use the automatic interval.", notes);
            out.named(estimated, method).add(student, notes, studentAt).forEach(row -> Gloss.estimate(row, centre));
        }
    }

    private static void warnIfUnsmooth(TermData data, int deletedAtOnce, Notes notes) {
        StatisticSpec spec = data.spec();
        int root = (int) Math.sqrt((double) data.sample().observations());
        if (data.units().survey().isPresent()) {
            SurveyChecks.checkJackknife(spec, data.units(), notes);
        } else if (spec.is(Statistic.Trait.EXTREME)) {
            Unsmooth.warnOfExtreme(spec.label(), "Use the bootstrap's m-out-of-n or subsampling scheme.", notes);
        } else if (!spec.isSmooth() && deletedAtOnce <= root) {
            notes.warn(
                    Concern.UNSMOOTH,
                    "Unsmooth statistic: deleting so few rows is inconsistent for the " + spec.label()
                            + ". Use the" + " scheme 'delete-d' with d above the square root of n, here " + (root + 1)
                            + " or more, or the bootstrap.");
        }
    }

    /** Fills a replicate's row; its pseudo-value is the estimate plus its influence. */
    TableBuilder.Row describe(TableBuilder.Row row, Estimate estimate, int replicate, double change, double influence) {
        return run().describeReplicate(row, heading(), replicate, estimate.value() + change)
                .number(PSEUDO_VALUE, estimate.value() + influence)
                .number(INFLUENCE, influence);
    }
}
