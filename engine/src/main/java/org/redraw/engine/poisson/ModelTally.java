package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A linear model in one group. */
final class ModelTally extends Adder {
    private final List<String> numeric;
    private final List<String> factors;
    private final Optional<String> weightColumn;
    private final ModelSums sums;
    private final DoubleConsumer hold;

    private final double[][] numbers;

    /** For each factor, the column of each row's level; -1 in a row of weight 0, whose level may have none. */
    private final int[][] levels;

    private double[] rowWeights = {};

    /** The closed block: the constant, and the numbers less their origins. */
    private double[][] dense = {};

    /** The numeric columns have the columns from 1 on in the sums. */
    ModelTally(
            List<String> numeric,
            List<String> factors,
            Optional<String> weightColumn,
            Weighting weighting,
            int replicates,
            DoubleConsumer hold) {
        super(weighting.with(Stream.of(numeric.stream(), factors.stream(), weightColumn.stream())
                .flatMap(names -> names)
                .toList()));
        this.numeric = numeric;
        this.factors = factors;
        this.weightColumn = weightColumn;
        this.hold = hold;
        this.sums = new ModelSums(1 + numeric.size(), replicates, weighting.hasUnits());
        this.numbers = new double[numeric.size()][0];
        this.levels = new int[factors.size()][0];
        hold.accept(UnitSlots.BYTES);
    }

    @Override
    double bytesPerRow() {
        return Integer.BYTES * (1.0 + factors.size()) + 2.0 * Double.BYTES * (1 + numeric.size());
    }

    @Override
    void makeRoom(int capacity) {
        Arrays.setAll(numbers, column -> Arrays.copyOf(numbers[column], capacity));
        Arrays.setAll(levels, factor -> Arrays.copyOf(levels[factor], capacity));
        rowWeights = Arrays.copyOf(rowWeights, capacity);
    }

    @Override
    void store(Table batch, int[] rows, int from) {
        Arrays.fill(rowWeights, from, from + rows.length, 1);
        weightColumn.map(batch::column).ifPresent(column -> {
            CompleteRows.require(batch, column, rows, weight -> weight >= 0, "A weight cannot be negative.");
            System.arraycopy(CompleteRows.numbers(batch, column, rows), 0, rowWeights, from, rows.length);
        });
        int[] used = IntStream.range(0, rows.length)
                .filter(row -> rowWeights[from + row] > 0)
                .toArray();
        int[] usedRows = Arrays.stream(used).map(row -> rows[row]).toArray();
        for (int column = 0; column < numbers.length; column++) {
            double[] values = CompleteRows.numbers(batch, batch.column(numeric.get(column)), usedRows);
            CompleteRows.requireSquarable(numeric.get(column), values);
            Arrays.fill(numbers[column], from, from + rows.length, 0);
            for (int index = 0; index < used.length; index++) {
                numbers[column][from + used[index]] = values[index];
            }
        }
        for (int factor = 0; factor < levels.length; factor++) {
            Column labels = batch.column(factors.get(factor));
            Arrays.fill(levels[factor], from, from + rows.length, -1);
            for (int row : used) {
                levels[factor][from + row] =
                        sums.column(new ModelSums.FactorLevel(labels.name(), labels.text(rows[row])));
            }
        }
    }

    @Override
    void closeBlock(Block block) {
        int[] used =
                IntStream.range(0, size()).filter(row -> rowWeights[row] > 0).toArray();
        sums.grow(hold);
        dense = new double[1 + numbers.length][];
        dense[0] = Vectors.ones(size());
        for (int column = 1; column < dense.length; column++) {
            if (sums.rows() == 0 && used.length > 0) {
                sums.setOrigin(column, new Distribution(Vectors.pick(numbers[column - 1], used)).quantile(0.5));
            }
            dense[column] = Arrays.copyOf(numbers[column - 1], size());
            Vectors.add(dense[column], -sums.origin(column), dense[0]);
        }
        double[] weights = new double[size()];
        Arrays.setAll(weights, row -> rowWeights[row] * block.count(place(row)));
        addBlock(sums.observed(), weights, new double[size()]);
        sums.count(
                Arrays.stream(used)
                        .mapToLong(row -> (long) block.count(place(row)))
                        .sum(),
                size() - used.length);
        for (int index = 0; sums.followsUnits() && index < used.length; index++) {
            int row = used[index];
            long key = block.key(place(row));
            int own = sums.slots().add(key, block.count(place(row)));
            addRow(sums.unit(UnitSlots.bucket(key)), row, weights[row]);
            if (own >= 0) {
                addRow(sums.unit(own), row, weights[row]);
            }
        }
    }

    @Override
    void resample(int slot, double[] weights, double[][] spare) {
        for (int row = 0; row < size(); row++) {
            spare[0][row] = weights[place(row)] * rowWeights[row];
        }
        addBlock(sums.replicate(slot), spare[0], spare[1]);
    }

    private void addBlock(double[] triangle, double[] weights, double[] weighted) {
        for (int i = 0; i < dense.length; i++) {
            double[] column = dense[i];
            for (int row = 0; row < column.length; row++) {
                weighted[row] = weights[row] * column[row];
            }
            for (int j = 0; j <= i; j++) {
                triangle[CrossProducts.at(i, j)] += Vectors.dot(dense[j], weighted);
            }
        }
        for (int row = 0; levels.length > 0 && row < size(); row++) {
            if (weights[row] > 0) {
                addLevels(triangle, row, weights[row]);
            }
        }
    }

    private void addRow(double[] triangle, int row, double weight) {
        for (int i = 0; i < dense.length; i++) {
            for (int j = 0; j <= i; j++) {
                triangle[CrossProducts.at(i, j)] += weight * dense[i][row] * dense[j][row];
            }
        }
        addLevels(triangle, row, weight);
    }

    /** A row has one level of each factor, so the time does not grow with the number of levels. */
    private void addLevels(double[] triangle, int row, double weight) {
        for (int factor = 0; factor < levels.length; factor++) {
            int level = levels[factor][row];
            int start = CrossProducts.at(level, 0);
            for (int column = 0; column < dense.length; column++) {
                triangle[start + column] += weight * dense[column][row];
            }
            for (int other = 0; other <= factor; other++) {
                triangle[CrossProducts.at(level, levels[other][row])] += weight;
            }
        }
    }

    @Override
    ModelSums totals() {
        return sums;
    }
}
