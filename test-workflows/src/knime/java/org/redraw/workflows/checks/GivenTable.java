package org.redraw.workflows.checks;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node that gives a table of any cells. */
final class GivenTable extends NodeFactory<NodeModel> {
    private final Map<String, List<DataCell>> columns = new LinkedHashMap<>();

    /** Adds a column, which has the type of its first cell. */
    GivenTable with(String name, Stream<? extends DataCell> cells) {
        columns.put(name, List.copyOf(cells.toList()));
        return this;
    }

    GivenTable with(String name, int... numbers) {
        return with(name, IntStream.of(numbers).mapToObj(IntCell::new));
    }

    private DataTableSpec spec() {
        return new DataTableSpec(columns.entrySet().stream()
                .map(column -> new DataColumnSpecCreator(
                                column.getKey(), column.getValue().get(0).getType())
                        .createSpec())
                .toArray(DataColumnSpec[]::new));
    }

    @Override
    public NodeModel createNodeModel() {
        return new Model();
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        throw new UnsupportedOperationException();
    }

    private final class Model extends NodeModel {
        Model() {
            super(0, 1);
        }

        @Override
        protected DataTableSpec[] configure(DataTableSpec[] inputs) {
            return new DataTableSpec[] {spec()};
        }

        @Override
        protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
            BufferedDataContainer table = context.createDataContainer(spec());
            for (int row = 0; row < columns.values().iterator().next().size(); row++) {
                int index = row;
                table.addRowToTable(new DefaultRow(
                        "Row" + row,
                        columns.values().stream().map(cells -> cells.get(index)).toList()));
            }
            table.close();
            return new BufferedDataTable[] {table.getTable()};
        }

        @Override
        protected void saveSettingsTo(NodeSettingsWO settings) {}

        @Override
        protected void validateSettings(NodeSettingsRO settings) {}

        @Override
        protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

        @Override
        protected void saveInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void loadInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void reset() {}
    }
}
