package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.redraw.engine.output.Heading;

/** The warnings of all results of a run, merged into a few lines. */
public final class Warnings {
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

    List<String> lines() {
        return lines(subjects, results.size(), Heading::title);
    }

    /** The warnings that concern most subjects come first. Each names its first subject, unless it has {@code all}. */
    public static <T> List<String> lines(
            Map<String, ? extends Collection<T>> subjects, int all, Function<T, String> title) {
        List<String> lines = subjects.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_LINES)
                .map(entry -> (entry.getValue().size() == all ? "" : prefix(entry.getValue(), title)) + entry.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        if (subjects.size() > MOST_LINES) {
            lines.add("The column Notes has " + Notes.count(subjects.size() - MOST_LINES, "more warning") + ".");
        }
        return lines;
    }

    private static <T> String prefix(Collection<T> concerned, Function<T, String> title) {
        String others = concerned.size() > 1 ? " and " + (concerned.size() - 1) + " more" : "";
        return "[" + title.apply(concerned.iterator().next()) + others + "] ";
    }
}
