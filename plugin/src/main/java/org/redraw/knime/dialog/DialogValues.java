package org.redraw.knime.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;

/** Maps the fields that a dialog shows onto the engine's settings. Invalid values raise an {@link InputException}. */
public final class DialogValues {
    private final List<DialogField> shown;

    public DialogValues(List<Option<?>> options, NodeParameters parameters) {
        List<DialogField> fields = DialogField.of(options, parameters);
        Map<Class<?>, String> marked = marked(fields, parameters);
        shown = fields.stream().filter(field -> field.isShown(marked)).toList();
    }

    /** Fills a new node's column filters with the input's numeric columns, as the command line would. */
    public static void includeNumericColumns(NodeParameters parameters, DataTableSpec input) {
        String[] numeric = input.stream()
                .filter(ColumnTypes::isNumeric)
                .map(DataColumnSpec::getName)
                .toArray(String[]::new);
        Reflection.fields(parameters)
                .filter(field -> field.getType() == ColumnFilter.class)
                .forEach(field -> Reflection.write(field, parameters, new ColumnFilter(numeric)));
    }

    private static Map<Class<?>, String> marked(List<DialogField> fields, NodeParameters parameters) {
        Map<Class<?>, String> marked = new HashMap<>();
        for (DialogField field : fields) {
            ValueReference mark = field.field().getAnnotation(ValueReference.class);
            if (mark != null) {
                marked.put(mark.value(), field.text());
            }
        }
        Reflection.fields(parameters)
                .filter(field -> field.isAnnotationPresent(ValueProvider.class))
                .forEach(field -> {
                    if (Reflection.create(
                                    field.getAnnotation(ValueProvider.class).value())
                            instanceof ListEcho echo) {
                        marked.put(
                                field.getAnnotation(ValueReference.class).value(),
                                Objects.requireNonNull(marked.get(echo.list())));
                    }
                });
        return marked;
    }

    /** Checks all that can be checked without the input. */
    public void validate() {
        withoutFilters();
    }

    public Settings settings(DataTableSpec input) {
        Settings settings = withoutFilters();
        for (DialogField field : shown) {
            if (field.value() instanceof ColumnFilter filter) {
                settings = withNames(settings, field.option(), select(filter, field.option(), input));
            }
        }
        return settings;
    }

    private Settings withoutFilters() {
        Settings settings = Settings.defaults();
        for (DialogField field : shown) {
            if (field.namesColumns() && field.value() instanceof String[]) {
                settings = withNames(settings, field.option(), field.columns());
            } else if (isFilledIn(field)) {
                settings = settings.withText(field.option(), field.text());
            }
        }
        return settings;
    }

    private static boolean isFilledIn(DialogField field) {
        if (field.value() instanceof ColumnFilter) {
            return false;
        }
        return field.namesColumns() ? !field.columns().isEmpty() : !field.isLeftOpen(field.text());
    }

    private List<String> select(ColumnFilter filter, Option<?> option, DataTableSpec input) {
        List<DataColumnSpec> offered =
                input.stream().filter(ColumnTypes::isReadable).toList();
        String[] missing = filter.getMissingSelected(offered);
        if (missing.length > 0) {
            throw new InputException("Option " + option + " includes '" + missing[0]
                    + "', but the table has no such column of numbers or text. Exclude it.");
        }
        Set<String> withRole = shown.stream()
                .filter(DialogField::givesRole)
                .flatMap(field -> field.columns().stream())
                .collect(Collectors.toSet());
        List<String> names = Stream.of(filter.filter(offered))
                .filter(name -> !withRole.contains(name))
                .toList();
        // The engine would read an empty list as all numeric columns.
        if (names.isEmpty()) {
            throw new InputException(
                    "Option " + option + " has no column. Include at least one that has no other role.");
        }
        return names;
    }

    /** Not by way of text, which would lose spaces around a column's name. */
    @SuppressWarnings("unchecked") // every option for several columns holds a list of names
    private static Settings withNames(Settings settings, Option<?> option, List<String> names) {
        return settings.with((Option<List<String>>) option, names);
    }
}
