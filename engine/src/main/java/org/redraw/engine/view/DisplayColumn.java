package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;

/**
 * A column of a summary as people read it, on the page and in a terminal.
 *
 * @param cells rounded where they are results; empty where they are missing
 */
public record DisplayColumn(String name, Role role, List<String> cells) {
    private static final Pattern SENTENCE_GAP = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

    /** What a column is to the reader. */
    public enum Role {
        /** Text that says what was analysed, and how. */
        LABEL,
        /** A count, a seed or a level, which is never rounded. */
        EXACT,
        RESULT,
        NOTES
    }

    /** The summary's columns, without those that are empty throughout. */
    public static List<DisplayColumn> of(Table summary) {
        List<Rounding> estimateScales = IntStream.range(0, summary.rowCount())
                .mapToObj(row -> Rounding.among(
                        number(summary, "Std. Error", row),
                        number(summary, "Estimate", row),
                        number(summary, "Lower", row),
                        number(summary, "Upper", row)))
                .toList();
        // A group's keys come before Term. They are labels whatever their type, and are never rounded.
        List<String> names = summary.spec().names();
        List<String> keys = names.subList(0, Math.max(0, names.indexOf("Term")));
        return summary.columns().stream()
                .map(column -> keys.contains(column.name()) ? ofKey(column) : of(column, estimateScales))
                .flatMap(column -> column.role() == Role.NOTES ? withCommonPartApart(column) : Stream.of(column))
                .filter(column -> !column.cells().stream().allMatch(String::isEmpty))
                .toList();
    }

    /** A table without groups has no key at all, which is not a missing one. */
    private static DisplayColumn ofKey(Column key) {
        boolean grouped = !IntStream.range(0, key.size()).allMatch(key::isMissing);
        return new DisplayColumn(
                key.name(),
                Role.LABEL,
                IntStream.range(0, key.size())
                        .mapToObj(row -> grouped ? keyText(key, row) : "")
                        .toList());
    }

    static String keyText(Column key, int row) {
        return key.isMissing(row) ? "(missing)" : key.text(row);
    }

    private static DisplayColumn of(Column column, List<Rounding> estimateScales) {
        Role role = role(column);
        IntFunction<String> cell = role == Role.RESULT
                ? row -> rounding(column.name(), estimateScales.get(row)).format(column.number(row))
                : column::text;
        return new DisplayColumn(
                column.name(),
                role,
                IntStream.range(0, column.size()).mapToObj(cell).toList());
    }

    /** The sentences that every row's note has would bury those that tell the rows apart. */
    private static Stream<DisplayColumn> withCommonPartApart(DisplayColumn notes) {
        Map<String, List<String>> sentences = new LinkedHashMap<>();
        notes.cells().forEach(note -> sentences.computeIfAbsent(note, text -> List.of(SENTENCE_GAP.split(text))));
        if (sentences.size() < 2) {
            return Stream.of(notes);
        }
        List<String> common = new ArrayList<>(sentences.values().iterator().next());
        sentences.values().forEach(common::retainAll);
        List<String> own = notes.cells().stream()
                .map(note -> sentences.getOrDefault(note, List.of()).stream()
                        .filter(sentence -> !common.contains(sentence))
                        .collect(Collectors.joining(" ")))
                .toList();
        return Stream.of(
                new DisplayColumn(
                        "Notes on all rows", Role.NOTES, Collections.nCopies(own.size(), String.join(" ", common))),
                new DisplayColumn(notes.name(), Role.NOTES, own));
    }

    private static Role role(Column column) {
        if (column.spec().type() == ColumnType.TEXT) {
            return column.name().equals("Notes") ? Role.NOTES : Role.LABEL;
        }
        return column.spec().type() == ColumnType.INTEGER || column.name().equals("Level") ? Role.EXACT : Role.RESULT;
    }

    private static Rounding rounding(String name, Rounding estimateScale) {
        if (name.contains("P-Value")) {
            return Rounding.probability();
        }
        boolean onEstimateScale = name.endsWith("Estimate") || name.equals("Lower") || name.equals("Upper");
        return onEstimateScale ? estimateScale : Rounding.plain();
    }

    private static double number(Table summary, String name, int row) {
        return summary.spec().find(name).isPresent() ? summary.column(name).number(row) : Double.NaN;
    }
}
