package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.RowKey;
import org.knime.core.node.workflow.NativeNodeContainer;

class HilitingCheck {
    private static final RowKey FIRST = new RowKey("Row0");
    private static final RowKey SECOND = new RowKey("Row1");
    private static final int PREDICTIONS = 3;

    @TempDir
    Path folder;

    @Test
    void aSummaryRowAndTheInputRowOfTheSameIdDoNotMarkEachOther() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            Nodes.execute(open.node(2));

            hilite(open.node(2), 1, FIRST);
            hilite(open.node(1), 1, SECOND);

            assertThat(hilited(open.node(2), 1)).containsExactly(FIRST);
            assertThat(hilited(open.node(1), 1)).containsExactly(SECOND);
        }
    }

    @Test
    void aPredictionAndItsInputRowMarkEachOtherAlsoAfterReloading() throws Exception {
        OpenWorkflow first = OpenWorkflow.example("Cross-Validation", folder);
        try (first) {
            Nodes.execute(first.node(2));
            first.save();
            assertLinked(first);
        }
        try (OpenWorkflow reloaded = OpenWorkflow.open(first.saved())) {
            assertLinked(reloaded);
        }
    }

    private static void assertLinked(OpenWorkflow open) throws Exception {
        hilite(open.node(2), PREDICTIONS, FIRST);
        hilite(open.node(1), 1, SECOND);

        assertThat(hilited(open.node(1), 1)).containsExactlyInAnyOrder(FIRST, SECOND);
        assertThat(hilited(open.node(2), PREDICTIONS)).containsExactlyInAnyOrder(FIRST, SECOND);
        assertThat(hilited(open.node(2), 1)).isEmpty();
    }

    private static void hilite(NativeNodeContainer node, int port, RowKey row) throws Exception {
        node.getOutPort(port).getHiLiteHandler().fireHiLiteEvent(row);
        // KNIME passes the event on in Swing's thread, where it may queue another.
        for (int hop = 0; hop < 3; hop++) {
            SwingUtilities.invokeAndWait(() -> {});
        }
    }

    private static Set<RowKey> hilited(NativeNodeContainer node, int port) {
        return node.getOutPort(port).getHiLiteHandler().getHiLitKeys();
    }
}
