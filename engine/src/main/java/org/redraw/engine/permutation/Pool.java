package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.statistic.Values;

/** The values that arrangements deal out to the samples' positions. */
final class Pool {
    /** The samples' positions. */
    final Values layout;

    final double[] values;

    private Pool(Values layout, double[] values) {
        this.layout = layout;
        this.values = values;
    }

    static Pool of(Values data) {
        return new Pool(data, data.x());
    }

    /** With {@code mirrored}, the data are followed by their negatives. */
    static Pool of(Values data, boolean mirrored, boolean ranked) {
        double[] x = data.x();
        if (!mirrored) {
            return new Pool(data, ranked ? Ordering.midRanks(x) : x);
        }
        double[] signed = ranked ? signedRanks(x) : x;
        DoubleStream both =
                DoubleStream.concat(Arrays.stream(signed), Arrays.stream(signed).map(value -> -value));
        // Wilcoxon's statistic adds up the ranks of the positive values only.
        return new Pool(data, (ranked ? both.map(rank -> Math.max(0, rank)) : both).toArray());
    }

    /** 1 for each positive value, and then for each negative one. */
    static Pool ofSigns(Values data) {
        double[] both = of(data, true, false).values;
        return new Pool(
                data, Arrays.stream(both).map(value -> value > 0 ? 1 : 0).toArray());
    }

    /** Zeros take no rank, as in R. */
    private static double[] signedRanks(double[] x) {
        double zeros = (double) Arrays.stream(x).filter(value -> value == 0).count();
        double[] ranks = Ordering.midRanks(Arrays.stream(x).map(Math::abs).toArray());
        Arrays.setAll(ranks, row -> Math.signum(x[row]) * (ranks[row] - zeros));
        return ranks;
    }

    /** The rounding error of a sample's mean. It scales with the data, however small a difference of means is. */
    double meanError() {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double magnitude = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        return FloatingPoint.error(magnitude, range.getMax() - range.getMin(), layout.size());
    }

    /** The weighted sum of squares between the samples' values. */
    double dispersion(double[] bySample) {
        return dispersion(bySample, layout::sampleSize);
    }

    static double dispersion(double[] bySample, IntToDoubleFunction size) {
        double total = 0;
        for (int sample = 0; sample < bySample.length; sample++) {
            total += size.applyAsDouble(sample);
        }
        double mean = 0;
        for (int sample = 0; sample < bySample.length; sample++) {
            mean += size.applyAsDouble(sample) * (bySample[sample] - bySample[0]) / total;
        }
        double squares = 0;
        for (int sample = 0; sample < bySample.length; sample++) {
            double deviation = bySample[sample] - bySample[0] - mean;
            squares += size.applyAsDouble(sample) * deviation * deviation;
        }
        return squares;
    }

    /** The rounding error of a dispersion, from that of the samples' values. */
    double dispersionError(double dispersion, double error) {
        return dispersionError(dispersion, error, layout.size());
    }

    static double dispersionError(double dispersion, double error, double rows) {
        return 4 * error * (Math.sqrt(rows * dispersion) + rows * error);
    }
}
