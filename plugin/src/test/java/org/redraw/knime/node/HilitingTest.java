package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.knime.node.Loaded.filter;
import static org.redraw.knime.node.Tables.column;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.crossvalidation.CrossValidationNodeFactory;
import org.redraw.knime.jackknife.JackknifeNodeFactory;
import org.redraw.knime.loopstart.LoopStartNodeFactory;
import org.redraw.knime.resample.ResampleTableNodeFactory;

class HilitingTest {
    /** Its rows are named as a summary's are. */
    private static final BufferedDataTable DATA = Tables.named(
            row -> "Row" + row,
            column("x", 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 3.0, 5.0, 7.0, 9.0, 11.0, 13.0),
            column("y", 2.0, 1.0, 5.0, 7.0, 20.0, 30.0, 4.0, 4.0, 9.0, 8.0, 10.0, 15.0));

    private static final Map<String, ?> ONE_COLUMN = Map.of("columns", filter("x"));

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void hilitingAnOutputOfANodeThatHasNotRunMarksNothingElse(ModernNodeFactory<?> factory) {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        HiLiteHandler input = new HiLiteHandler();
        node.connect(input);

        node.hiLites(0).fireHiLiteEvent(Set.of(new RowKey("Row0")));

        assertThat(input.getHiLitKeys()).isEmpty();
        assertThat(node.hiLites(1).getHiLitKeys()).isEmpty();
    }

    @Test
    void summariesAndReplicatesStandAlone() throws Exception {
        assertThat(linkedAfterRun(new BootstrapNodeFactory(), ONE_COLUMN)).isEmpty();
    }

    @Test
    void predictionsAreTheInputsRows() throws Exception {
        assertThat(linkedAfterRun(new CrossValidationNodeFactory(), Map.of("response", "y", "predictors", filter("x"))))
                .containsExactly(2);
    }

    @Test
    void theJackknifesReplicatesAreTheInputsRowsOnlyForOneColumn() throws Exception {
        assertThat(linkedAfterRun(new JackknifeNodeFactory(), ONE_COLUMN)).containsExactly(1);
        assertThat(linkedAfterRun(new JackknifeNodeFactory(), Map.of("columns", filter("x", "y"))))
                .isEmpty();
    }

    @Test
    void aResampleIsLinkedWhereItKeepsTheRowIds() throws Exception {
        assertThat(linkedAfterRun(new LoopStartNodeFactory(), Map.of())).containsExactly(1);
        assertThat(linkedAfterRun(new LoopStartNodeFactory(), Map.of("scheme", "subsampling")))
                .containsExactly(0, 1);
        assertThat(linkedAfterRun(new ResampleTableNodeFactory(), Map.of())).isEmpty();
        assertThat(linkedAfterRun(new ResampleTableNodeFactory(), Map.of("layout", "weights")))
                .containsExactly(1);
    }

    @Test
    void aLinkSurvivesSavingAndANewConnectionButNotAReset(@TempDir Path folder) throws Exception {
        Loaded saved = Loaded.node(new JackknifeNodeFactory(), ONE_COLUMN);
        saved.run(DATA);
        saved.driver().saveInternals(folder);
        NodeDriver reloaded =
                Loaded.node(new JackknifeNodeFactory(), ONE_COLUMN).driver();
        HiLiteHandler handedOut = reloaded.hiLites(1);

        reloaded.loadInternals(folder);
        saved.driver().reset();

        assertThat(reloaded.hiLites(1)).isSameAs(handedOut);
        assertThat(linked(reloaded, 2)).containsExactly(1);
        assertThat(linked(saved.driver(), 2)).isEmpty();
    }

    @Test
    void rowsThatWereHilitBeforeTheRunAreSoInTheOutput() throws Exception {
        Loaded node = Loaded.node(new JackknifeNodeFactory(), ONE_COLUMN);
        HiLiteHandler input = new HiLiteHandler();
        input.fireHiLiteEvent(Set.of(new RowKey("Row3")));
        node.driver().connect(input);

        node.run(DATA);

        assertThat(node.driver().hiLites(1).getHiLitKeys()).containsExactly(new RowKey("Row3"));
    }

    private static List<Integer> linkedAfterRun(NodeFactory<?> factory, Map<String, ?> settings) throws Exception {
        Loaded node = Loaded.node(factory, settings);
        return linked(node.driver(), node.run(DATA).size());
    }

    /** Hilites row n in output n, and sees which of them arrive at the input. */
    private static List<Integer> linked(NodeDriver node, int outputs) {
        HiLiteHandler input = new HiLiteHandler();
        node.connect(input);
        IntStream.range(0, outputs)
                .forEach(port -> node.hiLites(port).fireHiLiteEvent(Set.of(new RowKey("Row" + port))));
        return IntStream.range(0, outputs)
                .filter(port -> input.getHiLitKeys().contains(new RowKey("Row" + port)))
                .boxed()
                .toList();
    }
}
