package org.redraw.knime.dialog;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * A control that fills itself in: when a new node first sees a table, and when the user turns the question switch.
 * Opening the dialog of a node that has been set up changes nothing.
 *
 * @param <T> the field's type
 */
public abstract class Guess<T> extends Control<T> implements StateProvider<T> {
    private final List<? extends Question> questions;
    private Function<ColumnGuess, T> next = table -> {
        throw new IllegalStateException("KNIME calls init first.");
    };

    /** With a single question, the dialog has no switch. */
    Guess(List<? extends Question> questions) {
        this.questions = questions;
    }

    /** The value that suits the question; the present one if it does. */
    abstract T suited(T present, Question question, ColumnGuess table, boolean isNew);

    /** What the field's drop-down list has to offer. */
    List<StringChoice> choices(T present, Question question, NodeParametersInput input) {
        return List.of();
    }

    final Question firstQuestion() {
        return questions.get(0);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        Supplier<Question> question = followQuestion(dialog);
        Supplier<T> present = dialog.getValueSupplier(reference());
        Supplier<Boolean> isNew = dialog.getValueSupplier(Pending.class);
        Supplier<String> previous =
                questions.size() > 1 ? dialog.getValueSupplier(QuestionSwitch.Previous.class) : () -> "";
        // A change of the switch is the only trigger besides the opening, on which the echo is still empty.
        next = table -> isNew.get() || !previous.get().isEmpty()
                ? suited(present.get(), question.get(), table, isNew.get())
                : present.get();
    }

    @Override
    public T computeState(NodeParametersInput input) {
        return next.apply(ColumnGuess.of(input));
    }

    private Supplier<Question> followQuestion(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        if (questions.size() == 1) {
            return this::firstQuestion;
        }
        Supplier<Object> name = dialog.computeFromValueSupplier(QuestionSwitch.Asked.class);
        return () -> questions.stream()
                .filter(question -> question.toString().equals(name.get()))
                .findAny()
                .orElseThrow();
    }

    /** The drop-down list of a guessed field. It is nested in its control. */
    public abstract static class Offers implements StringChoicesProvider {
        private final Guess<?> guess = (Guess<?>) Reflection.createEnclosing(this);
        private Function<NodeParametersInput, List<StringChoice>> choices = input -> List.of();

        @Override
        public final void init(StateProviderInitializer dialog) {
            follow(guess, dialog);
        }

        private <T> void follow(Guess<T> control, StateProviderInitializer dialog) {
            Supplier<Question> question = control.followQuestion(dialog);
            Supplier<T> present = dialog.computeFromValueSupplier(control.reference());
            choices = input -> control.choices(present.get(), question.get(), input);
        }

        @Override
        public final List<StringChoice> computeState(NodeParametersInput input) {
            return choices.apply(input);
        }
    }

    /** A hidden, saved flag: the node is new, and has not yet seen a table to guess its columns from. */
    public static final class Pending implements StateProvider<Boolean>, ParameterReference<Boolean> {
        private Supplier<Boolean> present = () -> false;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            present = dialog.getValueSupplier(Pending.class);
        }

        @Override
        public Boolean computeState(NodeParametersInput input) {
            return present.get() && !ColumnGuess.of(input).hasSomethingToAnalyse();
        }
    }
}
