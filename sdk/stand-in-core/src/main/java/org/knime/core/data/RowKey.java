package org.knime.core.data;

public final class RowKey {
    private final String id;

    public RowKey(String id) {
        this.id = id;
    }

    public String getString() {
        return id;
    }
}
