package org.redraw.knime.dialog;

import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * The switch at the top of a dialog. It is never saved: turning it fills and clears the columns of its questions, and
 * loading reads it off them. So it cannot contradict a column that a flow variable or a batch option sets.
 *
 * @param <Q> the node's questions
 */
public abstract class QuestionSwitch<Q extends Enum<Q> & Question> extends Control<Object> implements NeverSaved<Q> {
    /** The question that saved settings ask. */
    protected abstract Q askedBy(SavedValues saved);

    /** A new node's question. */
    protected abstract Q opening(ColumnGuess table);

    @Override
    protected final Class<Asked> reference() {
        return Asked.class;
    }

    @Override
    public final Q load(NodeSettingsRO settings) {
        return askedBy(new SavedValues(settings));
    }

    /** The switch of any dialog. Its value arrives as the name of the constant. */
    public interface Asked extends ParameterReference<Object> {}

    /** The question before the switch was turned. */
    public static final class Previous extends Echo {
        Previous() {
            super(Asked.class);
        }
    }
}
