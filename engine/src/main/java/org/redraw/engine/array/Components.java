package org.redraw.engine.array;

/** One number for each source of variation. In a one-way array the rows are the blocks, and the columns have 0. */
record Components(double rows, double columns, double residual) {
    double total() {
        return rows + columns + residual;
    }

    double dot(Components other) {
        return rows * other.rows + columns * other.columns + residual * other.residual;
    }

    Components times(double factor) {
        return new Components(rows * factor, columns * factor, residual * factor);
    }

    Components plus(Components other) {
        return new Components(rows + other.rows, columns + other.columns, residual + other.residual);
    }

    Components positiveParts() {
        return new Components(Math.max(0, rows), Math.max(0, columns), Math.max(0, residual));
    }
}
