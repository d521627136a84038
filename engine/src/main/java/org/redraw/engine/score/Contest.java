package org.redraw.engine.score;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;

/**
 * One metric, and the models that it judges.
 *
 * @param statistic its name in the summary
 * @param about follows a model's name in a sentence: " for class 'Poor'"; empty where no class is singled out
 */
record Contest(MetricSpec spec, String statistic, String about, List<Entry> entries, Optional<String> reference) {
    /**
     * A model's column as one kind of metric reads it. Contests share their entries, so that each is sorted once.
     *
     * @param truth a table row's, coded as the metric needs it
     * @param remark on how the column was read; may be empty
     */
    record Entry(String column, IntToDoubleFunction truth, IntToDoubleFunction prediction, String remark) {}

    /** The places of two entries, of which the second is subtracted. */
    record Duel(int first, int second) {}

    Metric metric() {
        return spec.metric();
    }

    /** Each model against the reference if that takes part, else all pairs. */
    List<Duel> duels() {
        int base = reference
                .map(entries.stream().map(Entry::column).toList()::indexOf)
                .orElse(-1);
        return IntStream.range(0, entries.size())
                .boxed()
                .flatMap(first -> IntStream.range(0, entries.size())
                        .filter(second -> base < 0 ? first < second : second == base && first != base)
                        .mapToObj(second -> new Duel(first, second)))
                .toList();
    }

    Heading heading(GroupKey group, Entry entry) {
        return new Heading(group, entry.column(), statistic)
                .of(new Quantity(statistic, spec.label() + " of " + Heading.quoted(entry.column()) + about));
    }

    Heading heading(GroupKey group, Duel duel) {
        String first = entries.get(duel.first()).column();
        String second = entries.get(duel.second()).column();
        String phrase = "difference in " + spec.label() + about + " (" + Heading.quoted(first) + " minus "
                + Heading.quoted(second) + ")";
        return new Heading(group, first + " - " + second, statistic)
                .of(new Quantity("difference in " + statistic, phrase, 0));
    }
}
