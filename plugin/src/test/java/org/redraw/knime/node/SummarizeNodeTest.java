package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.knime.node.Loaded.filter;
import static org.redraw.knime.node.Loaded.list;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.summarize.SummarizeNodeFactory;

/** What the columns show is refused before the node runs. */
class SummarizeNodeTest {
    private static final BufferedDataTable DATA = Tables.of(
            column("x", 2.4, 1.5, 3.7, 1.9), column("y", 1.0, 2.0, 4.0, 8.0), column("site", "p", "p", "q", "q"));
    private static final Map<String, ?> X = Map.of("columns", list("x"));
    private static final Map<String, ?> AUTOMATIC = Map.of();

    private static List<BufferedDataTable> bootstrap(Map<String, ?> settings) throws Exception {
        Map<String, Object> all = new HashMap<>(settings);
        all.put("columns", filter("x"));
        return Loaded.node(new BootstrapNodeFactory(), all).run(DATA);
    }

    @Test
    void replicatesNeedAnEstimateFromSomewhere() throws Exception {
        assertRefusal(X, "statistic on the original data is missing", DATA);

        assertThat(number(node(Map.of("columns", list("x"), "estimate", "2")).summary(DATA), "Estimate"))
                .isEqualTo(2);
        assertThat(number(node(X).summary(DATA, Tables.of(column("Estimate", 3.0))), "Estimate"))
                .isEqualTo(3);
    }

    @Test
    void theBoundsOfTheReplicatesNumbersTellWhetherThereIsAReplicateZero() throws Exception {
        assertThat(node(X).driver().configure(numberedFrom(0))).hasSize(2).doesNotContainNull();
        assertThatThrownBy(() -> node(X).driver().configure(numberedFrom(1))).hasMessageContaining("replicate 0");
    }

    @Test
    void anotherNodesReplicatesNeedItsFullSummary() throws Exception {
        List<BufferedDataTable> full = bootstrap(Map.of());
        List<BufferedDataTable> compact = bootstrap(Map.of("summary", "compact"));

        assertRefusal(AUTOMATIC, "Connect the full Summary", full.get(1));
        assertRefusal(AUTOMATIC, "compact summary", compact.get(1), compact.get(0));
        assertRefusal(Map.of("method", "jackknife"), "from elsewhere", full.get(1), full.get(0));
        assertThat(number(node(AUTOMATIC).summary(full.get(1), full.get(0)), "Lower"))
                .isEqualTo(number(full.get(0), "Lower"));
    }

    @Test
    void onlyShardsTakeTheData() throws Exception {
        BufferedDataTable shard = bootstrap(Map.of("first-replicate", "1")).get(1);

        assertRefusal(AUTOMATIC, "connect the data", shard);
        assertRefusal(AUTOMATIC, "only to merge shards", bootstrap(Map.of()).get(1), null, DATA);
        assertRefusal(AUTOMATIC, "not both", shard, DATA, DATA);
    }

    @Test
    void theEstimatesNeedTheReplicatesColumns() {
        assertRefusal(
                Map.of("columns", list("x"), "group", list("site")),
                "lacks the replicates' column 'site'",
                DATA,
                Tables.of(column("x", 1.0)));
        assertRefusal(X, "no numeric column 'x' or 'Estimate'", DATA, Tables.of(column("x", "text")));
        assertRefusal(AUTOMATIC, "no numeric column 'y'.", DATA, Tables.of(column("x", 1.0), column("Estimate", 1.0)));
    }

    @Test
    void aTypedEstimateServesOneStatisticAndNoTable() {
        assertRefusal(Map.of("estimate", "2"), "to a single statistic", DATA);
        assertRefusal(Map.of("columns", list("x"), "estimate", "2"), "without a table of estimates", DATA, DATA);
    }

    private static DataTableSpec numberedFrom(long first) {
        DataColumnSpecCreator numbers = new DataColumnSpecCreator("replicate", LongCell.TYPE);
        numbers.setDomain(new DataColumnDomainCreator(new LongCell(first), new LongCell(99)).createDomain());
        return new DataTableSpec(numbers.createSpec(), new DataColumnSpecCreator("x", DoubleCell.TYPE).createSpec());
    }

    private static Loaded node(Map<String, ?> settings) throws InvalidSettingsException {
        return Loaded.node(new SummarizeNodeFactory(), settings);
    }

    private static void assertRefusal(Map<String, ?> settings, String message, BufferedDataTable... inputs) {
        DataTableSpec[] specs = Stream.of(inputs)
                .map(table -> table == null ? null : table.getDataTableSpec())
                .toArray(DataTableSpec[]::new);
        assertThatThrownBy(() -> node(settings).driver().configure(specs))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining(message);
    }
}
