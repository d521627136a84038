package org.redraw.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import org.redraw.engine.view.View;

class SideBySideTest {
    private static final int GROUPS = View.MOST_FIGURES + 150;

    /** Groups of 1 to 9 rows: some have no result, and the jackknife's replicates differ in number. */
    private static Table smallGroups() {
        Random random = new Random(1);
        String[] groups = IntStream.range(0, GROUPS)
                .boxed()
                .flatMap(group -> Collections.nCopies(1 + random.nextInt(9), "g" + group).stream())
                .toArray(String[]::new);
        return new Table(List.of(
                new TextColumn("g", groups),
                new NumberColumn(
                        "y", random.doubles(groups.length).map(Math::log).toArray())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1400, 6000, 1_000_000})
    void everyCellIsThatOfOneThreadWhereverTheReplicatesTableEnds(int limit) {
        Settings settings = Settings.defaults()
                .with(RunOptions.GROUP, List.of("g"))
                .with(RunOptions.SEED, Optional.of(1L))
                .with(RunOptions.REPLICATES_TABLE_LIMIT, limit);
        compare(new Bootstrap(), settings.with(RunOptions.REPLICATES, 19));
        compare(new Jackknife(), settings);
    }

    @Test
    void withoutTheReplicatesTableTheFiguresPointAtTheSameRows() {
        Settings settings = Settings.defaults()
                .with(RunOptions.GROUP, List.of("g"))
                .with(RunOptions.SEED, Optional.of(1L))
                .with(RunOptions.REPLICATES_TABLE, false);
        compare(new Bootstrap(), settings.with(RunOptions.REPLICATES, 19));
        compare(new Jackknife(), settings);
    }

    private static void compare(Analysis analysis, Settings settings) {
        Result alone = analysis.run(smallGroups(), settings, Host.withThreads(1));
        Result beside = analysis.run(smallGroups(), settings, Host.withThreads(3));
        assertThat(beside.view().figures())
                .hasSize(View.MOST_FIGURES)
                .isEqualTo(alone.view().figures());
        assertThat(beside.warnings()).isEqualTo(alone.warnings());
        assertThat(cells(beside.compactSummary())).isEqualTo(cells(alone.compactSummary()));
        alone.tables()
                .forEach((output, table) ->
                        assertThat(cells(beside.table(output))).isEqualTo(cells(table)));
    }

    private static List<String> cells(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.rowId(row)
                        + table.columns().stream()
                                .map(column -> column.text(row))
                                .toList())
                .toList();
    }
}
