package org.redraw.engine.summarize;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Indices;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.ShardLabel;
import org.redraw.engine.table.Column;

/** The labels of shards that belong to one job and cover its replicates from 1 on, each once. */
final class ShardLabels {
    private final List<ShardLabel> labels;
    private final int[] starts;

    ShardLabels(Column column) {
        this.labels = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .map(ShardLabel::parse)
                .sorted(Comparator.comparingInt(ShardLabel::first))
                .toList();
        if (labels.isEmpty()) {
            throw new InputException(
                    "Column 'Shard' is empty, so the shards' first rows are missing. Pass on their Replicates tables unchanged.");
        }
        labels.forEach(this::requireSameJob);
        requireNoGapOrOverlap();
        this.starts = labels.stream().mapToInt(ShardLabel::first).toArray();
    }

    private void requireSameJob(ShardLabel label) {
        String both = "The shards " + first().range() + " and " + label.range() + " do not match: ";
        if (!label.command().equals(first().command())) {
            throw new InputException(both + "one is of '" + first().command() + "' and one of '" + label.command()
                    + "'. Merge each analysis apart.");
        }
        Stream.of(first(), label)
                .flatMap(each -> each.options().keySet().stream())
                .filter(key -> !value(first(), key).equals(value(label, key)))
                .findFirst()
                .ifPresent(key -> {
                    throw new InputException(both + "option '" + key + "' is " + value(first(), key) + " in one and "
                            + value(label, key) + " in the other. Run them with the same options.");
                });
        if (!label.data().equals(first().data())) {
            throw new InputException(both + "they were drawn from different data. Run them on the same table.");
        }
    }

    private static String value(ShardLabel label, String key) {
        return label.options().containsKey(key) ? "'" + label.options().get(key) + "'" : "its default";
    }

    private void requireNoGapOrOverlap() {
        for (int index = 0; index < labels.size(); index++) {
            ShardLabel label = labels.get(index);
            int next = index == 0 ? 1 : labels.get(index - 1).last() + 1;
            if (index > 0 && label.first() < next) {
                throw new InputException("The shards " + labels.get(index - 1).range() + " and " + label.range()
                        + " overlap. Leave one out, or start it at " + next + " with option "
                        + RunOptions.FIRST_REPLICATE + ".");
            }
            if (label.first() != next) {
                throw new InputException("No shard holds the replicates " + next + " to " + (label.first() - 1)
                        + ". Add the missing shard.");
            }
        }
    }

    ShardLabel first() {
        return labels.get(0);
    }

    List<ShardLabel> all() {
        return labels;
    }

    int replicates() {
        return RunOptions.REPLICATES.checked(labels.get(labels.size() - 1).last());
    }

    /** The index of the shard that holds a replicate. */
    int holding(int replicate) {
        return Indices.partOf(starts, replicate);
    }
}
