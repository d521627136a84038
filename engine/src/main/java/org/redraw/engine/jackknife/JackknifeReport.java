package org.redraw.engine.jackknife;

import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Gloss;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Quantity;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/**
 * Writes one result's summary row and replicates.
 *
 * @param idSuffix keeps row IDs unique where several terms delete the same row
 */
record JackknifeReport(Run run, Heading heading, Settings settings, String idSuffix) {
    static final ColumnSpec DELETED = Fields.text("Deleted");
    static final ColumnSpec OUTLIER = Fields.integer("Outlier");

    private static final ColumnSpec PSEUDO_VALUE = Fields.number("Pseudo-Value");
    private static final ColumnSpec INFLUENCE = Fields.number("Influence");

    private static final String CORRECTED = "bias-corrected ";

    static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
            Fields.summary(List.of(Fields.CORRECTED, Fields.DEGREES_OF_FREEDOM)),
            Output.REPLICATES,
            Fields.replicates(List.of(Fields.ROW_ID, DELETED, PSEUDO_VALUE, INFLUENCE, OUTLIER)));

    /** What the replicates add up to. */
    record Spread(
            String method,
            double bias,
            double standardError,
            double degreesOfFreedom,
            int replicates,
            boolean random) {}

    RandomStream stream() {
        return run.stream(heading.group());
    }

    void undefined(Notes notes, UndefinedException reason, double estimate) {
        String method = settings.get(JackknifeOptions.SCHEME).label() + " jackknife";
        run.summarizeUndefined(heading, method, notes, reason.reason(), estimate);
    }

    /** Returns the summary row's index. */
    int summarize(Estimate estimate, Spread spread, int deletedAtOnce, Notes notes) {
        warnIfUnsmooth(estimate, deletedAtOnce, notes);
        if (spread.standardError() == 0) {
            notes.warnOfEqualReplicates();
        }
        boolean corrected = settings.get(JackknifeOptions.CENTRE) == IntervalCentre.CORRECTED;
        Tails tails = Tails.of(settings);
        Limits limits = Intervals.student(
                estimate.value() - (corrected ? spread.bias() : 0),
                spread.standardError(),
                spread.degreesOfFreedom(),
                tails);
        limits.warnOfImpossibleEnds(estimate, notes);
        Heading estimated = heading.quantity()
                .filter(plain -> corrected)
                .map(plain -> heading.of(new Quantity(CORRECTED + plain.name(), CORRECTED + plain.phrase())))
                .orElse(heading);
        TableBuilder.Row row = limits.writeTo(run.summarize(estimated, spread.method(), notes))
                .number(Fields.ESTIMATE, estimate.value())
                .number(Fields.BIAS, spread.bias())
                .number(Fields.STD_ERROR, spread.standardError())
                .number(Fields.CORRECTED, estimate.value() - spread.bias())
                .text(Fields.INTERVAL, corrected ? "t, bias-corrected" : "t")
                .number(Fields.LEVEL, tails.level())
                .number(Fields.DEGREES_OF_FREEDOM, spread.degreesOfFreedom())
                .integer(Fields.REPLICATES, spread.replicates())
                .integer(Fields.ROWS, estimate.values().size());
        if (corrected) {
            Gloss.estimate(row, estimate.value() - spread.bias());
        }
        if (spread.random()) {
            row.integer(Fields.SEED, run.seed());
        }
        return row.index();
    }

    private static void warnIfUnsmooth(Estimate estimate, int deletedAtOnce, Notes notes) {
        Formula formula = estimate.formula();
        int root = (int) Math.sqrt(estimate.values().size());
        if (formula.is(Statistic.Trait.EXTREME)) {
            notes.warn("Unsmooth statistic: no jackknife is consistent for the " + formula.label()
                    + ". Use the bootstrap's" + " m-out-of-n or subsampling scheme.");
        } else if (!formula.isSmooth() && deletedAtOnce <= root) {
            notes.warn("Unsmooth statistic: deleting so few rows is inconsistent for the " + formula.label()
                    + ". Use the" + " scheme 'delete-d' with d above the square root of n, here " + (root + 1)
                    + " or more, or the bootstrap.");
        }
    }

    /** Fills a replicate's row; its pseudo-value is the estimate plus its influence. */
    TableBuilder.Row describe(TableBuilder.Row row, Estimate estimate, int replicate, double change, double influence) {
        return run.describeReplicate(row, heading, replicate, estimate.value() + change)
                .number(PSEUDO_VALUE, estimate.value() + influence)
                .number(INFLUENCE, influence);
    }
}
