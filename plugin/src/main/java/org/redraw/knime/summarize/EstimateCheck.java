package org.redraw.knime.summarize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.redraw.engine.InputException;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.resample.ResampleSheet;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.node.InputTables;

/** Refuses, before there are any rows, replicates for which the engine will find no estimate. */
final class EstimateCheck {
    private static final String ESTIMATE = "Estimate";
    private static final String REPLICATE = "Replicate";
    private static final String VALUE = "Value";
    private static final List<String> OWN_KEYS = List.of("Group", "Term", "Statistic");
    private static final List<String> COMPACT_SUMMARY =
            List.of("Term", "Statistic", ESTIMATE, "Lower", "Upper", "Level", "Interval");

    private final DataTableSpec replicates;
    private final Settings settings;

    /** Whether this is one of Redraw's Replicates tables, which brings its own keys. */
    private final boolean own;

    private final Optional<String> numbers;
    private final List<String> values;

    /** Takes settings that fit the replicates, and the columns that their plan reads. */
    EstimateCheck(DataTableSpec replicates, List<String> read, Settings settings) {
        List<String> names = InputTables.spec(replicates).names();
        this.replicates = replicates;
        this.settings = settings;
        this.own = names.containsAll(OWN_KEYS)
                && names.containsAll(List.of(REPLICATE, VALUE))
                && settings.get(RunOptions.GROUP).isEmpty();
        this.numbers = settings.get(SummaryOptions.REPLICATE_COLUMN)
                .or(() -> names.stream().filter(REPLICATE::equalsIgnoreCase).findFirst());
        List<String> chosen = settings.get(SummaryOptions.COLUMNS);
        if (!chosen.isEmpty()) {
            this.values = chosen;
        } else if (own) {
            this.values = List.of(VALUE);
        } else {
            this.values = new ArrayList<>(read);
            values.removeAll(settings.get(RunOptions.GROUP));
            numbers.ifPresent(values::remove);
            settings.get(SummaryOptions.STD_ERROR).ifPresent(values::remove);
        }
        settings.refuseUnless(
                values.size() == 1, "to a single statistic", SummaryOptions.ESTIMATE, SummaryOptions.ACCELERATION);
    }

    void withoutTable() {
        if (settings.get(SummaryOptions.ESTIMATE).isPresent() || mayHaveReplicateZero()) {
            return;
        }
        if (Shards.areIn(InputTables.spec(replicates))) {
            throw new InputException(
                    "To merge these shards, connect the data that they were drawn from to the third input.");
        }
        throw new InputException(
                own
                        ? "These replicates need their estimates. Connect the full Summary of the node that drew them to the second input."
                        : "The statistic on the original data is missing. Connect a table of estimates to the second input, set option "
                                + SummaryOptions.ESTIMATE + ", or add its rows as replicate 0.");
    }

    /** Redraw's own tables start at 1. KNIME asks again once the table has been computed, and so has its bounds. */
    private boolean mayHaveReplicateZero() {
        if (numbers.isEmpty()) {
            return false;
        }
        DataColumnDomain domain = replicates
                .getColumnSpec(replicates.findColumnIndex(numbers.get()))
                .getDomain();
        if (domain.hasLowerBound() && domain.getLowerBound() instanceof DoubleValue lowest) {
            return lowest.getDoubleValue() <= 0;
        }
        return !own;
    }

    void withTable(TableSpec estimates) {
        settings.refuseUnless(false, "without a table of estimates", SummaryOptions.ESTIMATE);
        if (estimates.names().stream()
                .filter(COMPACT_SUMMARY::contains)
                .toList()
                .equals(COMPACT_SUMMARY)) {
            throw new InputException("The estimates are a compact summary, which does not say how its replicates were"
                    + " drawn. In the node that makes it, set option " + RunOptions.SUMMARY + " to 'full'.");
        }
        Stream.concat(
                        (own ? OWN_KEYS : settings.get(RunOptions.GROUP)).stream(),
                        settings.get(SummaryOptions.STD_ERROR).stream())
                .filter(name -> estimates.find(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "The table of estimates lacks the replicates' column '" + name + "'. Add it.");
                });
        // Every full summary starts with the columns of this one.
        if (estimates.names().containsAll(ResampleSheet.SUMMARY.names())) {
            checkFullSummary();
        } else {
            values.forEach(name -> requireNumbers(estimates, name));
        }
    }

    private void checkFullSummary() {
        settings.refuseUnless(false, "to replicates from elsewhere", SummaryOptions.METHOD);
        if (settings.get(SummaryOptions.STD_ERROR).isPresent()) {
            throw new InputException("A summary lacks the standard error that studentizes its estimate. Run the"
                    + " analysis as shards, and connect the data to the third input in place of the estimates.");
        }
    }

    private void requireNumbers(TableSpec estimates, String name) {
        boolean single = values.size() == 1;
        if (estimates
                .find(name)
                .or(() -> single ? estimates.find(ESTIMATE) : Optional.empty())
                .filter(column -> column.type().isNumeric())
                .isEmpty()) {
            throw new InputException("The table of estimates has no numeric column '" + name + "'"
                    + (single ? " or '" + ESTIMATE + "'" : "") + ". Name its columns as those of the replicates.");
        }
    }
}
