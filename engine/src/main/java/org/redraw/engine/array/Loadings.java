package org.redraw.engine.array;

/**
 * How much of each variance a weighted sum of the values takes on: the sums of its squared weights, after adding them
 * up by row, by column, by cell, and not at all.
 */
record Loadings(double rows, double columns, double cells, double values) {
    Loadings ofMargins() {
        return new Loadings(rows, columns, 0, 0);
    }

    Loadings ofCells() {
        return new Loadings(0, 0, cells, values);
    }

    /** The variance of the weighted sum, if each cell holds one value. */
    double variance(Components variances) {
        return variances.dot(new Components(rows, columns, values));
    }
}
