package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.knime.node.Loaded.filter;
import static org.redraw.knime.node.Loaded.list;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.type;
import static org.redraw.knime.node.Tables.values;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.loopend.LoopEndNodeFactory;
import org.redraw.knime.summarize.SummarizeNodeFactory;

class GroupKeysTest {
    private static final Map<String, ?> BY_KEY = Map.of("group", list("key"), "summary", "compact");

    /** Two keys of each type, in the order of the summary. */
    static List<List<?>> keys() {
        return List.of(
                List.of(2, 10),
                List.of(1L << 60, (1L << 60) + 1),
                List.of(0.1, 2.0),
                List.of(false, true),
                List.of("", "(missing)"),
                List.of(LocalDate.of(2023, 12, 31), LocalDate.of(2024, 2, 29)),
                List.of(Duration.ofMinutes(10), Duration.ofMinutes(2)));
    }

    private static BufferedDataTable grouped(String name, List<?> keys) {
        return Tables.of(
                column("x", 1.0, 3.0, 5.0, 9.0, 20.0, 40.0),
                column(name, keys.get(1), keys.get(1), keys.get(0), keys.get(0), null, null));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void aCompactSummaryHasTheInputsTypeAndCellsAsItsKeys(List<?> keys) throws Exception {
        BufferedDataTable input = grouped("key", keys);
        Loaded node = Loaded.node(
                new BootstrapNodeFactory(), Map.of("columns", filter("x"), "group", list("key"), "summary", "compact"));
        DataTableSpec announced =
                node.driver().configure(input.getDataTableSpec()).get(0);

        BufferedDataTable summary = node.summary(input);

        assertThat(values(summary, "key")).containsExactly(keys.get(0), keys.get(1), null);
        assertThat(values(summary, "Estimate")).containsExactly(7.0, 2.0, 30.0);
        assertThat(type(summary.getDataTableSpec(), "key"))
                .isEqualTo(type(announced, "key"))
                .isEqualTo(type(input.getDataTableSpec(), "key"));
    }

    @Test
    void aKeyThatIsNamedLikeAResultKeepsItsType() throws Exception {
        Loaded node = Loaded.node(
                new BootstrapNodeFactory(),
                Map.of("columns", filter("x"), "group", list("Level"), "summary", "compact"));

        BufferedDataTable summary = node.summary(grouped("Level", List.of(2, 10)));

        assertThat(values(summary, "Level (group)")).containsExactly(2, 10, null);
        assertThat(values(summary, "Level")).containsOnly(0.95);
    }

    @Test
    void aFullSummaryHasLabels() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("x"), "group", list("key")));

        assertThat(values(node.summary(grouped("key", List.of(2, 10))), "Group"))
                .containsExactly("2", "10", "(missing)");
    }

    @Test
    void streamedRowsAndMergedShardsKeepTheirKeys() throws Exception {
        BufferedDataTable data = grouped("key", List.of(false, true));
        List<BufferedDataTable> shard = Loaded.node(
                        new BootstrapNodeFactory(),
                        Map.of(
                                "columns", filter("x"),
                                "group", list("key"),
                                "summary", "compact",
                                "scheme", "poisson",
                                "first-replicate", "1"))
                .run(data);

        BufferedDataTable merged = Loaded.node(new SummarizeNodeFactory(), Map.of("summary", "compact"))
                .summary(shard.get(1), null, data);

        assertThat(values(shard.get(0), "key")).containsExactly(false, true, null);
        assertThat(values(merged, "key")).containsExactly(false, true, null);
    }

    @Test
    void aLoopKeepsAKeyThatOnlyALaterIterationHas() throws Exception {
        BufferedDataTable summary = Loaded.node(new LoopEndNodeFactory(), BY_KEY)
                .summaryOfLoop(round -> Tables.of(column("x", 1.0 + round, 2.0), column("key", 1, round == 3 ? 7 : 2)));

        assertThat(values(summary, "key")).containsExactly(1, 2, 7);
    }

    @Test
    void aKeyThatChangesItsTypeInALoopBecomesText() throws Exception {
        BufferedDataTable summary = Loaded.node(new LoopEndNodeFactory(), BY_KEY)
                .summaryOfLoop(round -> Tables.of(column("x", 1.0 + round), column("key", round == 3 ? "none" : 1)));

        assertThat(values(summary, "key")).containsExactly("1", "none");
    }

    @Test
    void aTableOfReplicatesKeepsItsKeys() throws Exception {
        BufferedDataTable summary = Loaded.node(new SummarizeNodeFactory(), BY_KEY)
                .summary(Tables.of(
                        column("x", 1.0, 2.0, 3.0, 4.0, 5.0, 6.0),
                        column("Replicate", 0, 1, 2, 0, 1, 2),
                        column("key", true, true, true, false, false, false)));

        assertThat(values(summary, "key")).containsExactly(false, true);
        assertThat(values(summary, "Estimate")).containsExactly(4.0, 1.0);
    }
}
