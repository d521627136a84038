package org.redraw.engine.poisson;

import java.io.Serializable;

/**
 * Running means and centred sums, in one slot for each replicate. A slot measures from the first value that it drew,
 * and moves its sums to the new mean with each block, so that a large mean costs a small spread no digits.
 */
final class Moments implements Serializable {
    private static final long serialVersionUID = 1L;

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

    /** Adding four rows at a time is quicker and rounds differently, so it is only for results that 0.1.0 lacked. */
    private final boolean byFours;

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
        this(kind, slots, false);
    }

    Moments(Kind kind, int slots, boolean byFours) {
        this.byFours = byFours;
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
        int row = 0;
        for (; byFours && row < size - 3; row += 4) {
            count += (weights[row] + weights[row + 1]) + (weights[row + 2] + weights[row + 3]);
            sum += (weights[row] * (values[row] - origin) + weights[row + 1] * (values[row + 1] - origin))
                    + (weights[row + 2] * (values[row + 2] - origin) + weights[row + 3] * (values[row + 3] - origin));
        }
        for (; row < size; row++) {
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

    void addRow(int slot, double weight, double x, double y) {
        add(slot, new double[] {weight}, new double[] {x}, new double[] {y}, 1);
    }

    /** Adds a slot of other sums, in the same units, to one of these. */
    void merge(int slot, Moments other, int from) {
        int at = slot * kind.width;
        int theirs = from * kind.width;
        double own = state[at + COUNT];
        double more = other.state[theirs + COUNT];
        if (own == 0) {
            System.arraycopy(other.state, theirs, state, at, kind.width);
        }
        if (own == 0 || more == 0) {
            return;
        }
        // How far the other's mean lies from this one's, and then how far each lies from the mean of both.
        double gapX = join(at, X, other, theirs);
        double back = -gapX * more / (own + more);
        double ahead = gapX * own / (own + more);
        if (kind == Kind.POWERS) {
            for (int field = XXXX; field >= XX; field--) {
                state[at + field] = moved(at, field, back) + other.moved(theirs, field, ahead);
            }
        } else if (kind == Kind.PRODUCTS) {
            double gapY = join(at, Y, other, theirs);
            double between = own * more / (own + more);
            state[at + XX] += other.state[theirs + XX] + between * gapX * gapX;
            state[at + YY] += other.state[theirs + YY] + between * gapY * gapY;
            state[at + XY] += other.state[theirs + XY] + between * gapX * gapY;
        }
        state[at + COUNT] = own + more;
    }

    /** Adds the other's sum of a column, but not yet its count, and returns its mean less this one's. */
    private double join(int at, int column, Moments other, int theirs) {
        double apart = other.state[theirs + column] - state[at + column];
        double gap = apart + (other.offset(theirs, column) - offset(at, column));
        state[at + column + SUM] += other.state[theirs + column + SUM] + other.state[theirs + COUNT] * apart;
        return gap;
    }

    /** A sum of powers, once this much is added to every deviation. */
    private double moved(int at, int field, double by) {
        double squares = state[at + XX];
        double ofShift = state[at + COUNT] * by * by;
        return switch (field) {
            case XX -> squares + ofShift;
            case XXX -> state[at + XXX] + by * (3 * squares + ofShift);
            default -> state[at + XXXX] + by * (4 * state[at + XXX] + by * (6 * squares + ofShift));
        };
    }

    /** Multiplies the weights and the columns by powers of two, and then adds a constant to x. */
    void convert(double byWeight, double byX, double byY, double shift) {
        double[] factors =
                switch (kind) {
                    case MEAN -> new double[] {byWeight, byX, byWeight * byX};
                    case POWERS -> new double[] {1, byX, byX, byX * byX, byX * byX * byX, byX * byX * byX * byX};
                    case PRODUCTS -> new double[] {1, byX, byX, byX * byX, byY, byY, byY * byY, byX * byY};
                };
        for (int at = 0; at < state.length; at += kind.width) {
            for (int field = 0; field < kind.width; field++) {
                state[at + field] *= factors[field];
            }
            state[at + X] += shift;
        }
    }

    /** Slot i of the result adds up all the listed slots but the i-th; -1 lists none. Nothing is subtracted. */
    Moments withoutEach(int[] listed) {
        Moments others = new Moments(kind, listed.length);
        for (boolean rising : new boolean[] {true, false}) {
            Moments passed = new Moments(kind, 1);
            for (int step = 0; step < listed.length; step++) {
                int index = rising ? step : listed.length - 1 - step;
                others.merge(index, passed, 0);
                if (listed[index] >= 0) {
                    passed.merge(0, this, listed[index]);
                }
            }
        }
        return others;
    }

    int slots() {
        return state.length / kind.width;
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
