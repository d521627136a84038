package org.knime.core.webui.node.dialog.defaultdialog;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;

/** Saves and loads the fields that name their key with {@link Persist}. */
public final class NodeParametersUtil {
    private NodeParametersUtil() {}

    public static <S extends NodeParameters> S createSettings(Class<S> type) {
        return reflect(() -> {
            Constructor<S> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        });
    }

    public static void saveSettings(
            Class<? extends NodeParameters> type, NodeParameters parameters, NodeSettingsWO settings) {
        persisted(type)
                .forEach((key, field) ->
                        ((NodeSettings) settings).entries().put(key, reflect(() -> field.get(parameters))));
    }

    public static <S extends NodeParameters> S loadSettings(NodeSettingsRO settings, Class<S> type)
            throws InvalidSettingsException {
        S parameters = createSettings(type);
        for (Map.Entry<String, Field> entry : persisted(type).entrySet()) {
            Object value = ((NodeSettings) settings).entries().get(entry.getKey());
            if (value != null) {
                reflect(() -> {
                    entry.getValue().set(parameters, value);
                    return parameters;
                });
            } else if (!type.isAnnotationPresent(LoadDefaultsForAbsentFields.class)) {
                throw new InvalidSettingsException("No setting for key " + entry.getKey());
            }
        }
        return parameters;
    }

    /** Not in KNIME: the instance fields, inherited ones too. */
    public static List<Field> fields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
    }

    /** Not in KNIME: the saved fields by key. */
    public static Map<String, Field> persisted(Class<?> type) {
        Map<String, Field> byKey = new TreeMap<>();
        for (Field field : fields(type)) {
            if (field.isAnnotationPresent(Persist.class)) {
                field.setAccessible(true);
                byKey.put(field.getAnnotation(Persist.class).configKey(), field);
            }
        }
        return byKey;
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
