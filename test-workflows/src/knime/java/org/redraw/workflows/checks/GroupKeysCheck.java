package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.NativeNodeContainer;

class GroupKeysCheck {
    @Test
    void aCompactSummaryStartsWithTheKeyInTheInputsOwnType(@TempDir Path folder) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap Test", folder)) {
            NativeNodeContainer node = open.addAfter(open.reader(), Nodes.BOOTSTRAP);
            new Dialog(node).applyAndClose();
            Nodes.change(node, settings -> settings.addStringArray("group", "group"));

            Nodes.execute(node);

            DataColumnSpec key = Nodes.table(node, 1).getDataTableSpec().getColumnSpec(0);
            assertThat(key.getName()).isEqualTo("group");
            assertThat(key.getType()).isEqualTo(IntCell.TYPE);
            assertThat(Nodes.summary(node).column("group")).containsExactly(1.0, 2.0);
        }
    }
}
