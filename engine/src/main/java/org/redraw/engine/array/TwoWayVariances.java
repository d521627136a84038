package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.TwoWayScheme;

/**
 * The closed forms of the two-way schemes (McCullagh 2000, sections 4.3 to 4.6). For m rows and n columns, with sums of
 * squares S and mean squares MS:
 *
 * <pre>
 * Scheme                var(mean) · mn
 * I                     (Sr + Sc + Se)/(mn)
 * II, hybrid            Sr/m + Sc/n + Se/(mn)
 * mixture               their average, with the residuals' share of the squares for I
 * unbiased              MSr + MSc − MSe
 * shrunk, conventional  max(0, MSr − MSe) + max(0, MSc − MSe) + MSe
 * </pre>
 */
final class TwoWayVariances {
    private final Observations data;
    private final Cells cells;
    private final TwoWaySample observed;
    private final Components meanSquares;
    private final Components estimates;

    TwoWayVariances(Observations data, Cells cells, TwoWaySample observed) {
        this.data = data;
        this.cells = cells;
        this.observed = observed;
        CrossedFit fit = observed.fitted();
        Components squares = fit.meanSquares();
        this.meanSquares = cells.isComplete() ? squares.positiveParts() : squares;
        this.estimates = fit.variances();
    }

    /** The probability with which the mixture takes scheme I. */
    double residualShare() {
        return meanSquares.total() > 0 ? meanSquares.residual() / meanSquares.total() : 0;
    }

    /** A scheme's resamples of a complete array are exchangeable arrays themselves. These are their components. */
    Components population(TwoWayScheme scheme) {
        return switch (scheme) {
            case I -> new Components(0, 0, meanSquares.total());
            case II, HYBRID -> meanSquares;
            case MIXTURE ->
                population(TwoWayScheme.I).times(residualShare()).plus(meanSquares.times(1 - residualShare()));
            case SHRUNK, AUTOMATIC -> estimates.positiveParts();
        };
    }

    SchemeComparison ofMean(TwoWayScheme used) {
        CrossedFit fit = observed.fitted();
        double mean = fit.mean();
        return compare(
                used,
                fit,
                fit.loadingsOfMean(),
                at -> (data.values()[at] - mean) / data.size(),
                fit.conventional(fit.loadingsOfMean()));
    }

    /** Of a complete array, all schemes but the shrunk one take the treatment's effect for noise, as does the unbiased estimate. */
    SchemeComparison ofContrast(TwoWayScheme used) {
        CrossedContrast contrast = observed.fittedContrast();
        double conventional = contrast.parts().total();
        CrossedFit fit = cells.isComplete() ? observed.fitted() : contrast.fitOfResiduals();
        return compare(used, fit, contrast.loadings(), at -> contrast.weight(at) * contrast.residual(at), conventional);
    }

    private SchemeComparison compare(
            TwoWayScheme used, CrossedFit fit, Loadings loadings, IntToDoubleFunction influence, double conventional) {
        List<SchemeComparison.Entry> entries = new ArrayList<>();
        for (TwoWayScheme scheme : EnumSet.range(TwoWayScheme.I, TwoWayScheme.SHRUNK)) {
            double variance = scheme == TwoWayScheme.SHRUNK ? conventional : loadings.variance(population(scheme));
            String remark = remark(scheme);
            boolean exact = true;
            if (!cells.isComplete() && scheme == TwoWayScheme.II) {
                variance = weightedVariance(influence);
                exact = false;
            } else if (!cells.isComplete() && scheme != TwoWayScheme.I) {
                variance = Double.NaN;
                remark = "Needs one value in every cell.";
            }
            entries.add(new SchemeComparison.Entry(scheme.label(), variance, exact, scheme == used, remark));
        }
        return new SchemeComparison(entries, fit.unbiased(loadings), conventional);
    }

    /** Of a sum of influence values that add up to 0, each weighted by the copies of its row and of its column. */
    private double weightedVariance(IntToDoubleFunction influence) {
        double[] byRow = new double[cells.rows];
        double[] byColumn = new double[cells.columns];
        double[] byCell = new double[cells.count()];
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell] = IntStream.range(cells.starts[cell], cells.starts[cell + 1])
                    .mapToDouble(influence)
                    .sum();
            byRow[data.rows()[cells.starts[cell]]] += byCell[cell];
            byColumn[cells.columnOf[cell]] += byCell[cell];
        }
        return (1 - 1.0 / cells.columns) * squares(byRow)
                + (1 - 1.0 / cells.rows) * squares(byColumn)
                + squares(byCell);
    }

    private static double squares(double[] numbers) {
        return Arrays.stream(numbers).map(number -> number * number).sum();
    }

    private static String remark(TwoWayScheme scheme) {
        return switch (scheme) {
            case I -> "Takes the values of a row, and of a column, for independent.";
            case II -> "Counts the residual variation up to three times, and runs low with few rows or columns.";
            case HYBRID -> "The same variance as II.";
            case MIXTURE -> "An average of I and II.";
            case SHRUNK, AUTOMATIC -> "Scaled to the conventional estimate.";
        };
    }
}
