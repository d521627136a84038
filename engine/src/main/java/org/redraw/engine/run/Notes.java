package org.redraw.engine.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.table.NumberColumn;

/** What a reader has to know about one result. A warning is a reason to distrust it, and the node repeats it. */
public final class Notes {
    private final Map<String, Concern> warnings = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** Kept so that a million rows with the same notes share one text. */
    private @Nullable String text;

    public void remark(String sentence) {
        remarks.add(sentence);
        text = null;
    }

    /** Takes one sentence of cause and one of remedy. */
    public void warn(Concern concern, String sentences) {
        warnings.put(sentences, concern);
        text = null;
    }

    public Notes copy() {
        Notes copy = new Notes();
        copy.addAll(this);
        return copy;
    }

    public void addAll(Notes other) {
        other.warnings.forEach((sentences, concern) -> warn(concern, sentences));
        other.remarks.forEach(this::remark);
    }

    public boolean isEmpty() {
        return warnings.isEmpty() && remarks.isEmpty();
    }

    /** Reports replicates in which the statistic had no value. */
    public void countUndefined(int undefined, int replicates) {
        if (undefined > 0) {
            warn(
                    Concern.LOST_REPLICATES,
                    "The statistic is undefined in " + undefined + " of " + replicates
                            + " replicates, so the result may be biased. Use more rows, or a statistic that every resample has.");
        }
    }

    public void warnOfEqualReplicates() {
        warn(
                Concern.NO_VARIATION,
                "All replicates are equal, so the interval has no width. Collect more rows: it says nothing of values that these happen not to hold.");
    }

    Set<String> warnings() {
        return warnings.keySet();
    }

    /** What {@link #text} adds to the heap; 0 if an earlier row shares it. */
    int newTextBytes() {
        return text == null ? text().length() : 0;
    }

    String text() {
        if (text == null) {
            text = Stream.concat(warnings().stream(), remarks.stream()).collect(Collectors.joining(" "));
        }
        return text;
    }

    /** The words of the warnings' concerns, each once. */
    String concerns() {
        return warnings.values().stream()
                .distinct()
                .sorted()
                .map(Concern::word)
                .collect(Collectors.joining(", "))
                .intern();
    }

    /** A count with its noun: "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number in a sentence, to three digits. */
    public static String rounded(double value) {
        return NumberColumn.format(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                        : value);
    }

    /** The first few of some names. */
    public static String some(List<String> names) {
        int shown = names.size() <= 8 ? names.size() : 6;
        String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
        return String.join(", ", names.subList(0, shown)) + rest;
    }
}
