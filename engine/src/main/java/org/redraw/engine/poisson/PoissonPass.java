package org.redraw.engine.poisson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.OnePass;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Deals the rows to their groups and samples as they arrive, and reports each group at the end. */
public final class PoissonPass implements OnePass.Sink, Cell.Shared {
    private final Selection selection;
    private final Settings settings;
    private final Run run;
    private final long rowCount;
    private final List<String> groupColumns;

    /** By the labels in the group columns and then in the samples column; a missing label is empty. */
    private final Map<List<Optional<String>>, Cell> cells = new LinkedHashMap<>();

    private long rowsDone;

    public PoissonPass(Selection selection, Run run, long rowCount) {
        this.selection = selection;
        this.settings = selection.settings();
        this.run = run;
        this.rowCount = rowCount;
        this.groupColumns = settings.get(RunOptions.GROUP);
    }

    @Override
    public void add(Table batch) {
        Optional<Factor> samples = selection.samples().map(name -> new Factor(batch.column(name)));
        List<Column> labelling = keyColumns().stream().map(batch::column).toList();
        for (Group group : Group.split(batch, groupColumns)) {
            for (int[] rows : samples.map(labels -> labels.split(group.rows())).orElse(List.of(group.rows()))) {
                List<Optional<String>> key = labelling.stream()
                        .map(column -> Optional.of(column.text(rows[0])).filter(text -> !column.isMissing(rows[0])))
                        .toList();
                cells.computeIfAbsent(key, labels -> newCell(group, labels)).add(batch, rows);
            }
        }
    }

    private List<String> keyColumns() {
        return Stream.concat(groupColumns.stream(), selection.samples().stream())
                .toList();
    }

    private Cell newCell(Group group, List<Optional<String>> key) {
        RandomStream stream = run.stream(group.label());
        if (selection.samples().isEmpty()) {
            return new Cell(selection, selection.specs(), stream, this);
        }
        Optional<String> sample = key.get(key.size() - 1).filter(this::isCompared);
        List<StatisticSpec> specs = sample.isPresent() ? selection.specs() : List.of();
        return new Cell(selection, specs, stream.branch("sample " + sample.orElse("")), this);
    }

    private boolean isCompared(String label) {
        List<String> chosen = settings.get(StatisticOptions.LABELS);
        return chosen.isEmpty()
                || Stream.concat(chosen.stream(), settings.get(StatisticOptions.REFERENCE).stream())
                        .anyMatch(typed -> typed.equals(label) || Factor.areEqualNumbers(typed, label));
    }

    @Override
    public int replicates() {
        return run.recomputed().isEmpty()
                ? settings.get(RunOptions.REPLICATES)
                : run.recomputed().size();
    }

    @Override
    public int replicateIn(int slot) {
        return run.recomputed().isEmpty() ? slot : run.recomputed().get(slot);
    }

    @Override
    public void hold(double bytes) {
        int results = selection.columns().size() * selection.specs().size();
        run.memory()
                .hold(
                        bytes,
                        () -> new Memory.Need(
                                "the sums of " + Notes.count(replicates(), "replicate") + " of "
                                        + Notes.count(results, "result")
                                        + (cells.size() > 1
                                                ? " in " + cells.size() + " or more groups and samples"
                                                : ""),
                                "Lower option " + RunOptions.REPLICATES + ", name fewer columns in option "
                                        + StatisticOptions.COLUMNS + " or option " + RunOptions.GROUP));
    }

    @Override
    public Runner runnerFor(int rows) {
        rowsDone += rows;
        return run.runner().span((double) (rowsDone - rows) / rowCount, (double) rowsDone / rowCount);
    }

    /** A table with a row for each cell orders and names the results just as the whole table would. */
    @Override
    public void report() {
        List<List<Optional<String>>> keys = List.copyOf(cells.keySet());
        List<String> names = keyColumns();
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            int index = columns.size();
            columns.add(new TextColumn(
                    name, keys.stream().map(key -> key.get(index).orElse(null)).toArray(String[]::new)));
        }
        Table labels = new Table(columns, keys.size(), Integer::toString);
        Terms terms = new Terms(labels, selection, Comparison.Arity.TWO);
        run.expectResults(
                terms.count() * settings.get(BootstrapOptions.INTERVAL).size());
        Optional<Factor> samples = selection.samples().map(name -> new Factor(labels.column(name)));
        for (Group group : terms.groups()) {
            Map<Integer, Cell> bySample = new HashMap<>();
            for (int row : group.rows()) {
                Cell cell = Objects.requireNonNull(cells.remove(keys.get(row)));
                cell.flush();
                bySample.put(samples.map(factor -> factor.code(row)).orElse(0), cell);
            }
            for (Term term : terms.of(group)) {
                new PoissonTerm(term, selection, run).analyse(bySample, samples);
            }
            bySample.values().forEach(cell -> run.memory().release(cell.bytes()));
        }
    }
}
