package org.redraw.engine.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** Samples that differ in spread, on which a test that pools them rejects too often or too seldom. */
public final class UnequalSpreads {
    // A correction costs little where it is not needed, so it asks for less evidence than a warning does.
    private static final double FALSE_CORRECTIONS = 0.1;
    private static final double FALSE_ALARMS = 0.03;
    private static final double FACTOR_TO_CORRECT = 1.15;
    private static final double FACTOR_TO_WARN = 1.25;
    private static final double SIZES_TO_WARN = 2;
    private static final double ERRORS_TO_WARN = 4;

    private final int rows;

    /** Each sample's distances from its median. */
    private final List<Distribution> distances;

    public UnequalSpreads(Values values) {
        this.rows = values.size();
        this.distances = IntStream.range(0, values.samples())
                .mapToObj(each -> new Distances(values.x(), values.start(each), values.end(each)).distribution())
                .toList();
    }

    public boolean areLikely() {
        return differ(FALSE_CORRECTIONS);
    }

    /** For quantiles, trimmed means and ranks. */
    public boolean callForStudentizing() {
        return areLikely() && Math.max(distortion(2), distortion(-1)) > FACTOR_TO_CORRECT;
    }

    /** For a test of means or ranks that pools the samples. The remedy follows "Use". */
    public void check(String remedy, Notes notes) {
        warnIf(distortion(2) > FACTOR_TO_WARN, remedy, notes);
    }

    /** For a test that permutes clusters: those of one sample may be larger than chance explains, and so vary less. */
    public static void checkClusterSizes(Sample sample, Notes notes) {
        Units clusters = sample.units();
        double[] sizes = clusters.sums(row -> Frequencies.of(sample.values(), row));
        List<Distribution> logarithms = IntStream.range(0, clusters.samples())
                .mapToObj(each -> new Distribution(IntStream.range(0, sizes.length)
                        .filter(unit -> clusters.sampleOf(clusters.cellOf(unit)) == each)
                        .mapToDouble(unit -> Math.log(sizes[unit]))
                        .toArray()))
                .sorted(Comparator.comparingDouble(Distribution::mean))
                .toList();
        Distribution small = logarithms.get(0);
        Distribution large = logarithms.get(logarithms.size() - 1);
        double error = Math.hypot(small.sd() / Math.sqrt(small.size()), large.sd() / Math.sqrt(large.size()));
        if (large.mean() - small.mean() > Math.max(Math.log(SIZES_TO_WARN), ERRORS_TO_WARN * error)) {
            notes.warn(
                    Concern.UNEQUAL_SPREADS,
                    "One sample's clusters are much larger than another's, so they are not exchangeable and the p-value can be too small. Rely on it only if whole clusters were assigned at random.");
        }
    }

    /** Equal sizes do not protect a test of quantiles. */
    public void checkQuantiles(String remedy, Notes notes) {
        warnIf(distortion(-1) > FACTOR_TO_WARN, remedy, notes);
    }

    private void warnIf(boolean matters, String remedy, Notes notes) {
        if (matters && differ(FALSE_ALARMS)) {
            warn(remedy, notes);
        }
    }

    private static void warn(String remedy, Notes notes) {
        notes.warn(
                Concern.UNEQUAL_SPREADS,
                "The samples differ in spread, so as a test of location alone this one misses its level. Use " + remedy
                        + ".");
    }

    /**
     * For the means of a few clusters. They are nearly normal, so a ratio of variances serves, and it needs far fewer of them.
     * Only a smaller sample that is the wider does harm. Returns false if no sample is smaller than the others.
     */
    public static boolean checkSmallest(Values means, String remedy, Notes notes) {
        List<Distribution> samples = IntStream.range(0, means.samples())
                .mapToObj(each -> new Distribution(means.x(each)))
                .sorted(Comparator.comparingInt(Distribution::size))
                .toList();
        Distribution smallest = samples.get(0);
        int others = means.size() - smallest.size();
        if (smallest.size() < 2 || FACTOR_TO_WARN * smallest.size() * (samples.size() - 1) > others) {
            return false;
        }
        double degrees = others - (samples.size() - 1.0);
        double squares = samples.stream()
                .skip(1)
                .mapToDouble(each -> (each.size() - 1) * each.sd() * each.sd())
                .sum();
        double own = (smallest.size() - 1) * smallest.sd() * smallest.sd();
        if (own > 0
                && Beta.regularizedBeta(squares / (squares + own), degrees / 2, (smallest.size() - 1) / 2.0)
                        < FALSE_ALARMS) {
            warn(remedy, notes);
        }
        return true;
    }

    /**
     * The largest factor between the variance of a sample's lead over the rest and the one that pooling gives it.
     *
     * @param power of the mean that pools spreads: 2 for means, and -1 for quantiles, whose errors go by the density
     */
    private double distortion(int power) {
        double unit = distances.stream().mapToDouble(Distribution::mean).max().orElseThrow();
        ToDoubleFunction<Distribution> spread = each -> each.mean() / unit;
        double pooled = Math.pow(sum(each -> Math.pow(spread.applyAsDouble(each), power)) / rows, 2.0 / power);
        double squares = sum(each -> Math.pow(spread.applyAsDouble(each), 2));
        double largest = 0;
        for (Distribution each : distances) {
            double own = Math.pow(spread.applyAsDouble(each), 2);
            double others = rows - each.size();
            double variance = own / each.size() + (squares - each.size() * own) / (others * others);
            largest = Math.max(largest, Math.abs(Math.log(variance / pooled / (1.0 / each.size() + 1 / others))));
        }
        return Math.exp(largest);
    }

    /**
     * Brown and Forsythe's test of each sample against the rest, which unlike a ratio of variances does not take long tails
     * for unequal spreads.
     */
    private boolean differ(double size) {
        int samples = distances.size();
        if (distances.stream().filter(each -> each.size() > 2).count() < 2) {
            return false;
        }
        double mean = sum(Distribution::mean) / rows;
        double sd = Math.sqrt(sum(each -> each.size() < 2 ? 0 : each.sd() * each.sd() * (1 - 1.0 / each.size()))
                / (rows - samples));
        double critical = -StudentT.quantile(size / 2 / (samples == 2 ? 1 : samples), rows - samples);
        return distances.stream()
                .anyMatch(each -> each.size() > 2
                        && Math.abs(each.mean() - mean) > critical * sd * Math.sqrt(1.0 / each.size() - 1.0 / rows));
    }

    /** Over the rows, of a number for each sample. */
    private double sum(ToDoubleFunction<Distribution> value) {
        return distances.stream()
                .mapToDouble(each -> each.size() * value.applyAsDouble(each))
                .sum();
    }
}
