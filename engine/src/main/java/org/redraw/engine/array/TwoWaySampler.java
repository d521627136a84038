package org.redraw.engine.array;

import org.apache.commons.rng.UniformRandomProvider;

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
