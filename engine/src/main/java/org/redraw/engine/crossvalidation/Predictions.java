package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.Figures;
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

    private final Table table;
    private final Column response;
    private final String[] groups;
    private final double[] errors;
    private final int[] folds;
    private final int[] heldOut;
    private final int[] predicted;

    Predictions(Table table, String response) {
        this.table = table;
        this.response = table.column(response);
        this.groups = new String[table.rowCount()];
        this.errors = new double[table.rowCount()];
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
            errors[row] = byRow.meanError(index);
            heldOut[row] = byRow.heldOut(index);
            predicted[row] = byRow.heldOut(index) - byRow.failed(index);
            folds[row] = validation.splits().rounds() == 1 ? validation.fold(index) + 1 : 0;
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
        return response.number(row) - errors[row];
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
}
