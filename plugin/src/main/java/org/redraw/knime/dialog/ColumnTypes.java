package org.redraw.knime.dialog;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.redraw.engine.table.ColumnType;

/** How the engine sees KNIME's column types. */
public final class ColumnTypes {
    private static final List<Class<? extends DataValue>> DATES_AND_TIMES = List.of(
            LocalDateValue.class,
            LocalTimeValue.class,
            LocalDateTimeValue.class,
            ZonedDateTimeValue.class,
            PeriodValue.class);

    private ColumnTypes() {}

    /** Empty for a type such as a list or an image, whose cells are neither numbers nor labels. */
    public static Optional<ColumnType> of(DataColumnSpec column) {
        DataType type = column.getType();
        if (isUntyped(type) || isDuration(column)) {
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

    /** KNIME's type for a column without any value is compatible with all others. */
    private static boolean isUntyped(DataType type) {
        return type.isCompatible(BooleanValue.class) && type.isCompatible(StringValue.class);
    }

    /** Numeric, but labels wherever those will do, as for a predictor. */
    public static boolean isDuration(DataColumnSpec column) {
        return column.getType().isCompatible(DurationValue.class) && !isUntyped(column.getType());
    }

    /** Labels: a date has no zero to count from, and a period of months has no fixed length. */
    public static boolean isDateOrTime(DataColumnSpec column) {
        return DATES_AND_TIMES.stream().anyMatch(column.getType()::isCompatible) && !isUntyped(column.getType());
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
