package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.number;
import static org.redraw.knime.node.Tables.values;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;

/** What all nodes share, seen through the Bootstrap node. */
class AnalysisNodeTest {
    private static final BufferedDataTable FIVE = Tables.of(column("x", 2.4, 1.5, 3.7, 1.9, 2.5));

    private final BootstrapNodeFactory factory = new BootstrapNodeFactory();
    private final AnalysisNodeModel model = factory.createNodeModel();
    private final NodeDriver node = new NodeDriver(model);

    @Test
    void aNewNodeAnalysesTheFirstMeasurement() throws Exception {
        BufferedDataTable summary = summary(
                Tables.of(column("x", 1.0, 2.0, 6.0), column("name", "p", "q", "r"), column("count", 1L, 1L, 4L)));

        assertThat(values(summary, "Term")).containsExactly("x");
        assertThat(values(summary, "Estimate")).containsExactly(3.0);
    }

    @Test
    void theStandardErrorIsNearThatOfTheIdealBootstrap() throws Exception {
        set("x", Map.of("seed", "1"));

        // The ideal value is the plug-in sd over the root of n; 9,999 replicates estimate it to 0.7%.
        assertThat(number(summary(FIVE), "Std. Error")).isCloseTo(0.332264954517, withinPercentage(3));
    }

    @Test
    void theSpecsAreKnownBeforeTheRun() throws Exception {
        List<DataTableSpec> specs = node.configure(FIVE.getDataTableSpec());

        assertThat(node.execute(new ExecutionContext(), FIVE))
                .extracting(BufferedDataTable::getDataTableSpec)
                .usingRecursiveComparison()
                .isEqualTo(specs);
    }

    @Test
    void aSeedKeepsAllItsBits() throws Exception {
        set("x", Map.of("seed", "9007199254740993"));

        assertThat(values(summary(FIVE), "Seed")).containsExactly(9007199254740993L);
    }

    @Test
    void groupsOfLongsThatNoDoubleTellsApartStayApart() throws Exception {
        long id = 1L << 60;
        set("x", Map.of("group", new String[] {"id"}));

        assertThat(values(
                        summary(Tables.of(column("x", 1.0, 3.0, 5.0, 9.0), column("id", id, id, id + 1, id + 1))),
                        "Estimate"))
                .containsExactly(2.0, 7.0);
    }

    @Test
    void aBooleanColumnHasAProportion() throws Exception {
        set("won", Map.of("statistic", new String[] {"proportion"}, "value", "true"));

        assertThat(number(summary(Tables.of(column("won", true, false, true, true))), "Estimate"))
                .isEqualTo(0.75);
    }

    @Test
    void missingCellsAreLeftOutOrFailTheNode() throws Exception {
        BufferedDataTable input = Tables.of(column("x", 1L, null, 2L, 6L));
        BufferedDataTable summary = summary(input);
        assertThat(number(summary, "Estimate")).isEqualTo(3);
        assertThat(values(summary, "Notes").get(0)).asString().contains("missing");

        set("x", Map.of("missing", "fail"));
        assertThatThrownBy(() -> summary(input))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining("'x'");
    }

    @Test
    void anUndefinedResultIsAMissingCell() throws Exception {
        set("x", Map.of("statistic", new String[] {"geometric-mean"}));

        assertThat(values(summary(Tables.of(column("x", -1.0, 2.0, 3.0))), "Estimate"))
                .containsOnlyNulls();
    }

    @Test
    void theEnginesWarningsReachTheNode() throws Exception {
        set("x", Map.of());
        summary(FIVE);

        assertThat(model.warning().orElseThrow().getSummary()).contains("Small sample");
    }

    @Test
    void aHiddenSettingHasNoEffect() throws Exception {
        set("x", Map.of("seed", "1"));
        double plain = number(summary(FIVE), "Lower");

        set("x", Map.of("seed", "1", "clusters", "gone", "block-length", "nonsense", "trim", 0.3));

        assertThat(number(summary(FIVE), "Lower")).isEqualTo(plain);
    }

    @Test
    void aFlowVariableMayListChoicesAsTheCommandLineDoes() throws Exception {
        set("x", Map.of("statistic", new String[] {"Mean, QUANTILE"}, "quantile", 0.25));

        assertThat(values(summary(FIVE), "Estimate")).last().isEqualTo(1.9);
    }

    @Test
    void aValueOutsideTheEnginesRangeIsRefusedOnLoading() {
        assertThatThrownBy(() -> set("x", Map.of("level", 95.0)))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContainingAll("'Confidence level (%)'", "below 1");
        assertThatThrownBy(() -> set("x", Map.of("scheme", "")))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContainingAll("'Scheme'", "ordinary");
    }

    @Test
    void aColumnThatHasGoneOrChangedTypeFailsInConfigure() throws Exception {
        set("x", Map.of("strata", "site"));

        assertRefusal(Tables.of(column("y", 1.0), column("site", "p")), "'x'");
        assertRefusal(Tables.of(column("x", "text"), column("site", "p")), "'x'");
        assertRefusal(Tables.of(column("x", 1.0)), "'site'");
        assertRefusal(Tables.of(column("x", 1.0), column("site", List.of())), "'site' holds neither numbers nor text");
    }

    @Test
    void aRefusalDoesNotCallBooleansOrListsText() throws Exception {
        set("x", Map.of("statistic", new String[] {"pearson"}, "with", "y"));

        assertRefusal(Tables.of(column("x", true), column("y", 1.0)), "'x' is Boolean, but");
        assertRefusal(Tables.of(column("x", 1.0), column("y", List.of())), "'y' holds neither numbers nor text");
        assertRefusal(Tables.of(column("x", "text"), column("y", 1.0), column("z", true)), "'x' is text, but");
    }

    @Test
    void aColumnWithoutValuesOrTypeDoesNotSinkTheOthers() throws Exception {
        node.load(Map.of("columns", new ColumnFilter(new String[] {"x", "empty"})));

        BufferedDataTable summary =
                summary(Tables.of(column("x", 1.0, 2.0, 6.0), column("empty", Tables.UNKNOWN, null, null)));

        assertThat(values(summary, "Estimate")).containsExactly(3.0, null);
    }

    @Test
    void anEmptyFilterIsRefusedAndNotReadAsAllColumns() throws Exception {
        node.load(Map.of());

        assertRefusal(FIVE, "'Columns' has no column");
    }

    @Test
    void progressRisesAndACancelledRunStops() throws Exception {
        set("x", Map.of("replicates", 20_000_000));
        List<Double> progress = Collections.synchronizedList(new ArrayList<>());
        ExecutionContext context = new ExecutionContext() {
            @Override
            public void setProgress(double fraction) {
                progress.add(fraction);
            }

            @Override
            public void checkCanceled() throws CanceledExecutionException {
                if (progress.size() > 2) {
                    throw new CanceledExecutionException();
                }
            }
        };

        assertThatThrownBy(() -> node.execute(context, FIVE)).isInstanceOf(CanceledExecutionException.class);
        assertThat(progress).isSorted().allMatch(fraction -> fraction < 0.9);
    }

    @Test
    void theViewSurvivesSavingButNotAReset(@TempDir Path folder) throws Exception {
        summary(Tables.of(column("Größe", 1.0, 2.0, 6.0)));
        String page = page(model);
        node.saveInternals(folder);
        AnalysisNodeModel reloaded = factory.createNodeModel();
        new NodeDriver(reloaded).loadInternals(folder);
        node.reset();

        assertThat(page(reloaded)).isEqualTo(page).contains("Gr\\u00f6\\u00dfe");
        assertThat(page(model)).contains("Execute the node");
    }

    @Test
    void theViewIsOfferedToReports() {
        assertThat(factory.createNodeView(model).canBeUsedInReport()).isTrue();
    }

    private void set(String column, Map<String, Object> others) throws InvalidSettingsException {
        Map<String, Object> settings = new HashMap<>(others);
        settings.put("columns", new ColumnFilter(new String[] {column}));
        node.load(settings);
    }

    private BufferedDataTable summary(BufferedDataTable input) throws Exception {
        return node.execute(new ExecutionContext(), input).get(0);
    }

    private void assertRefusal(BufferedDataTable input, String message) {
        assertThatThrownBy(() -> node.configure(input.getDataTableSpec()))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining(message);
    }

    private String page(AnalysisNodeModel shown) throws IOException {
        try (InputStream page = factory.createNodeView(shown).getPage().getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
