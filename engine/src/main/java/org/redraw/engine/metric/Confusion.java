package org.redraw.engine.metric;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;

/** The diagonal and the margins of a confusion matrix, which are all that its metrics read. It belongs to one thread. */
final class Confusion {
    final double[] hits;
    final double[] actual;
    final double[] predicted;
    double total;

    private final ClassPairs codes;
    private final double[] cells;

    /** The pairs of true and predicted class that occur, and each row's. Threads share them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
    record ClassPairs(int[] cellOfRow, int[] truth, int[] prediction, int classes) {
        static ClassPairs of(double[] truth, double[] prediction) {
            int classes = 1 + (int) Math.max(1, Math.max(Vectors.largest(truth), Vectors.largest(prediction)));
            Map<Long, Integer> seen = new LinkedHashMap<>();
            int[] cells = new int[truth.length];
            Arrays.setAll(
                    cells,
                    row -> seen.computeIfAbsent(
                            Math.round(truth[row] * classes + prediction[row]), cell -> seen.size()));
            return new ClassPairs(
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

    Confusion(ClassPairs codes) {
        this.codes = codes;
        this.cells = new double[codes.truth().length];
        this.hits = new double[codes.classes()];
        this.actual = new double[codes.classes()];
        this.predicted = new double[codes.classes()];
    }

    void weigh(double[] weights) {
        Arrays.fill(cells, 0);
        Arrays.fill(hits, 0);
        Arrays.fill(actual, 0);
        Arrays.fill(predicted, 0);
        int[] cellOfRow = codes.cellOfRow();
        for (int row = 0; row < cellOfRow.length; row++) {
            cells[cellOfRow[row]] += weights[row];
        }
        for (int cell = 0; cell < cells.length; cell++) {
            add(codes.truth()[cell], codes.prediction()[cell], cells[cell]);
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

    /** Tries the new unit in the cells of the classes that can matter most: the target, the rarest and the commonest. */
    Reach reach(DoubleSupplier metric, int target, double extra) {
        Ordering bySize = new Ordering(actual, 0, classes());
        int[] present = IntStream.range(0, classes())
                .map(bySize::row)
                .filter(code -> actual[code] > 0)
                .toArray();
        int[] tried = IntStream.of(
                        Math.min(target, classes() - 1),
                        present[0],
                        present[Math.min(1, present.length - 1)],
                        present[present.length - 1],
                        bySize.row(0))
                .distinct()
                .toArray();
        double value = metric.getAsDouble();
        double down = 0;
        double up = 0;
        for (int truth : tried) {
            for (int prediction : tried) {
                add(truth, prediction, extra);
                double change = actual[truth] > extra || present.length == 1 ? metric.getAsDouble() - value : 0;
                add(truth, prediction, -extra);
                down = -change > down ? -change : down;
                up = change > up ? change : up;
            }
        }
        return new Reach(down, up);
    }

    private void add(int truth, int prediction, double weight) {
        actual[truth] += weight;
        predicted[prediction] += weight;
        hits[truth] += truth == prediction ? weight : 0;
        total += weight;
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
