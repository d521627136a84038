package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Gloss;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** Writes one result to the summary, the Replicates table and the view. */
final class ArrayReport {
    private static final ColumnSpec PIVOT_ERROR = Fields.number("Studentizing Std. Error");

    static final TableSpec SUMMARY =
            Fields.summary(List.of(PIVOT_ERROR, Fields.LOWER_ERROR, Fields.UPPER_ERROR, Fields.UNDEFINED));
    static final TableSpec REPLICATES = Fields.replicates(List.of(Fields.STD_ERROR));

    /** A null standard error this many times the effect-free one deserves an explanation. */
    private static final double INFLATED = 1.1;

    private final Run run;
    private final Settings settings;
    private final Heading heading;
    private final Design design;
    private final Target target;
    private final ArrayReplicates replicates;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Figure.Span> spans = new ArrayList<>();

    ArrayReport(Run run, Settings settings, Heading heading, Design design, Target target, ArrayReplicates replicates) {
        this.run = run;
        this.settings = settings;
        this.heading = heading;
        this.design = design;
        this.target = target;
        this.replicates = replicates;
    }

    void write(Notes notes) {
        Distribution distribution = replicates.distribution();
        notes.countUndefined(distribution.undefined(), replicates.count());
        if (distribution.size() < 2) {
            run.summarizeUndefined(
                    heading,
                    design.method(),
                    notes,
                    "Fewer than two replicates are defined. Raise option " + RunOptions.REPLICATES + ".",
                    replicates.estimate());
            return;
        }
        diagnose(notes);
        if (design.isInvariant()) {
            notes.warn("Permuting changes no statistic but the treatment contrast, so there is no interval. Use"
                    + " scheme II.");
            summarize(notes);
        } else {
            writeIntervals(notes);
        }
        if (run.reserveReplicates(replicates.count())) {
            for (int replicate = 0; replicate < replicates.count(); replicate++) {
                run.addReplicate(heading, replicate, replicates.value(replicate))
                        .number(Fields.STD_ERROR, replicates.error(replicate));
            }
        }
    }

    private void diagnose(Notes notes) {
        design.diagnose(notes);
        if (target instanceof Component && replicates.estimate() < 0) {
            notes.warn("The estimate is negative, as an unbiased one can be when the true value is near 0.");
        }
        if (target instanceof LibraryTarget library && library.formula().is(Statistic.Trait.EXTREME)) {
            notes.warn("No resample reaches beyond the data, so the bootstrap fails for the min and the max. Use a"
                    + " quantile.");
        }
        if (!(target instanceof TreatmentContrast)) {
            if (settings.get(ArrayOptions.TREATMENT).isPresent() && !target.isLinear()) {
                notes.remark("This statistic ignores the treatments: their effect counts as variation.");
            }
            return;
        }
        boolean twoSided = settings.get(StatisticOptions.ALTERNATIVE) == Alternative.TWO_SIDED;
        notes.remark("The p-value" + (twoSided ? " doubles the smaller tail and" : "")
                + (studentizesTest()
                        ? " is studentized."
                        : " is not studentized, so near the level it can disagree with a studentized interval."));
        if (design.keepsLabelsInPlace() && replicates.distribution().sd() > INFLATED * replicates.error()) {
            notes.remark("The replicates and Std. Error suppose no treatment effect, so they take the effect for"
                    + " noise. The studentized interval does not.");
        }
    }

    /** Recentred replicates are no null distribution: unless studentized, they reject too often with few columns. */
    private boolean studentizesTest() {
        return !design.keepsLabelsInPlace() && replicates.error() > 0;
    }

    private void writeIntervals(Notes shared) {
        Tails tails = Tails.of(settings);
        ArrayIntervals intervals = new ArrayIntervals(design, target, replicates, tails);
        Set<String> given = new HashSet<>();
        for (IntervalType type : settings.get(ArrayOptions.INTERVAL)) {
            Notes notes = shared.copy();
            ArrayIntervals.Named interval = intervals.of(type, notes);
            Limits limits = interval.limits();
            design.extent().ifPresent(extent -> extent.warnIfFew(target, interval.isStudentized(), notes));
            limits.warnOfExtremeEnds(replicates.distribution().size(), notes);
            limits.writeWithErrorsTo(summarize(notes))
                    .text(Fields.INTERVAL, interval.name())
                    .number(Fields.LEVEL, tails.level())
                    .number(PIVOT_ERROR, interval.error());
            if (given.add(interval.name())) {
                spans.add(limits.span(interval.name()));
            }
        }
    }

    private TableBuilder.Row summarize(Notes notes) {
        TableBuilder.Row row = run.summarize(heading, design.method(), notes)
                .number(Fields.ESTIMATE, replicates.estimate())
                .number(Fields.STD_ERROR, replicates.distribution().sd())
                .integer(Fields.REPLICATES, replicates.count())
                .integer(Fields.SEED, run.seed())
                .integer(Fields.ROWS, design.data().size())
                .integer(Fields.UNDEFINED, replicates.distribution().undefined());
        rows.add(row.index());
        return target instanceof TreatmentContrast
                ? row.number(Gloss.NULL_VALUE, 0)
                        .number(
                                Fields.P_VALUE,
                                replicates
                                        .pValue(settings.get(StatisticOptions.ALTERNATIVE), studentizesTest())
                                        .value())
                : row.number(Fields.BIAS, replicates.bias());
    }

    /** The histogram of the replicates, if the result has been written with some. */
    Optional<Figure> figure() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        boolean underNull = target instanceof TreatmentContrast && !replicates.isCentredOnEstimate();
        return Optional.of(Figures.histogram(
                heading,
                rows,
                heading.statistic() + (underNull ? " without an effect" : " of the resamples"),
                replicates.distribution(),
                List.of(new Figure.Marker("Estimate", replicates.estimate())),
                spans,
                List.of()));
    }
}
