package org.knime.core.data;

public class DataColumnSpecCreator {
    private DataColumnSpec spec;

    public DataColumnSpecCreator(String name, DataType type) {
        spec = new DataColumnSpec(name, type, DataColumnDomain.UNKNOWN);
    }

    public void setDomain(DataColumnDomain domain) {
        spec = new DataColumnSpec(spec.getName(), spec.getType(), domain);
    }

    public DataColumnSpec createSpec() {
        return spec;
    }
}
