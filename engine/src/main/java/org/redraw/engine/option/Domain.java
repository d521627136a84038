package org.redraw.engine.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.table.NumberColumn;

/**
 * The values that an option takes, and how they are written.
 *
 * @param <T> the type of the values
 */
public final class Domain<T> {
    private static final Pattern UNESCAPED_COMMA = Pattern.compile("(?<!\\\\),");

    private final String description;
    private final Function<String, Optional<T>> parser;
    private final Function<T, String> formatter;
    private final Predicate<T> validator;
    private final List<Choice> choices;
    private final Optional<Range> range;
    private final Kind kind;

    /** What the values, or a list's entries, are. */
    public enum Kind {
        WHOLE_NUMBER,
        NUMBER,
        CHOICE,
        COLUMN,
        OTHER
    }

    /** The bounds of a numeric option. */
    public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
        boolean contains(double value) {
            return (value > min || (minIncluded && value == min)) && (value < max || (maxIncluded && value == max));
        }

        String describe() {
            String lower = (minIncluded ? " of at least " : " above ") + NumberColumn.format(min);
            String upper = (maxIncluded ? " and at most " : " and below ") + NumberColumn.format(max);
            return (Double.isFinite(min) ? lower : "") + (Double.isFinite(max) ? upper : "");
        }
    }

    private Domain(
            Kind kind,
            String description,
            Function<String, Optional<T>> parser,
            Function<T, String> formatter,
            Predicate<T> validator,
            List<Choice> choices,
            Optional<Range> range) {
        this.kind = kind;
        this.description = description;
        this.parser = parser;
        this.formatter = formatter;
        this.validator = validator;
        this.choices = choices;
        this.range = range;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the value is a column's name, or a list of them. */
    public boolean namesColumns() {
        return kind == Kind.COLUMN;
    }

    /** Completes "must be …". */
    public String description() {
        return description;
    }

    /** The entries to choose from; none if the option is not a choice. */
    public List<Choice> choices() {
        return choices;
    }

    public Optional<Range> range() {
        return range;
    }

    /** The value as the command line writes it; empty for a value that is not set. */
    public String format(T value) {
        return formatter.apply(value);
    }

    Optional<T> parse(String text) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    boolean contains(T value) {
        return validator.test(value);
    }

    static Domain<Integer> integers(int min, int max) {
        Range range = new Range(min, true, max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max, true);
        return numeric(Kind.WHOLE_NUMBER, "a whole number", range, Integer::valueOf);
    }

    static Domain<Long> longs() {
        return open(
                Kind.WHOLE_NUMBER, "a whole number of up to 64 bits", text -> Optional.of(Long.valueOf(text.strip())));
    }

    static Domain<Double> numbers(Range range) {
        return numeric(Kind.NUMBER, "a number", range, text -> new BigDecimal(text).doubleValue());
    }

    /** A number, or none for the word auto. */
    static Domain<OptionalDouble> numbersOrAuto(Range range) {
        Domain<Double> numbers = numbers(range);
        return new Domain<>(
                Kind.NUMBER,
                "auto or " + numbers.description,
                text -> Set.of("auto", "automatic").contains(normalized(text))
                        ? Optional.of(OptionalDouble.empty())
                        : numbers.parse(text).map(OptionalDouble::of),
                value -> value.isEmpty() ? "auto" : numbers.format(value.getAsDouble()),
                value -> value.stream().allMatch(range::contains),
                List.of(),
                Optional.empty());
    }

    static Domain<Boolean> booleans() {
        Map<String, Boolean> words = Map.of("true", true, "false", false);
        return open(Kind.OTHER, "true or false", text -> Optional.ofNullable(words.get(normalized(text))));
    }

    static Domain<String> texts(String description) {
        return open(Kind.OTHER, description, Optional::of);
    }

    static Domain<String> columns() {
        return open(Kind.COLUMN, "a column's name", Optional::of);
    }

    static <C extends Choice> Domain<C> oneOf(List<C> choices) {
        return new Domain<>(
                Kind.CHOICE,
                choices.stream().map(Choice::word).collect(Collectors.joining(", ", "one of ", "")),
                text -> choices.stream()
                        .filter(choice -> choice.word().equals(normalized(text)))
                        .findFirst(),
                Choice::word,
                choices::contains,
                List.copyOf(choices),
                Optional.empty());
    }

    Domain<Optional<T>> optional() {
        return new Domain<>(
                kind,
                description,
                text -> {
                    Optional<T> parsed = parse(text);
                    return parsed.isPresent() ? Optional.of(parsed) : Optional.empty();
                },
                value -> value.map(formatter).orElse(""),
                value -> value.map(validator::test).orElse(true),
                choices,
                range);
    }

    /** A list of choices. */
    Domain<List<T>> several(int fewest) {
        return list(description.replace("one of", "one or more, each once, of"), fewest);
    }

    Domain<List<T>> list(String listDescription, int fewest) {
        return new Domain<>(
                kind,
                listDescription,
                this::parseList,
                values -> values.stream()
                        .map(value -> format(value).replace(",", "\\,"))
                        .collect(Collectors.joining(",")),
                values -> values.size() >= fewest
                        && values.stream().allMatch(validator)
                        && new HashSet<>(values).size() == values.size(),
                choices,
                range);
    }

    private Optional<List<T>> parseList(String text) {
        List<Optional<T>> items = Arrays.stream(UNESCAPED_COMMA.split(text, -1))
                .map(item -> parse(item.strip().replace("\\,", ",")))
                .toList();
        return items.stream().allMatch(Optional::isPresent)
                ? Optional.of(items.stream().flatMap(Optional::stream).toList())
                : Optional.empty();
    }

    private static <N extends Number> Domain<N> numeric(
            Kind kind, String noun, Range range, Function<String, N> parser) {
        return new Domain<>(
                kind,
                noun + range.describe(),
                text -> Optional.of(parser.apply(text.strip())),
                value -> NumberColumn.format(value.doubleValue()),
                value -> range.contains(value.doubleValue()),
                List.of(),
                Optional.of(range));
    }

    private static <V> Domain<V> open(Kind kind, String description, Function<String, Optional<V>> parser) {
        return new Domain<>(kind, description, parser, String::valueOf, value -> true, List.of(), Optional.empty());
    }

    private static String normalized(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    /** Takes the same values, but lists only these. */
    Domain<T> offering(List<? extends Choice> listed) {
        return new Domain<>(kind, description, parser, formatter, validator, List.copyOf(listed), range);
    }
}
