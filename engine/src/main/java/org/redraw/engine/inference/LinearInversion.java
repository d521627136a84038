package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.math.Vectors;

/**
 * A test whose observed statistic is the distance, and whose replicates are {@code level + slope * distance}. Each
 * replicate crosses the observed statistic once at most, so the ends are found exactly, among the crossings.
 */
public final class LinearInversion implements Inversion {
    private static final double TIE = 1e-10;

    private final double[] levels;
    private final double[] slopes;
    private final boolean exact;

    /** The replicates are all arrangements if {@code exact}. */
    public LinearInversion(double[] levels, double[] slopes, boolean exact) {
        this.levels = levels;
        this.slopes = slopes;
        this.exact = exact;
    }

    /** A test whose replicates are the same for every null value. */
    public static LinearInversion ofPivots(double[] pivots, boolean exact) {
        return new LinearInversion(pivots, new double[pivots.length], exact);
    }

    @Override
    public double[] crossings() {
        return IntStream.range(0, levels.length).mapToDouble(this::crossing).toArray();
    }

    /** NaN for a replicate that is parallel to the observed statistic. */
    private double crossing(int replicate) {
        return isParallel(replicate) ? Double.NaN : levels[replicate] / (1 - slopes[replicate]);
    }

    private boolean isParallel(int replicate) {
        return Math.abs(1 - slopes[replicate]) <= TIE;
    }

    @Override
    public PValue pValue(double distance, Alternative alternative) {
        double[] replicates = levels.clone();
        Vectors.add(replicates, distance, slopes);
        return Inversion.neverZero(PValue.of(
                replicates, distance, 0, TIE * (1 + Math.abs(distance)), alternative, TwoSidedRule.DOUBLED, exact));
    }

    @Override
    public double farthestAccepted(double tail) {
        int[] defined = IntStream.range(0, levels.length)
                .filter(each -> !Double.isNaN(levels[each]))
                .toArray();
        double[] entering = crossings(defined, each -> slopes[each] < 1);
        double[] leaving = crossings(defined, each -> slopes[each] > 1);
        // Coming from an infinite distance, where only the steeper replicates and the parallel ones above are extreme.
        int extreme = leaving.length
                + (int) Arrays.stream(defined)
                        .filter(each -> isParallel(each) && levels[each] >= -TIE)
                        .count();
        int nextEntering = entering.length - 1;
        int nextLeaving = leaving.length - 1;
        double distance = Double.POSITIVE_INFINITY;
        while (Inversion.neverZero(new PValue(extreme, defined.length, 1, exact))
                        .value()
                <= tail) {
            if (nextEntering < 0) {
                return Double.NEGATIVE_INFINITY;
            }
            distance = entering[nextEntering--];
            extreme++;
            for (; nextLeaving >= 0 && leaving[nextLeaving] > distance + TIE; nextLeaving--) {
                extreme--;
            }
        }
        return distance;
    }

    private double[] crossings(int[] replicates, IntPredicate wanted) {
        return Arrays.stream(replicates)
                .filter(each -> !isParallel(each) && wanted.test(each))
                .mapToDouble(this::crossing)
                .sorted()
                .toArray();
    }

    @Override
    public Inversion mirrored() {
        return new LinearInversion(Arrays.stream(levels).map(level -> -level).toArray(), slopes, exact);
    }
}
