package org.redraw.engine.statistic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;

/** Reads the text of a formula, and says where it is wrong. */
public final class FormulaReader {
    private static final Map<String, Statistic> SHORT_NAMES = Map.of(
            "var", Statistic.VARIANCE,
            "cv", Statistic.COEFFICIENT_OF_VARIATION,
            "cor", Statistic.PEARSON,
            "cov", Statistic.COVARIANCE);

    private final String text;
    private final List<Formula.Part> parts = new ArrayList<>();

    /** Where each input is first named. */
    private final Map<Formula.Input, Integer> places = new LinkedHashMap<>();

    private final Formula formula;

    public FormulaReader(Settings settings) {
        this.text = settings.get(StatisticOptions.EXPRESSION)
                .orElseThrow(() -> new InputException("The statistic 'expression' needs the formula. Set option "
                        + StatisticOptions.EXPRESSION + "."));
        Expression expression = Parser.parseCalls(text, this::index);
        if (parts.isEmpty()) {
            throw Parser.refusal(text, 1, "a statistic", "An example: mean(x)/sd(x).");
        }
        List<Formula.Input> inputs = places.keySet().stream()
                .sorted(Comparator.comparing(input -> !input.column().equals(Formula.EACH)))
                .toList();
        this.formula = new Formula(text.strip().replaceAll("\\s", " "), expression, List.copyOf(parts), inputs);
    }

    public Formula formula() {
        return formula;
    }

    /** The error for an input that the table cannot give. */
    public InputException refusal(Formula.Input input, String needed, String way) {
        return Parser.refusal(text, Objects.requireNonNull(places.get(input)), needed, way);
    }

    private static Stream<Statistic> offered() {
        return Statistic.estimators().stream()
                .filter(each -> each != Statistic.EXPRESSION && !each.is(Statistic.Trait.LABELS));
    }

    private int index(Parser.Call call) {
        Formula.Part part = part(statistic(call), call);
        if (!parts.contains(part)) {
            parts.add(part);
        }
        return parts.indexOf(part);
    }

    private Statistic statistic(Parser.Call call) {
        Parser.Token name = call.name();
        if (call.arguments().isEmpty()) {
            throw Parser.refusal(
                    text,
                    name.place(),
                    "a statistic in place of '" + name.text() + "'",
                    "A column stands inside one, as in mean(x).");
        }
        String word = name.text().toLowerCase(Locale.ROOT).replaceAll("[_.]", "-");
        return offered()
                .filter(each -> each.word().equals(word) || each == SHORT_NAMES.get(word))
                .findFirst()
                .orElseThrow(() -> Parser.refusal(
                        text,
                        name.place(),
                        "a statistic in place of '" + name.text() + "'",
                        "Choose from " + offered().map(Statistic::word).collect(Collectors.joining(", "))
                                + ", or the functions exp, log and sqrt."));
    }

    private Formula.Part part(Statistic statistic, Parser.Call call) {
        List<Parser.Token> arguments = call.arguments();
        Optional<Option<Double>> parameter = Definitions.of(statistic).parameter;
        boolean twoColumns = statistic.is(Statistic.Trait.TWO_COLUMNS);
        boolean counts = statistic == Statistic.PROPORTION;
        String second = twoColumns ? ", y" : counts ? ", yes" : parameter.isPresent() ? ", 0.2" : "";
        if (arguments.size() != (second.isEmpty() ? 1 : 2)) {
            throw Parser.refusal(
                    text,
                    call.name().place(),
                    second.isEmpty() ? "one argument" : "two arguments",
                    "An example: " + statistic.word() + "(x" + second + ").");
        }
        Parser.Token last = arguments.get(arguments.size() - 1);
        Optional<String> counted = Optional.of(last.text()).filter(any -> counts);
        return new Formula.Part(
                new StatisticSpec(
                        statistic,
                        parameter.map(option -> share(option, last)).orElse(0.0),
                        counted,
                        Contrast.DIFFERENCE),
                arguments.stream()
                        .limit(twoColumns ? 2 : 1)
                        .map(column -> input(column, counted))
                        .toList());
    }

    private double share(Option<Double> option, Parser.Token number) {
        try {
            return option.parse(number.text());
        } catch (InputException outside) {
            throw Parser.refusal(
                    text, number.place(), option.domain().description(), "It has '" + number.text() + "' there.");
        }
    }

    private Formula.Input input(Parser.Token column, Optional<String> counted) {
        Formula.Input input = new Formula.Input(column.text(), counted);
        places.putIfAbsent(input, column.place());
        return input;
    }
}
