package org.knime.core.data;

import org.jspecify.annotations.Nullable;

public final class RowKey {
    private final String id;

    public RowKey(String id) {
        this.id = id;
    }

    public String getString() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowKey key && id.equals(key.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
