package org.redraw.engine.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redraw.engine.columns.CompleteRows;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Group;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Memory;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads the model of each group from one table. */
public final class ModelReader {
    /** The design, the basis by columns, rows and chunks, and room for a refit. */
    private static final int COPIES = 7;

    private final Table table;
    private final Memory memory;
    private final ModelColumns model;
    private final Map<String, Factor> factors = new HashMap<>();

    public ModelReader(Table table, ModelColumns model, Memory memory) {
        this.memory = memory;
        this.table = table;
        this.model = model;
        Stream.concat(model.predictors().stream().filter(model::isFactor), model.clusters().stream())
                .forEach(name -> factors.put(name, new Factor(table.column(name))));
    }

    /**
     * Fits the model to a group's usable rows, and notes what it leaves out.
     *
     * @throws UndefinedException if the rows allow no fit with a residual
     */
    public LinearModel fit(Group group, Notes notes, Runner runner) {
        int[] rows = usableRows(group, notes);
        LinearModel fit = new LinearModel(design(rows, notes), runner::checkCancelled);
        if (fit.rank() == 0) {
            throw new UndefinedException("The model is empty: it has no intercept, and every predictor is 0.");
        }
        if (fit.size() <= fit.rank()) {
            throw new UndefinedException("The model has at least as many coefficients as rows (" + fit.size()
                    + "), so it fits them exactly and leaves no residual. Use fewer predictors or more rows.");
        }
        if (!fit.aliased().isEmpty()) {
            notes.warn("Aliased, so left out of the model: " + Notes.some(fit.aliased())
                    + ". Each is constant or a combination of earlier columns, whose coefficients absorb its effect.");
        }
        return fit;
    }

    /** The clusters of a model's rows; without a column of clusters each row is its own. */
    public Clusters clusters(LinearModel fit) {
        int[] rows = fit.design().tableRows();
        return model.clusters()
                .map(name -> Clusters.of(factor(name), rows))
                .orElseGet(() -> Clusters.single(rows.length, row -> table.rowId(rows[row])));
    }

    private int[] usableRows(Group group, Notes notes) {
        List<Column> used = Stream.of(
                        Stream.of(model.response()),
                        model.predictors().stream(),
                        model.weights().stream(),
                        model.clusters().stream())
                .flatMap(names -> names)
                .map(table::column)
                .toList();
        int[] complete = CompleteRows.of(group.rows(), used, notes);
        if (model.weights().isEmpty()) {
            return complete;
        }
        Column weights = table.column(model.weights().get());
        CompleteRows.require(table, weights, complete, weight -> weight >= 0, "A weight cannot be negative.");
        int[] rows =
                Arrays.stream(complete).filter(row -> weights.number(row) > 0).toArray();
        if (rows.length == 0) {
            throw new UndefinedException("Every weight is 0.");
        }
        if (rows.length < complete.length) {
            notes.remark("Left out " + Notes.count(complete.length - rows.length, "row") + " of weight 0.");
        }
        return rows;
    }

    private Design design(int[] rows, Notes notes) {
        List<String> names = new ArrayList<>();
        List<Supplier<double[]>> columns = new ArrayList<>();
        double[] ones = DoubleStream.generate(() -> 1).limit(rows.length).toArray();
        boolean spansConstant = model.intercept();
        if (spansConstant) {
            names.add(Design.INTERCEPT);
            columns.add(() -> ones);
        }
        for (String predictor : model.predictors()) {
            if (!model.isFactor(predictor)) {
                names.add(predictor);
                columns.add(() -> numbers(predictor, rows));
                continue;
            }
            Factor factor = factor(predictor);
            for (int level : codedLevels(factor, rows, spansConstant, notes)) {
                names.add(predictor + "=" + factor.labels().get(level));
                columns.add(() -> Arrays.stream(rows)
                        .mapToDouble(row -> factor.code(row) == level ? 1 : 0)
                        .toArray());
            }
            spansConstant = true;
        }
        memory.require(
                (double) COPIES * Double.BYTES * names.size() * ((double) rows.length + names.size()),
                () -> new Memory.Need(
                        "a model of " + rows.length + " rows and " + names.size() + " coefficients",
                        "Remove factors with many levels from option " + ModelOptions.PREDICTORS));
        double[] response = numbers(model.response(), rows);
        CompleteRows.requireSquarable(model.response(), response);
        return new Design(
                names,
                columns.stream().map(Supplier::get).toList(),
                model.intercept(),
                response,
                model.weights().map(name -> numbers(name, rows)).orElse(ones),
                rows);
    }

    /** The levels that get a column: all but the first, unless the factor has to stand in for the constant. */
    private static int[] codedLevels(Factor factor, int[] rows, boolean spansConstant, Notes notes) {
        int[] levels = Arrays.stream(rows).map(factor::code).distinct().sorted().toArray();
        if (levels.length == rows.length && levels.length > 1) {
            throw new UndefinedException("Factor '" + factor.name() + "' has another level in every row, so the model"
                    + " leaves no residual. Remove it from option " + ModelOptions.PREDICTORS + ".");
        }
        if (!spansConstant) {
            return levels;
        }
        String first = factor.labels().get(levels[0]);
        if (levels.length == 1) {
            notes.warn("Factor '" + factor.name() + "' has the single level '" + first + "', so it is left out.");
        } else {
            notes.remark("The reference level of '" + factor.name() + "' is '" + first + "'.");
        }
        return Arrays.copyOfRange(levels, 1, levels.length);
    }

    private double[] numbers(String name, int[] rows) {
        return CompleteRows.numbers(table, table.column(name), rows);
    }

    private Factor factor(String name) {
        return Objects.requireNonNull(factors.get(name));
    }
}
