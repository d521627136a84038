package org.redraw.engine.permutation;

import org.redraw.engine.math.Vectors;

/** Welch's F of more than two means. Of one or two, t after Hall's cubic transformation, which removes its skew. */
final class StudentizedMeans extends StudentizedSamples {
    private final double[] values;
    private final double origin;

    /** Cubes are taken in units of this, lest they overflow. */
    private final double unit;

    /** The third cumulant of the mean, or of the difference of two. */
    private double cumulant;

    StudentizedMeans(Pool pool) {
        super(pool.layout, 2 * pool.meanError());
        this.values = pool.values;
        this.origin = layout.samples() == 1 ? 0 : values[0];
        this.unit = Math.max(Double.MIN_NORMAL, Vectors.largest(values));
    }

    @Override
    void measure(int[] order) {
        cumulant = 0;
        double scale = 1 / unit;
        for (int sample = 0; sample < locations.length; sample++) {
            double size = layout.sampleSize(sample);
            int end = layout.end(sample);
            double member = values[order[layout.start(sample)]];
            double sum = 0;
            double squares = 0;
            double cubes = 0;
            for (int position = layout.start(sample); position < end; position++) {
                double deviation = (values[order[position]] - member) * scale;
                double square = deviation * deviation;
                sum += deviation;
                squares += square;
                cubes += square * deviation;
            }
            double mean = sum / size;
            locations[sample] = (member - origin) + mean * unit;
            variances[sample] = Math.max(0, squares - sum * mean) / (size - 1) / size * unit * unit;
            cumulant += (sample == 0 ? 1 : -1)
                    * (cubes - 3 * mean * squares + 2 * sum * mean * mean)
                    / (size * (size - 1) * (size - 2));
        }
    }

    @Override
    public double evaluate(int[] order) {
        double plain = super.evaluate(order);
        if (Double.isInfinite(plain) || Vectors.largest(variances) == 0) {
            return plain;
        }
        if (locations.length > 2) {
            return welch(plain, sample -> layout.sampleSize(sample) - 1);
        }
        double error = Math.sqrt(totalVariance()) / unit;
        return hall(plain, cumulant / (error * error * error));
    }

    /** Takes the skewness of the mean, or of the difference. */
    static double hall(double t, double skew) {
        return t + skew * t * t / 3 + skew * skew * t * t * t / 27 + skew / 6;
    }
}
