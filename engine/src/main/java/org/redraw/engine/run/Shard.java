package org.redraw.engine.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redraw.engine.Output;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.table.TableSpec;

/** A run that computes a stretch of the replicates, and writes them into its Replicates table for a later merge. */
final class Shard {
    private final ShardLabel label;
    private final Function<Heading, String> names;
    private final Set<String> written = new HashSet<>();
    private long checksum;

    Shard(ShardLabel label) {
        this.label = label;
        this.names = label.seriesNames();
    }

    /** The tables of a shard of an analysis that has these. */
    static Map<Output, TableSpec> outputs(Map<Output, TableSpec> ordinary) {
        Map<Output, TableSpec> outputs = new TreeMap<>(ordinary);
        outputs.computeIfPresent(
                Output.REPLICATES,
                (output, spec) -> new TableSpec(Stream.concat(
                                spec.columns().stream(),
                                Fields.replicates(List.of(Fields.STD_ERROR, ShardLabel.SERIES, ShardLabel.SHARD))
                                        .columns()
                                        .stream())
                        .distinct()
                        .toList()));
        return outputs;
    }

    boolean hasRecorded() {
        return !written.isEmpty();
    }

    /** The rows show the headings, and the series are named after the keys. */
    Recorder recorder(List<Heading> headings, List<Heading> keys, Run run) {
        List<String> own = keys.stream().map(names).toList();
        return (series, runner, cost, workers) -> {
            Recorder.NONE.fill(series, runner, cost, workers);
            for (int index = 0; index < own.size(); index++) {
                if (written.add(own.get(index))) {
                    write(own.get(index), headings.get(index), series.get(index), run);
                }
            }
        };
    }

    private void write(String name, Heading heading, Recorder.Series series, Run run) {
        for (int place = 0; place < series.values().length; place++) {
            double error = series.errors().length == 0 ? Double.NaN : series.errors()[place];
            run.addReplicate(heading, place, series.values()[place])
                    .number(Fields.STD_ERROR, error)
                    .text(ShardLabel.SERIES, name);
            checksum += ShardLabel.check(name, (long) label.first() + place, series.values()[place], error);
        }
    }

    /** Puts the label into the first row, and returns what the user should know. */
    Optional<String> finish(TableBuilder replicates) {
        if (replicates.size() > 0) {
            replicates.row(0).text(ShardLabel.SHARD, label.text(checksum));
        }
        return hasRecorded()
                ? Optional.empty()
                : Optional.of("Summarize Replicates cannot merge this shard: either nothing was"
                        + " drawn at random, or the result needs more than the Replicates table holds.");
    }
}
