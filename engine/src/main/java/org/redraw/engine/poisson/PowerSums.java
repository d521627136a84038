package org.redraw.engine.poisson;

/** The data's own sums of dx^i dy^j, for deviations from the means, up to a total degree. */
final class PowerSums {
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

    void add(double[] x, double[] y, int size) {
        double before = count();
        shift(-centreX.advance(x, size, before), degreeY == 0 ? 0 : -centreY.advance(y, size, before));
        double[][] block = new double[degreeY + 1][degree + 1];
        for (int row = 0; row < size; row++) {
            double dx = centreX.deviation(x[row]);
            double dy = degreeY == 0 ? 0 : centreY.deviation(y[row]);
            double powerY = 1;
            for (int j = 0; j <= degreeY; j++) {
                double product = powerY;
                for (int i = 0; i + j <= degree; i++) {
                    block[j][i] += product;
                    product *= dx;
                }
                powerY *= dy;
            }
        }
        for (int j = 0; j <= degreeY; j++) {
            for (int i = 0; i + j <= degree; i++) {
                sums[j][i] += block[j][i];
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
    private static final class Centre {
        private double origin;
        private double offset;

        /** Returns how far the mean moved. */
        double advance(double[] values, int size, double before) {
            origin = before == 0 ? values[0] : origin;
            double sum = 0;
            for (int row = 0; row < size; row++) {
                sum += deviation(values[row]);
            }
            double earlier = offset;
            offset += sum / (before + size);
            return offset - earlier;
        }

        double deviation(double value) {
            return (value - origin) - offset;
        }
    }
}
