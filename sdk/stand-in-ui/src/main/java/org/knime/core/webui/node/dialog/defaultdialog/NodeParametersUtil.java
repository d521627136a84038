package org.knime.core.webui.node.dialog.defaultdialog;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;

/** Saves and loads the fields that name their key with {@link Persist}, or have a {@link Persistor}. */
public final class NodeParametersUtil {
    private NodeParametersUtil() {}

    public static <S extends NodeParameters> S createSettings(Class<S> type) {
        return create(type);
    }

    public static void saveSettings(
            Class<? extends NodeParameters> type, NodeParameters parameters, NodeSettingsWO settings) {
        for (Field field : fields(type)) {
            Object value = reflect(() -> field.get(parameters));
            if (field.isAnnotationPresent(Persistor.class)) {
                persistor(field).save(value, settings);
            } else {
                ((NodeSettings) settings).entries().put(key(field).orElseThrow(), value);
            }
        }
    }

    public static <S extends NodeParameters> S loadSettings(NodeSettingsRO settings, Class<S> type)
            throws InvalidSettingsException {
        S parameters = createSettings(type);
        Map<String, Object> entries = ((NodeSettings) settings).entries();
        for (Field field : fields(type)) {
            Optional<String> key = key(field);
            if (key.isEmpty() || entries.containsKey(key.get())) {
                Object value = field.isAnnotationPresent(Persistor.class)
                        ? persistor(field).load(settings)
                        : entries.get(key.orElseThrow());
                reflect(() -> {
                    field.set(parameters, value);
                    return parameters;
                });
            } else if (!type.isAnnotationPresent(LoadDefaultsForAbsentFields.class)) {
                throw new InvalidSettingsException("No setting for key " + key.get());
            }
        }
        return parameters;
    }

    /** Not in KNIME: the instance fields, inherited ones too. */
    public static List<Field> fields(Class<?> type) {
        List<Field> fields = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        return fields;
    }

    /** Not in KNIME: the saved fields by key. */
    public static Map<String, Field> persisted(Class<?> type) {
        Map<String, Field> byKey = new TreeMap<>();
        fields(type).forEach(field -> key(field).ifPresent(key -> byKey.put(key, field)));
        return byKey;
    }

    private static Optional<String> key(Field field) {
        return field.isAnnotationPresent(Persistor.class)
                ? Stream.of(persistor(field).getConfigPaths())
                        .map(path -> path[0])
                        .findFirst()
                : Optional.of(field.getAnnotation(Persist.class).configKey());
    }

    @SuppressWarnings("unchecked") // a persistor has its field's type
    private static NodeParametersPersistor<Object> persistor(Field field) {
        return (NodeParametersPersistor<Object>)
                create(field.getAnnotation(Persistor.class).value());
    }

    private static <T> T create(Class<T> type) {
        return reflect(() -> {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        });
    }

    private static <T> T reflect(Reflection<T> step) {
        try {
            return step.run();
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private interface Reflection<T> {
        T run() throws ReflectiveOperationException;
    }
}
