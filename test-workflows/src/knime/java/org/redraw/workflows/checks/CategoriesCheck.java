package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NativeNodeContainer;

class CategoriesCheck {
    @TempDir
    Path folder;

    /** Eight of ten take the bus in the north, and two of ten in the south. */
    private static GivenTable trips() {
        return new GivenTable()
                .with("region", IntStream.range(0, 20).mapToObj(row -> new StringCell(row < 10 ? "north" : "south")))
                .with(
                        "choice",
                        IntStream.range(0, 20).mapToObj(row -> new StringCell(row < 8 || row >= 18 ? "bus" : "car")));
    }

    @Test
    void aNewPermutationTestOfCategoriesIsAChiSquareTest() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            assertChiSquare(open.addAfter(open.source(trips()), Nodes.PERMUTATION_TEST));
        }
    }

    @Test
    void pickingChiSquareFindsTheCategoriesBesideAMeasurement() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            GivenTable timed =
                    trips().with("minutes", IntStream.range(0, 20).mapToObj(row -> new DoubleCell(row + 0.5)));
            NativeNodeContainer node = open.addAfter(open.source(timed), Nodes.PERMUTATION_TEST);
            Dialog dialog = new Dialog(node);

            dialog.choose("Statistic", "Chi-square");
            dialog.applyAndClose();

            assertChiSquare(node);
        }
    }

    private static void assertChiSquare(NativeNodeContainer node) throws InterruptedException {
        Nodes.execute(node);
        assertThat(Nodes.number(node, "Test Statistic", 0)).isCloseTo(7.2, within(1e-9));
        // The hypergeometric tails: 2 (45 * 45 + 10 * 10 + 1) of the choose(20, 10) arrangements.
        assertThat(Nodes.number(node, "P-Value", 0)).isCloseTo(4252.0 / 184_756, within(1e-9));
    }
}
