package org.redraw.knime.dialog;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;

/** Reads parameter classes as KNIME does: whatever their members' visibility. */
final class Reflection {
    private Reflection() {}

    /** Inherited fields too. */
    static Stream<Field> fields(Class<?> parameters) {
        return Stream.<Class<?>>iterate(parameters, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()));
    }

    static @Nullable Object read(Field field, NodeParameters parameters) {
        try {
            field.setAccessible(true);
            return field.get(parameters);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    static void write(Field field, NodeParameters parameters, Object value) {
        try {
            field.setAccessible(true);
            field.set(parameters, value);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    /** KNIME tells a list nothing about its field, so it looks for the control that it is nested in. */
    static Object createEnclosing(Object nested) {
        return create(Objects.requireNonNull(nested.getClass().getEnclosingClass()));
    }

    static <T> T create(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }
}
