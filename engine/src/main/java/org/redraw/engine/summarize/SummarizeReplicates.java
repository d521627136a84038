package org.redraw.engine.summarize;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.report.Reporting;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Intervals, jackknife errors or p-values from a table of replicates. {@link Shards} merges shards. */
public final class SummarizeReplicates implements Analysis {
    private final Optional<Table> estimates;

    /** Takes the estimates from an option, or from the rows of replicate 0. */
    public SummarizeReplicates() {
        this.estimates = Optional.empty();
    }

    /** Takes the estimates from a second table, which has the same keys. */
    public SummarizeReplicates(Table estimates) {
        this.estimates = Optional.of(estimates);
    }

    @Override
    public String command() {
        return "summarize";
    }

    @Override
    public String title() {
        return "Summarize Replicates";
    }

    @Override
    public String purpose() {
        return "Gives intervals from any table of replicates, and merges shards into the result of a single run.";
    }

    @Override
    public List<Option<?>> options() {
        return SummaryOptions.TABLE;
    }

    @Override
    public Applicability applicability() {
        return SummaryOptions.TABLE_APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);

        ReplicateLayout layout = ReplicateLayout.of(input, settings);
        estimates.ifPresentOrElse(
                given -> Estimates.check(given.spec(), layout, settings),
                () -> Estimates.checkSummary(input, settings));
        ReplicateTable.refuseSingleValues(layout.values().size(), settings);
        List<ColumnSpec> keys = layout.keyColumns(input, settings);
        return new CheckedPlan(this, settings, layout.inputColumns(), keys, Reporting.OUTPUTS, (table, run) -> {
            if (Shards.areIn(table.spec())) {
                Shards.check(table);
            }
            new ReplicateTable(table, layout, settings).summarize(estimates, run);
        });
    }
}
