package org.redraw.engine.poisson;

import java.io.Serializable;
import org.redraw.engine.math.Vectors;

/** The data's own sums of dx^i dy^j, for deviations from the means, up to a total degree. */
final class PowerSums implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int degree;
    private final int degreeY;
    private final double[][] sums;
    private final Centre centreX = new Centre();
    private final Centre centreY = new Centre();

    PowerSums(int degree, boolean twoColumns) {
        this.degree = degree;
        this.degreeY = twoColumns ? degree : 0;
        this.sums = new double[degreeY + 1][degree + 1];
    }

    /** Adds as many rows as there are counts. */
    void add(double[] x, double[] y, double[] counts) {
        double before = count();
        shift(-centreX.advance(x, counts, before), degreeY == 0 ? 0 : -centreY.advance(y, counts, before));
        double[][] block = new double[degreeY + 1][degree + 1];
        for (int row = 0; row < counts.length; row++) {
            double dx = centreX.deviation(x[row]);
            double dy = degreeY == 0 ? 0 : centreY.deviation(y[row]);
            double powerY = counts[row];
            for (int j = 0; j <= degreeY; j++) {
                double product = powerY;
                for (int i = 0; i + j <= degree; i++) {
                    block[j][i] += product;
                    product *= dx;
                }
                powerY *= dy;
            }
        }
        addAll(block);
    }

    private void addAll(double[][] more) {
        for (int j = 0; j <= degreeY; j++) {
            Vectors.add(sums[j], 1, more[j]);
        }
    }

    /** Uses up other sums in the same units. */
    void merge(PowerSums other) {
        if (other.count() > 0) {
            double share = other.count() / (count() + other.count());
            boolean first = count() == 0;
            double gapX = centreX.approach(other.centreX, share, first);
            double gapY = centreY.approach(other.centreY, share, first);
            shift(-share * gapX, -share * gapY);
            other.shift((1 - share) * gapX, (1 - share) * gapY);
            addAll(other.sums);
        }
    }

    /** Multiplies the columns by powers of two, and then adds a constant to x. */
    void convert(double byX, double byY, double shift) {
        centreX.convert(byX, shift);
        centreY.convert(byY, 0);
        for (int j = 0; j <= degreeY; j++) {
            for (int i = 0; i + j <= degree; i++) {
                sums[j][i] *= StrictMath.pow(byX, i) * StrictMath.pow(byY, j);
            }
        }
    }

    /** Adds a constant to every deviation; the repeated sweeps build the binomial coefficients. */
    private void shift(double byX, double byY) {
        for (int j = 0; j <= degreeY; j++) {
            for (int sweep = 1; sweep + j <= degree; sweep++) {
                for (int i = degree - j; i >= sweep; i--) {
                    sums[j][i] += byX * sums[j][i - 1];
                }
            }
        }
        for (int sweep = 1; sweep <= degreeY; sweep++) {
            for (int j = degreeY; j >= sweep; j--) {
                for (int i = 0; i + j <= degree; i++) {
                    sums[j][i] += byY * sums[j - 1][i];
                }
            }
        }
    }

    double count() {
        return sums[0][0];
    }

    double meanX() {
        return centreX.origin + centreX.offset;
    }

    double meanY() {
        return centreY.origin + centreY.offset;
    }

    /** With divisor n. */
    double sdX() {
        return Math.sqrt(sums[0][2] / count());
    }

    double sdY() {
        return degreeY == 0 ? 0 : Math.sqrt(sums[2][0] / count());
    }

    /** The mean of z^i u^j, where z and u are the columns in standard units; a constant column is 0 in those. */
    double standardized(int i, int j) {
        return sums[j][i] == 0 ? 0 : sums[j][i] / count() / StrictMath.pow(sdX(), i) / StrictMath.pow(sdY(), j);
    }

    /** A running mean, as the first value and the way from there. */
    private static final class Centre implements Serializable {
        private static final long serialVersionUID = 1L;

        private double origin;
        private double offset;

        /** Returns how far the mean moved. */
        double advance(double[] values, double[] counts, double before) {
            origin = before == 0 ? values[0] : origin;
            double sum = 0;
            double count = 0;
            for (int row = 0; row < counts.length; row++) {
                sum += counts[row] * deviation(values[row]);
                count += counts[row];
            }
            double earlier = offset;
            offset += sum / (before + count);
            return offset - earlier;
        }

        /** Goes a share of the way to another mean, and returns that way's length. The first is taken as it is. */
        double approach(Centre other, double share, boolean first) {
            if (first) {
                origin = other.origin;
                offset = other.offset;
            }
            double gap = (other.origin - origin) + (other.offset - offset);
            offset += share * gap;
            return gap;
        }

        void convert(double factor, double shift) {
            origin = origin * factor + shift;
            offset *= factor;
        }

        double deviation(double value) {
            return (value - origin) - offset;
        }
    }
}
