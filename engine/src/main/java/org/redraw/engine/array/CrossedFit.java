package org.redraw.engine.array;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.FloatingPoint;

/**
 * The analysis of variance of a two-way array, by Henderson's first method: each sum of squares is set equal to its
 * expectation. For a complete array that is the textbook table. It takes time in proportion to the values.
 */
final class CrossedFit {
    /** Sums of squares are subtracted from each other, which leaves errors of about this share of the largest. */
    private static final double CANCELLATION = 1e-13;

    final Margin rows;
    final Margin columns;
    private final Cells cells;
    private final double[] cellMeans;

    private double size;
    private double cellCount;
    private double squaredCells;

    private double[] numbers = {};
    private double origin;
    private double mean;
    private double betweenCells;
    private double withinCells;
    /** The part of the residual variance that the values of one cell share. */
    private double cellVariance;

    private Components variances = new Components(0, 0, 0);

    CrossedFit(Cells cells) {
        this.cells = cells;
        this.rows = new Margin(cells.rows);
        this.columns = new Margin(cells.columns);
        this.cellMeans = new double[cells.hasRepeats() ? cells.count() : 0];
        count();
    }

    /** Draws rows and columns. Each value then counts as often as its row was drawn, times as often as its column. */
    void drawMargins(UniformRandomProvider random) {
        rows.draw(random);
        columns.draw(random);
        count();
    }

    private void count() {
        addUp(cells.sizes, rows.sizes, columns.sizes);
        size = rows.sum(rows.sizes);
        if (cells.hasRepeats()) {
            // The arrays for the squares first serve to count the cells.
            addUp(cells.ones, rows.squaredCells, columns.squaredCells);
            cellCount = rows.sum(rows.squaredCells);
            addUp(cells.squaredSizes, rows.squaredCells, columns.squaredCells);
        } else {
            cellCount = size;
            System.arraycopy(rows.sizes, 0, rows.squaredCells, 0, cells.rows);
            System.arraycopy(columns.sizes, 0, columns.squaredCells, 0, cells.columns);
        }
        squaredCells = rows.sum(rows.squaredCells);
        rows.summarize();
        columns.summarize();
    }

    /** Sums a number for each cell over one copy of each drawn row, and of each column. */
    private void addUp(double[] byCell, double[] byRow, double[] byColumn) {
        Arrays.fill(byColumn, 0);
        for (int row = 0; row < cells.rows; row++) {
            double copies = rows.copies[row];
            int end = copies > 0 ? cells.rowStarts[row + 1] : 0;
            double sum = 0;
            for (int cell = cells.rowStarts[row]; cell < end; cell++) {
                int column = cells.columnOf[cell];
                sum += columns.copies[column] * byCell[cell];
                byColumn[column] += copies * byCell[cell];
            }
            byRow[row] = sum;
        }
    }

    /**
     * Fits one number for each position.
     *
     * @param centre close to their mean, so that no digits cancel
     */
    void fit(double[] values, double centre) {
        numbers = values;
        origin = centre;
        withinCells = cells.hasRepeats() ? averageCells() : 0;
        double[] means = cells.hasRepeats() ? cellMeans : values;
        double shift = cells.hasRepeats() ? 0 : centre;
        Arrays.fill(columns.totals, 0);
        double squares = 0;
        for (int row = 0; row < cells.rows; row++) {
            squares += rows.copies[row] > 0 ? rows.copies[row] * addRow(row, means, shift) : 0;
        }
        mean = rows.sum(rows.totals) / size;
        betweenCells = squares - size * mean * mean;
        solve(CANCELLATION * (squares + withinCells) / size);
    }

    private double averageCells() {
        double squares = 0;
        for (int row = 0; row < cells.rows; row++) {
            for (int cell = cells.rowStarts[row]; cell < cells.rowStarts[row + 1]; cell++) {
                double first = numbers[cells.starts[cell]];
                double sum = 0;
                double sumOfSquares = 0;
                for (int at = cells.starts[cell] + 1; at < cells.starts[cell + 1]; at++) {
                    sum += numbers[at] - first;
                    sumOfSquares += (numbers[at] - first) * (numbers[at] - first);
                }
                cellMeans[cell] = (first - origin) + sum / cells.sizes[cell];
                squares += weight(row, cell) * (sumOfSquares - sum * sum / cells.sizes[cell]);
            }
        }
        return squares;
    }

    /** Returns the sum of the squared cell means over the values of one copy. */
    private double addRow(int row, double[] means, double shift) {
        double copies = rows.copies[row];
        double total = 0;
        double squares = 0;
        for (int cell = cells.rowStarts[row]; cell < cells.rowStarts[row + 1]; cell++) {
            int column = cells.columnOf[cell];
            double cellMean = means[cell] - shift;
            double sum = cells.sizes[cell] * cellMean;
            total += columns.copies[column] * sum;
            squares += columns.copies[column] * sum * cellMean;
            columns.totals[column] += copies * sum;
        }
        rows.totals[row] = total;
        return squares;
    }

    private void solve(double negligible) {
        double pure = size > cellCount ? withinCells / (size - cellCount) : 0;
        double columnsAndCells = withinLevels(rows, pure);
        double rowsAndCells = withinLevels(columns, pure);
        double onRows = coefficient(rows);
        double onColumns = coefficient(columns);
        double onCells = size - squaredCells / size;
        cellVariance = (rowsAndCells * onRows + columnsAndCells * onColumns - betweenCells + pure * (cellCount - 1))
                / (onRows + onColumns - onCells);
        variances = new Components(
                FloatingPoint.snap(rowsAndCells - cellVariance, 0, negligible),
                FloatingPoint.snap(columnsAndCells - cellVariance, 0, negligible),
                FloatingPoint.snap(cellVariance + pure, 0, negligible));
    }

    /** The variance between the cells of one row, or of one column; NaN if none has two cells. */
    private double withinLevels(Margin margin, double pure) {
        return cellCount > margin.count
                ? (betweenCells - margin.squares(mean) - pure * (cellCount - margin.count)) / (size - margin.cellSizes)
                : Double.NaN;
    }

    /** Of a margin's variance, in the expectation of its sum of squares. */
    private double coefficient(Margin margin) {
        return size - margin.squaredSizes / size;
    }

    /** How often the resample holds a cell. */
    double weight(int row, int cell) {
        return rows.copies[row] * columns.copies[cells.columnOf[cell]];
    }

    double mean() {
        return origin + mean;
    }

    double rowEffect(int row) {
        return rows.effect(row, mean);
    }

    double columnEffect(int column) {
        return columns.effect(column, mean);
    }

    double residual(int row, int column, int position) {
        return (numbers[position] - origin) - mean - rowEffect(row) - columnEffect(column);
    }

    /** The sums of squares over the number of values. Only in a complete array is the last that of the residuals. */
    Components meanSquares() {
        double byRows = rows.squares(mean);
        double byColumns = columns.squares(mean);
        return new Components(byRows, byColumns, betweenCells + withinCells - byRows - byColumns).times(1 / size);
    }

    /** The unbiased estimates, which can be negative. */
    Components variances() {
        return variances;
    }

    Loadings loadingsOfMean() {
        double squaredSize = size * size;
        return new Loadings(
                rows.squaredSizes / squaredSize,
                columns.squaredSizes / squaredSize,
                squaredCells / squaredSize,
                1 / size);
    }

    double unbiased(Loadings loadings) {
        return loadings.variance(variances) + cellVariance * (loadings.cells() - loadings.values());
    }

    /** The unbiased estimate with 0 for each negative component. */
    double conventional(Loadings loadings) {
        double shared = Math.min(Math.max(0, cellVariance), Math.max(0, variances.residual()));
        return loadings.variance(variances.positiveParts()) + shared * (loadings.cells() - loadings.values());
    }

    /** The variance treats the three sums of squares as independent: the bootstrap calibrates what that leaves out. */
    Reading component(Component component) {
        Components gradient = component.gradient(variances);
        Components positive = variances.positiveParts();
        double byRows = gradient.rows() / coefficient(rows);
        double byColumns = gradient.columns() / coefficient(columns);
        double byResidual = gradient.residual() - byRows * (rows.count - 1) - byColumns * (columns.count - 1);
        return new Reading(
                component.of(variances),
                byRows * byRows * rows.varianceOfSquares(mean, positive.rows(), positive.residual())
                        + byColumns
                                * byColumns
                                * columns.varianceOfSquares(mean, positive.columns(), positive.residual())
                        + byResidual * byResidual * varianceOfResidualVariance());
    }

    private double varianceOfResidualVariance() {
        double second = 0;
        double fourth = 0;
        for (int row = 0; row < cells.rows; row++) {
            for (int cell = cells.rowStarts[row]; rows.copies[row] > 0 && cell < cells.rowStarts[row + 1]; cell++) {
                double weight = weight(row, cell);
                for (int at = cells.starts[cell]; weight > 0 && at < cells.starts[cell + 1]; at++) {
                    double residual = residual(row, cells.columnOf[cell], at);
                    second += weight * residual * residual;
                    fourth += weight * residual * residual * residual * residual;
                }
            }
        }
        double kurtosis = second > 0 ? size * fourth / (second * second) : 1;
        double freedom = (size - rows.count) * (size - columns.count) / size;
        return variances.residual() * variances.residual() * Math.max(0, kurtosis - 1) / freedom;
    }
}
