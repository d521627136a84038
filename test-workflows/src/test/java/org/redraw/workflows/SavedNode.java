package org.redraw.workflows;

import java.util.HashMap;
import java.util.Map;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.NodeFactory;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A node as KNIME saved it in a settings.xml, for the stand-in. */
record SavedNode(Setting file) {
    Map<String, Object> settings() {
        Map<String, Object> settings = new HashMap<>();
        file.get("model").children().forEach((key, entry) -> settings.put(key, value(entry)));
        return settings;
    }

    /** The node on the stand-in, with its settings loaded. */
    NodeDriver load() throws Exception {
        NodeFactory<?> factory = (NodeFactory<?>)
                Class.forName(file.get("factory").text()).getConstructor().newInstance();
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(settings());
        return node;
    }

    private static Object value(Setting entry) {
        return entry.isGroup()
                ? new ColumnFilter((String[])
                        entry.get("manualFilter").get("manuallySelected").value())
                : entry.value();
    }
}
