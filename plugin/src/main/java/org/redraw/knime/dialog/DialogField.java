package org.redraw.knime.dialog;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.option.Option;

/** One saved field of a node's parameters, and the engine's option that has the same key. */
record DialogField(Field field, Option<?> option, Object value) {
    static List<DialogField> of(List<Option<?>> options, NodeParameters parameters) {
        Map<String, Option<?>> byKey = options.stream().collect(Collectors.toMap(Option::key, option -> option));
        return Reflection.fields(parameters)
                .filter(field -> field.isAnnotationPresent(Persist.class))
                .map(field -> {
                    String key = field.getAnnotation(Persist.class).configKey();
                    Option<?> option = Objects.requireNonNull(byKey.get(key), "The analysis has no option " + key);
                    return new DialogField(field, option, Reflection.read(field, parameters));
                })
                .toList();
    }

    /** Whether the dialog shows the field, given the {@link #text} of the marked fields. */
    boolean isShown(Map<Class<?>, String> marked) {
        Effect effect = field.getAnnotation(Effect.class);
        return effect == null
                || Reflection.create(effect.predicate().asSubclass(Condition.class))
                        .holds(marked);
    }

    /** The value as the command line writes it. A flow variable may spell a choice in any way that the engine reads. */
    String text() {
        String text = value instanceof String[] entries ? String.join(",", entries) : value.toString();
        return isChoice() && !isLeftOpen(text) ? respell(option, text) : text;
    }

    /** Only an option that can be without a value may be left blank. */
    boolean isLeftOpen(String text) {
        return text.isBlank()
                && (option.defaultValue().equals(Optional.empty())
                        || option.defaultValue().equals(List.of()));
    }

    private static <T> String respell(Option<T> option, String text) {
        return option.domain().format(option.parse(text));
    }

    private boolean isChoice() {
        return !option.domain().choices().isEmpty();
    }

    /** Whether the field gives columns a role, such as groups or strata, which takes them out of the filters. */
    boolean givesRole() {
        return namesColumns()
                && field.getAnnotation(ChoicesProvider.class).value() != Choices.NumericColumnsWithoutRole.class;
    }

    boolean namesColumns() {
        return field.isAnnotationPresent(ChoicesProvider.class) && !isChoice() && !(value instanceof ColumnFilter);
    }

    /** The columns of a field that {@link #namesColumns}. */
    List<String> columns() {
        List<String> names = value instanceof String[] several ? List.of(several) : List.of(value.toString());
        return names.stream()
                .filter(name -> !name.isEmpty() && !name.equals(Choices.NO_COLUMN))
                .toList();
    }
}
