package org.redraw.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The numbers of one model, before weighting. The arrays are shared: do not change them. */
public final class ModelMatrix {
    public static final String INTERCEPT = "(Intercept)";

    private final List<List<Part>> parts;
    private final List<String> names;
    private final List<double[]> columns;
    private final double[] response;
    private final double[] weights;
    private final FittedRows rows;

    /** A factor of a column: a predictor's number, or 1 where it has this level and 0 elsewhere. */
    public record Part(String predictor, Optional<String> level) {
        String name() {
            return predictor + level.map(label -> "=" + label).orElse("");
        }
    }

    ModelMatrix(List<List<Part>> parts, List<double[]> columns, double[] response, double[] weights, FittedRows rows) {
        this.parts = parts;
        this.names = parts.stream().map(ModelMatrix::name).toList();
        this.columns = columns;
        this.response = response;
        this.weights = weights;
        this.rows = rows;
    }

    /** That of the column with these parts. */
    public static String name(List<Part> parts) {
        return parts.isEmpty() ? INTERCEPT : parts.stream().map(Part::name).collect(Collectors.joining(":"));
    }

    /** The value of the column with these parts, in a row of any table that has its predictors. */
    public static double product(List<Part> parts, Table table, int row) {
        double product = 1;
        for (Part part : parts) {
            Column column = table.column(part.predictor());
            product *= part.level().isEmpty()
                    ? column.number(row)
                    : part.level().get().equals(column.text(row)) ? 1 : 0;
        }
        return product;
    }

    /** One for each column, aliased or not. */
    public List<String> names() {
        return names;
    }

    /** What a column is the product of; nothing for the intercept. */
    public List<Part> parts(int index) {
        return parts.get(index);
    }

    public double[] column(int index) {
        return columns.get(index);
    }

    /** Whether the first column is the constant. */
    public boolean intercept() {
        return !parts.isEmpty() && parts.get(0).isEmpty();
    }

    public double[] response() {
        return response;
    }

    /** Whether the response is 0 or 1 in every row. */
    public boolean hasBinaryResponse() {
        return Arrays.stream(response).allMatch(value -> value == 0 || value == 1);
    }

    public boolean hasWholeResponse() {
        return Arrays.stream(response).allMatch(value -> value == Math.rint(value));
    }

    /** How many equal observations each row stands for; empty if that is one throughout. */
    public Optional<double[]> counts() {
        return rows.counts();
    }

    /** Whether the table's rows have counts, so that neither their order nor their likeness says anything. */
    public boolean isFrequencyTable() {
        return rows.haveCopies();
    }

    /** Positive; all 1 in an unweighted model. Counts and sampling weights are factors of them. */
    public double[] weights() {
        return weights;
    }

    /** Where each row is in the input table. */
    public int[] tableRows() {
        return rows.inTable();
    }

    /** The factors whose effects have no columns, the finest first. */
    List<Levels> absorbed() {
        return rows.absorbed();
    }

    /** Both ways of clustering, if there are two. */
    public List<Levels> crossed() {
        return rows.crossed();
    }

    /** Whether another column is the product of this one with more. */
    boolean isWithinInteraction(int index) {
        List<String> own = parts.get(index).stream().map(Part::predictor).toList();
        return parts.stream()
                .filter(other -> other.size() > own.size())
                .anyMatch(other -> other.stream().map(Part::predictor).toList().containsAll(own));
    }

    /** The same model on some of its rows. */
    public ModelMatrix select(int[] some) {
        return new ModelMatrix(
                parts,
                columns.stream().map(column -> Vectors.pick(column, some)).toList(),
                Vectors.pick(response, some),
                Vectors.pick(weights, some),
                rows.select(some));
    }

    public ModelMatrix withWeights(double[] others) {
        return new ModelMatrix(parts, columns, response, others, rows);
    }

    public ModelMatrix withResponse(double[] other) {
        return new ModelMatrix(parts, columns, other, weights, rows);
    }

    public ModelMatrix withColumns(int[] some) {
        return new ModelMatrix(
                Arrays.stream(some).mapToObj(parts::get).toList(),
                Arrays.stream(some).mapToObj(columns::get).toList(),
                response,
                weights,
                rows);
    }
}
