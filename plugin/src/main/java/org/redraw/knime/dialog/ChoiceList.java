package org.redraw.knime.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.option.Option;

/**
 * A drop-down list of an option's choices: saved as their words, shown as their titles.
 *
 * @param <T> {@code String} for one choice, {@code String[]} for several
 */
public abstract class ChoiceList<T> extends Control<T> implements StringChoicesProvider {
    private final Option<?> option;

    protected ChoiceList(Option<?> option) {
        this.option = option;
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return option.domain().choices().stream().map(Choices::entry).toList();
    }
}
