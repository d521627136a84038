package org.redraw.engine.inference;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.math.Vectors;

/**
 * A test whose observed statistic is the distance, and whose replicates are t statistics: a numerator that is linear in
 * the distance, over the length of a vector that is linear in it too. Five numbers hold a replicate for all null values.
 */
public final class StudentizedInversion implements Inversion {
    public static final int NUMBERS_PER_REPLICATE = 5;

    private static final double TIE = 1e-8;
    private static final double VANISHED = 1e-10;

    /** The search comes in from this distance, in steps of a share of the distance plus a least step. */
    private static final double FARTHEST = 1e4;

    private static final double STEP_SHARE = 0.05;
    private static final double LEAST_STEP = 0.02;
    private static final int BISECTIONS = 36;

    private final double[][] terms;
    private final boolean exact;
    private final int sign;

    /** The replicates are all arrangements if {@code exact}. */
    public StudentizedInversion(int replicates, boolean exact) {
        this(new double[NUMBERS_PER_REPLICATE][replicates], exact, 1);
    }

    private StudentizedInversion(double[][] terms, boolean exact, int sign) {
        this.terms = terms;
        this.exact = exact;
        this.sign = sign;
    }

    /** The arrays that {@link #set} writes. */
    public List<double[]> numbers() {
        return List.of(terms);
    }

    /** Sets a replicate to (level + slope * distance) / |base + drift * distance|. */
    public void set(int replicate, double level, double slope, double[] base, double[] drift) {
        terms[0][replicate] = level;
        terms[1][replicate] = slope;
        terms[2][replicate] = Vectors.dot(base, base);
        terms[3][replicate] = 2 * Vectors.dot(base, drift);
        terms[4][replicate] = Vectors.dot(drift, drift);
    }

    /** A replicate may cross several times, so this gives its statistic at distance 0, which is near the first. */
    @Override
    public double[] crossings() {
        return replicates(0);
    }

    /** The t statistics at a distance; NaN where both parts vanish. */
    private double[] replicates(double distance) {
        double at = sign * distance;
        double noise = VANISHED * (1 + Math.abs(at));
        double[] replicates = new double[terms[0].length];
        for (int each = 0; each < replicates.length; each++) {
            double numerator = sign * (terms[0][each] + at * terms[1][each]);
            double length = Math.sqrt(Math.max(0, terms[2][each] + at * (terms[3][each] + at * terms[4][each])));
            replicates[each] = length < noise && Math.abs(numerator) < noise ? Double.NaN : numerator / length;
        }
        return replicates;
    }

    @Override
    public PValue pValue(double distance, Alternative alternative) {
        return Inversion.neverZero(PValue.of(
                replicates(distance),
                distance,
                0,
                TIE * (1 + Math.abs(distance)),
                alternative,
                TwoSidedRule.DOUBLED,
                exact));
    }

    @Override
    public double farthestAccepted(double tail) {
        DoublePredicate accepts =
                distance -> pValue(distance, Alternative.GREATER).value() > tail;
        double accepted = FARTHEST;
        double rejected = Double.POSITIVE_INFINITY;
        double reach = reach(tail);
        while (accepted > reach || !accepts.test(accepted)) {
            if (accepted < -FARTHEST) {
                return Double.NEGATIVE_INFINITY;
            }
            rejected = accepted;
            accepted -= LEAST_STEP + STEP_SHARE * Math.abs(accepted);
        }
        if (Double.isInfinite(rejected)) {
            return rejected;
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (accepted + rejected) / 2;
            if (accepts.test(middle)) {
                accepted = middle;
            } else {
                rejected = middle;
            }
        }
        return accepted;
    }

    @Override
    public Inversion mirrored() {
        return new StudentizedInversion(terms, exact, -sign);
    }

    /** A distance beyond which too few replicates could be extreme, whatever it is. The search need not look there. */
    private double reach(double tail) {
        int count = terms[0].length;
        double[] peaks =
                IntStream.range(0, count).mapToDouble(this::peak).sorted().toArray();
        int harmless = (int) (tail * count) - 2;
        return harmless < 1 ? Double.POSITIVE_INFINITY : (peaks[count - 1 - harmless] + LEAST_STEP) * (1 + STEP_SHARE);
    }

    /** The largest size that a replicate has at any distance, by Cauchy and Schwarz; infinite if its length may vanish. */
    private double peak(int each) {
        double level = terms[0][each];
        double slope = terms[1][each];
        double base = terms[2][each];
        double drift = terms[4][each];
        if (slope == 0 && drift == 0 && base > TIE) {
            return Math.abs(level) / Math.sqrt(base);
        }
        double area = base * drift - terms[3][each] * terms[3][each] / 4;
        return area > TIE * Math.max(1, Math.max(base, drift)) * Math.max(base, drift)
                ? Math.sqrt(
                        Math.abs(level * level * drift - level * slope * terms[3][each] + slope * slope * base) / area)
                : Double.POSITIVE_INFINITY;
    }
}
