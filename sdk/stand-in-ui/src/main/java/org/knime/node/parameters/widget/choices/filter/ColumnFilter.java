package org.knime.node.parameters.widget.choices.filter;

import java.util.List;
import org.knime.core.data.DataColumnSpec;

/** Only the manual mode, which leaves out columns that it does not name. */
public final class ColumnFilter {
    private final List<String> selected;

    public ColumnFilter() {
        this(new String[0]);
    }

    public ColumnFilter(String[] selected) {
        this.selected = List.of(selected);
    }

    public String[] filter(List<DataColumnSpec> choices) {
        return choices.stream()
                .map(DataColumnSpec::getName)
                .filter(selected::contains)
                .toArray(String[]::new);
    }

    public String[] getMissingSelected(List<DataColumnSpec> choices) {
        List<String> found = List.of(filter(choices));
        return selected.stream().filter(name -> !found.contains(name)).toArray(String[]::new);
    }
}
