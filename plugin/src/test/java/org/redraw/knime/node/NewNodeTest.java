package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.values;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.bootstraptest.BootstrapTestNodeFactory;
import org.redraw.knime.permutation.PermutationTestNodeFactory;
import org.redraw.knime.rank.RankIntervalsNodeFactory;
import org.redraw.knime.regressionjackknife.RegressionJackknifeNodeFactory;
import org.redraw.knime.score.ScoreIntervalsNodeFactory;
import org.redraw.knime.summarize.SummarizeNodeFactory;
import org.redraw.knime.twoway.TwoWayBootstrapNodeFactory;

/** What a node does between being dropped into a workflow and its first result. */
class NewNodeTest {
    private static final int MOST_CONTROLS = 7;

    static final BufferedDataTable PLANTS = withDomains(Tables.of(
            column("plantId", 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L),
            column("weight", 4.0, 5.0, 6.0, 5.0, 7.0, 9.0, 8.0, 9.0, 10.0),
            column("height", 1.0, 3.0, 2.0, 5.0, 4.0, 7.0, 6.0, 9.0, 8.0),
            column("diet", "a", "a", "a", "ctrl", "ctrl", "ctrl", "z", "z", "z")));

    /** As a reader gives them: the values of text, and the bounds of whole numbers. */
    static BufferedDataTable withDomains(BufferedDataTable table) {
        BufferedDataContainer copy = new ExecutionContext()
                .createDataContainer(new DataTableSpec(table.getDataTableSpec().stream()
                        .map(column -> withDomain(column, values(table, column.getName())))
                        .toArray(DataColumnSpec[]::new)));
        table.forEach(copy::addRowToTable);
        copy.close();
        return copy.getTable();
    }

    private static DataColumnSpec withDomain(DataColumnSpec column, List<Object> values) {
        DataColumnSpecCreator spec = new DataColumnSpecCreator(column.getName(), column.getType());
        if (values.get(0) instanceof String) {
            spec.setDomain(new DataColumnDomainCreator(values.stream()
                            .distinct()
                            .map(text -> new StringCell((String) text))
                            .toArray(DataCell[]::new))
                    .createDomain());
        } else if (values.get(0) instanceof Long) {
            List<Long> numbers = values.stream().map(Long.class::cast).toList();
            spec.setDomain(new DataColumnDomainCreator(
                            new LongCell(Collections.min(numbers)), new LongCell(Collections.max(numbers)))
                    .createDomain());
        }
        return spec.createSpec();
    }

    /** The settings that KNIME holds for a node that was dropped and connected, whether or not it can run yet. */
    static Map<String, Object> connected(ModernNodeFactory<?> factory, BufferedDataTable table) {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        catchThrowableOfType(InvalidSettingsException.class, () -> node.configure(table.getDataTableSpec()));
        return node.settings();
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aNewNodeIsReadyToRun(ModernNodeFactory<?> factory) throws Exception {
        BufferedDataTable input = factory instanceof SummarizeNodeFactory
                ? Tables.of(column("Replicate", 0L, 1L, 2L), column("mean", 1.0, 2.0, 3.0))
                : factory instanceof ScoreIntervalsNodeFactory ? ScoreNodeTest.PREDICTED : PLANTS;

        assertThat(new NodeDriver(factory.createNodeModel()).configure(input.getDataTableSpec()))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aDialogOpensOnAFewControls(ModernNodeFactory<?> factory) throws Exception {
        OpenDialog dialog = new OpenDialog(factory, connected(factory, PLANTS), Optional.of(PLANTS));
        assertThat(dialog.onTop()).hasSizeBetween(1, MOST_CONTROLS);

        for (Field field : Nodes.questionField(factory).stream().toList()) {
            for (Object question : field.getType().getEnumConstants()) {
                dialog.set(Widgets.of(factory).title(field), question.toString());
                // Pairs that are in two rows need their ID as well.
                assertThat(dialog.onTop())
                        .as("%s", question)
                        .filteredOn(title -> !title.equals("Pair ID"))
                        .hasSizeLessThanOrEqualTo(MOST_CONTROLS);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aNewNodeIsRepeatableCompactAndOfAModestSize(ModernNodeFactory<?> factory) {
        Map<String, Object> settings = connected(factory, PLANTS);
        Map<String, Object> expected =
                new HashMap<>(Map.of("seed", "1", "summary", "compact", "row-limit", 100_000_000));
        expected.put("replicates", settings.containsKey("level") ? 9999 : 999);
        // A ranking's one interval is its question, not a list of methods.
        if (settings.get("interval") instanceof String[]) {
            expected.put("interval", new String[] {"automatic"});
        }
        expected.keySet().retainAll(settings.keySet());

        assertThat(settings).containsAllEntriesOf(expected);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aDialogThatWasAppliedUnconnectedStillGuesses(ModernNodeFactory<?> factory) throws Exception {
        Map<String, Object> early =
                new OpenDialog(factory, new NodeDriver(factory.createNodeModel()).settings(), Optional.empty()).apply();
        Map<String, Object> guessed = connected(factory, PLANTS);
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(early);
        catchThrowableOfType(InvalidSettingsException.class, () -> node.configure(PLANTS.getDataTableSpec()));

        // Two-Way starts from the layout that suits its first table, which it cannot know unconnected.
        if (!(factory instanceof TwoWayBootstrapNodeFactory)) {
            assertThat(node.settings()).usingRecursiveComparison().isEqualTo(guessed);
        }
        assertThat(new OpenDialog(factory, early, Optional.of(PLANTS)).apply())
                .usingRecursiveComparison()
                .isEqualTo(node.settings());
    }

    @Test
    void aTestComparesTheGroupsWithTheirControlAndLeavesTheIdAlone() throws Exception {
        AnalysisNodeModel model = new PermutationTestNodeFactory().createNodeModel();
        NodeDriver node = new NodeDriver(model);
        node.configure(PLANTS.getDataTableSpec());

        assertThat(model.warning().orElseThrow().getSummary()).contains("Columns: weight", "Group column: diet");
        assertThat(values(node.execute(new ExecutionContext(), PLANTS).get(0), "Estimate"))
                .containsExactly(-2.0, 2.0);
    }

    @Test
    void categoriesAloneGetAChiSquareTest() throws Exception {
        BufferedDataTable trips = withDomains(Tables.of(
                column("region", "n", "n", "n", "s", "s", "s"),
                column("choice", "bus", "bus", "bus", "car", "car", "car")));
        NodeDriver node = new NodeDriver(new PermutationTestNodeFactory().createNodeModel());

        // Two of the 20 arrangements separate the choices.
        assertThat(values(node.execute(new ExecutionContext(), trips).get(0), "P-Value"))
                .containsExactly(0.1);
        assertThat(node.settings()).containsEntry("statistic", "chi-square").containsEntry("samples", "region");
    }

    @Test
    void groupsWithoutAControlAreTestedAllAtOnceWhereTheNodeCan() {
        BufferedDataTable regions = withDomains(Tables.of(column("x", 1.5, 2.5, 3.5), column("region", "n", "s", "w")));

        assertThat(connected(new PermutationTestNodeFactory(), regions)).containsEntry("reference", "");
        assertThat(connected(new BootstrapTestNodeFactory(), regions)).containsEntry("reference", "n");
    }

    @Test
    void pickingChiSquareSwapsTheMeasurementForCategoriesAndBack() throws Exception {
        BufferedDataTable trips = withDomains(Tables.of(
                column("minutes", 1.5, 2.5, 3.5),
                column("region", "n", "n", "s"),
                column("choice", "bus", "car", "car")));
        PermutationTestNodeFactory factory = new PermutationTestNodeFactory();
        OpenDialog dialog = new OpenDialog(factory, connected(factory, trips), Optional.of(trips));

        dialog.set("Statistic", "chi-square");
        assertThat(dialog.get("Columns")).usingRecursiveComparison().isEqualTo(Loaded.filter("choice"));
        dialog.set("Statistic", "median");
        assertThat(dialog.get("Columns")).usingRecursiveComparison().isEqualTo(Loaded.filter("minutes"));
    }

    @Test
    void aTestWithoutGroupsAsksForThemInsteadOfTestingAgainstZero() {
        DataTableSpec numbers = Tables.of(column("x", 1.0, 2.0)).getDataTableSpec();

        for (ModernNodeFactory<?> test : List.of(new PermutationTestNodeFactory(), new BootstrapTestNodeFactory())) {
            assertThatThrownBy(() -> new NodeDriver(test.createNodeModel()).configure(numbers))
                    .hasMessage("Choose a column in option 'Group column'.");
        }
    }

    @Test
    void aNewSummarizeReplicatesMergesShardsAlsoWithTheAutomaticInterval() throws Exception {
        Map<String, Object> settings = connected(new BootstrapNodeFactory(), PLANTS);
        settings.putAll(Map.of("replicates", 99, "first-replicate", "1", "interval", new String[] {"percentile"}));
        NodeDriver shard = new NodeDriver(new BootstrapNodeFactory().createNodeModel());
        shard.load(settings);
        List<BufferedDataTable> single = shard.execute(new ExecutionContext(), PLANTS);

        NodeDriver merge = new NodeDriver(new SummarizeNodeFactory().createNodeModel());
        Map<String, Object> automatic = merge.settings();
        automatic.put("interval", new String[] {"automatic"});
        merge.load(automatic);
        BufferedDataTable merged = merge.execute(new ExecutionContext(), single.get(1), null, PLANTS)
                .get(0);

        assertThat(values(merged, "Lower")).isEqualTo(values(single.get(0), "Lower"));
    }

    @Test
    void groupsAreFoundOnceTheReaderHasRun() throws Exception {
        BufferedDataTable unread = Tables.of(column("x", 1.0, 2.0, 3.0), column("diet", "p", "q", "control"));
        NodeDriver node = new NodeDriver(new PermutationTestNodeFactory().createNodeModel());
        assertThatThrownBy(() -> node.configure(unread.getDataTableSpec())).hasMessageContaining("'Group column'");

        node.configure(withDomains(unread).getDataTableSpec());

        assertThat(node.settings())
                .containsAllEntriesOf(Map.of("samples", "diet", "reference", "control", "guess-columns", false));
    }

    @Test
    void aRegressionPredictsTheLastMeasurementFromTheOthers() throws Exception {
        NodeDriver node = new NodeDriver(new RegressionJackknifeNodeFactory().createNodeModel());

        assertThat(values(node.execute(new ExecutionContext(), PLANTS).get(0), "Term"))
                .hasSize(2)
                .contains("weight");
        assertThat(node.settings()).containsEntry("response", "height");
    }

    @Test
    void groupsMayBeCodedAsNumbers() {
        BufferedDataTable sleep = withDomains(Tables.of(
                column("ID", 1L, 2L, 1L, 2L), column("drug", 1L, 1L, 2L, 2L), column("extra", 7L, 1L, 9L, 4L)));

        assertThat(connected(new BootstrapTestNodeFactory(), sleep))
                .containsEntry("samples", "drug")
                .extractingByKey("columns")
                .usingRecursiveComparison()
                .isEqualTo(new ColumnFilter(new String[] {"extra"}));
    }

    @Test
    void theLayoutFollowsTheTable() {
        RankIntervalsNodeFactory ranks = new RankIntervalsNodeFactory();

        assertThat(connected(ranks, PLANTS)).containsEntry("item", "diet").containsEntry("value", "weight");
        assertThat(connected(ranks, Tables.of(column("a", 1.0), column("b", 2.0))))
                .containsEntry("value", "<none>");
        assertThat(connected(ranks, Tables.of(column("school", "p"), column("Std. Error", 0.1), column("score", 2.0))))
                .containsAllEntriesOf(Map.of("item", "school", "estimate", "score", "std-error", "Std. Error"));
    }
}
