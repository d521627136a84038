package org.redraw.knime.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;

/** Parameters and a table in, one call of the engine, tables and a view out. */
public final class AnalysisNodeModel extends ResultNodeModel {
    private final Analysis analysis;

    AnalysisNodeModel(Analysis analysis, Class<? extends NodeParameters> parametersClass, int outputCount) {
        super(analysis.options(), parametersClass, 1, outputCount);
        this.analysis = analysis;
    }

    @Override
    protected DataTableSpec[] specs(
            DataTableSpec input, List<Optional<DataTableSpec>> none, Supplier<Settings> settings) {
        return OutputTables.specs(
                InputTables.plan(analysis, input, settings.get()).outputs());
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> none,
            Supplier<Settings> settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        Plan plan = InputTables.plan(analysis, table.getDataTableSpec(), settings.get());
        context.setMessage("Resampling");
        Result result;
        try (TableRows rows = InputTables.rows(table, plan.inputColumns(), new Stage(context, 0, 0.1))) {
            result = plan.run(rows, new KnimeHost(new Stage(context, 0.1, 0.9)));
        }
        return publish(result, result.tables().size(), context, new Stage(context, 0.9, 1));
    }
}
