package org.redraw.knime.node;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.knime.loopstart.LoopStartNodeFactory;

/** A node with saved settings. One that they lack is as in a workflow of release 0.1.0. */
record Loaded(NodeModel model, NodeDriver driver) {
    /** Unless the settings say otherwise, the seed is 1 and there are 99 replicates. */
    static Loaded node(NodeFactory<?> factory, Map<String, ?> settings) throws InvalidSettingsException {
        NodeModel model = factory.createNodeModel();
        NodeDriver driver = new NodeDriver(model);
        Map<String, Object> all = new HashMap<>(Map.of("seed", "1", "replicates", 99));
        all.putAll(settings);
        driver.load(all);
        return new Loaded(model, driver);
    }

    static ColumnFilter filter(String... columns) {
        return new ColumnFilter(columns);
    }

    static String[] list(String... names) {
        return names;
    }

    List<BufferedDataTable> run(BufferedDataTable... inputs) throws Exception {
        return driver.execute(new ExecutionContext(), inputs);
    }

    BufferedDataTable summary(BufferedDataTable... inputs) throws Exception {
        return run(inputs).get(0);
    }

    /** Runs this node as the end of a loop whose body gives a table for each iteration. */
    BufferedDataTable summaryOfLoop(IntFunction<BufferedDataTable> body) throws Exception {
        Loaded start = node(new LoopStartNodeFactory(), Map.of("replicates", 9));
        driver.close(start.driver);
        for (int iteration = 0; ; iteration++) {
            start.run(Tables.of(Tables.column("x", 1.0, 2.0, 4.0)));
            BufferedDataTable summary = summary(body.apply(iteration));
            if (!driver.continues()) {
                return summary;
            }
        }
    }
}
