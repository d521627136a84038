package org.redraw.knime.dialog;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.option.Option;

/**
 * A column that belongs to some answers of a {@link CollectedSwitch}. It is shown for those, and cleared for the others. In
 * a dialog without that list it is an advanced setting.
 */
public abstract class CollectedColumn extends Control<String> implements StateProvider<String> {
    private final Option<?> option;
    private final Predicate<DataColumnSpec> offered;
    private Supplier<String> answer = Collected.INDEPENDENT::word;
    private Supplier<String> present = () -> Choices.NO_COLUMN;

    protected CollectedColumn(Option<?> option, Predicate<DataColumnSpec> offered) {
        this.option = option;
        this.offered = offered;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
        answer = dialog.computeFromValueSupplier(CollectedSwitch.Answer.class);
        present = dialog.getValueSupplier(reference());
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        Collected collected = Collected.of(answer.get());
        String column = Objects.requireNonNullElse(present.get(), "");
        if (collected.takes(option) && Choices.isSet(column) && !column.equals(Choices.UNCHOSEN)) {
            return column;
        }
        return collected.needs(option) ? Choices.UNCHOSEN : Choices.NO_COLUMN;
    }

    /** The drop-down list of such a field. It is nested in its control. */
    public abstract static class Offers implements StringChoicesProvider {
        private final CollectedColumn column = (CollectedColumn) Reflection.createEnclosing(this);
        private Supplier<String> present = () -> Choices.NO_COLUMN;

        @Override
        public final void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            present = dialog.computeFromValueSupplier(column.reference());
        }

        @Override
        public final List<StringChoice> computeState(NodeParametersInput input) {
            return Choices.oneOf(input, column.offered, present.get(), true);
        }
    }
}
