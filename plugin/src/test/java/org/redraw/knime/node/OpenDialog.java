package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** A dialog as KNIME's front end runs it: it shows fields by their conditions, and updates some when others change. */
final class OpenDialog {

    private static final int MOST_ROUNDS = 5;
    private static final Class<?> OPENING = OpenDialog.class;

    private final NodeParameters values;
    private final Widgets widgets;
    private final NodeParametersInput input;

    OpenDialog(ModernNodeFactory<?> factory, Map<String, ?> saved, Optional<BufferedDataTable> table)
            throws InvalidSettingsException {
        values = Nodes.load(factory, saved);
        widgets = Widgets.of(factory);
        input = new Input(table);
        update(Set.of(OPENING), 0);
    }

    private record Input(Optional<BufferedDataTable> table) implements NodeParametersInput {
        @Override
        public Optional<DataTableSpec> getInTableSpec(int port) {
            return table.map(BufferedDataTable::getDataTableSpec);
        }

        @Override
        public Optional<BufferedDataTable> getInTable(int port) {
            return table;
        }
    }

    /** The titles of the controls that are shown without a click on the advanced settings. */
    List<String> onTop() {
        return controls()
                .filter(field -> isShown(field) && !widgets.isAdvanced(field))
                .map(widgets::title)
                .toList();
    }

    boolean isShown(Field field) {
        return widgets.on(field, Effect.class)
                .map(effect -> ((Fact) Nodes.create(effect.predicate()).init(new Facts())).holds())
                .orElse(true);
    }

    Object get(String title) {
        return read(field(title));
    }

    /** A switch takes the name of its constant. */
    void set(String title, Object value) {
        Field field = field(title);
        assertThat(isShown(field)).as("%s is shown", title).isTrue();
        write(
                field,
                field.getType().isEnum()
                        ? Stream.of(field.getType().getEnumConstants())
                                .filter(constant -> constant.toString().equals(value))
                                .findAny()
                                .orElseThrow()
                        : value);
        update(references(Stream.of(field)), 0);
    }

    /** What a drop-down list offers, as it would be saved. */
    List<String> choices(String title) {
        StringChoicesProvider list = (StringChoicesProvider) Nodes.create(
                widgets.on(field(title), ChoicesProvider.class).orElseThrow().value());
        list.init(new Inputs(new HashSet<>()));
        return list.computeState(input).stream().map(StringChoice::id).toList();
    }

    Map<String, Object> apply() {
        NodeSettings saved = new NodeSettings();
        ModernNodeFactory.save(values, saved);
        return saved.entries();
    }

    private Stream<Field> controls() {
        return widgets.fields().stream().filter(widgets::isControl);
    }

    private Field field(String title) {
        return controls()
                .filter(field -> widgets.title(field).equals(title))
                .findAny()
                .orElseThrow();
    }

    /** All updates of a round see the same values. Each starts another round, even if it changed nothing. */
    private void update(Set<Class<?>> events, int round) {
        assertThat(round).as("rounds of updates").isLessThan(MOST_ROUNDS);
        Map<Field, Object> updates = new HashMap<>();
        for (Field field : widgets.fields()) {
            widgets.on(field, ValueProvider.class).ifPresent(annotation -> {
                StateProvider<?> provider = Nodes.create(annotation.value());
                Set<Class<?>> triggers = new HashSet<>();
                provider.init(new Inputs(triggers));
                if (!Collections.disjoint(triggers, events)) {
                    updates.put(field, provider.computeState(input));
                }
            });
        }
        updates.forEach(this::write);
        if (!updates.isEmpty()) {
            update(references(updates.keySet().stream()), round + 1);
        }
    }

    private Set<Class<?>> references(Stream<Field> fields) {
        return fields.flatMap(field -> widgets.on(field, ValueReference.class).stream())
                .map(ValueReference::value)
                .collect(Collectors.toSet());
    }

    private Object read(Class<?> reference) {
        return read(
                widgets.withReference(reference).orElseThrow(() -> new AssertionError("No field has " + reference)));
    }

    private Object read(Field field) {
        try {
            return field.get(values);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private void write(Field field, Object value) {
        try {
            field.set(values, value);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private final class Inputs implements StateProvider.StateProviderInitializer {
        private final Set<Class<?>> triggers;

        Inputs(Set<Class<?>> triggers) {
            this.triggers = triggers;
        }

        @Override
        public <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference) {
            triggers.add(reference);
            return getValueSupplier(reference);
        }

        @Override
        @SuppressWarnings("unchecked") // a wrong type fails where it is used
        public <T> Supplier<T> getValueSupplier(Class<? extends ParameterReference<T>> reference) {
            Object value = read(reference);
            return () -> (T) (value instanceof Enum<?> constant ? constant.name() : value);
        }

        @Override
        public void computeBeforeOpenDialog() {
            triggers.add(OPENING);
        }
    }

    private record Fact(boolean holds) implements EffectPredicate {
        @Override
        public Fact and(EffectPredicate other) {
            return new Fact(holds && ((Fact) other).holds);
        }

        @Override
        public Fact or(EffectPredicate other) {
            return new Fact(holds || ((Fact) other).holds);
        }

        @Override
        public Fact negate() {
            return new Fact(!holds);
        }
    }

    private final class Facts implements EffectPredicateProvider.PredicateInitializer {
        @Override
        public StringReference getString(Class<? extends ParameterReference<String>> reference) {
            return pattern -> new Fact(
                    Pattern.compile(pattern).matcher((String) read(reference)).find());
        }

        @Override
        public BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference) {
            return () -> new Fact((Boolean) read(reference));
        }

        @Override
        public <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference) {
            return constants -> new Fact(List.<Object>of((Object[]) constants).contains(read(reference)));
        }

        @Override
        public boolean isMissing(Class<? extends ParameterReference<?>> reference) {
            return widgets.withReference(reference).isEmpty();
        }

        @Override
        public Fact always() {
            return new Fact(true);
        }

        @Override
        public Fact never() {
            return new Fact(false);
        }
    }
}
