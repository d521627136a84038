package org.redraw.engine.permutation;

import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.statistic.PermutationForm;

/** The statistics that need only each sample's sum and sum of squares: means, sums, t, F and rank sums. */
final class SampleSums implements TestStatistic {
    private final PermutationForm form;
    private final Pool pool;
    private final Arrangements arrangements;
    private final int samples;
    private final boolean needsSquares;

    // Of the latest evaluation. Means are relative to the origin, which keeps the digits of values near a large one.
    private final double origin;
    private final double[] means;
    private final double[] squares;
    private double firstSum;

    SampleSums(PermutationForm form, Pool pool, Arrangements arrangements) {
        this.form = form;
        this.pool = pool;
        this.arrangements = arrangements;
        this.samples = pool.layout.samples();
        this.needsSquares = form != PermutationForm.MEAN
                && form != PermutationForm.SUM
                && (form != PermutationForm.RANK_SUM || samples > 2);
        this.origin = samples == 1 || form == PermutationForm.RANK_SUM ? 0 : pool.values[0];
        this.means = new double[samples];
        this.squares = new double[samples];
    }

    @Override
    public double evaluate(int[] order) {
        return evaluate(pool.values, order);
    }

    private double evaluate(double[] values, int[] order) {
        for (int sample = 0; sample < samples; sample++) {
            int from = pool.layout.start(sample);
            int to = pool.layout.end(sample);
            // Deviations from a member are exactly 0 in a constant sample.
            double member = values[order[from]];
            double sum = 0;
            double sumOfSquares = 0;
            for (int position = from; position < to; position++) {
                double deviation = values[order[position]] - member;
                sum += deviation;
                sumOfSquares += needsSquares ? deviation * deviation : 0;
            }
            means[sample] = (member - origin) + sum / (to - from);
            squares[sample] = Math.max(0, sumOfSquares - sum * sum / (to - from));
            firstSum = sample == 0 ? member * (to - from) + sum : firstSum;
        }
        return samples > 2 || form == PermutationForm.F ? omnibus() : directed();
    }

    private double directed() {
        double difference = samples == 1 ? means[0] : means[0] - means[1];
        return switch (form) {
            case WELCH_T, POOLED_T -> difference / standardError();
            case RANK_SUM -> firstSum;
            case SUM -> samples == 1 ? firstSum : firstSum - (origin + means[1]) * size(1);
            case MEAN -> difference;
            case F, SIGN, COVARIANCE, CORRELATION, RANK_CORRELATION, CHI_SQUARE ->
                throw new IllegalStateException(form + " has no direction in samples");
        };
    }

    private double omnibus() {
        double between = pool.dispersion(means);
        int rows = pool.layout.size();
        return switch (form) {
            case WELCH_T, POOLED_T, F -> between / (samples - 1) / (within() / (rows - samples));
            case RANK_SUM -> (rows - 1) * between / (between + within());
            default -> between;
        };
    }

    /** Welch's for t. */
    private double standardError() {
        double variance = 0;
        for (int sample = 0; sample < samples; sample++) {
            double spread = form == PermutationForm.WELCH_T
                    ? squares[sample] / (size(sample) - 1)
                    : within() / (pool.layout.size() - samples);
            variance += spread / size(sample);
        }
        return Math.sqrt(variance);
    }

    private double within() {
        double within = 0;
        for (double each : squares) {
            within += each;
        }
        return within;
    }

    private int size(int sample) {
        return pool.layout.sampleSize(sample);
    }

    @Override
    public double tolerance(int[] order) {
        double value = Math.abs(evaluate(order));
        double error = 2 * pool.meanError();
        int rows = pool.layout.size();
        // A sum of squares loses up to n times the digits of a mean, being taken about one member.
        double spreadError = error / Math.sqrt(within() / rows) + rows * FloatingPoint.EPSILON;
        double tolerance;
        if (samples > 2 || form == PermutationForm.F) {
            double between = pool.dispersion(means);
            double betweenError = pool.dispersionError(between, error);
            tolerance = switch (form) {
                case WELCH_T, POOLED_T, F -> betweenError * rows / within() + 4 * value * spreadError;
                case RANK_SUM -> (betweenError + 4 * between * error) * rows / (between + within());
                default -> betweenError;
            };
        } else {
            tolerance = switch (form) {
                case WELCH_T, POOLED_T -> error / standardError() + 2 * value * spreadError;
                case RANK_SUM -> 0.01;
                case SUM -> rows * error;
                default -> error;
            };
        }
        return Double.isFinite(tolerance) ? tolerance : 0;
    }

    @Override
    public double centre() {
        return needsSquares || samples > 2 ? 0 : evaluate(arrangements.expected(pool.values), arrangements.identity());
    }
}
