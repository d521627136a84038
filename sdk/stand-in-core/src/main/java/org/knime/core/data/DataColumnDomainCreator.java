package org.knime.core.data;

import java.util.LinkedHashSet;
import java.util.List;

public class DataColumnDomainCreator {
    private final DataColumnDomain domain;

    public DataColumnDomainCreator(DataCell lower, DataCell upper) {
        domain = new DataColumnDomain(lower, upper, null);
    }

    public DataColumnDomainCreator(DataCell[] values) {
        domain = new DataColumnDomain(null, null, new LinkedHashSet<>(List.of(values)));
    }

    public DataColumnDomain createDomain() {
        return domain;
    }
}
