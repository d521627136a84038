package org.redraw.engine.statistic;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.math.Vectors;

/**
 * A user's formula over the library's statistics. Its first input is the lead: a result reads its own column in that
 * place, which is how x stands for each column.
 */
public final class Formula {
    /** The name that may stand for each column. */
    public static final String EACH = "x";

    private final String text;
    private final Expression expression;
    private final List<Part> parts;
    private final List<Input> inputs;
    private final Definition definition;

    /** The numbers of a column, or with a value to count, 1 where it holds that value. */
    public record Input(String column, Optional<String> counted) {}

    /** A statistic that the formula calls, of one input or two. */
    public record Part(StatisticSpec spec, List<Input> inputs) {}

    Formula(String text, Expression expression, List<Part> parts, List<Input> inputs) {
        this.text = text;
        this.expression = expression;
        this.parts = parts;
        this.inputs = inputs;
        List<StatisticSpec> specs = used().map(Part::spec).toList();
        this.definition = new Definition((data, none) -> bind(new Values(data.x, data.y), data))
                .needs("a value for each of its statistics, no denominator of 0, and no root or logarithm of less")
                .rows(most(specs, StatisticSpec::fewestRows), most(specs, StatisticSpec::reliableRows))
                .power(most(specs, StatisticSpec::power));
        if (specs.stream().allMatch(StatisticSpec::isSmooth)) {
            definition.on(IntervalScale.LINEAR);
        }
    }

    private static int most(List<StatisticSpec> specs, ToIntFunction<StatisticSpec> number) {
        return specs.stream().mapToInt(number).max().orElse(1);
    }

    public String text() {
        return text;
    }

    /** Its unknowns are the {@link #parts}. */
    public Expression expression() {
        return expression;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Input> inputs() {
        return inputs;
    }

    /** A piece of this formula, such as a denominator, to be bound to the same values. */
    public Formula piece(Expression inner) {
        return new Formula(text, inner, parts, inputs);
    }

    /** Those that the expression names; a {@link #piece} names only some. */
    public Stream<Part> used() {
        return IntStream.range(0, parts.size()).filter(this::uses).mapToObj(parts::get);
    }

    public boolean uses(int part) {
        return expression.nodes().anyMatch(new Expression.Coefficient(part)::equals);
    }

    /** The table's column behind an input, in the result of a given column. */
    public String column(Input input, String lead) {
        return input.column().equals(inputs.get(0).column()) ? lead : input.column();
    }

    /** All that the result of a given column reads, that one first. */
    public List<String> columns(String lead) {
        return inputs.stream().map(input -> column(input, lead)).distinct().toList();
    }

    /** The one statistic of the library that it amounts to, if it does. That has intervals and shortcuts of its own. */
    public Optional<Part> plain() {
        if (expression instanceof Expression.Coefficient only) {
            return Optional.of(parts.get(only.index()));
        }
        boolean ratio = expression.equals(Parser.of("a / b", "a", "b"))
                && Stream.of(Statistic.SUM, Statistic.MEAN)
                        .anyMatch(kind ->
                                parts.stream().allMatch(part -> part.spec().statistic() == kind));
        return Optional.of(new Part(
                        StatisticSpec.of(Statistic.RATIO_OF_MEANS),
                        parts.stream().map(part -> part.inputs().get(0)).toList()))
                .filter(any -> ratio);
    }

    /** What the parts demand of an input's values. */
    public Optional<Definition.Requirement> requirement(Input input) {
        return parts.stream()
                .flatMap(part -> IntStream.range(0, part.inputs().size())
                        .filter(place -> part.inputs().get(place).equals(input))
                        .mapToObj(part.spec()::requirement))
                .flatMap(Optional::stream)
                .distinct()
                .reduce((first, second) -> new Definition.Requirement(
                        first.holds().and(second.holds()), first.explanation() + " " + second.explanation()));
    }

    /** An input's numbers among the formula's values, whose second column is each row's share of its unit. */
    public double[] numbers(Input input, Values values) {
        int place = inputs.indexOf(input);
        return values.columns().get(place == 0 ? 0 : place + 1);
    }

    /** The same rows as a part reads them. */
    public Values values(Part part, Values values) {
        List<Input> own = part.inputs();
        return values.withColumns(
                numbers(own.get(0), values), own.size() > 1 ? numbers(own.get(1), values) : values.y());
    }

    Definition definition() {
        return definition;
    }

    boolean is(Statistic.Trait trait) {
        return switch (trait) {
            case QUANTILE, EXTREME -> used().anyMatch(part -> part.spec().is(trait));
            case RESISTANT -> used().allMatch(part -> part.spec().is(trait));
            default -> false;
        };
    }

    Estimator bind(Values values, Slice rows) {
        double[] ones = Vectors.ones(rows.to);
        return new Combination(
                expression,
                IntStream.range(0, parts.size())
                        .mapToObj(index -> {
                            if (!uses(index)) {
                                return new Combination.Operand(new TotalWeight(rows), rows);
                            }
                            Values own = values(parts.get(index), values);
                            Estimator part =
                                    parts.get(index).spec().bind(own, new Slice(own.x(), own.y(), rows.from, rows.to));
                            double zero = part.roundingError(ones);
                            return new Combination.Operand(part, rows.from, rows.to, Double.isFinite(zero) ? zero : 0);
                        })
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text) && expression.equals(formula.expression);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
