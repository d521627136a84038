package org.redraw.engine.math;

import java.util.Arrays;

/** The defined values among some replicates, in order. */
public final class Distribution {
    /** Outside these sizes comparing is as quick, or the working copies are too large. */
    private static final int FEWEST_TO_DEAL = 500;

    private static final int MOST_TO_DEAL = 1 << 20;
    private static final int LARGEST_SMALL_PILE = 24;

    private final double[] sorted;
    private final int undefined;

    public Distribution(double[] replicates) {
        double[] defined = new double[replicates.length];
        int count = 0;
        boolean rising = true;
        for (double value : replicates) {
            if (!Double.isNaN(value)) {
                rising &= count == 0 || value >= defined[count - 1];
                defined[count++] = value;
            }
        }
        this.sorted = count == defined.length ? defined : Arrays.copyOf(defined, count);
        if (!rising) {
            sort(sorted);
        }
        this.undefined = replicates.length - sorted.length;
    }

    /** Replicates are spread smoothly, so dealing them by their size leaves little to compare. */
    private static void sort(double[] values) {
        int count = values.length;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double scale = (count - 1) / (high - low);
        if (count < FEWEST_TO_DEAL || count > MOST_TO_DEAL || !(scale > 0 && Double.isFinite(scale))) {
            Arrays.sort(values);
            return;
        }
        int[] ends = new int[count + 1];
        double[] unsorted = values.clone();
        for (double value : unsorted) {
            ends[(int) ((value - low) * scale) + 1]++;
        }
        for (int pile = 1; pile <= count; pile++) {
            ends[pile] += ends[pile - 1];
        }
        for (double value : unsorted) {
            values[ends[(int) ((value - low) * scale)]++] = value + 0.0;
        }
        for (int pile = 0, start = 0; pile < count; start = ends[pile++]) {
            if (ends[pile] - start > LARGEST_SMALL_PILE) {
                Arrays.sort(values, start, ends[pile]);
            }
        }
        insertEach(values);
    }

    private static void insertEach(double[] nearlySorted) {
        for (int next = 1; next < nearlySorted.length; next++) {
            double value = nearlySorted[next];
            int place = next;
            for (; place > 0 && nearlySorted[place - 1] > value; place--) {
                nearlySorted[place] = nearlySorted[place - 1];
            }
            nearlySorted[place] = value;
        }
    }

    public int size() {
        return sorted.length;
    }

    public int undefined() {
        return undefined;
    }

    /** The value at a rank counted from 0. */
    public double at(int rank) {
        return sorted[rank];
    }

    public double min() {
        return sorted[0];
    }

    public double max() {
        return sorted[sorted.length - 1];
    }

    public boolean isConstant() {
        return min() == max();
    }

    public double mean() {
        return min() + meanMinus(min());
    }

    /** Subtracts before it sums, which keeps the digits of a small bias in a large estimate. */
    public double meanMinus(double centre) {
        double sum = 0;
        for (double value : sorted) {
            sum += value - centre;
        }
        return sum / size();
    }

    /** With divisor size - 1. */
    public double sd() {
        double range = max() - min();
        return range == 0 ? 0 : range * Math.sqrt(moment(2, range) * size() / (size() - 1));
    }

    /** The third central moment over the second to the power 3/2; 0 if the values are all equal. */
    public double skewness() {
        return isConstant() ? 0 : moment(3, sd()) / Math.pow(moment(2, sd()), 1.5);
    }

    /** The central moment in a given unit, which keeps its powers from overflowing. */
    public double moment(int order, double unit) {
        double mean = mean();
        double sum = 0;
        for (double value : sorted) {
            double deviation = (value - mean) / unit;
            double power = deviation;
            for (int factor = 1; factor < order; factor++) {
                power *= deviation;
            }
            sum += power;
        }
        return sum / size();
    }

    /** The share of the values below a point; equal ones count half. */
    public double shareBelow(double point) {
        double count = 0;
        for (int rank = 0; rank < size() && sorted[rank] <= point; rank++) {
            count += sorted[rank] < point ? 1 : 0.5;
        }
        return count / size();
    }

    /** The share that the most frequent value has. */
    public double largestAtom() {
        int longest = 0;
        int start = 0;
        for (int rank = 0; rank < size(); rank++) {
            start = sorted[rank] == sorted[start] ? start : rank;
            longest = Math.max(longest, rank - start + 1);
        }
        return (double) longest / size();
    }

    /** The sample quantile by linear interpolation (R's type 7). */
    public double quantile(double probability) {
        double position = (size() - 1) * probability;
        int below = (int) position;
        return between(below, Math.min(size() - 1, below + 1), position - below);
    }

    /**
     * The value of rank (size + 1) * probability, interpolated on the normal scale as R's {@code boot.ci} does (Davison
     * and Hinkley 1997, equation 5.8).
     */
    public double tailQuantile(double probability) {
        double rank = (size() + 1.0) * probability;
        if (rank <= 1 || rank >= size()) {
            return rank <= 1 ? min() : max();
        }
        if (Math.abs(rank - Math.rint(rank)) < 1e-8) {
            return sorted[(int) Math.rint(rank) - 1];
        }
        int below = (int) rank;
        double lower = Normal.quantile(below / (size() + 1.0));
        double upper = Normal.quantile((below + 1) / (size() + 1.0));
        return between(below - 1, below, (Normal.quantile(probability) - lower) / (upper - lower));
    }

    private double between(int lower, int upper, double share) {
        if (share <= 0 || sorted[lower] == sorted[upper] || Double.isInfinite(sorted[lower])) {
            return sorted[lower];
        }
        return sorted[lower] + share * (sorted[upper] - sorted[lower]);
    }
}
