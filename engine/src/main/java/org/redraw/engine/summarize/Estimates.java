package org.redraw.engine.summarize;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.Inference;
import org.redraw.engine.report.JackknifeInference;
import org.redraw.engine.report.KnownMethods;
import org.redraw.engine.report.TestInference;
import org.redraw.engine.run.CompactSummary;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** The statistics on the original data, by key: a table of their own, or the rows of replicate 0. */
final class Estimates {
    private final Table table;
    private final ReplicateLayout layout;
    private final Settings settings;
    private final Map<List<String>, List<Integer>> rowsOfKey = new HashMap<>();

    /** The Method column, if this is one of Redraw's summaries. */
    private final Optional<String> ownMethod;

    Estimates(Table table, int[] rows, ReplicateLayout layout, Settings settings) {
        this.table = table;
        this.layout = layout;
        this.settings = settings;
        Arrays.stream(rows)
                .forEach(row -> rowsOfKey
                        .computeIfAbsent(layout.key(table, row), key -> new ArrayList<>())
                        .add(row));
        this.ownMethod = Fields.isSummary(table.spec()) ? only(Fields.METHOD.name(), List.of(table)) : Optional.empty();
    }

    /** Refuses what the columns of a table of estimates show. */
    static void check(TableSpec estimates, ReplicateLayout layout, Settings settings) {
        settings.refuseUnless(false, "without a table of estimates", SummaryOptions.ESTIMATE);
        if (CompactSummary.describes(estimates)) {
            throw new InputException("The table of estimates is a compact summary, which does not say how its"
                    + " replicates were drawn. Where it is made, set option " + RunOptions.SUMMARY + " to 'full'.");
        }
        for (String name : Stream.concat(layout.keys().stream(), settings.get(SummaryOptions.STD_ERROR).stream())
                .toList()) {
            if (estimates.find(name).isEmpty()) {
                throw new InputException("The table of estimates lacks the replicates' column '" + name + "'. Add it.");
            }
        }
        checkSummary(estimates, settings);
        if (!Fields.isSummary(estimates)) {
            layout.values().forEach(column -> numericSource(estimates, layout, column));
        }
    }

    /** One of Redraw's summaries names its own method, and has no error to studentize by. */
    static void checkSummary(TableSpec estimates, Settings settings) {
        boolean summary = Fields.isSummary(estimates);
        settings.refuseUnless(!summary, "to replicates from elsewhere", SummaryOptions.METHOD);
        if (summary && settings.get(SummaryOptions.STD_ERROR).isPresent()) {
            throw new InputException(
                    "A summary lacks the standard error that studentizes its estimate. Run the analysis with option "
                            + RunOptions.FIRST_REPLICATE + ", and give the data in place of the estimates.");
        }
    }

    static Estimates in(Table table, ReplicateLayout layout, Settings settings) {
        if (table.rowCount() == 0) {
            throw new InputException("The table of estimates has no rows. Check the step that produces it.");
        }
        return new Estimates(table, IntStream.range(0, table.rowCount()).toArray(), layout, settings);
    }

    /** The one value that a column has throughout some tables. */
    private static Optional<String> only(String name, List<Table> tables) {
        List<String> values = tables.stream()
                .filter(each -> each.spec().find(name).isPresent())
                .flatMap(each -> IntStream.range(0, each.rowCount()).mapToObj(each.column(name)::text))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InputException("The tables come from different runs: column '" + name + "' holds "
                    + Notes.some(values) + ". Summarize each run apart.");
        }
        return values.stream().findFirst();
    }

    /** The seed that Redraw's own tables agree on. */
    OptionalLong seed(Table replicates) {
        Optional<String> seed = layout.own() ? only(Fields.SEED.name(), List.of(replicates, table)) : Optional.empty();
        return seed.flatMap(Factor::asNumber).stream()
                .mapToLong(BigDecimal::longValue)
                .findFirst();
    }

    String method() {
        return ownMethod.orElse(settings.get(SummaryOptions.METHOD).label());
    }

    /** A test's direction is part of its summary, and an F test has only one. */
    void requireSameAlternative() {
        Alternative asked = settings.get(StatisticOptions.ALTERNATIVE);
        String wanted =
                asked.label() + (asked == Alternative.TWO_SIDED ? " (" + TwoSidedRule.DOUBLED.label() + ")" : "");
        ownMethod
                .flatMap(method -> only("Alternative", List.of(table)))
                .filter(own -> !own.equals(wanted))
                .ifPresent(own -> {
                    throw new InputException("The summary's test is '" + own + "', but this one would be '" + wanted
                            + "'. Set option " + StatisticOptions.ALTERNATIVE + ", or merge shards with their data.");
                });
    }

    Inference inference() {
        if (ownMethod.isPresent()) {
            return KnownMethods.inference(method())
                    .orElseThrow(() -> new InputException("The method '" + method()
                            + "' needs more than its replicates and estimates." + " Run the analysis with option "
                            + RunOptions.FIRST_REPLICATE + ", and give the data in place of the estimates."));
        }
        return switch (settings.get(SummaryOptions.METHOD)) {
            case BOOTSTRAP -> BootstrapInference.of(BootstrapScheme.ORDINARY);
            case JACKKNIFE -> new JackknifeInference(Optional.empty());
            case PERMUTATION -> new TestInference(false);
        };
    }

    /** NaN if the key has no estimate. */
    double value(List<String> key, String column) {
        return settings.get(SummaryOptions.ESTIMATE).orElseGet(() -> number(key, source(column)));
    }

    private String source(String column) {
        if (ownMethod.isPresent()) {
            return inference() instanceof TestInference ? Fields.TEST_STATISTIC.name() : Fields.ESTIMATE.name();
        }
        return numericSource(table.spec(), layout, column);
    }

    private static String numericSource(TableSpec estimates, ReplicateLayout layout, String column) {
        String name =
                estimates.find(column).isPresent() || layout.values().size() > 1 ? column : Fields.ESTIMATE.name();
        if (estimates.find(name).filter(found -> found.type().isNumeric()).isEmpty()) {
            throw new InputException("The table of estimates has no numeric column '" + column + "'"
                    + (layout.values().size() > 1 ? "" : " or 'Estimate'")
                    + ". Name its columns as those of the replicates.");
        }
        return name;
    }

    double error(List<String> key) {

        return settings.get(SummaryOptions.STD_ERROR)
                .map(name -> number(key, name))
                .orElse(Double.NaN);
    }

    /** One column cannot hold the accelerations of several. */
    double acceleration(List<String> key) {
        return settings.get(SummaryOptions.ACCELERATION)
                .orElseGet(() -> layout.values().size() > 1 ? Double.NaN : number(key, Fields.ACCELERATION.name()));
    }

    /** A key may have several rows, one for each interval or shard, if they agree. */
    private double number(List<String> key, String name) {
        if (table.spec().find(name).isEmpty()) {
            return Double.NaN;
        }
        double[] values = rowsOfKey.getOrDefault(key, List.of()).stream()
                .mapToDouble(table.column(name)::number)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
        if (values.length > 1) {
            throw new InputException("The estimates disagree: column '" + name + "' holds both "
                    + NumberColumn.format(values[0]) + " and " + NumberColumn.format(values[1])
                    + (key.isEmpty() ? "" : " for '" + String.join(" ", key).strip() + "'")
                    + ". Keep those of one run, or check option " + RunOptions.GROUP + ".");
        }
        return values.length == 0 ? Double.NaN : values[0];
    }
}
