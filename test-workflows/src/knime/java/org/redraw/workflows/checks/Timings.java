package org.redraw.workflows.checks;

import java.io.File;
import java.time.Duration;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.time.duration.DurationCellFactory;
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

/** A node whose table has one Duration column, of 1 to 30 minutes. */
final class Timings extends NodeFactory<NodeModel> {
    private static final DataTableSpec SPEC =
            new DataTableSpec(new DataColumnSpecCreator("wait", DurationCellFactory.TYPE).createSpec());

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

    private static final class Model extends NodeModel {
        Model() {
            super(0, 1);
        }

        @Override
        protected DataTableSpec[] configure(DataTableSpec[] inputs) {
            return new DataTableSpec[] {SPEC};
        }

        @Override
        protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
            BufferedDataContainer table = context.createDataContainer(SPEC);
            for (int minutes = 1; minutes <= 30; minutes++) {
                table.addRowToTable(
                        new DefaultRow("Row" + minutes, DurationCellFactory.create(Duration.ofMinutes(minutes))));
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
