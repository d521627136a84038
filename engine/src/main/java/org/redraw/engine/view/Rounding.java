package org.redraw.engine.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Shortens numbers for reading without changing what they say. Only a rounded number keeps its trailing zeros. */
final class Rounding {
    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 17;

    /** Digits past these are the noise of binary arithmetic, as in 0.1 + 0.2. */
    private static final int SOUND_DIGITS = 14;

    private static final int SPREAD_DIGITS = 3;
    private static final int SMALLEST_PLAIN_EXPONENT = -5;
    static final int LARGEST_PLAIN_EXPONENT = 14;
    static final double[] TEST_LEVELS = {0.001, 0.01, 0.05, 0.1};

    private final double spread;
    private final double[] landmarks;

    private Rounding(double spread, double... landmarks) {
        this.spread = spread;
        this.landmarks = landmarks;
    }

    /** For a number that is read alone. */
    static Rounding plain() {
        return new Rounding(Double.NaN);
    }

    /** For a p-value, which must stay on its side of the usual levels. */
    static Rounding probability() {
        return new Rounding(Double.NaN, TEST_LEVELS);
    }

    /** For numbers on one scale, such as an estimate and its interval's ends, which have to be told apart. */
    static Rounding among(double standardError, double... values) {
        double[] finite =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double range = finite.length == 0 ? 0 : finite[finite.length - 1] - finite[0];
        double spread = DoubleStream.of(standardError, range)
                .filter(each -> each > 0 && Double.isFinite(each))
                .min()
                .orElse(Double.NaN);
        return new Rounding(spread, finite);
    }

    /** Empty for a missing value. */
    String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        if (value == 0) {
            return "0";
        }
        int digits = digitsFor(value);
        while (digits < MOST_DIGITS && meetsLandmark(value, digits)) {
            digits++;
        }
        BigDecimal shown = rounded(value, digits);
        boolean nothingLost = shown.compareTo(rounded(value, Math.max(digits, SOUND_DIGITS))) == 0;
        return written(nothingLost ? shown.stripTrailingZeros() : shown);
    }

    private int digitsFor(double value) {
        int exponent = exponent(value);
        int forWholePart = exponent <= LARGEST_PLAIN_EXPONENT ? exponent + 1 : 0;
        int forSpread = Double.isNaN(spread) ? 0 : exponent - exponent(spread) + SPREAD_DIGITS;
        return Math.max(Math.max(FEWEST_DIGITS, forWholePart), Math.min(forSpread, SOUND_DIGITS));
    }

    private boolean meetsLandmark(double value, int digits) {
        // One bounds a correlation and a probability, and is a ratio's null value.
        return meets(value, Math.signum(value), digits)
                || Arrays.stream(landmarks).anyMatch(landmark -> meets(value, landmark, digits));
    }

    private boolean meets(double value, double landmark, int digits) {
        boolean close = Math.abs(value - landmark) <= Math.abs(value) / 100;
        if (!close || rounded(value, digits).compareTo(rounded(landmark, digits)) != 0) {
            return false;
        }
        // Noise alone does not set two numbers apart, unless it is all that the spread consists of.
        boolean spreadIsNoise = spread < Math.abs(value) * Math.pow(10, 2.0 - SOUND_DIGITS);
        int telling = spreadIsNoise ? MOST_DIGITS : SOUND_DIGITS;
        return rounded(value, telling).compareTo(rounded(landmark, telling)) != 0;
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    static String written(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent < SMALLEST_PLAIN_EXPONENT || exponent > LARGEST_PLAIN_EXPONENT
                ? number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : number.toPlainString();
    }
}
