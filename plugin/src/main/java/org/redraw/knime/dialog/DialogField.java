package org.redraw.knime.dialog;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/** One field of a node's parameters, with its control and the engine's option that has the same key. */
record DialogField(Field field, Control<?> control, Option<?> option) {
    Face face() {
        return new Face(field, control);
    }

    String title() {
        return face().title();
    }

    /** The dialog sends null for a drop-down list in which nothing is chosen: that reads as an empty text. */
    Object value(NodeParameters parameters) {
        return Objects.requireNonNullElse(Reflection.read(field, parameters), "");
    }

    /** The value as the command line writes it. */
    @SuppressWarnings("unchecked") // a control has its field's type
    String text(NodeParameters parameters) {
        Object value = value(parameters);
        if (control instanceof ConvertedControl<?> converted) {
            return ((ConvertedControl<Object>) converted).text(value);
        }
        return value instanceof String[] entries ? String.join(",", entries) : value.toString();
    }

    /** Only an option that can be without a value may be left blank. */
    boolean mayBeBlank() {
        return option.defaultValue().equals(Optional.empty())
                || option.defaultValue().equals(List.of());
    }

    boolean isFilter() {
        return field.getType() == ColumnFilter.class;
    }

    /** Whether the field names a column, or a list of them. */
    boolean namesColumns() {
        return option.domain().namesColumns() && !isFilter();
    }

    /** Whether the field gives columns a role, such as groups or strata, which takes them out of the filters. */
    boolean givesRole() {
        return namesColumns()
                && face().own(ChoicesProvider.class)
                        .filter(list -> list.value() == Choices.NumericColumnsWithoutRole.class)
                        .isEmpty();
    }

    /** The columns of a field that {@link #namesColumns}. */
    List<String> columns(NodeParameters parameters) {
        Object value = value(parameters);
        List<String> names = value instanceof String[] several ? List.of(several) : List.of(value.toString());
        return names.stream().filter(Choices::isSet).toList();
    }

    /** KNIME names a button after its enum constant, so the pop-up and messages do too. */
    String title(Choice choice) {
        String name = choice.name().replace('_', ' ');
        return field.getType().isEnum() ? name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) : choice.title();
    }
}
