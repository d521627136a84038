package org.redraw.engine.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.settings;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.run.SplitPass;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Runs a one-pass analysis on a table that is cut into parts. */
final class Parts {
    private Parts() {}

    /** Each part's sums travel as bytes. */
    static Result run(Analysis analysis, Table table, String options, List<int[]> parts) {
        SplitPass pass = SplitPass.of(analysis.plan(table.spec(), settings(analysis, options)))
                .orElseThrow();
        Host host = Host.withThreads(1);
        List<Serializable> sums = new ArrayList<>();
        for (int[] rows : parts) {
            List<Table> batches = rows.length == 0 ? List.of() : List.of(select(table, rows));
            sums.add(copied(pass.sum(sums.size(), batches.iterator(), host)));
        }
        return pass.report(sums.iterator(), host);
    }

    /** All rows in a random order, cut at random places. */
    static List<int[]> shuffled(int rows, int parts, long seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(order, random);
        int[] cuts = IntStream.concat(IntStream.of(0, rows), random.ints(parts - 1, 0, rows + 1))
                .sorted()
                .toArray();
        return IntStream.range(0, parts)
                .mapToObj(part -> IntStream.range(cuts[part], cuts[part + 1])
                        .map(order::get)
                        .toArray())
                .toList();
    }

    static Table select(Table table, int[] rows) {
        return new Table(table.columns().stream()
                .map(column -> column.spec().type().isNumeric()
                        ? (Column) new NumberColumn(
                                column.name(),
                                Arrays.stream(rows).mapToDouble(column::number).toArray())
                        : new TextColumn(
                                column.name(),
                                Arrays.stream(rows)
                                        .mapToObj(row -> column.isMissing(row) ? null : column.text(row))
                                        .toArray(String[]::new)))
                .toList());
    }

    private static Serializable copied(Serializable sums) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(sums);
            }
            return (Serializable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Every cell of every table, up to rounding. */
    static void assertAgree(Result actual, Result expected) {
        expected.tables().forEach((output, table) -> {
            assertThat(actual.table(output).rowCount()).isEqualTo(table.rowCount());
            for (Column column : table.columns()) {
                Column other = actual.table(output).column(column.name());
                for (int row = 0; row < column.size(); row++) {
                    double number = column.number(row);
                    if (column.spec().type() == ColumnType.NUMBER && Double.isFinite(number)) {
                        assertThat(other.number(row))
                                .as(column.name())
                                .isCloseTo(number, within(1e-8 * (1e-3 + Math.abs(number))));
                    } else {
                        assertThat(other.text(row)).as(column.name()).isEqualTo(column.text(row));
                    }
                }
            }
        });
    }
}
