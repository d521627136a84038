package org.redraw.cli.read;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** The ways in which a cell can spell a number. */
final class Numerals {
    private static final char TYPOGRAPHIC_MINUS = '\u2212';
    private static final char PER_MILLE = '\u2030';
    private static final char FULL_WIDTH_PLUS = '\uff0b';
    private static final char FULL_WIDTH_NINE = '\uff19';

    /** Any 18 digits fit a long; of 19, some do. */
    private static final int LONG_DIGITS = 18;

    private static final Pattern DECORATED = Pattern.compile("[-+(<>~\\p{Sc} ]*\\d[\\d., ]*[-)%\\p{Sc} ]*");

    private Numerals() {}

    /** The cell with typographic signs and full-width digits as ASCII. */
    static String ascii(String cell) {
        String ascii = cell;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == TYPOGRAPHIC_MINUS) {
                ascii = ascii.replace(c, '-');
            } else if (c >= FULL_WIDTH_PLUS && c <= FULL_WIDTH_NINE) {
                ascii = ascii.replace(c, (char) (c - FULL_WIDTH_PLUS + '+'));
            }
        }
        return ascii;
    }

    /** Whether the cell is a finite number in either notation. */
    static boolean isNumber(String cell) {
        String text = ascii(cell);
        return DecimalMark.POINT.reads(text) || DecimalMark.COMMA.reads(text);
    }

    /** Also with a unit, or as an infinity. */
    static boolean isMeantAsNumber(String cell) {
        String text = bare(cell);
        return isNumber(text) || isInfinite(text) || isDecorated(text);
    }

    /** The sign of a currency, percent or per mille before or after the digits; empty if there is none. */
    static String unit(String cell) {
        int at = unitAt(cell);
        return at < 0 ? "" : cell.substring(at, at + 1);
    }

    /** The cell in ASCII, without its unit. */
    static String bare(String cell) {
        String text = ascii(cell);
        int at = unitAt(text);
        return at < 0 ? text : Line.tidy(text.substring(0, at)) + Line.tidy(text.substring(at + 1));
    }

    private static int unitAt(String cell) {
        int last = cell.length() - 1;
        if (last < 1) {
            return -1;
        }
        int first = cell.charAt(0) == TYPOGRAPHIC_MINUS ? 1 : DecimalMark.afterSign(cell, 0);
        return isUnit(cell.charAt(last)) ? last : isUnit(cell.charAt(first)) ? first : -1;
    }

    private static boolean isUnit(char c) {
        return c == '%' || c == PER_MILLE || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }

    static boolean isWhole(String text) {
        int start = DecimalMark.afterSign(text, 0);
        return start < text.length() && DecimalMark.afterDigits(text, start) == text.length();
    }

    static boolean fitsLong(String whole) {
        return whole.length() <= LONG_DIGITS || new BigInteger(whole).bitLength() < Long.SIZE;
    }

    static boolean isZeroPadded(String text) {
        return text.startsWith("0") && DecimalMark.afterDigits(text, 0) > 1;
    }

    static boolean isInfinite(String text) {
        String unsigned = text.substring(DecimalMark.afterSign(text, 0));
        return unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity") || unsigned.equals("\u221e");
    }

    /** Whether the text is meant as a number, but says more than one: (5), 5- or ~5. */
    static boolean isDecorated(String text) {
        return DECORATED.matcher(text).matches() && !text.chars().allMatch(c -> c == '.' || Character.isDigit(c));
    }
}
