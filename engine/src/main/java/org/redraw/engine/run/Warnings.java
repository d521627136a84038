package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.redraw.engine.output.Heading;

/** The warnings of all results of a run, merged into a few lines. */
final class Warnings {
    private static final int MOST_LINES = 8;

    private final Map<String, Set<Heading>> subjects = new LinkedHashMap<>();
    private final Set<Heading> results = new HashSet<>();

    void add(Heading heading, Notes notes) {
        results.add(heading);
        for (String warning : notes.warnings()) {
            subjects.computeIfAbsent(warning, text -> new LinkedHashSet<>()).add(heading);
        }
    }

    void addAll(Warnings later) {
        results.addAll(later.results);
        later.subjects.forEach((warning, headings) ->
                subjects.computeIfAbsent(warning, text -> new LinkedHashSet<>()).addAll(headings));
    }

    /** The warnings that concern most results come first. */
    List<String> lines() {
        List<String> lines = subjects.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_LINES)
                .map(entry -> prefix(entry.getValue()) + entry.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        if (subjects.size() > MOST_LINES) {
            lines.add("The column Notes has " + Notes.count(subjects.size() - MOST_LINES, "more warning") + ".");
        }
        return lines;
    }

    private String prefix(Set<Heading> concerned) {
        if (concerned.size() == results.size()) {
            return "";
        }
        String others = concerned.size() > 1 ? " and " + (concerned.size() - 1) + " more" : "";
        return "[" + concerned.iterator().next().title() + others + "] ";
    }
}
