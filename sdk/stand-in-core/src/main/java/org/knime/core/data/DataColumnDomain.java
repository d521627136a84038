package org.knime.core.data;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class DataColumnDomain {
    static final DataColumnDomain UNKNOWN = new DataColumnDomain(null, null, null);

    private final @Nullable DataCell lower;
    private final @Nullable DataCell upper;
    private final @Nullable Set<DataCell> values;

    DataColumnDomain(@Nullable DataCell lower, @Nullable DataCell upper, @Nullable Set<DataCell> values) {
        this.lower = lower;
        this.upper = upper;
        this.values = values;
    }

    public boolean hasValues() {
        return values != null;
    }

    public Set<DataCell> getValues() {
        return Objects.requireNonNull(values);
    }

    public boolean hasLowerBound() {
        return lower != null;
    }

    public boolean hasBounds() {
        return lower != null && upper != null;
    }

    public DataCell getLowerBound() {
        return Objects.requireNonNull(lower);
    }

    public DataCell getUpperBound() {
        return Objects.requireNonNull(upper);
    }
}
