package org.redraw.engine.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;

/** Reads a formula by recursive descent. Powers bind tightest, then signs, then products, then sums. */
public final class Parser {
    /** Keeps the recursion within the stack. */
    private static final int LONGEST = 1000;

    private static final int DEEPEST = 50;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\(Intercept\\)|[\\p{L}_][\\p{L}\\p{N}_.]*");

    /** No name stands alone in a formula of calls, so a hyphen in one is no minus sign. */
    private static final Pattern CALLED = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*(-\\p{L}+)*");

    private static final Pattern ARGUMENT = Pattern.compile("[^,()]*[^,()\\s]");

    private final String text;
    private final Language language;
    private final Function<Call, Expression> unknowns;
    private int at;
    private int depth;

    /** A piece of the text, and the place of its first character, counted from 1. */
    public record Token(String text, int place) {}

    /** A name, with the arguments that follow it in brackets. */
    public record Call(Token name, List<Token> arguments) {}

    /** What a formula is made of, and how messages speak of it. */
    private enum Language {
        COEFFICIENTS("a coefficient", "-b1/(2*b2)", LONGEST),
        STATISTICS("a statistic", "sum(revenue)/sum(sessions)", DEEPEST);

        private final String unknown;
        private final String example;
        private final int deepest;

        Language(String unknown, String example, int deepest) {
            this.unknown = unknown;
            this.example = example;
            this.deepest = deepest;
        }

        Option<?> option() {
            return this == COEFFICIENTS ? TargetOptions.FUNCTIONS : StatisticOptions.EXPRESSION;
        }
    }

    private Parser(String text, Language language, Function<Call, Expression> unknowns) {
        this.text = text;
        this.language = language;
        this.unknowns = unknowns;
    }

    /** Asks for the index of each coefficient that the text names. */
    public static Expression parse(String text, ToIntFunction<String> coefficients) {
        return new Parser(
                        text,
                        Language.COEFFICIENTS,
                        call -> new Expression.Coefficient(
                                coefficients.applyAsInt(call.name().text())))
                .whole();
    }

    /** Asks for the index of each statistic that the text calls, such as {@code quantile(x, 0.9)}. */
    public static Expression parseCalls(String text, ToIntFunction<Call> statistics) {
        return new Parser(text, Language.STATISTICS, call -> new Expression.Coefficient(statistics.applyAsInt(call)))
                .whole();
    }

    /** The error for a formula of statistics that needs something else at a place. */
    public static InputException refusal(String text, int place, String needed, String way) {
        return refusal(text, Language.STATISTICS, place, needed, way);
    }

    private static InputException refusal(String text, Language language, int place, String needed, String way) {
        return new InputException(
                "The formula '" + text.replaceAll("\\s", " ") + "' of option " + language.option() + " needs " + needed
                        + (place <= text.length() ? " at character " + place : " at its end") + ". " + way);
    }

    private Expression whole() {
        if (text.length() > LONGEST) {
            throw new InputException("A formula of option " + language.option() + " has more than " + LONGEST
                    + " characters. Shorten it.");
        }
        Expression whole = sum();
        if (at < text.length()) {
            throw expected("one of + - * / ^");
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
        if (depth > language.deepest) {
            throw refusal(
                    text,
                    language,
                    at + 1,
                    "less nesting",
                    "Brackets, signs and powers nest at most " + language.deepest + " deep.");
        }
        depth++;
        Expression signed;
        if (takes('-')) {
            signed = new Expression.Operation(Expression.Operator.TIMES, new Expression.Constant(-1), signed());
        } else if (takes('+')) {
            signed = signed();
        } else {
            Expression base = operand();
            signed = takes('^') ? power(base, signed()) : base;
        }
        depth--;
        return signed;
    }

    private Expression operand() {
        if (language == Language.COEFFICIENTS && sees('[')) {
            return unknowns.apply(new Call(enclosed(']'), List.of()));
        }
        Optional<Token> number = match(NUMBER);
        if (number.isPresent()) {
            return new Expression.Constant(Double.parseDouble(number.get().text()));
        }
        Optional<Token> name = match(language == Language.COEFFICIENTS ? NAME : CALLED);
        if (name.isPresent()) {
            return sees('(') ? call(name.get()) : unknowns.apply(new Call(name.get(), List.of()));
        }
        if (!sees('(')) {
            throw expected("a number, " + language.unknown + " or '('");
        }
        return bracketed();
    }

    private Expression call(Token function) {
        return switch (function.text()) {
            case "exp" -> power(new Expression.Constant(Math.E), bracketed());
            case "sqrt" -> power(bracketed(), new Expression.Constant(0.5));
            case "log" -> new Expression.Logarithm(bracketed());
            default -> unknowns.apply(new Call(function, arguments()));
        };
    }

    private List<Token> arguments() {
        if (language == Language.COEFFICIENTS) {
            throw expected("an operator, since the only functions are exp, log and sqrt,");
        }
        require('(');
        List<Token> arguments = new ArrayList<>();
        do {
            arguments.add(argument());
        } while (takes(','));
        if (sees('(')) {
            throw refusal(
                    text,
                    language,
                    at + 1,
                    "')'",
                    "A statistic takes whole columns: compute others first, and put a name with brackets or commas in [ ].");
        }
        require(')');
        return arguments;
    }

    private Token argument() {
        if (sees('[')) {
            return enclosed(']');
        }
        return sees('"') || sees('\'')
                ? enclosed(text.charAt(at))
                : match(ARGUMENT).orElseThrow(() -> expected("a column"));
    }

    /** What stands between the next character and this one. */
    private Token enclosed(char closing) {
        int start = ++at;
        int end = text.indexOf(closing, start);
        at = end < 0 ? text.length() : end;
        Token inner = new Token(text.substring(start, at), start + 1);
        require(closing);
        return inner;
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

    private Optional<Token> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(new Token(matcher.group(), matcher.start() + 1));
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
        return refusal(text, language, at + 1, what, "An example: " + language.example + ".");
    }
}
