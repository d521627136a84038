package org.redraw.knime.dialog;

import java.util.Optional;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.redraw.engine.table.ColumnType;

/** How the engine sees KNIME's column types. */
public final class ColumnTypes {
    private ColumnTypes() {}

    /** Empty for a type such as a list or an image, whose cells are neither numbers nor labels. */
    public static Optional<ColumnType> of(DataColumnSpec column) {
        DataType type = column.getType();
        // KNIME's type for a column without any value is compatible with all others.
        if (type.isCompatible(BooleanValue.class) && type.isCompatible(StringValue.class)) {
            return Optional.of(ColumnType.NUMBER);
        }
        // Booleans come next: KNIME also counts them as numbers, but in a CSV file they are the words true and false.
        if (type.isCompatible(BooleanValue.class)) {
            return Optional.of(ColumnType.TEXT);
        }
        if (type.isCompatible(LongValue.class)) {
            return Optional.of(ColumnType.INTEGER);
        }
        if (type.isCompatible(DoubleValue.class)) {
            return Optional.of(ColumnType.NUMBER);
        }
        return type.isCompatible(StringValue.class) ? Optional.of(ColumnType.TEXT) : Optional.empty();
    }

    public static boolean isReadable(DataColumnSpec column) {
        return of(column).isPresent();
    }

    public static boolean isBoolean(DataColumnSpec column) {
        return column.getType().isCompatible(BooleanValue.class) && !isNumeric(column);
    }

    public static boolean isNumeric(DataColumnSpec column) {
        return of(column).filter(ColumnType::isNumeric).isPresent();
    }
}
