package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.StringValue;

public final class StringCell extends DataCell implements StringValue {
    public static final DataType TYPE = DataType.getType(StringCell.class);

    private final String value;

    public StringCell(String value) {
        this.value = value;
    }

    @Override
    public String getStringValue() {
        return value;
    }
}
