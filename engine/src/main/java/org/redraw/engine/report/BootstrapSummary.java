package org.redraw.engine.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.redraw.engine.Output;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.TableSpec;

/** The tables of Bootstrap, which its Poisson scheme, loops and tables of replicates give too. */
public final class BootstrapSummary {
    public static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
            Fields.summary(List.of(
                    Fields.CORRECTED,
                    Fields.LOWER_ERROR,
                    Fields.UPPER_ERROR,
                    Fields.REPLICATES_NEEDED,
                    Fields.UNDEFINED,
                    Fields.ACCELERATION,
                    Fields.RESAMPLE_SIZE,
                    Fields.BLOCK_LENGTH,
                    Fields.BANDWIDTH,
                    Fields.PLAIN_COVERAGE,
                    Fields.DEGREES_OF_FREEDOM,
                    Fields.ADJUSTED_P)),
            Output.REPLICATES,
            Fields.replicates(List.of(Fields.ADJUSTED_VALUE, Fields.STD_ERROR)));

    private BootstrapSummary() {}

    /** The name in the Method column. */
    public static String method(BootstrapScheme scheme, boolean stratified) {
        return (stratified ? "stratified " : "")
                + scheme.label()
                + (scheme == BootstrapScheme.SUBSAMPLING ? "" : " bootstrap");
    }

    /** As {@link ResultWriter#attempt}, but an undefined result keeps a row for each interval. */
    public static void attempt(ResultWriter out, IntervalRules rules, Notes notes, Runnable analysis) {
        try {
            analysis.run();
        } catch (UndefinedException undefined) {
            notes.warn(Concern.UNDEFINED, undefined.reason());
            List<IntervalType> types =
                    rules.and(Support.CHOICE).resolve(out.run().settings().get(BootstrapOptions.INTERVAL), notes);
            types.forEach(type -> out.add(Interval.of(type.label(), List.of()), notes)
                    .get(0)
                    .number(Fields.LEVEL, out.run().settings().get(RunOptions.LEVEL))
                    .integer(Fields.SEED, out.run().seed()));
        }
    }

    public static void write(
            ResultWriter out,
            IntervalMethods methods,
            List<IntervalType> types,
            Notes notes,
            BiConsumer<Interval, Notes> check) {
        Replicates replicates = methods.replicates();
        Draws draws = replicates.draws();
        out.with(row -> row.number(Fields.LEVEL, out.run().settings().get(RunOptions.LEVEL)));
        types.forEach(type -> out.add(methods, type, notes, check));
        out.list(
                draws.values(),
                (row, each) -> row.number(Fields.ADJUSTED_VALUE, replicates.adjust(draws.values()[each]))
                        .number(Fields.STD_ERROR, draws.error(each)));
        out.show(rows -> out.histogram(
                out.heading().statistic() + (replicates.isAdjusted() ? ", adjusted replicates" : " of the resamples"),
                replicates.distribution()));
    }
}
