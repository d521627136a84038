package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.resample.ResampleTable;
import org.redraw.engine.table.Table;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.loopend.LoopEndNodeFactory;
import org.redraw.knime.loopstart.LoopStartNodeFactory;
import org.redraw.knime.resample.ResampleTableNodeFactory;

class LoopNodesTest {
    private static final BufferedDataTable DATA = Tables.of(
            Tables.column("x", 1.0, 2.0, 4.0, 8.0, 16.0, 32.0), Tables.column("label", "a", "b", "c", "d", "e", "f"));

    private static NodeDriver start(Map<String, ?> settings) throws InvalidSettingsException {
        NodeDriver start = new NodeDriver(new LoopStartNodeFactory().createNodeModel());
        start.load(settings);
        return start;
    }

    /** Runs the loop around the mean of x; the end is reset once, after the given number of iterations. */
    private static BufferedDataTable loop(int resetAfter) throws Exception {
        NodeDriver start = start(Map.of("seed", "1", "replicates", 49));
        NodeDriver end = new NodeDriver(new LoopEndNodeFactory().createNodeModel());
        end.load(Map.of());
        end.close(start);
        for (int done = 1; ; done++) {
            double mean = Tables.values(
                            start.execute(new ExecutionContext(), DATA).get(0), "x")
                    .stream()
                    .mapToDouble(Double.class::cast)
                    .average()
                    .orElseThrow();
            List<BufferedDataTable> outputs = end.execute(new ExecutionContext(), Tables.of(Tables.column("x", mean)));
            if (!end.continues()) {
                return outputs.get(0);
            }
            if (done == resetAfter) {
                end.reset();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aLoopAroundTheMeanGivesTheBootstrapNodesIntervalEvenIfItsEndIsReset(int resetAfter) throws Exception {
        NodeDriver bootstrap = new NodeDriver(new BootstrapNodeFactory().createNodeModel());
        bootstrap.load(Map.of("seed", "1", "replicates", 49, "columns", new ColumnFilter(new String[] {"x"})));
        BufferedDataTable expected =
                bootstrap.execute(new ExecutionContext(), DATA).get(0);

        BufferedDataTable summary = loop(resetAfter);

        for (String column : List.of("Estimate", "Std. Error", "Lower", "Upper", "Acceleration")) {
            assertThat(Tables.number(summary, column))
                    .as(column)
                    .isCloseTo(Tables.number(expected, column), within(1e-10));
        }
    }

    @Test
    void drawingRowsIsRefusedInTooSmallAHeapEvenWithoutKeyColumns() {
        Host cramped = new Host() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void execute(Runnable task) {}

            @Override
            public long heap() {
                return 100;
            }
        };

        try (TableRows keys = new TableRows(
                DATA,
                new InputColumns(List.of(), Reading.DURATIONS_AS_LABELS),
                new Stage(new ExecutionContext(), 0, 1),
                TableRows.Detail.KEYS)) {
            assertThatThrownBy(() -> keys.whole(cramped)).hasMessageContaining("memory for a table of 6 rows");
        }
    }

    @Test
    void rowIdsStayUniqueAndTheSecondPortHasTheOtherRows() throws Exception {
        NodeDriver start = start(Map.of("seed", "1", "origin-columns", true));
        assertThat(start.execute(new ExecutionContext(), DATA).get(1).size()).isZero();

        List<BufferedDataTable> ports = start.execute(new ExecutionContext(), DATA);

        List<Object> drawn = Tables.values(ports.get(0), "label");
        assertThat(Tables.values(ports.get(0), "Original Row ID")).isEqualTo(drawn);
        assertThat(Tables.rowIds(ports.get(0))).hasSize(6).anyMatch(id -> id.endsWith("_2"));
        assertThat(Tables.rowIds(ports.get(1)))
                .isEqualTo(Tables.rowIds(DATA).stream()
                        .filter(id -> !drawn.contains(id))
                        .toList());
        assertThat(start.variables())
                .containsEntry("currentIteration", 1)
                .containsEntry("resamplingSeed", "1")
                .containsEntry("resamplingRole", "resample");
    }

    /** The nodes tell KNIME not to look for duplicates, so the names that they make up must never meet. */
    @ParameterizedTest
    @EnumSource(RowScheme.class)
    void noSchemeRepeatsARowIdEvenIfTheInputsLookLikeThoseOfCopies(RowScheme scheme) throws Exception {
        BufferedDataTable input = Tables.named(
                row -> "a" + "_1".repeat(row),
                Tables.column(
                        "x", IntStream.range(0, 20).mapToObj(row -> row * 1.5).toArray()),
                Tables.column(
                        "block", IntStream.range(0, 20).mapToObj(row -> row / 2).toArray()),
                Tables.column(
                        "side", IntStream.range(0, 20).mapToObj(row -> row % 2).toArray()));
        Map<String, Object> settings =
                new HashMap<>(Map.of("scheme", scheme.word(), "replicates", 19, "original", true, "left-out", true));
        settings.putAll(
                switch (scheme) {
                    case CLUSTER, GROUPED -> Map.of("clusters", "block");
                    case SURVEY -> Map.of("sampling-weights", "x");
                    case ONE_WAY -> Map.of("block", "block");
                    case TWO_WAY -> Map.of("row", "block", "column", "side");
                    case PERMUTATION -> Map.of("columns", new String[] {"x"});
                    case DELETE_D -> Map.of("delete", "3");
                    default -> Map.of();
                });
        Loaded start = Loaded.node(new LoopStartNodeFactory(), settings);
        start.run(input);

        List<BufferedDataTable> outputs = new ArrayList<>(start.run(input));
        outputs.add(
                Loaded.node(new ResampleTableNodeFactory(), settings).run(input).get(1));

        assertThat(outputs.get(0).size()).isPositive();
        outputs.forEach(output -> assertThat(Tables.rowIds(output)).doesNotHaveDuplicates());
    }

    @ParameterizedTest
    @ValueSource(strings = {"circular-block", "permutation", "ordinary"})
    void streamedResamplesAreThoseThatTheEngineStacksInMemory(String scheme) throws Exception {
        NodeDriver node = new NodeDriver(new ResampleTableNodeFactory().createNodeModel());
        node.load(Map.of(
                "seed", "1", "replicates", 9, "scheme", scheme, "columns", new String[] {"label"}, "left-out", true));
        Settings settings = Settings.defaults()
                .withText(RunOptions.SEED, "1")
                .with(RunOptions.REPLICATES, 9)
                .withText(ResampleOptions.SCHEME, scheme)
                .with(ResampleOptions.LEFT_OUT, true)
                .with(ResampleOptions.COLUMNS, scheme.equals("permutation") ? List.of("label") : List.of());
        Stage stage = new Stage(new ExecutionContext(), 0, 1);
        Table stacked = new ResampleTable()
                .run(
                        new InputColumns(List.of("x", "label"), Reading.DURATIONS_AS_LABELS).read(DATA, stage),
                        settings,
                        Host.withThreads(1))
                .table(Output.RESAMPLES);

        BufferedDataTable streamed = node.execute(new ExecutionContext(), DATA).get(1);

        BufferedDataTable expected = OutputTables.write(stacked, new ExecutionContext(), stage);
        stacked.spec()
                .names()
                .forEach(name ->
                        assertThat(Tables.values(streamed, name)).as(name).isEqualTo(Tables.values(expected, name)));
    }
}
