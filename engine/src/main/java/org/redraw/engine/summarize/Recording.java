package org.redraw.engine.summarize;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.redraw.engine.InputException;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Fingerprint;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Replay;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.ShardLabel;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The replicates that some shards computed, by series. */
final class Recording {
    /** Machines may round their functions differently; another version's draws differ by far more. */
    private static final double AGREEMENT = 1e-6;

    private final ShardLabels labels;
    private final Map<String, Recorder.Series> series = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();

    Recording(Table table, ShardLabels labels) {
        this.labels = labels;
        int replicates = labels.replicates();
        Column names = table.column(ShardLabel.SERIES.name());
        Column numbers = table.column(Fields.REPLICATE.name());
        Column values = table.column(Fields.VALUE.name());
        Column errors = table.column(Fields.STD_ERROR.name());
        long[] checksums = new long[labels.all().size()];
        for (int row = 0; row < table.rowCount(); row++) {
            String name = names.text(row);
            if (name.isEmpty()) {
                continue;
            }
            int replicate = (int) numbers.number(row);
            if (replicate < 1 || replicate > replicates) {
                throw new InputException("Row '" + table.rowId(row)
                        + "' belongs to no shard that column 'Shard' describes. Pass on whole Replicates tables.");
            }
            Recorder.Series own = series.computeIfAbsent(
                    name, unseen -> new Recorder.Series(new double[replicates], new double[replicates]));
            own.values()[replicate - 1] = values.number(row);
            own.errors()[replicate - 1] = errors.number(row);
            sizes.merge(name, 1, Integer::sum);
            checksums[labels.holding(replicate)] +=
                    ShardLabel.check(name, replicate, values.number(row), errors.number(row));
        }
        for (int index = 0; index < checksums.length; index++) {
            if (checksums[index] != labels.all().get(index).checksum()) {
                throw new InputException("The shard " + labels.all().get(index).range()
                        + " is not as it was written: rows were lost or added, or numbers were"
                        + " rounded, as spreadsheets do. Pass on its Replicates table unchanged.");
            }
        }
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    /** For one run. */
    Replay replay(Consumer<Fingerprint> dataCheck) {
        List<Integer> recomputed =
                labels.all().stream().map(label -> label.first() - 1).sorted().toList();
        return new Replay(
                recorders(recomputed),
                recomputed,
                dataCheck,
                heading -> series.containsKey(labels.first().seriesNames().apply(heading)));
    }

    private Function<List<Heading>, Recorder> recorders(List<Integer> recomputed) {
        Function<Heading, String> names = labels.first().seriesNames();
        return headings -> {
            List<String> own = headings.stream().map(names).toList();
            return (wanted, runner, cost, workers) -> {
                // One replicate of each shard is computed again, to see that this version of Redraw draws the same.
                Runner.Worker worker = workers.get();
                for (int replicate : recomputed) {
                    runner.checkCancelled();
                    worker.compute(replicate);
                }
                for (int index = 0; index < own.size(); index++) {
                    read(own.get(index), headings.get(index), wanted.get(index));
                }
            };
        };
    }

    private void read(String name, Heading heading, Recorder.Series into) {
        Recorder.Series recorded = series.get(name);
        if (recorded == null || sizes.getOrDefault(name, 0) != into.values().length) {
            throw new InputException(
                    "Not every shard holds the " + heading.title() + ". Run them again with this version of Redraw.");
        }
        double scale = Arrays.stream(recorded.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0);
        for (ShardLabel label : labels.all()) {
            double computed = into.values()[label.first() - 1];
            double written = recorded.values()[label.first() - 1];
            // Release 0.1.0 wrote a ratio over 0 as undefined, where it is infinite now.
            if ((Double.isFinite(computed) || Double.isFinite(written))
                    && !(Math.abs(computed - written) <= AGREEMENT * Math.max(scale, Math.abs(written)))) {
                throw new InputException("Replicate " + label.first() + " of the " + heading.title() + " is " + written
                        + " in its shard, but " + computed
                        + " here. Use one version of Redraw for the shards and their merge.");
            }
        }
        System.arraycopy(recorded.values(), 0, into.values(), 0, into.values().length);
        System.arraycopy(recorded.errors(), 0, into.errors(), 0, into.errors().length);
    }
}
