package org.redraw.engine.resample;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;

/** Copies resamples of one of the engine's tables below each other. */
final class Stack {
    private final ResampleSheet sheet;

    private final List<Column> columns;
    private final List<ColumnSpec> appended;
    private final List<Origin> origins;
    private final Set<String> moving;
    private final Optional<ColumnSpec> rewritten;
    private final String[] ids;
    private final TableBuilder stack;

    Stack(ResampleSheet sheet, Table table, TableSpec output) {
        this.sheet = sheet;

        this.columns = table.columns();
        this.appended = sheet.appended();
        this.origins = sheet.resampler().origins();
        this.moving = Set.copyOf(sheet.resampler().movingColumns());
        this.ids = IntStream.range(0, table.rowCount()).mapToObj(table::rowId).toArray(String[]::new);
        this.rewritten = sheet.rewritten();
        this.stack = new TableBuilder(output);
    }

    Table fill(Resamples resamples, Runner runner) {
        for (int iteration = sheet.firstIteration(); iteration <= resamples.count(); iteration++) {
            runner.checkCancelled();
            RowMap map = resamples.iteration(iteration);
            for (int place = 0; place < map.rows().length; place++) {
                int at = place;
                add(
                        resamples.replicate(iteration),
                        map.rows()[place],
                        map.donors()[place],
                        map,
                        origin -> origin.copy(map, at));
            }
            for (int row : sheet.listsLeftOut() ? map.leftOut() : new int[0]) {
                add(resamples.replicate(iteration), row, row, map, origin -> 0);
            }
        }
        return stack.build();
    }

    private static void write(TableBuilder.Row row, ColumnSpec column, double amount) {
        if (column.type() == ColumnType.INTEGER) {
            row.integer(column, Math.round(amount));
        } else {
            row.number(column, amount);
        }
    }

    private void add(int replicate, int staying, int donor, RowMap map, ToIntFunction<Origin> copy) {
        TableBuilder.Row row = stack.addRow().integer(appended.get(0), replicate);
        for (Column column : columns) {
            int source = moving.contains(column.name()) ? donor : staying;
            if (rewritten.filter(own -> own.name().equals(column.name())).isPresent()) {
                write(row, rewritten.get(), map.amount(staying));
            } else if (column instanceof IntegerColumn integers && !column.isMissing(source)) {
                row.integer(column.spec(), integers.integer(source));
            } else if (column instanceof NumberColumn) {
                row.number(column.spec(), column.number(source));
            } else if (column instanceof TextColumn) {
                row.text(column.spec(), column.text(source));
            }
        }
        for (int index = 0; index < origins.size(); index++) {
            Origin origin = origins.get(index);
            switch (origin) {
                case ROW_ID, DONOR_ID ->
                    row.text(appended.get(index + 1), ids[origin == Origin.ROW_ID ? staying : donor]);
                case COPY, COLUMN_COPY -> row.integer(appended.get(index + 1), copy.applyAsInt(origin));
            }
        }
    }
}
