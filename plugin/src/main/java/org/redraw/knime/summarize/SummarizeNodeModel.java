package org.redraw.knime.summarize;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.node.InputColumns;
import org.redraw.knime.node.KnimeHost;
import org.redraw.knime.node.Reading;
import org.redraw.knime.node.ResultNodeModel;
import org.redraw.knime.node.Stage;
import org.redraw.knime.node.TablePlan;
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
    protected @Nullable DataTableSpec[] resultSpecs(
            DataTableSpec replicates, List<Optional<DataTableSpec>> further, Supplier<Settings> dialog) {
        if (further.get(DATA).isPresent()) {
            checkMerge(replicates, further.get(ESTIMATES).isPresent(), dialog);
            // The columns are those of the shards' analysis, which only their rows name.
            return new DataTableSpec[OUTPUTS];
        }
        Settings settings = dialog.get();
        Optional<DataTableSpec> estimates = further.get(ESTIMATES);
        Analysis analysis =
                analysis(estimates.map(spec -> estimateColumns(spec, settings).withoutRows(spec)));
        TablePlan planned = TablePlan.of(analysis, replicates, settings);
        if (estimates.isEmpty()) {
            EstimateCheck.requireEstimate(replicates, settings);
        }
        return planned.outputs();
    }

    private static void checkMerge(DataTableSpec replicates, boolean hasEstimates, Supplier<Settings> settings) {
        if (hasEstimates) {
            throw new InputException("Connect either the estimates or the data, not both.");
        }
        if (!Shards.areIn(shardColumns(replicates).spec(replicates))) {
            throw new InputException("The data are needed only to merge shards, and these replicates are none. Run the"
                    + " analysis as shards, or connect the estimates to the second input in place of the data.");
        }
        Shards.refuseOtherOptions(settings.get());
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
        return data.isPresent()
                ? merge(replicates, data.get(), settings.get(), context)
                : summarize(replicates, further.get(ESTIMATES), settings.get(), context);
    }

    private List<BufferedDataTable> merge(
            BufferedDataTable replicates, BufferedDataTable data, Settings settings, ExecutionContext context)
            throws CanceledExecutionException {
        Shards shards =
                new Shards(shardColumns(replicates.getDataTableSpec()).read(replicates, new Stage(context, 0, 0.4)));
        TablePlan planned = TablePlan.of(shards.analysis(), data, shards.settings(settings));
        Result result;
        try (TableRows rows = planned.columns().rows(data, new Stage(context, 0.4, 0.5))) {
            result = shards.merge(planned.plan(), rows, new KnimeHost(new Stage(context, 0.5, 0.8)));
        }
        return publish(result, planned.columns(), OUTPUTS, context, new Stage(context, 0.8, 1));
    }

    private List<BufferedDataTable> summarize(
            BufferedDataTable replicates,
            Optional<BufferedDataTable> estimates,
            Settings settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        Analysis analysis = analysis(estimates.map(
                table -> estimateColumns(table.getDataTableSpec(), settings).read(table, new Stage(context, 0, 0.1))));
        TablePlan planned = TablePlan.of(analysis, replicates, settings);
        Result result = planned.plan()
                .run(
                        planned.columns().read(replicates, new Stage(context, 0.1, 0.5)),
                        new KnimeHost(new Stage(context, 0.5, 0.8)));
        return publish(result, planned.columns(), OUTPUTS, context, new Stage(context, 0.8, 1));
    }

    private static Analysis analysis(Optional<Table> estimates) {
        return estimates.map(SummarizeReplicates::new).orElseGet(SummarizeReplicates::new);
    }

    private static InputColumns shardColumns(DataTableSpec replicates) {
        return new InputColumns(
                readable(replicates).filter(Shards.COLUMNS::contains).toList(), Reading.DURATIONS_AS_LABELS);
    }

    /** All columns, since the engine tells by them what kind of table this is. */
    private static InputColumns estimateColumns(DataTableSpec estimates, Settings settings) {
        Set<String> inSeconds = Reading.durations(estimates).stream()
                .filter(name -> !settings.get(RunOptions.GROUP).contains(name))
                .collect(Collectors.toUnmodifiableSet());
        return new InputColumns(readable(estimates).toList(), new Reading(inSeconds));
    }

    private static Stream<String> readable(DataTableSpec table) {
        return table.stream().filter(ColumnTypes::isReadable).map(DataColumnSpec::getName);
    }
}
