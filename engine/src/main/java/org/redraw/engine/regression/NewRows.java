package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.fit.FitterColumns;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** The predictions of the rows of a second table, gathered from all groups and written in that table's order. */
final class NewRows {
    private static final ColumnSpec PREDICTION = Fields.number("Prediction");
    private static final ColumnSpec OUTCOME_LOWER = Fields.number("Prediction Lower");
    private static final ColumnSpec OUTCOME_UPPER = Fields.number("Prediction Upper");
    static final TableSpec SPEC = new TableSpec(List.of(
            Fields.GROUP,
            Fields.ROW_ID,
            PREDICTION,
            Fields.STD_ERROR,
            Fields.LEVEL,
            Fields.LOWER,
            Fields.UPPER,
            OUTCOME_LOWER,
            OUTCOME_UPPER,
            Fields.NOTES));

    private final Table table;
    private final Table fitted;
    private final FitterColumns columns;
    private final TableBuilder output;
    private final Map<String, int[]> rowsOfGroup = new HashMap<>();

    NewRows(Table table, Table fitted, FitterColumns columns, List<String> groupColumns, Run run) {
        this.table = table;
        this.fitted = fitted;
        this.columns = columns;
        this.output = run.table(Output.NEW_PREDICTIONS);
        for (int row = 0; row < table.rowCount(); row++) {
            output.addRow(table.rowId(row))
                    .text(Fields.ROW_ID, table.rowId(row))
                    .text(
                            Fields.NOTES,
                            "There is no model for this row: the summary says why, or the data lack its group.");
        }
        for (Group group : table.rowCount() == 0 ? List.<Group>of() : Group.split(table, groupColumns)) {
            rowsOfGroup.put(group.label(), group.rows());
            Arrays.stream(group.rows()).forEach(row -> output.row(row).text(Fields.GROUP, group.label()));
        }
    }

    /** Refuses new rows that no model of these columns could predict. */
    static void check(TableSpec spec, FitterColumns columns, List<String> groupColumns, Settings settings) {
        for (Option<?> option : List.<Option<?>>of(FitterOptions.MEDIATOR, RunOptions.FIRST_REPLICATE)) {
            settings.refuseUnless(false, "without new rows to predict", option);
        }
        for (String name : Stream.concat(needed(columns), groupColumns.stream()).toList()) {
            ColumnSpec column = spec.find(name)
                    .orElseThrow(() -> new InputException("The new rows lack the column '" + name
                            + "', which the model needs. Add it to that table."));
            if (!column.type().isNumeric() && !columns.model().isFactor(name) && !groupColumns.contains(name)) {
                throw new InputException("Column '" + name
                        + "' is text in the new rows, but enters the model as a number. Convert it to numbers.");
            }
        }
    }

    private static Stream<String> needed(FitterColumns columns) {
        return Stream.concat(columns.model().inputs().stream(), columns.exposure().stream());
    }

    /** Predicts one group's new rows, given its coefficients' covariance with NaN where there is none. */
    void predict(GroupFit fit, Covariances.Matrix covariance) {
        int[] rows = rowsOfGroup.getOrDefault(fit.group(), new int[0]);
        if (rows.length == 0) {
            return;
        }
        Forecast forecast = new Forecast(fit, covariance);
        LinearModel model = fit.model();
        Map<String, Set<String>> levels = columns.model().inputs().stream()
                .filter(columns.model()::isFactor)
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Arrays.stream(model.design().tableRows())
                                .mapToObj(fitted.column(name)::text)
                                .collect(Collectors.toSet())));
        for (int row : rows) {
            fit.runner().checkCancelled();
            TableBuilder.Row cells = output.row(row);
            try {
                requireKnown(row, levels);
                double[] predictors = Arrays.stream(model.kept())
                        .mapToDouble(
                                column -> ModelMatrix.product(model.design().parts(column), table, row))
                        .toArray();
                double offset = columns.exposure()
                        .map(name -> Math.log(table.column(name).number(row)))
                        .orElse(0.0);
                write(forecast.of(predictors, offset, weight(row, fit)), fit, cells);
            } catch (UndefinedException undefined) {
                cells.text(Fields.NOTES, undefined.reason());
            }
        }
    }

    private void requireKnown(int row, Map<String, Set<String>> levels) {
        needed(columns).map(table::column).forEach(column -> {
            Optional<Set<String>> known = Optional.ofNullable(levels.get(column.name()));
            String cell = "Column '" + column.name() + "' is ";
            if (column.isMissing(row)) {
                throw new UndefinedException(cell + "missing.");
            }
            if (known.isPresent() && !known.get().contains(column.text(row))) {
                throw new UndefinedException(cell + "'" + column.text(row) + "', a level that the model's rows lack.");
            }
            boolean isExposure = columns.exposure().equals(Optional.of(column.name()));
            if (known.isEmpty()
                    && !(CompleteRows.isSummable(column.number(row)) && (!isExposure || column.number(row) > 0))) {
                throw new UndefinedException(cell + column.text(row) + ", which the model cannot take.");
            }
        });
    }

    /** NaN unless the new row has a weight too. */
    private double weight(int row, GroupFit fit) {
        return fit.settings()
                .get(ModelOptions.WEIGHTS)
                .filter(name -> table.spec().find(name).isPresent())
                .map(name -> table.column(name).number(row))
                .orElse(Double.NaN);
    }

    private static void write(Forecast.Prediction prediction, GroupFit fit, TableBuilder.Row cells) {
        cells.number(PREDICTION, prediction.value())
                .number(Fields.STD_ERROR, prediction.standardError())
                .text(Fields.NOTES, prediction.notes());
        prediction
                .confidence()
                .ifPresent(limits -> cells.number(Fields.LEVEL, fit.settings().get(RunOptions.LEVEL))
                        .number(Fields.LOWER, limits.lower().value())
                        .number(Fields.UPPER, limits.upper().value()));
        prediction
                .outcome()
                .ifPresent(limits -> cells.number(OUTCOME_LOWER, limits.lower().value())
                        .number(OUTCOME_UPPER, limits.upper().value()));
    }
}
