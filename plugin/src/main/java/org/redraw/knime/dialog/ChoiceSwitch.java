package org.redraw.knime.dialog;

import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/**
 * A value switch, or radio buttons, for a short list of the engine. KNIME wants an enum for these; it is saved as its
 * word. The buttons are named after the constants.
 *
 * @param <C> the engine's enum, all of whose constants the option takes
 */
public abstract class ChoiceSwitch<C extends Enum<C> & Choice> extends ConvertedControl<C> {
    private final Option<C> option;

    protected ChoiceSwitch(Option<C> option) {
        super(option);
        this.option = option;
    }

    @Override
    final String text(C value) {
        return value.word();
    }

    @Override
    final C parse(String text) {
        return option.parse(text);
    }
}
