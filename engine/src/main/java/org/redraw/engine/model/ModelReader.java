package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.Table;

/** Reads the model of each group from one table. */
public final class ModelReader {
    /** The design, the basis by columns, rows and chunks, and room for a refit. */
    private static final int COPIES = 7;

    private final Table table;
    private final SampleDesign design;
    private final Memory memory;
    private final ModelColumns model;
    private final Map<String, Factor> factors = new HashMap<>();

    public ModelReader(Table table, ModelColumns model, Memory memory) {
        this.memory = memory;
        this.table = table;
        this.model = model;
        this.design = new SampleDesign(table, model.design());
        model.predictors().stream()
                .filter(model::isFactor)
                .forEach(name -> factors.put(name, new Factor(table.column(name))));
    }

    /**
     * Fits the model to a group's usable rows, and notes what it leaves out.
     *
     * @throws UndefinedException if the rows allow no fit with a residual
     */
    public LinearModel fit(Group group, Notes notes, Runner runner) {
        int[] rows = design.rows(
                group.rows(),
                Stream.concat(Stream.of(model.response()), model.predictors().stream())
                        .toList(),
                notes);
        LinearModel fit = new LinearModel(matrix(rows, notes), runner::checkCancelled);
        if (fit.rank() == 0) {
            throw new UndefinedException("The model is empty: it has no intercept, and every predictor is 0.");
        }
        if (fit.size() <= fit.rank()) {
            throw new UndefinedException("The model has at least as many coefficients as rows (" + fit.size()
                    + "), so it fits them exactly and leaves no residual. Use fewer predictors or more rows.");
        }
        if (!fit.aliased().isEmpty()) {
            notes.warn(
                    Concern.MISFIT,
                    "Aliased, so left out of the model: " + Notes.some(fit.aliased())
                            + ". Each is constant or a combination of earlier columns, whose coefficients absorb its effect.");
        }
        return fit;
    }

    /** The rows of a model, with their clusters. */
    public Sample sample(LinearModel fit) {
        return design.sample(fit.design().tableRows());
    }

    private ModelMatrix matrix(int[] rows, Notes notes) {
        List<String> names = new ArrayList<>();
        List<Supplier<double[]>> columns = new ArrayList<>();
        double[] ones = Vectors.ones(rows.length);
        boolean spansConstant = model.intercept();
        if (spansConstant) {
            names.add(ModelMatrix.INTERCEPT);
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
        return new ModelMatrix(
                names,
                columns.stream().map(Supplier::get).toList(),
                model.intercept(),
                response,
                design.weights(rows),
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
            notes.warn(
                    Concern.MISFIT,
                    "Factor '" + factor.name() + "' has the single level '" + first + "', so it is left out.");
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
