package org.redraw.engine.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redraw.engine.InputException;
import org.redraw.engine.option.TargetOptions;

/** Reads a formula by recursive descent. Powers bind tightest, then signs, then products, then sums. */
public final class Parser {
    /** Keeps the recursion within the stack. */
    private static final int LONGEST = 1000;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\(Intercept\\)|[\\p{L}_][\\p{L}\\p{N}_.]*");

    private final String text;
    private final ToIntFunction<String> coefficients;
    private int at;

    private Parser(String text, ToIntFunction<String> coefficients) {
        this.text = text;
        this.coefficients = coefficients;
    }

    /** Asks for the index of each coefficient that the text names. */
    public static Expression parse(String text, ToIntFunction<String> coefficients) {
        if (text.length() > LONGEST) {
            throw new InputException("A formula of option " + TargetOptions.FUNCTIONS + " has more than " + LONGEST
                    + " characters. Shorten it.");
        }
        Parser parser = new Parser(text, coefficients);
        Expression whole = parser.sum();
        if (parser.at < text.length()) {
            throw parser.expected("one of + - * / ^");
        }
        return whole;
    }

    /** A formula of the library's own, whose unknowns are the names in this order. */
    public static Expression of(String text, String... names) {
        return parse(text, List.of(names)::indexOf);
    }

    private Expression sum() {
        Expression sum = product();
        while (sees('+') || sees('-')) {
            sum = new Expression.Operation(Expression.Operator.PLUS, sum, product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        while (sees('*') || sees('/')) {
            Expression.Operator operator =
                    text.charAt(at++) == '*' ? Expression.Operator.TIMES : Expression.Operator.OVER;
            product = new Expression.Operation(operator, product, signed());
        }
        return product;
    }

    private Expression signed() {
        if (takes('-')) {
            return new Expression.Operation(Expression.Operator.TIMES, new Expression.Constant(-1), signed());
        }
        if (takes('+')) {
            return signed();
        }
        Expression base = operand();
        return takes('^') ? power(base, signed()) : base;
    }

    private Expression operand() {
        if (takes('[')) {
            int end = text.indexOf(']', at);
            String name = text.substring(at, end < 0 ? text.length() : end);
            at += name.length();
            require(']');
            return coefficient(name);
        }
        Optional<String> number = match(NUMBER);
        if (number.isPresent()) {
            return new Expression.Constant(Double.parseDouble(number.get()));
        }
        Optional<String> name = match(NAME);
        if (name.isPresent()) {
            return sees('(') ? call(name.get()) : coefficient(name.get());
        }
        if (!sees('(')) {
            throw expected("a number, a coefficient or '('");
        }
        return bracketed();
    }

    private Expression call(String function) {
        return switch (function) {
            case "exp" -> power(new Expression.Constant(Math.E), bracketed());
            case "sqrt" -> power(bracketed(), new Expression.Constant(0.5));
            case "log" -> new Expression.Logarithm(bracketed());
            default -> throw expected("an operator, since the only functions are exp, log and sqrt,");
        };
    }

    private Expression bracketed() {
        require('(');
        Expression inner = sum();
        require(')');
        return inner;
    }

    private static Expression power(Expression base, Expression exponent) {
        return new Expression.Operation(Expression.Operator.POWER, base, exponent);
    }

    private Expression coefficient(String name) {
        return new Expression.Coefficient(coefficients.applyAsInt(name));
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private boolean sees(char symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() && text.charAt(at) == symbol;
    }

    private boolean takes(char symbol) {
        boolean seen = sees(symbol);
        at += seen ? 1 : 0;
        return seen;
    }

    private void require(char symbol) {
        if (!takes(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    private InputException expected(String what) {
        return new InputException("The formula '" + text + "' of option " + TargetOptions.FUNCTIONS + " needs " + what
                + (at < text.length() ? " at character " + (at + 1) : " at its end") + ". An example: -b1/(2*b2).");
    }
}
