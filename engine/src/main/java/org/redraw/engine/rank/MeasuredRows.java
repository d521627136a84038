package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The rows that items are measured in, class by class, with their responses. A wide table's columns share one. */
final class MeasuredRows {
    private final Table table;
    private final Optional<Response> response;
    private final int[] rows;
    private final int[] starts;
    private final double[] responses;
    private final Optional<SampleDesign> weighing;
    private final Optional<CaseWeights> weights;
    private final List<Long> sizes;
    private final boolean finite;

    /** The design is given if its counts or sampling weights count, which a response of two classes rules out. */
    MeasuredRows(Table table, int[] candidates, Optional<Response> response, Optional<SampleDesign> weighing) {
        this.table = table;
        this.weighing = weighing;
        this.weights = weighing.flatMap(design -> design.caseWeights(candidates));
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
            this.sizes = List.of((long) first.length, (long) rows.length - first.length);
        } else {
            this.rows = candidates;
            this.starts = new int[] {0, rows.length};
            this.sizes = List.of(
                    counts().map(each -> (long) Arrays.stream(each).sum()).orElse((long) rows.length));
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

    /** The observations in each class. */
    List<Long> sizes() {
        return sizes;
    }

    long observations() {
        return sizes.stream().mapToLong(size -> size).sum();
    }

    boolean isWeighted() {
        return weights.isPresent();
    }

    /** How many observations each row stands for, if not one. */
    Optional<double[]> counts() {
        return weights.filter(CaseWeights::areCounts).map(CaseWeights::values);
    }

    Units units() {
        return weighing.map(design -> design.sample(rows).units()).orElseGet(() -> Units.ofRows(0, rows.length));
    }

    /** Only the rows where a column has a value. */
    MeasuredRows completeIn(Column column, Notes notes) {
        for (int row : rows) {
            if (column.isMissing(row)) {
                return new MeasuredRows(table, CompleteRows.of(rows, List.of(column), notes), response, weighing);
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
                                : CompleteRows.numbers(
                                        table, response.orElseThrow().column(), rows),
                        starts)
                .weighted(weights);
    }
}
