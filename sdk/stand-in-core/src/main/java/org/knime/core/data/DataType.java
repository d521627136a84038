package org.knime.core.data;

import org.jspecify.annotations.Nullable;

public final class DataType {
    private static final DataCell MISSING = new DataCell() {
        @Override
        public boolean isMissing() {
            return true;
        }
    };

    private final Class<? extends DataCell> cellClass;

    private DataType(Class<? extends DataCell> cellClass) {
        this.cellClass = cellClass;
    }

    public static DataType getType(Class<? extends DataCell> cellClass) {
        return new DataType(cellClass);
    }

    public static DataCell getMissingCell() {
        return MISSING;
    }

    public boolean isCompatible(Class<? extends DataValue> valueClass) {
        return valueClass.isAssignableFrom(cellClass);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataType type && cellClass.equals(type.cellClass);
    }

    @Override
    public int hashCode() {
        return cellClass.hashCode();
    }
}
