package org.redraw.engine.array;

import java.util.Arrays;

/** The difference between two treatments' means in a two-way array. The labels belong to the positions. */
final class CrossedContrast {
    private final Observations data;
    private final Cells cells;
    private final CrossedFit fit;
    private final double[] residuals;
    private final double[] columnWeights;
    private double treatedCount;
    private double otherCount;

    CrossedContrast(Observations data, Cells cells, CrossedFit fit) {
        this.data = data;
        this.cells = cells;
        this.fit = fit;
        this.residuals = new double[data.size()];
        this.columnWeights = new double[cells.columns];
    }

    Reading read(double[] values) {
        boolean[] treated = data.treated();
        double origin = data.values()[0];
        double treatedSum = 0;
        double otherSum = 0;
        treatedCount = 0;
        otherCount = 0;
        for (int at = 0; at < values.length; at++) {
            double weight = fit.rows.copies[data.rows()[at]] * fit.columns.copies[data.columns()[at]];
            if (treated[at]) {
                treatedCount += weight;
                treatedSum += weight * (values[at] - origin);
            } else {
                otherCount += weight;
                otherSum += weight * (values[at] - origin);
            }
        }
        if (treatedCount == 0 || otherCount == 0) {
            return Reading.UNDEFINED;
        }
        double treatedMean = treatedSum / treatedCount;
        double otherMean = otherSum / otherCount;
        for (int at = 0; at < values.length; at++) {
            residuals[at] = (values[at] - origin) - (treated[at] ? treatedMean : otherMean);
        }
        return new Reading(treatedMean - otherMean, fitOfResiduals().conventional(loadings()));
    }

    /** A position's weight in the contrast that was read last. */
    double weight(int position) {
        return data.treated()[position] ? 1 / treatedCount : -1 / otherCount;
    }

    /** A value minus its treatment's mean. */
    double residual(int position) {
        return residuals[position];
    }

    CrossedFit fitOfResiduals() {
        fit.fit(residuals, 0);
        return fit;
    }

    Loadings loadings() {
        Arrays.fill(columnWeights, 0);
        double byRows = 0;
        double byCells = 0;
        for (int row = 0; row < cells.rows; row++) {
            double rowWeight = 0;
            for (int cell = cells.rowStarts[row]; cell < cells.rowStarts[row + 1]; cell++) {
                double cellWeight = 0;
                for (int at = cells.starts[cell]; at < cells.starts[cell + 1]; at++) {
                    cellWeight += weight(at);
                }
                rowWeight += fit.columns.copies[cells.columnOf[cell]] * cellWeight;
                columnWeights[cells.columnOf[cell]] += fit.rows.copies[row] * cellWeight;
                byCells += fit.weight(row, cell) * cellWeight * cellWeight;
            }
            byRows += fit.rows.copies[row] * rowWeight * rowWeight;
        }
        double byColumns = 0;
        for (int column = 0; column < cells.columns; column++) {
            byColumns += fit.columns.copies[column] * columnWeights[column] * columnWeights[column];
        }
        return new Loadings(byRows, byColumns, byCells, 1 / treatedCount + 1 / otherCount);
    }
}
