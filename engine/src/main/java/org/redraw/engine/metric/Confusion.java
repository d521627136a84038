package org.redraw.engine.metric;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;

/** The diagonal and the margins of a confusion matrix, which are all that its metrics read. It belongs to one thread. */
final class Confusion {
    final double[] hits;
    final double[] actual;
    final double[] predicted;
    double total;

    private final Codes codes;
    private final double[] cells;

    /** The pairs of true and predicted class that occur, and each row's. Threads share them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
    record Codes(int[] cellOfRow, int[] truth, int[] prediction, int classes) {
        static Codes of(double[] truth, double[] prediction) {
            int classes = 1 + (int) Math.max(1, Math.max(Vectors.largest(truth), Vectors.largest(prediction)));
            Map<Long, Integer> seen = new LinkedHashMap<>();
            int[] cells = new int[truth.length];
            Arrays.setAll(
                    cells,
                    row -> seen.computeIfAbsent(
                            Math.round(truth[row] * classes + prediction[row]), cell -> seen.size()));
            return new Codes(
                    cells,
                    seen.keySet().stream()
                            .mapToInt(cell -> (int) (cell / classes))
                            .toArray(),
                    seen.keySet().stream()
                            .mapToInt(cell -> (int) (cell % classes))
                            .toArray(),
                    classes);
        }
    }

    /** A number for a row of a true and a predicted class. */
    @FunctionalInterface
    interface OfCell {
        double at(int truth, int prediction);
    }

    Confusion(Codes codes) {
        this.codes = codes;
        this.cells = new double[codes.truth().length];
        this.hits = new double[codes.classes()];
        this.actual = new double[codes.classes()];
        this.predicted = new double[codes.classes()];
    }

    void weigh(double[] weights) {
        Stream.of(cells, hits, actual, predicted).forEach(sums -> Arrays.fill(sums, 0));
        int[] cellOfRow = codes.cellOfRow();
        for (int row = 0; row < cellOfRow.length; row++) {
            cells[cellOfRow[row]] += weights[row];
        }
        for (int cell = 0; cell < cells.length; cell++) {
            int truth = codes.truth()[cell];
            actual[truth] += cells[cell];
            predicted[codes.prediction()[cell]] += cells[cell];
            hits[truth] += truth == codes.prediction()[cell] ? cells[cell] : 0;
        }
        total = sum(actual);
    }

    /** In one order for all margins, so that those of a perfect prediction agree to the last digit. */
    static double sum(double[] margin) {
        double sum = 0;
        for (double value : margin) {
            sum += value;
        }
        return sum;
    }

    int classes() {
        return hits.length;
    }

    void spread(OfCell value, double[] byRow) {
        double[] byCell = new double[cells.length];
        Arrays.setAll(byCell, cell -> value.at(codes.truth()[cell], codes.prediction()[cell]));
        Arrays.setAll(byRow, row -> byCell[codes.cellOfRow()[row]]);
    }
}
