package org.redraw.engine.array;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/** Fills the positions of a two-way array with a resample of its values. */
@FunctionalInterface
interface TwoWaySampler {
    /**
     * Draws one resample.
     *
     * @param columns room for the drawn columns
     */
    void draw(UniformRandomProvider random, int[] columns, double[] resample);

    /** Scheme I, for any layout. */
    static TwoWaySampler cells(double[] values) {
        return (random, columns, resample) -> {
            for (int at = 0; at < resample.length; at++) {
                resample[at] = values[random.nextInt(values.length)];
            }
        };
    }

    /** Scheme II, for a complete array. */
    static TwoWaySampler rowsAndColumns(double[] values) {
        return (random, columns, resample) -> {
            drawColumns(random, columns);
            for (int start = 0; start < resample.length; start += columns.length) {
                int source = random.nextInt(values.length / columns.length) * columns.length;
                for (int column = 0; column < columns.length; column++) {
                    resample[start + column] = values[source + columns[column]];
                }
            }
        };
    }

    /** The hybrid and the shrunk scheme. */
    static TwoWaySampler added(Effects effects) {
        return (random, columns, resample) -> {
            drawColumns(random, columns);
            for (int start = 0; start < resample.length; start += columns.length) {
                double rowEffect = effects.rows()[random.nextInt(effects.rows().length)];
                for (int column = 0; column < columns.length; column++) {
                    double residual = effects.residuals()[random.nextInt(resample.length)];
                    resample[start + column] =
                            effects.mean() + (rowEffect + effects.columns()[columns[column]] + residual);
                }
            }
        };
    }

    /** The shrunk scheme for a contrast: no effect on average, and a variance that is the conventional estimate. */
    static TwoWaySampler ofContrast(Observations data, Cells cells, CrossedContrast contrast) {
        CrossedContrast.Parts parts = contrast.parts();
        Components slopes = doubted(contrast.fitOfInteractions().variances(), cells);
        Components effects = doubted(contrast.fitOfResiduals().variances(), cells);
        Loadings loadings = contrast.loadings();
        double byRows = slopes.rows() / cells.rows;
        double byColumns = slopes.columns() / cells.columns;
        double total = loadings.ofMargins().variance(effects) + byRows + byColumns + parts.noise();
        double scale = total > 0 ? parts.total() / total : 0;
        Components ofSlopes = new Components(
                byRows / slopeLoading(data.rows(), contrast), byColumns / slopeLoading(data.columns(), contrast), 0);
        Effects varying = Effects.of(contrast.fitOfInteractions(), cells, ofSlopes.times(scale));
        Components additive = new Components(effects.rows(), effects.columns(), parts.noise() / loadings.values());
        return added(Effects.of(contrast.fitOfResiduals(), cells, additive.times(scale)))
                .withSlopes(varying, data.treated());
    }

    /**
     * Raises the rows' and the columns' mean squares to about their upper 80% bounds. Where one is small by chance, the
     * resamples would else hide that the error rests on few units, just when that matters.
     */
    private static Components doubted(Components variances, Cells cells) {
        double rows = variances.rows() + variances.residual() / cells.columns;
        double columns = variances.columns() + variances.residual() / cells.rows;
        return variances
                .plus(new Components(
                        rows * 6 / Math.max(1, cells.rows - 2), columns * 6 / Math.max(1, cells.columns - 2), 0))
                .positiveParts();
    }

    /** How much of the variance of one margin's slopes the contrast takes on. */
    private static double slopeLoading(int[] levels, CrossedContrast contrast) {
        double[] weights = Units.ofClusters(levels).sums(at -> Math.abs(contrast.weight(at)) / 2);
        return Vectors.dot(weights, weights);
    }

    /** Adds to each resample a treatment effect for each row and for each column, which average 0. */
    private TwoWaySampler withSlopes(Effects slopes, boolean[] treated) {
        return (random, columns, resample) -> {
            draw(random, columns, resample);
            drawColumns(random, columns);
            for (int start = 0; start < resample.length; start += columns.length) {
                double rowSlope = slopes.rows()[random.nextInt(slopes.rows().length)];
                for (int column = 0; column < columns.length; column++) {
                    double slope = rowSlope + slopes.columns()[columns[column]];
                    resample[start + column] += treated[start + column] ? slope / 2 : -slope / 2;
                }
            }
        };
    }

    static TwoWaySampler either(double probabilityOfFirst, TwoWaySampler first, TwoWaySampler second) {
        return (random, columns, resample) ->
                (random.nextDouble() < probabilityOfFirst ? first : second).draw(random, columns, resample);
    }

    private static void drawColumns(UniformRandomProvider random, int[] columns) {
        for (int column = 0; column < columns.length; column++) {
            columns[column] = random.nextInt(columns.length);
        }
    }
}
