package org.redraw.knime.summarize;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.node.InputTables;
import org.redraw.knime.node.KnimeHost;
import org.redraw.knime.node.OutputTables;
import org.redraw.knime.node.ResultNodeModel;
import org.redraw.knime.node.Stage;
import org.redraw.knime.node.TableRows;

/** Summarizes a table of replicates, or merges shards if their data are connected. */
public final class SummarizeNodeModel extends ResultNodeModel {
    private static final int ESTIMATES = 0;
    private static final int DATA = 1;
    private static final int OUTPUTS = 2;

    SummarizeNodeModel() {
        super(SummaryOptions.TABLE, SummarizeParameters.class, 3, OUTPUTS);
    }

    @Override
    protected @Nullable DataTableSpec[] specs(
            DataTableSpec replicates, List<Optional<DataTableSpec>> further, Supplier<Settings> settings) {
        if (further.get(DATA).isEmpty()) {
            return OutputTables.specs(InputTables.plan(new SummarizeReplicates(), replicates, settings.get())
                    .outputs());
        }
        if (further.get(ESTIMATES).isPresent()) {
            throw new InputException("Connect either the estimates or the data, not both.");
        }
        Shards.refuseOtherOptions(settings.get());
        // The columns are those of the shards' analysis, which only their rows name.
        return new DataTableSpec[OUTPUTS];
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable replicates,
            List<Optional<BufferedDataTable>> further,
            Supplier<Settings> settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        context.setMessage("Reading the tables");
        Optional<BufferedDataTable> data = further.get(DATA);
        Result result = data.isPresent()
                ? merge(replicates, data.get(), settings.get(), context)
                : summarize(replicates, further.get(ESTIMATES), settings.get(), context);
        return publish(result, OUTPUTS, context, new Stage(context, 0.8, 1));
    }

    private static Result merge(
            BufferedDataTable replicates, BufferedDataTable data, Settings settings, ExecutionContext context)
            throws CanceledExecutionException {
        Shards shards = new Shards(read(replicates, Shards.COLUMNS::contains, new Stage(context, 0, 0.4)));
        Plan plan = InputTables.plan(shards.analysis(), data.getDataTableSpec(), shards.settings(settings));
        try (TableRows rows = InputTables.rows(data, plan.inputColumns(), new Stage(context, 0.4, 0.5))) {
            return shards.merge(plan, rows, new KnimeHost(new Stage(context, 0.5, 0.8)));
        }
    }

    private static Result summarize(
            BufferedDataTable replicates,
            Optional<BufferedDataTable> estimates,
            Settings settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        Analysis analysis = estimates.isPresent()
                ? new SummarizeReplicates(read(estimates.get(), name -> true, new Stage(context, 0, 0.1)))
                : new SummarizeReplicates();
        Plan plan = InputTables.plan(analysis, replicates.getDataTableSpec(), settings);
        return plan.run(
                InputTables.read(replicates, plan.inputColumns(), new Stage(context, 0.1, 0.5)),
                new KnimeHost(new Stage(context, 0.5, 0.8)));
    }

    private static Table read(BufferedDataTable table, Predicate<String> wanted, Stage stage)
            throws CanceledExecutionException {
        return InputTables.read(
                table,
                table.getDataTableSpec().stream()
                        .filter(ColumnTypes::isReadable)
                        .map(DataColumnSpec::getName)
                        .filter(wanted)
                        .toList(),
                stage);
    }
}
