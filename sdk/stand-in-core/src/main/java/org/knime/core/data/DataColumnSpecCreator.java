package org.knime.core.data;

public class DataColumnSpecCreator {
    private final DataColumnSpec spec;

    public DataColumnSpecCreator(String name, DataType type) {
        spec = new DataColumnSpec(name, type);
    }

    public DataColumnSpec createSpec() {
        return spec;
    }
}
