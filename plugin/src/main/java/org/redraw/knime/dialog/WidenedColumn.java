package org.redraw.knime.dialog;

import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.redraw.engine.option.Option;

/**
 * A column that applies in more cases than it did in an earlier release. That release kept it in a hidden field, where
 * it had no effect, so it is loaded as not set.
 */
public abstract class WidenedColumn extends GuessedColumn implements NodeParametersPersistor<String> {
    private final String key;

    protected WidenedColumn(Option<Optional<String>> option, Question... questions) {
        super(option, ColumnTypes::isReadable, questions);
        this.key = option.key();
    }

    /** Whether these are the settings of such a release, and hid the column. */
    protected abstract boolean wasHidden(SavedValues saved);

    @Override
    public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
        return wasHidden(new SavedValues(settings)) ? Choices.NO_COLUMN : settings.getString(key);
    }

    @Override
    public final void save(String column, NodeSettingsWO settings) {
        settings.addString(key, column);
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}};
    }
}
