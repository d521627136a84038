package org.redraw.engine.array;

import java.util.Arrays;

/** The difference between two treatments' means in a two-way array. The labels belong to the positions. */
final class CrossedContrast {
    private final Observations data;
    private final Cells cells;
    private final CrossedFit fit;
    private final boolean effectVaries;
    private final double[] residuals;
    private final double[] interactions;
    private final double[] columnWeights;
    private double treatedCount;
    private double otherCount;

    CrossedContrast(Observations data, Cells cells, CrossedFit fit, boolean effectVaries) {
        this.data = data;
        this.cells = cells;
        this.fit = fit;
        this.effectVaries = effectVaries;
        this.interactions = new double[data.size()];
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
        return new Reading(
                treatedMean - otherMean,
                effectVaries ? parts().total() : fitOfResiduals().conventional(loadings()));
    }

    /**
     * The sources of the contrast's variance.
     *
     * @param effects the row and column effects, as far as they do not cancel
     * @param rowSlopes the differences between rows in the treatment's effect
     */
    record Parts(double effects, double rowSlopes, double columnSlopes, double noise) {
        double total() {
            return effects + rowSlopes + columnSlopes + noise;
        }
    }

    /** Of the contrast that was read last. An effect that varies by row is a row effect among the interactions. */
    Parts parts() {
        Loadings own = loadings();
        CrossedFit additive = fitOfResiduals();
        double effects = additive.conventional(own.ofMargins());
        double pooled = additive.conventional(own.ofCells());
        findInteractions(additive);
        CrossedFit varying = fitOfInteractions();
        Loadings ofMean = varying.loadingsOfMean();
        Components slopes = varying.variances().positiveParts();
        double byRows = slopes.rows() * ofMean.rows();
        double byColumns = slopes.columns() * ofMean.columns();
        // Taking out the effects also takes out some noise, much of it where rows are short; the pooled variance does
        // not.
        double noise = Math.max(varying.unbiased(ofMean.ofCells()), pooled - byRows - byColumns);
        return new Parts(effects, byRows, byColumns, Math.max(0, noise));
    }

    /** After {@link #parts}: what treatment, rows and columns leave of the values, weighted as in the contrast. */
    CrossedFit fitOfInteractions() {
        fit.fit(interactions, 0);
        return fit;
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

    private void findInteractions(CrossedFit additive) {
        for (int at = 0; at < residuals.length; at++) {
            int row = data.rows()[at];
            int column = data.columns()[at];
            interactions[at] = fit.rows.copies[row] * fit.columns.copies[column] > 0
                    ? weight(at) * (treatedCount + otherCount) * additive.residual(row, column, at)
                    : 0;
        }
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
