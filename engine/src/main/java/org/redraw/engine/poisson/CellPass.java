package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.MergingSink;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Excerpt;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Deals the rows to their groups and samples as they arrive, and has each group reported at the end. */
abstract class CellPass<A extends Adder> implements MergingSink, Cell.Shared {
    private final Run run;
    private final long rowCount;
    private final Weighting weighting;
    private final List<String> groupColumns;
    private final Optional<String> samples;

    /** By the labels in the group columns and then in the samples column; a missing label is null. */
    private final Map<List<@Nullable String>, Cell<A>> cells = new LinkedHashMap<>();

    /** The samples that only the other groups of an excerpt hold count too. */
    private final Set<String> sampleLabels = new LinkedHashSet<>();

    private long rowsDone;
    private int part;
    private boolean merged;

    private record ByCell(Map<List<@Nullable String>, Cell.Sums> cells) implements Serializable {}

    CellPass(Run run, long rowCount, Weighting weighting, Optional<String> samples) {
        this.run = run;
        this.rowCount = rowCount;
        this.weighting = weighting;
        this.groupColumns = run.settings().get(RunOptions.GROUP);
        this.samples = samples;
    }

    /** Those of a new cell, given its label in the samples column and the way to account for memory. */
    abstract List<A> newAdders(Optional<String> sample, DoubleConsumer hold);

    /** What a refusal for want of memory calls the results of a cell, and the option that names their columns. */
    abstract Memory.Need subject();

    /** Takes a table with a row for each cell, which orders and names the results just as the whole table would. */
    abstract void report(Table labels, IntFunction<Cell<A>> cellOfRow);

    @Override
    public final void beginPart(int number) {
        part = number;
    }

    @Override
    public final void add(Table batch) {
        weighting.check(batch);
        Optional<Factor> factor = samples.map(name -> new Factor(batch.column(name)));
        factor.ifPresent(known -> sampleLabels.addAll(known.labels()));
        List<Column> labelling = keyColumns().stream().map(batch::column).toList();
        for (Group group : Group.split(batch, groupColumns)) {
            for (int[] rows : factor.map(labels -> labels.split(group.rows())).orElse(List.of(group.rows()))) {
                List<@Nullable String> key = new ArrayList<>();
                labelling.forEach(column -> key.add(column.isMissing(rows[0]) ? null : column.text(rows[0])));
                cell(key, group.label()).add(batch, rows);
            }
        }
    }

    private List<String> keyColumns() {
        return Stream.concat(groupColumns.stream(), samples.stream()).toList();
    }

    private Cell<A> cell(List<@Nullable String> key, String group) {
        return cells.computeIfAbsent(key, unseen -> {
            Optional<String> sample = samples.map(name -> key.get(key.size() - 1));
            RandomStream ofGroup = run.stream(group);
            RandomStream ofSample = samples.isEmpty() ? ofGroup : ofGroup.branch("sample " + sample.orElse(""));
            Block block = new Block(weighting, ofGroup, part == 0 ? ofSample : ofSample.branch("part " + part));
            return new Cell<>(hold -> newAdders(sample, hold), block, this);
        });
    }

    @Override
    public final Serializable sums() {
        Map<List<@Nullable String>, Cell.Sums> sums = new LinkedHashMap<>();
        cells.forEach((key, cell) -> sums.put(key, cell.sums()));
        return new ByCell(sums);
    }

    @Override
    public final void merge(Serializable sums) {
        merged = true;
        // A cell that only merges draws nothing, so its stream does not matter.
        ((ByCell) sums).cells().forEach((key, other) -> cell(key, "").merge(other));
    }

    @Override
    public final int replicates() {
        return run.recomputed().isEmpty()
                ? run.settings().get(RunOptions.REPLICATES)
                : run.recomputed().size();
    }

    @Override
    public final int replicateIn(int slot) {
        return run.recomputed().isEmpty() ? slot : run.recomputed().get(slot);
    }

    final int slotOf(int replicate) {
        return run.recomputed().isEmpty() ? replicate : Collections.binarySearch(run.recomputed(), replicate);
    }

    @Override
    public final void hold(double bytes) {
        run.memory()
                .hold(
                        bytes,
                        () -> new Memory.Need(
                                "the sums of " + Notes.count(replicates(), "replicate") + " of "
                                        + subject().job()
                                        + (cells.size() > 1
                                                ? " in " + cells.size() + " or more groups and samples"
                                                : ""),
                                "Lower option " + RunOptions.REPLICATES + ", name fewer columns in option "
                                        + subject().advice() + " or option " + RunOptions.GROUP));
    }

    @Override
    public final Runner runnerFor(int rows) {
        rowsDone += rows;
        return run.runner().span((double) (rowsDone - rows) / rowCount, (double) rowsDone / rowCount);
    }

    @Override
    public final void report() {
        List<List<@Nullable String>> keys = new ArrayList<>(cells.keySet());
        List<String> names = keyColumns();
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            int index = columns.size();
            Stream<@Nullable String> own = keys.stream().map(key -> key.get(index));
            Stream<String> further = sampleLabels.stream()
                    .map(label -> index < groupColumns.size() ? keys.get(0).get(index) : label);
            columns.add(new TextColumn(name, Stream.concat(own, further).toArray(String[]::new)));
        }
        report(
                new Table(columns, keys.size() + sampleLabels.size(), Integer::toString)
                        .as(new Excerpt(keys.size(), 1, row -> row)),
                row -> {
                    Cell<A> cell = Objects.requireNonNull(cells.remove(keys.get(row)));
                    cell.flush();
                    return cell;
                });
    }

    final Run run() {
        return run;
    }

    final Weighting weighting() {
        return weighting;
    }

    /** What holds for every result that has varying replicates. */
    final void remarkOnLimits(Notes notes) {
        notes.remark("The checks for outliers, heavy tails and dependence need all rows at once, and did not run.");
        if (merged && weighting.clusters().isEmpty()) {
            notes.remark("Without option 'clusters', a row's weights follow from its partition and its place in it:"
                    + " the seed repeats this result only on the same partitions in the same order.");
        }
    }
}
