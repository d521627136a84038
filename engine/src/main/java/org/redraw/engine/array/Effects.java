package org.redraw.engine.array;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A complete two-way array as its mean, plus row effects, column effects and residuals. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record Effects(double mean, double[] rows, double[] columns, double[] residuals) {
    /** From the fit of a complete array, with each part scaled to the variance that it is to have. */
    static Effects of(CrossedFit fit, Cells cells, Components variances) {
        int width = cells.columns;
        return new Effects(
                fit.mean(),
                scaled(cells.rows, fit::rowEffect, variances.rows()),
                scaled(width, fit::columnEffect, variances.columns()),
                scaled(cells.count(), at -> fit.residual(at / width, at % width, at), variances.residual()));
    }

    private static double[] scaled(int count, IntToDoubleFunction effect, double variance) {
        double[] effects = IntStream.range(0, count).mapToDouble(effect).toArray();
        double meanSquare = Arrays.stream(effects).map(each -> each * each).sum() / count;
        double factor = meanSquare > 0 && variance > 0 ? Math.sqrt(variance / meanSquare) : 0;
        return Arrays.stream(effects).map(each -> factor * each).toArray();
    }
}
