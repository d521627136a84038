package org.redraw.workflows.checks;

import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.VariableType;

final class Variables {
    private Variables() {}

    /** Makes a workflow variable of each value, and lets it control the setting that the keys lead to. */
    static void control(NativeNodeContainer node, Map<List<String>, Object> values) throws InvalidSettingsException {
        NodeSettings settings = Nodes.settings(node);
        NodeSettings controls = child(settings, "variables");
        controls.addString("version", "V_2019_09_13");
        for (Map.Entry<List<String>, Object> setting : values.entrySet()) {
            String name = node.getID().getIndex() + " " + setting.getKey();
            node.getParent().addWorkflowVariables(true, variable(name, setting.getValue()));
            NodeSettings control = child(controls, "tree");
            for (String key : setting.getKey()) {
                control = child(control, key);
            }
            control.addString("used_variable", name);
            control.addString("exposed_variable", null);
        }
        node.getParent().loadNodeSettings(node.getID(), settings);
        node.getParent().resetAndConfigureAll();
    }

    private static NodeSettings child(NodeSettings parent, String key) throws InvalidSettingsException {
        if (!parent.containsKey(key)) {
            parent.addNodeSettings(key);
        }
        return parent.getNodeSettings(key);
    }

    private static FlowVariable variable(String name, Object value) {
        if (value instanceof Integer number) {
            return new FlowVariable(name, number);
        } else if (value instanceof Double number) {
            return new FlowVariable(name, number);
        } else if (value instanceof Boolean flag) {
            return new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
        } else if (value instanceof String[] texts) {
            return new FlowVariable(name, VariableType.StringArrayType.INSTANCE, texts);
        }
        return new FlowVariable(name, (String) value);
    }
}
