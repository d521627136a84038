package org.redraw.engine.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Numbers as a sentence has them: an estimate and its interval's ends stop at the second digit of the shortest distance
 * between them. A number never rounds onto or across 0, 1, -1 or the null value.
 */
final class Digits {
    private static final int DISTANCE_DIGITS = 2;
    private static final int LONE_DIGITS = 3;
    private static final int P_DIGITS = 2;
    private static final double SMALLEST_P = 0.0001;

    /** Digits past these are the noise of binary arithmetic. */
    private static final MathContext SOUND = new MathContext(14);

    /** An end that is found by a search is no more exact than this share of the interval. */
    private static final double NOISE = 1e-7;

    /** NaN for a number that is read alone. */
    private final double distance;

    private final double[] landmarks;

    private Digits(double distance, double... landmarks) {
        this.distance = distance;
        this.landmarks = Arrays.stream(landmarks).filter(Double::isFinite).toArray();
    }

    /** The null value is NaN if there is none. */
    static Digits of(double estimate, double nullValue, double... ends) {
        double[] distances = Arrays.stream(ends)
                .map(end -> Math.abs(end - estimate))
                .filter(each -> each > 0 && Double.isFinite(each))
                .sorted()
                .toArray();
        double shortest = Arrays.stream(distances)
                .filter(each -> each > NOISE * distances[distances.length - 1])
                .findFirst()
                .orElse(Double.NaN);
        return new Digits(shortest, 0, 1, -1, nullValue);
    }

    /** "p = 0.049". It stays on its side of the usual levels and of the given one. */
    static String pValue(double p, double size) {
        if (p < SMALLEST_P && p < size) {
            return "p < " + Rounding.written(exact(Math.min(SMALLEST_P, size)));
        }
        double[] levels = DoubleStream.concat(Arrays.stream(Rounding.TEST_LEVELS), DoubleStream.of(1, size))
                .toArray();
        BigDecimal value = exact(p);
        return "p = " + new Digits(Double.NaN, levels).rounded(value, P_DIGITS - 1 - exponent(value));
    }

    static String percent(double share) {
        return exact(share)
                        .round(new MathContext(10))
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** A count with a comma between thousands. */
    static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A value that the user gave, in full. */
    static String given(double value) {
        return Rounding.written(exact(value));
    }

    String format(double value) {
        if (Double.isNaN(value)) {
            return "no estimate";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "infinity" : "minus infinity";
        }
        BigDecimal exact = exact(snapped(value));
        int scale = Double.isNaN(distance)
                ? LONE_DIGITS - 1 - exponent(exact)
                : DISTANCE_DIGITS - 1 - exponent(exact(distance));
        // The first digit always shows, and so does the whole part of a number that is written out.
        scale = Math.max(scale, -exponent(exact));
        return rounded(exact, exponent(exact) <= Rounding.LARGEST_PLAIN_EXPONENT ? Math.max(scale, 0) : scale);
    }

    /** The landmark that only noise sets the value apart from, or else the value. */
    double snapped(double value) {
        return Arrays.stream(landmarks)
                .filter(landmark -> Math.abs(value - landmark) <= NOISE * distance)
                .findFirst()
                .orElse(value);
    }

    private String rounded(BigDecimal value, int leastScale) {
        int scale = leastScale;
        while (movesPastLandmark(value, value.setScale(scale, RoundingMode.HALF_UP))) {
            scale++;
        }
        boolean nothingLost = scale >= value.scale();
        return Rounding.written(nothingLost ? value : value.setScale(scale, RoundingMode.HALF_UP));
    }

    private boolean movesPastLandmark(BigDecimal value, BigDecimal shown) {
        return Arrays.stream(landmarks)
                .mapToObj(Digits::exact)
                .anyMatch(landmark -> shown.compareTo(landmark) != value.compareTo(landmark));
    }

    private static BigDecimal exact(double value) {
        return BigDecimal.valueOf(value).round(SOUND).stripTrailingZeros();
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
