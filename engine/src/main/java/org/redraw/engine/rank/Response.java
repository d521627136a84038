package org.redraw.engine.rank;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;

/** The column that every item is set against: numbers, or two classes of which the first is coded 1. */
final class Response {
    private final Column column;
    private final boolean splits;
    private final boolean divides;
    private final Optional<Classes> classes;

    private record Classes(Factor factor, int reference) {
        String label(boolean first) {
            return factor.labels().get(first ? 1 - reference : reference);
        }
    }

    Response(Column column, RankStatistic statistic, Settings settings) {
        this.column = column;
        this.divides = statistic == RankStatistic.RATIO_OF_MEANS;
        this.splits = statistic == RankStatistic.T;
        boolean labelled = splits || !column.spec().type().isNumeric();
        this.classes = labelled ? Optional.of(classes(new Factor(column), splits, settings)) : Optional.empty();
    }

    private static Classes classes(Factor factor, boolean splits, Settings settings) {
        List<String> labels = factor.labels();
        if (labels.size() != 2) {
            throw new InputException("Column '" + factor.name() + "' has " + Notes.count(labels.size(), "label")
                    + (labels.isEmpty() ? "" : " (" + Notes.some(labels) + ")") + ", but option " + RankOptions.RESPONSE
                    + " needs "
                    + (splits ? "two classes for the statistic 't'" : "numbers or two classes")
                    + ". Filter the rows, or choose another column.");
        }
        return new Classes(
                factor,
                settings.get(StatisticOptions.REFERENCE)
                        .map(label -> factor.find(label, StatisticOptions.REFERENCE))
                        .orElse(1));
    }

    /** Whether the two classes are resampled apart. */
    boolean splits() {
        return splits;
    }

    Column column() {
        return column;
    }

    double value(int row) {
        if (classes.isEmpty()) {
            return column.number(row);
        }
        return classes.get().factor().code(row) == classes.get().reference() ? 0 : 1;
    }

    /** Completes the statistic's name, so that its sign can be read. */
    String suffix() {
        return classes.map(two -> splits
                        ? " (" + two.label(true) + " - " + two.label(false) + ")"
                        : " with " + column.name() + " = " + two.label(true))
                .orElse((divides ? " over " : " with ") + column.name());
    }
}
