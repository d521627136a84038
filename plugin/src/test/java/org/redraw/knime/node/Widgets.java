package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueReference;

/** The annotations that KNIME sees on a dialog's fields: those that are written there, and those its modifier adds. */
final class Widgets implements Modification.WidgetGroupModifier {
    private static final Map<Class<? extends NodeParameters>, Widgets> KNOWN = new ConcurrentHashMap<>();

    private final List<Field> fields;
    private final Map<List<Object>, Annotation> added = new HashMap<>();

    private Widgets(Class<? extends NodeParameters> parameters) {
        fields = NodeParametersUtil.fields(parameters);
        Nodes.create(parameters.getAnnotation(Modification.class).value()[0]).modify(this);
    }

    static Widgets of(ModernNodeFactory<?> factory) {
        return KNOWN.computeIfAbsent(factory.parameters(), Widgets::new);
    }

    List<Field> fields() {
        return fields;
    }

    <A extends Annotation> Optional<A> on(Field field, Class<A> type) {
        return Optional.ofNullable(type.cast(added.getOrDefault(List.of(field, type), field.getAnnotation(type))));
    }

    String title(Field field) {
        return on(field, Widget.class).orElseThrow().title();
    }

    boolean isControl(Field field) {
        return on(field, Widget.class).isPresent();
    }

    Optional<Field> withReference(Class<?> reference) {
        return fields.stream()
                .filter(field -> on(field, ValueReference.class)
                        .filter(mark -> mark.value() == reference)
                        .isPresent())
                .findAny();
    }

    boolean isAdvanced(Field field) {
        Class<?> part = on(field, Layout.class).orElseThrow().value();
        return Stream.<Class<?>>iterate(part, Objects::nonNull, Class::getEnclosingClass)
                .anyMatch(each -> each.isAnnotationPresent(Advanced.class));
    }

    @Override
    public Modification.WidgetModifier find(Class<? extends Modification.Reference> reference) {
        List<Field> found = fields.stream()
                .filter(field -> on(field, WidgetReference.class)
                        .filter(mark -> mark.value() == reference)
                        .isPresent())
                .toList();
        assertThat(found).as("the fields of %s", reference).hasSize(1);
        Field field = found.get(0);
        return new Modification.WidgetModifier() {

            @Override
            public <T extends Annotation> Modification.AnnotationModifier addAnnotation(Class<T> type) {
                assertThat(on(field, type))
                        .as("KNIME adds no second annotation to %s", field)
                        .isEmpty();
                return new Change(field, type, Optional.empty());
            }

            @Override
            public <T extends Annotation> Modification.AnnotationModifier modifyAnnotation(Class<T> type) {
                return new Change(field, type, Optional.of(on(field, type).orElseThrow()));
            }
        };
    }

    private final class Change implements Modification.AnnotationModifier {
        private final Field field;
        private final Class<? extends Annotation> type;
        private final Optional<Annotation> before;
        private final Map<String, Object> properties = new HashMap<>();

        Change(Field field, Class<? extends Annotation> type, Optional<Annotation> before) {
            this.field = field;
            this.type = type;
            this.before = before;
        }

        @Override
        public <T> Change withProperty(String key, T value) {
            properties.put(key, value);
            return this;
        }

        @Override
        public <T> Change withValue(T value) {
            return withProperty("value", value);
        }

        @Override
        public void modify() {
            Object annotation = Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (self, method, none) -> properties.getOrDefault(
                            method.getName(),
                            before.isPresent() ? method.invoke(before.get()) : method.getDefaultValue()));
            added.put(List.of(field, type), type.cast(annotation));
        }
    }
}
