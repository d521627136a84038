package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeDriver;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.loopstart.LoopStartNodeFactory;
import org.redraw.knime.permutation.PermutationTestNodeFactory;
import org.redraw.knime.resample.ResampleTableNodeFactory;

/** The list that asks how the rows were collected, and the controls that follow it. */
class CollectedSwitchTest {
    private static final BufferedDataTable VISITS = Tables.of(
            Tables.column("size", 4.0, 1.0, 6.0, 2.0, 5.0, 3.0),
            Tables.column("n", 1, 2, 3, 4, 5, 6),
            Tables.column("site", "a", "a", "b", "b", "c", "c"),
            Tables.column(
                    "day",
                    IntStream.of(4, 1, 6, 2, 5, 3)
                            .mapToObj(LocalDate::ofEpochDay)
                            .toArray()));

    private static OpenDialog open(ModernNodeFactory<?> factory, Map<String, ?> saved) throws Exception {
        return new OpenDialog(factory, saved, Optional.of(VISITS));
    }

    private static List<BufferedDataTable> run(ModernNodeFactory<?> factory, Map<String, Object> saved)
            throws Exception {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(saved);
        return node.execute(new ExecutionContext(), VISITS);
    }

    @Test
    void anAnswerSetsTheSchemeAsksForItsColumnsAndClearsTheOthers() throws Exception {
        BootstrapNodeFactory factory = new BootstrapNodeFactory();
        OpenDialog dialog = open(factory, Map.of("columns", new ColumnFilter(new String[] {"size"})));
        assertThat(dialog.onTop()).doesNotContain("Clusters", "Strata", "Counts", "Sampling weights", "Order by");

        dialog.set(CollectedSwitch.TITLE, "clusters");
        assertThatThrownBy(() -> run(factory, dialog.apply())).hasMessageContaining("Clusters");
        dialog.set("Clusters", "site");
        assertThat(dialog.apply()).containsEntry("scheme", "cluster");

        dialog.set(CollectedSwitch.TITLE, "survey");
        dialog.set("Sampling weights", "n");
        assertThat(dialog.apply()).containsEntry("scheme", "survey").containsEntry("clusters", "site");
        assertThat(Tables.number(run(factory, dialog.apply()).get(0), "Estimate"))
                .isCloseTo(75 / 21.0, within(1e-12));

        dialog.set(CollectedSwitch.TITLE, "series");
        assertThat(dialog.onTop()).contains("Order by").doesNotContain("Clusters", "Sampling weights");
        assertThat(dialog.apply())
                .containsEntry("scheme", "stationary-block")
                .containsEntry("sampling-weights", "<none>");
    }

    @Test
    void loadingReadsTheAnswerOffTheSettingsThatTakeEffect() throws Exception {
        BootstrapNodeFactory factory = new BootstrapNodeFactory();
        assertThat(open(factory, Map.of("clusters", "site")).get(CollectedSwitch.TITLE))
                .isEqualTo("independent");
        assertThat(open(factory, Map.of("clusters", "site", "scheme", "cluster"))
                        .get(CollectedSwitch.TITLE))
                .isEqualTo("clusters");
        assertThat(open(factory, Map.of("scheme", "moving-block")).get(CollectedSwitch.TITLE))
                .isEqualTo("series");
        assertThat(open(factory, Map.of("counts", "n", "strata", "site")).get(CollectedSwitch.TITLE))
                .isEqualTo("counts");
    }

    @Test
    void foldsStayFoldsAndASchemePickedByHandShowsItsColumns() throws Exception {
        OpenDialog dialog = open(new LoopStartNodeFactory(), Map.of("scheme", "k-fold"));
        dialog.set(CollectedSwitch.TITLE, "clusters");
        assertThat(dialog.apply()).containsEntry("scheme", "grouped");
        dialog.set("Scheme", "survey");
        assertThat(dialog.onTop()).contains("Sampling weights");
    }

    @Test
    void anAnswerThatTheQuestionCannotAllowForIsRefused() throws Exception {
        PermutationTestNodeFactory factory = new PermutationTestNodeFactory();
        OpenDialog dialog =
                open(factory, Map.of("columns", Loaded.filter("size"), "with", "n", "statistic", "pearson"));

        dialog.set(CollectedSwitch.TITLE, "clusters");

        assertThat(dialog.onTop()).doesNotContain("Clusters");
        assertThatThrownBy(() -> run(factory, dialog.apply()))
                .hasMessageContainingAll("In clusters", "'Clusters' applies only");
    }

    @Test
    void dateCellsGiveTheOrder() throws Exception {
        Map<String, Object> saved = Map.of(
                "scheme", "moving-block", "block-length", "2", "order-by", "day", "replicates", 2, "original", true);
        assertThat(Tables.values(run(new ResampleTableNodeFactory(), saved).get(1), "size"))
                .startsWith(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    }

    @Test
    void replicateWeightsReplaceTheirColumnAsNumbers() throws Exception {
        Map<String, Object> saved =
                Map.of("scheme", "survey", "sampling-weights", "n", "clusters", "site", "replicates", 200, "seed", "1");
        List<Object> weights =
                Tables.values(run(new ResampleTableNodeFactory(), saved).get(1), "n");
        assertThat(IntStream.range(0, 200).mapToObj(replicate -> weights.get(6 * replicate)))
                .containsOnly(0.0, 1.5, 3.0);
    }
}
