package org.redraw.engine.table;

/** A column's name and type. */
public record ColumnSpec(String name, ColumnType type) {}
