package org.redraw.knime.node;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Predicting;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Parameters and a table in, one call of the engine, tables and a view out. */
public final class AnalysisNodeModel extends ResultNodeModel {
    private static final String ROW_ID = "Row ID";

    private final Analysis analysis;
    private final boolean predicts;

    AnalysisNodeModel(
            Analysis analysis, Class<? extends NodeParameters> parametersClass, int inputCount, int outputCount) {
        super(analysis.options(), parametersClass, inputCount, outputCount);
        this.analysis = analysis;
        this.predicts = inputCount > 1;
    }

    @Override
    protected DataTableSpec[] resultSpecs(
            DataTableSpec input, List<Optional<DataTableSpec>> further, Supplier<Settings> dialog) {
        Settings settings = dialog.get();
        DataTableSpec[] specs = TablePlan.of(
                        withNewRows(further, input, settings, (spec, columns) -> columns.withoutRows(spec)),
                        input,
                        settings)
                .outputs();
        warn(Durations.warnings(input, settings));
        return specs;
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> further,
            Supplier<Settings> dialog,
            ExecutionContext context)
            throws CanceledExecutionException {
        Settings settings = dialog.get();
        Analysis bound = withNewRows(
                further,
                table.getDataTableSpec(),
                settings,
                (rows, columns) -> columns.within(rows.getDataTableSpec()).read(rows, new Stage(context, 0, 0.05)));
        TablePlan planned = TablePlan.of(bound, table, settings);
        context.setMessage("Resampling");
        Result result;
        try (TableRows rows = planned.columns().rows(table, new Stage(context, further.isEmpty() ? 0 : 0.05, 0.1))) {
            result = planned.plan().run(rows, new KnimeHost(new Stage(context, 0.1, 0.9)));
        }
        List<Table> tables = List.copyOf(result.tables().values());
        List<BufferedDataTable> outputs =
                publish(result, planned.columns(), tables.size(), context, new Stage(context, 0.9, 1));
        warn(Stream.concat(Durations.warnings(table.getDataTableSpec(), settings).stream(), result.warnings().stream())
                .toList());
        // The predictions, which come last, are of the other input's rows.
        IntStream.range(1, tables.size() - further.size())
                .filter(port -> listsInputRows(tables.get(port)))
                .forEach(this::hiliteWithInput);
        return outputs;
    }

    /** The analysis that also predicts the second input, if the node has one. Its columns are read as the first's. */
    private <T> Analysis withNewRows(
            List<Optional<T>> further,
            DataTableSpec input,
            Settings settings,
            BiFunction<T, InputColumns, Table> reader) {
        if (!predicts || !(analysis instanceof Predicting predicting)) {
            return analysis;
        }
        T rows = further.get(0)
                .orElseThrow(() ->
                        new InputException("Connect the rows to predict to the second input, or remove that port."));
        InputColumns columns = TablePlan.of(analysis, input, settings).columns();
        return predicting.withNewRows(reader.apply(rows, new InputColumns(columns.names(), columns.reading())));
    }

    /** A table about the input's rows names each in a column, and takes over their IDs if each occurs once. */
    private static boolean listsInputRows(Table table) {
        if (table.spec().find(ROW_ID).isEmpty()) {
            return false;
        }
        Column inputIds = table.column(ROW_ID);
        return IntStream.range(0, table.rowCount())
                .allMatch(row -> inputIds.text(row).equals(table.rowId(row)));
    }
}
