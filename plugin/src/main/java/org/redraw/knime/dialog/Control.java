package org.redraw.knime.dialog;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * Names one field of a dialog. KNIME's annotations can point only to classes, so each field has a subclass, by which
 * its {@link Dialog} finds it and wires it to the engine's option.
 *
 * @param <T> the field's type
 */
@SuppressWarnings("restriction")
public abstract class Control<T> implements ParameterReference<T>, EffectPredicateProvider, Modification.Reference {
    /** The class by which others read the field's value. Controls that play one part in several dialogs share it. */
    @SuppressWarnings("unchecked") // this is a reference to a T
    protected Class<? extends ParameterReference<T>> reference() {
        return (Class<? extends ParameterReference<T>>) getClass();
    }

    /** When the field is shown. */
    @Override
    public final EffectPredicate init(PredicateInitializer widgets) {
        Dialog dialog = Dialog.having(widgets);
        return new Visibility(dialog, widgets).of(dialog.field(this));
    }
}
