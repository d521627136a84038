package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.RowOrder;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.scheme.BlockLength;

/**
 * How far the memories of two series inflate the variance of their correlation. By Bartlett's formula each lag adds twice
 * the product of the two autocorrelations.
 */
final class SharedMemory {
    private static final int MOST_LAGS = 500;

    /** Blocks are made long enough to lose no more than this share of the variance at their borders. */
    private static final double WANTED_LOSS = 0.03;

    private static final double HARMLESS_LOSS = 0.12;
    private static final double HARMLESS_TREND = 0.7;

    /** Five blocks have 120 orders. */
    private static final int FEWEST_BLOCKS = 5;

    /** Series that are worth fewer independent rows than this may as well be random walks. */
    private static final double FEWEST_EFFECTIVE_ROWS = 15;

    private final Sample sample;
    private final int length;

    /** By lag, for as long as they are positive. */
    private final double[] products;

    /** The correlation that the series owe to their straight trends, in standard errors. */
    private final double sharedTrend;

    SharedMemory(Sample sample) {
        this.sample = sample;
        this.length = sample.size() / sample.units().cells();
        StrataLevels series = new StrataLayout(sample).levels;
        double[] x = series.centred(sample.values().x());
        double[] y = series.centred(sample.values().y());
        double[] time =
                series.centred(IntStream.range(0, x.length).asDoubleStream().toArray());
        IntToDoubleFunction first = BlockLength.autocorrelations(x);
        IntToDoubleFunction second = BlockLength.autocorrelations(y);
        double xTrend = correlation(x, time);
        double yTrend = correlation(y, time);
        double rest = Math.max(0, detrended(first, xTrend) * detrended(second, yTrend));
        this.sharedTrend = Math.abs(xTrend * yTrend) * Math.sqrt(x.length * (1 - rest) / (1 + rest));
        this.products = IntStream.rangeClosed(1, Math.min(MOST_LAGS, length / 3))
                .mapToDouble(lag -> first.applyAsDouble(lag) * second.applyAsDouble(lag))
                .takeWhile(product -> product > 0)
                .toArray();
    }

    private static double correlation(double[] centred, double[] time) {
        return Vectors.dot(centred, time) / Vectors.length(centred) / Vectors.length(time);
    }

    /** The correlation of neighbours that is left without the trend. */
    private static double detrended(IntToDoubleFunction autocorrelation, double trend) {
        return Math.max(0, (autocorrelation.applyAsDouble(1) - trend * trend) / (1 - trend * trend));
    }

    private double inflation() {
        return 1 + 2 * Arrays.stream(products).sum();
    }

    /** The share of the variance that comes from rows which such blocks tear apart. */
    private double loss(int blockLength) {
        return 2
                * IntStream.range(0, products.length)
                        .mapToDouble(place -> products[place] * Math.min(1, (place + 1.0) / blockLength))
                        .sum()
                / inflation();
    }

    int blockLength() {
        int longest = Math.max(1, length / FEWEST_BLOCKS);
        return IntStream.range((int) Math.sqrt(length), longest)
                .filter(each -> loss(each) <= WANTED_LOSS)
                .findFirst()
                .orElse(longest);
    }

    void check(OptionalInt blockLength, Notes notes) {
        blockLength.ifPresent(known -> notes.remark("Block length: " + known + "."));
        if (sharedTrend > HARMLESS_TREND || (length < FEWEST_EFFECTIVE_ROWS * inflation() && inflation() > 2)) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Both series trend or wander, so they can look related by chance however they are rearranged. Test their changes from row to row instead.");
        } else if (blockLength.isPresent() && loss(blockLength.getAsInt()) > HARMLESS_LOSS) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "The blocks are too short for the series' memory, so the p-value is too small. Use the scheme 'circular-shifts'.");
        }
        if (sample.order().filter(this::repeatsATime).isPresent()) {
            notes.warn(
                    Concern.SCHEME,
                    "Several rows have the same time, so they are not one series. Name the column that tells the series apart in option "
                            + PermutationOptions.STRATA + ", or aggregate the rows.");
        }
    }

    /** A few repeats, as when the clock is put back, do no harm. */
    private boolean repeatsATime(RowOrder order) {
        return IntStream.range(1, sample.size())
                        .filter(row -> sample.stratum(row) == sample.stratum(row - 1)
                                && order.rank(sample.tableRow(row)) == order.rank(sample.tableRow(row - 1)))
                        .count()
                > sample.size() / 10;
    }
}
