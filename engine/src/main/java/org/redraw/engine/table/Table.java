package org.redraw.engine.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.redraw.engine.InputException;

/** Columns of equal length, and an ID for each row. */
public final class Table {
    private final TableSpec spec;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final int rowCount;
    private final IntFunction<String> rowIds;
    private final Optional<Excerpt> excerpt;

    /** A table whose rows are named as KNIME's readers name them: Row0, Row1 and so on. */
    public Table(List<? extends Column> columns) {
        this(columns, row -> "Row" + row);
    }

    /** A table with its own row IDs, which have to be unique. */
    public Table(List<? extends Column> columns, IntFunction<String> rowIds) {
        this(columns, columns.isEmpty() ? 0 : columns.get(0).size(), rowIds);
    }

    /** A table that has this many rows even if it has no column. */
    public Table(List<? extends Column> columns, int rowCount, IntFunction<String> rowIds) {
        this(columns, rowCount, rowIds, Optional.empty());
    }

    private Table(List<? extends Column> columns, int rowCount, IntFunction<String> rowIds, Optional<Excerpt> excerpt) {
        this.excerpt = excerpt;
        this.spec = new TableSpec(columns.stream().map(Column::spec).toList());
        this.rowCount = rowCount;
        this.rowIds = rowIds;
        for (Column column : columns) {
            if (column.size() != rowCount) {
                throw new InputException("Column '" + column.name() + "' has " + column.size() + " rows, not "
                        + rowCount + " like the first column.");
            }
            this.columns.put(column.name(), column);
        }
    }

    /** The same rows, as one group of a larger table. */
    public Table as(Excerpt part) {
        return new Table(columns(), rowCount, rowIds, Optional.of(part));
    }

    /** The same rows, with this column in place of the one of its name. */
    public Table replacing(Column changed) {
        return new Table(
                columns().stream()
                        .map(column -> column.name().equals(changed.name()) ? changed : column)
                        .toList(),
                rowCount,
                rowIds,
                excerpt);
    }

    /** All, unless this is an {@link Excerpt}, whose further rows belong to no result. */
    public int analysedRows() {
        return excerpt.map(Excerpt::rows).orElse(rowCount);
    }

    /** Takes the groups of these rows, and returns those of the table that they may be an excerpt of. */
    public int groupsInAll(int own) {
        return excerpt.map(Excerpt::groups).orElse(own);
    }

    /** Where a row stands in the whole table, counted from 0. */
    public long place(int row) {
        return excerpt.map(part -> part.places().applyAsLong(row)).orElse((long) row);
    }

    public TableSpec spec() {
        return spec;
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    public Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new InputException("The table has no column '" + name + "'.");
        }
        return column;
    }

    public int rowCount() {
        return rowCount;
    }

    public String rowId(int row) {
        return rowIds.apply(row);
    }
}
