package org.redraw.engine.crossvalidation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.Figures;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** The out-of-sample prediction of every input row, gathered from all groups and written in the input's order. */
final class Predictions {
    static final ColumnSpec FOLD = Fields.integer("Fold");

    private static final ColumnSpec OBSERVED = Fields.number("Observed");
    private static final ColumnSpec PREDICTION = Fields.number("Prediction");
    private static final ColumnSpec ERROR = Fields.number("Error");
    private static final ColumnSpec HELD_OUT = Fields.integer("Times Held Out");
    private static final ColumnSpec PREDICTED = Fields.integer("Times Predicted");

    static final TableSpec SPEC =
            new TableSpec(List.of(Fields.GROUP, Fields.ROW_ID, OBSERVED, PREDICTION, ERROR, FOLD, HELD_OUT, PREDICTED));

    private static final int MOST_BINS = 10;
    private static final int FEWEST_IN_BIN = 15;

    private final Table table;
    private final Column response;
    private final String[] groups;
    private final double[] errors;

    /** Empty unless the predictions are chances, whose small digits a difference from 1 would lose. */
    private final double[] chances;

    private final int[] folds;
    private final int[] heldOut;
    private final int[] predicted;

    /** Takes the response as it is fitted. */
    Predictions(Table table, Column response, boolean ofChances) {
        this.table = table;
        this.response = response;
        this.groups = new String[table.rowCount()];
        this.errors = new double[table.rowCount()];
        this.chances = new double[ofChances ? table.rowCount() : 0];
        this.folds = new int[table.rowCount()];
        this.heldOut = new int[table.rowCount()];
        this.predicted = new int[table.rowCount()];
        Arrays.fill(errors, Double.NaN);
    }

    void label(Group group) {
        Arrays.stream(group.rows()).forEach(row -> groups[row] = group.label());
    }

    void add(Validation validation) {
        int[] tableRows = validation.model().design().tableRows();
        Errors byRow = validation.byRow();
        for (int index = 0; index < tableRows.length; index++) {
            int row = tableRows[index];
            int times = byRow.heldOut(index) - byRow.failed(index);
            // A counted row comes once for each of its observations, which may lie in different folds.
            boolean single = heldOut[row] == 0
                    && byRow.heldOut(index) > 0
                    && validation.splits().rounds() == 1;
            int fold = byRow.heldOut(index) > 0 ? validation.fold(index) + 1 : 0;
            folds[row] = single || folds[row] == fold ? fold : 0;
            heldOut[row] += byRow.heldOut(index);
            if (times > 0) {
                double share = (double) times / (predicted[row] + times);
                errors[row] = share == 1
                        ? byRow.meanError(index)
                        : errors[row] + share * (byRow.meanError(index) - errors[row]);
                if (chances.length > 0) {
                    chances[row] += share * (byRow.meanPrediction(index) - chances[row]);
                }
                predicted[row] += times;
            }
        }
    }

    void writeTo(TableBuilder output) {
        for (int row = 0; row < table.analysedRows(); row++) {
            TableBuilder.Row written = output.addRow(table.rowId(row))
                    .text(Fields.GROUP, groups[row])
                    .text(Fields.ROW_ID, table.rowId(row))
                    .number(OBSERVED, response.number(row))
                    .number(PREDICTION, prediction(row))
                    .number(ERROR, errors[row])
                    .integer(HELD_OUT, heldOut[row])
                    .integer(PREDICTED, predicted[row]);
            if (folds[row] > 0) {
                written.integer(FOLD, folds[row]);
            }
        }
    }

    private double prediction(int row) {
        return chances.length > 0 && predicted[row] > 0 ? chances[row] : response.number(row) - errors[row];
    }

    Figure figure(Group group, List<Integer> summaryRows) {
        int[] rows =
                Arrays.stream(group.rows()).filter(row -> predicted[row] > 0).toArray();
        List<Figure.Point> points = Arrays.stream(Figures.thin(Arrays.stream(rows)
                        .mapToDouble(row -> Math.abs(errors[row]))
                        .toArray()))
                .map(index -> rows[index])
                .mapToObj(row -> new Figure.Point(table.rowId(row), response.number(row), prediction(row), false))
                .toList();
        return new Figure.Scatter(
                new Heading(group.label(), response.name(), "out-of-sample predictions").title(),
                summaryRows,
                "observed " + response.name(),
                "predicted " + response.name(),
                Figure.Guide.DIAGONAL,
                points,
                rows.length - points.size());
    }

    /** The share of positive rows among those with like predictions. Single outcomes of 0 and 1 would show little. */
    Figure calibration(Group group, Validation validation, List<Integer> summaryRows) {
        Errors byRow = validation.byRow();
        ModelMatrix design = validation.model().design();
        int[] rows = byRow.predicted();
        double[] means = Arrays.stream(rows).mapToDouble(byRow::meanPrediction).toArray();
        Ordering order = new Ordering(means, 0, means.length);
        int bins = Math.max(1, Math.min(MOST_BINS, rows.length / FEWEST_IN_BIN));
        List<Figure.Point> points = new ArrayList<>();
        for (int bin = 0; bin < bins; bin++) {
            int[] places = IntStream.range(
                            (int) ((long) bin * rows.length / bins), (int) ((bin + 1L) * rows.length / bins))
                    .map(order::row)
                    .toArray();
            int[] own = Arrays.stream(places).map(place -> rows[place]).toArray();
            double[] weights = Vectors.pick(design.weights(), own);
            double total = Arrays.stream(weights).sum();
            points.add(new Figure.Point(
                    Notes.count(own.length, "row"),
                    Vectors.dot(weights, Vectors.pick(means, places)) / total,
                    Vectors.dot(weights, Vectors.pick(design.response(), own)) / total,
                    false));
        }
        return new Figure.Scatter(
                new Heading(group.label(), response.name(), "out-of-sample calibration").title(),
                summaryRows,
                "predicted chance",
                "observed share",
                Figure.Guide.DIAGONAL,
                points,
                0);
    }
}
