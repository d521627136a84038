package org.redraw.engine.poisson;

/**
 * Running means and centred sums, in one slot for each replicate. A slot measures from the first value that it drew,
 * and moves its sums to the new mean with each block, so that a large mean costs a small spread no digits.
 */
final class Moments {
    private static final int COUNT = 0;
    private static final int X = 1;
    private static final int XX = 3;
    private static final int XXX = 4;
    private static final int XXXX = 5;
    private static final int Y = 4;
    private static final int YY = 6;
    private static final int XY = 7;

    /** At X and at Y lies a column's origin, and after it the sum of the deviations from that origin. */
    private static final int SUM = 1;

    private final Kind kind;
    private final double[] state;

    /** Which sums are kept. */
    enum Kind {
        MEAN(3),
        POWERS(6),
        PRODUCTS(8);

        private final int width;

        Kind(int width) {
            this.width = width;
        }

        double bytes(int slots) {
            return (double) Double.BYTES * width * slots;
        }
    }

    Moments(Kind kind, int slots) {
        this.kind = kind;
        this.state = new double[kind.width * slots];
    }

    /** Threads may add to different slots at once. */
    void add(int slot, double[] weights, double[] x, double[] y, int size) {
        int first = 0;
        while (first < size && weights[first] == 0) {
            first++;
        }
        if (first == size) {
            return;
        }
        int at = slot * kind.width;
        double before = state[at + COUNT];
        if (before == 0) {
            state[at + X] = x[first];
            if (kind == Kind.PRODUCTS) {
                state[at + Y] = y[first];
            }
        }
        double moveX = advance(at, X, before, weights, x, size);
        if (kind == Kind.POWERS) {
            addPowers(at, before, moveX, weights, x, size);
        } else if (kind == Kind.PRODUCTS) {
            double moveY = advance(at, Y, before, weights, y, size);
            state[at + XX] += before * moveX * moveX;
            state[at + YY] += before * moveY * moveY;
            state[at + XY] += before * moveX * moveY;
            addProducts(at, weights, x, y, size);
        }
    }

    /** Brings the count and a column's sum up to date, and returns how far its mean moved. */
    private double advance(int at, int column, double before, double[] weights, double[] values, int size) {
        double origin = state[at + column];
        double count = 0;
        double sum = 0;
        for (int row = 0; row < size; row++) {
            count += weights[row];
            sum += weights[row] * (values[row] - origin);
        }
        double earlier = before == 0 ? 0 : state[at + column + SUM] / before;
        state[at + COUNT] = before + count;
        state[at + column + SUM] += sum;
        return offset(at, column) - earlier;
    }

    private double offset(int at, int column) {
        return state[at + column + SUM] / state[at + COUNT];
    }

    private void addPowers(int at, double before, double move, double[] weights, double[] x, int size) {
        double origin = state[at + X];
        double offset = offset(at, X);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int row = 0; row < size; row++) {
            double deviation = (x[row] - origin) - offset;
            double square = weights[row] * deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * deviation * deviation;
        }
        double moved = before * move * move;
        state[at + XXXX] += fourth - move * (4 * state[at + XXX] - move * (6 * state[at + XX] + moved));
        state[at + XXX] += third - move * (3 * state[at + XX] + moved);
        state[at + XX] += second + moved;
    }

    private void addProducts(int at, double[] weights, double[] x, double[] y, int size) {
        double originX = state[at + X];
        double originY = state[at + Y];
        double offsetX = offset(at, X);
        double offsetY = offset(at, Y);
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int row = 0; row < size; row++) {
            double dx = (x[row] - originX) - offsetX;
            double dy = (y[row] - originY) - offsetY;
            xx += weights[row] * dx * dx;
            yy += weights[row] * dy * dy;
            xy += weights[row] * dx * dy;
        }
        state[at + XX] += xx;
        state[at + YY] += yy;
        state[at + XY] += xy;
    }

    double count(int slot) {
        return state[slot * kind.width + COUNT];
    }

    double sumX(int slot) {
        return sum(slot * kind.width, X);
    }

    double meanX(int slot) {
        return mean(slot * kind.width, X);
    }

    double meanY(int slot) {
        return mean(slot * kind.width, Y);
    }

    /** One division, last: the mean of whole numbers is then correctly rounded. */
    private double mean(int at, int column) {
        return state[at + column + SUM] == 0 ? state[at + column] : sum(at, column) / state[at + COUNT];
    }

    private double sum(int at, int column) {
        return state[at + column] * state[at + COUNT] + state[at + column + SUM];
    }

    /** The sum of the deviations of x to the power 2, 3 or 4. */
    double powers(int slot, int power) {
        return finite(slot, XX + power - 2);
    }

    double squaresY(int slot) {
        return finite(slot, YY);
    }

    double products(int slot) {
        return finite(slot, XY);
    }

    /** A sum that overflowed would turn a quotient into 0. */
    private double finite(int slot, int field) {
        double sum = state[slot * kind.width + field];
        return Double.isFinite(sum) ? sum : Double.NaN;
    }
}
