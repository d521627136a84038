package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.output.Fields;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Takes the warnings that the page lists out of the notes. One that concerns only some rows leaves its number. */
final class WarningsOnce {
    private WarningsOnce() {}

    private record Listed(String text, String reference) {}

    static Table in(Table summary, List<String> warnings) {
        return new Table(summary.columns().stream()
                .map(column -> column.spec().equals(Fields.NOTES) ? shortened(column, warnings) : column)
                .toList());
    }

    private static Column shortened(Column notes, List<String> warnings) {
        Set<String> distinct =
                IntStream.range(0, notes.size()).mapToObj(notes::text).collect(Collectors.toSet());
        List<Listed> listed = new ArrayList<>();
        for (int index = 0; index < warnings.size(); index++) {
            String line = warnings.get(index);
            String text = withoutSubjects(line, distinct);
            String number = warnings.size() > 1 ? "warning " + (index + 1) : "the warning";
            boolean onAllRows = distinct.stream().allMatch(note -> note.contains(text));
            listed.add(new Listed(text, onAllRows ? "" : "See " + number + ". "));
        }
        Map<String, String> shortened = new HashMap<>();
        return new TextColumn(
                notes.name(),
                IntStream.range(0, notes.size())
                        .mapToObj(row -> shortened.computeIfAbsent(notes.text(row), note -> without(listed, note)))
                        .toArray(String[]::new));
    }

    /** A line starts with the results that it concerns, in brackets, and their names may hold brackets too. */
    private static String withoutSubjects(String line, Set<String> notes) {
        for (int end = line.indexOf("] "); line.startsWith("[") && end >= 0; end = line.indexOf("] ", end + 1)) {
            String text = line.substring(end + 2);
            if (notes.stream().anyMatch(note -> note.contains(text))) {
                return text;
            }
        }
        return line;
    }

    private static String without(List<Listed> listed, String note) {
        String rest = note + " ";
        for (Listed warning : listed) {
            rest = rest.replace(warning.text() + " ", warning.reference());
        }
        return rest.strip();
    }
}
