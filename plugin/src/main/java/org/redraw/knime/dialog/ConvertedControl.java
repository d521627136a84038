package org.redraw.knime.dialog;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;

/**
 * A control whose field has another type than its saved setting. The field names it as its {@code @Persistor}.
 *
 * @param <T> the field's type
 */
public abstract class ConvertedControl<T> extends Control<T> implements NodeParametersPersistor<T> {
    private final Option<?> option;

    ConvertedControl(Option<?> option) {
        this.option = option;
    }

    /** The value as the command line writes it. */
    abstract String text(T value);

    abstract T parse(String text);

    /** The saved value as the command line writes it. */
    String savedText(NodeSettingsRO settings) throws InvalidSettingsException {
        return Objects.requireNonNullElse(settings.getString(key()), "");
    }

    final String key() {
        return option.key();
    }

    @Override
    public final T load(NodeSettingsRO settings) throws InvalidSettingsException {
        try {
            return parse(savedText(settings));
        } catch (InputException refusal) {
            throw new InvalidSettingsException(String.valueOf(refusal.getMessage()), refusal);
        }
    }

    @Override
    public void save(T value, NodeSettingsWO settings) {
        settings.addString(key(), text(value));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key()}};
    }
}
