package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Values;

/** A skewed sample, which contradicts a test that flips signs wherever its centre is. */
public final class Asymmetry {
    private static final double FALSE_CORRECTIONS = 0.05;
    private static final double FALSE_ALARMS = 0.03;
    private static final int FEWEST_ROWS = 8;

    /** A mean whose own skewness is below this is tested at nearly its level, however skewed the rows are. */
    private static final double HARMLESS_LEAN = 0.15;

    /** The same for a difference of means, whose permutations have a skew of their own. */
    private static final double HARMLESS_DIFFERENCE = 0.05;

    private final Distribution values;

    /** Whether all values that can change sign are equally far from the centre, which makes equal chances symmetry. */
    private final boolean onlySigns;

    public Asymmetry(double[] x, double centre) {
        this.values = new Distribution(x);
        this.onlySigns = Arrays.stream(x)
                        .filter(value -> value != centre)
                        .map(value -> Math.abs(value - centre))
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    public boolean callsForCorrection() {
        return lean() > HARMLESS_LEAN && isReal(FALSE_CORRECTIONS);
    }

    /** For a test of the mean that is not corrected for skew. The remedy follows "Use". */
    public void checkMean(String remedy, int looks, Notes notes) {
        if (lean() > HARMLESS_LEAN) {
            check(remedy, looks, notes);
        }
    }

    /** For signed ranks, which more rows do not help. */
    public void check(String remedy, int looks, Notes notes) {
        if (isReal(FALSE_ALARMS / looks)) {
            notes.warn(
                    Concern.SKEW,
                    "The values are skewed, but flipping signs assumes symmetry, so this test can reject a true mean or"
                            + " median. Use " + remedy + ".");
        }
    }

    private double lean() {
        return Math.abs(skewness(values)) / Math.sqrt(values.size());
    }

    private static double skewness(Distribution values) {
        return values.isConstant() ? 0 : values.moment(3, values.sd());
    }

    /** One test sees long tails, and the other short or coarse ones. */
    private boolean isReal(double size) {
        return values.size() >= FEWEST_ROWS
                && !values.isConstant()
                && !onlySigns
                && Math.max(meanFromMedian(), thirdMoment()) > -Normal.quantile(size / 3);
    }

    /** Miao, Gel and Gastwirth's statistic: the mean's distance from the median, in mean distances from the median. */
    private double meanFromMedian() {
        double median = midMedian();
        double distance = IntStream.range(0, values.size())
                .mapToDouble(rank -> Math.abs(values.at(rank) - median))
                .average()
                .orElseThrow();
        return Math.abs(values.meanMinus(median))
                / (Math.sqrt(Math.PI / 2) * distance)
                * Math.sqrt(values.size() / (Math.PI / 2 - 1));
    }

    /** Interpolates between the middles of the ties. A plain median jumps, and parts from the mean without any skew. */
    private double midMedian() {
        int rank = values.size() / 2;
        double middle = values.at(rank);
        double below = values.shareBelow(middle);
        int step = below < 0.5 ? 1 : -1;
        while (values.at(rank) == middle && rank > 0 && rank < values.size() - 1) {
            rank += step;
        }
        double next = values.at(rank);
        return next == middle ? middle : middle + (next - middle) * (0.5 - below) / (values.shareBelow(next) - below);
    }

    /** In its standard errors under any symmetric distribution, but at least those under a normal one. */
    private double thirdMoment() {
        double sd = values.sd();
        double second = values.moment(2, sd);
        double variance = values.moment(6, sd) - 6 * second * values.moment(4, sd) + 9 * Math.pow(second, 3);
        return Math.abs(skewness(values)) / Math.sqrt(Math.max(variance, 6) / values.size());
    }

    /** Whether the samples are skewed, beyond chance and enough to skew the difference of a mean from the others. */
    public static boolean skewsADifference(Values samples) {
        double skew = 0;
        double lean = 0;
        for (int sample = 0; sample < samples.samples(); sample++) {
            Distribution own = new Distribution(samples.x(sample));
            skew += own.size() * skewness(own);
            lean = Math.max(lean, Math.abs(skewness(own)) / Math.sqrt(own.size()));
        }
        return lean > HARMLESS_DIFFERENCE
                && Math.abs(skew) > -Normal.quantile(FALSE_CORRECTIONS / 2) * Math.sqrt(6.0 * samples.size());
    }
}
