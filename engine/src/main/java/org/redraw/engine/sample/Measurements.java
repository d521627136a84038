package org.redraw.engine.sample;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Definition;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Reads the numbers that a statistic takes from a column. */
public final class Measurements {
    private Measurements() {}

    /** Only a proportion can read text, and only text can hold a value that is no number. */
    public static void checkColumn(
            Roles roles, String name, Option<?> option, List<StatisticSpec> specs, Option<?> counted) {
        if (specs.stream().anyMatch(spec -> spec.formula().isPresent() && spec.columns() > 1)) {
            throw new InputException("Here the formula of option " + StatisticOptions.EXPRESSION
                    + " reads one column, x," + " either as numbers or for one value. An example: mean(x)/sd(x).");
        }
        checkType(roles, name, option, specs, counted);
    }

    static void checkType(Roles roles, String name, Option<?> option, List<StatisticSpec> specs, Option<?> counted) {
        if (specs.stream().anyMatch(spec -> spec.value().isEmpty())) {
            roles.requireNumeric(
                    name,
                    option,
                    specs.get(0).columns() > 1
                            ? Roles.OTHER_COLUMN
                            : "count one of its values with the statistic 'proportion' and option " + counted);
        }
        for (String value :
                specs.stream().flatMap(spec -> spec.value().stream()).toList()) {
            if (roles.isNumeric(name) && Factor.asNumber(value).isEmpty()) {
                throw new InputException("Column '" + name + "' holds numbers, but option " + counted + " is '" + value
                        + "'. Give a number, or name a text column in option " + option + ".");
            }
        }
    }

    /** From the statistic's first column; for a proportion, an indicator. */
    public static double[] first(Table table, StatisticSpec spec, Column column, int[] rows) {
        return read(table, spec.value(), spec.requirement(0), column, rows);
    }

    public static double[] second(Table table, StatisticSpec spec, Column column, int[] rows) {
        return read(table, Optional.empty(), spec.requirement(1), column, rows);
    }

    static double[] read(
            Table table,
            Optional<String> counted,
            Optional<Definition.Requirement> requirement,
            Column column,
            int[] rows) {
        if (counted.isPresent()) {
            return indicator(column, counted.get(), rows);
        }
        requirement.ifPresent(each -> CompleteRows.require(table, column, rows, each.holds(), each.explanation()));
        return CompleteRows.numbers(table, column, rows);
    }

    /** For a proportion, given whether any row was counted. */
    public static void warnIfAbsent(StatisticSpec spec, BooleanSupplier absent, Notes notes) {
        warnIfAbsent(spec.value(), absent, value -> false, notes);
    }

    /** A number is likely meant as it is written, and so is a plausible text. */
    static void warnIfAbsent(
            Optional<String> counted, BooleanSupplier absent, Predicate<String> plausible, Notes notes) {
        counted.filter(value -> absent.getAsBoolean()).ifPresent(value -> {
            String fact = "No row holds the value '" + value + "'.";
            if (Factor.asNumber(value).isPresent() || plausible.test(value)) {
                notes.remark(fact);
            } else {
                notes.warn(Concern.NO_VARIATION, fact + " Check its spelling.");
            }
        });
    }

    /** Whether other rows hold a text, or all hold one other outcome, as where an event never came. */
    static boolean isPlausible(String value, Column column) {
        Set<String> held = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .collect(Collectors.toSet());
        return held.contains(value)
                || (held.size() == 1 && !held.iterator().next().strip().equalsIgnoreCase(value.strip()));
    }

    /** 1 where a column holds a value, else 0. */
    private static double[] indicator(Column column, String value, int[] rows) {
        String wanted =
                switch (column.spec().type()) {
                    case TEXT -> value;
                    case NUMBER -> NumberColumn.format(Double.parseDouble(value));
                    case INTEGER -> new BigDecimal(value).stripTrailingZeros().toPlainString();
                };
        return Arrays.stream(rows)
                .mapToDouble(row -> column.text(row).equals(wanted) ? 1 : 0)
                .toArray();
    }
}
