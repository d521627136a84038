package org.redraw.engine.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        model.inputs().stream()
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
                Stream.concat(Stream.of(model.response()), model.inputs().stream())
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
        model.inputs().stream()
                .filter(name -> !model.isFactor(name))
                .forEach(name -> Codes.check(name, numbers(name, rows), fit, notes));
        return fit;
    }

    /** The rows of a model, with their clusters. */
    public Sample sample(LinearModel fit) {
        return design.sample(fit.design().tableRows());
    }

    private ModelMatrix matrix(int[] rows, Notes notes) {
        List<List<ModelMatrix.Part>> parts = new Coding(model, factors, rows, notes)
                .columns(width -> memory.require(
                        COPIES * Double.BYTES * width * (rows.length + width),
                        () -> new Memory.Need(
                                "a model of " + rows.length + " rows and " + (long) width + " coefficients",
                                "Remove factors with many levels from option " + ModelOptions.PREDICTORS)));
        double[] response = numbers(model.response(), rows);
        CompleteRows.requireSquarable(model.response(), response);
        return new ModelMatrix(
                parts, parts.stream().map(each -> product(each, rows)).toList(), response, design.weights(rows), rows);
    }

    private double[] product(List<ModelMatrix.Part> parts, int[] rows) {
        double[] product = Vectors.ones(rows.length);
        for (ModelMatrix.Part part : parts) {
            Vectors.multiply(product, values(part, rows), product);
        }
        if (!Arrays.stream(product).allMatch(CompleteRows::isSummable)) {
            throw new UndefinedException("An interaction's values are too large to compute with. Rescale its columns.");
        }
        return product;
    }

    private double[] values(ModelMatrix.Part part, int[] rows) {
        if (part.level().isEmpty()) {
            return numbers(part.predictor(), rows);
        }
        Factor factor = factor(part.predictor());
        int level = factor.labels().indexOf(part.level().get());
        return Arrays.stream(rows)
                .mapToDouble(row -> factor.code(row) == level ? 1 : 0)
                .toArray();
    }

    private double[] numbers(String name, int[] rows) {
        return CompleteRows.numbers(table, table.column(name), rows);
    }

    private Factor factor(String name) {
        return Objects.requireNonNull(factors.get(name));
    }
}
