package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The rows that items are measured in, class by class, with their responses. A wide table's columns share one. */
final class Panel {
    private final Table table;
    private final Optional<Response> response;
    private final int[] rows;
    private final int[] starts;
    private final double[] responses;
    private final List<Integer> sizes;
    private final boolean finite;

    Panel(Table table, int[] candidates, Optional<Response> response) {
        this.table = table;
        this.response = response;
        if (response.filter(Response::splits).isPresent()) {
            int[] first = Arrays.stream(candidates)
                    .filter(row -> response.get().value(row) == 1)
                    .toArray();
            this.rows = IntStream.concat(
                            Arrays.stream(first),
                            Arrays.stream(candidates)
                                    .filter(row -> response.get().value(row) == 0))
                    .toArray();
            this.starts = new int[] {0, first.length, rows.length};
            this.sizes = List.of(first.length, rows.length - first.length);
        } else {
            this.rows = candidates;
            this.starts = new int[] {0, rows.length};
            this.sizes = List.of(rows.length);
        }
        this.responses = response.map(
                        column -> Arrays.stream(rows).mapToDouble(column::value).toArray())
                .orElseGet(() -> Vectors.ones(rows.length));
        this.finite = Arrays.stream(responses).allMatch(Double::isFinite);
    }

    Table table() {
        return table;
    }

    int[] rows() {
        return rows;
    }

    /** The rows in each class. */
    List<Integer> sizes() {
        return sizes;
    }

    /** Only the rows where a column has a value. */
    Panel completeIn(Column column, Notes notes) {
        for (int row : rows) {
            if (column.isMissing(row)) {
                return new Panel(table, CompleteRows.of(rows, List.of(column), notes), response);
            }
        }
        return this;
    }

    /** For each row, its place among those where a column has a value, or -1. */
    int[] placesIn(Column column) {
        int[] places = new int[rows.length];
        int next = 0;
        for (int i = 0; i < rows.length; i++) {
            places[i] = column.isMissing(rows[i]) ? -1 : next++;
        }
        return places;
    }

    /** An item's measurements in these rows, together with the responses. */
    Values with(double[] measurements) {
        return new Values(
                measurements,
                finite
                        ? responses
                        : CompleteRows.numbers(table, response.orElseThrow().column(), rows),
                starts);
    }
}
