package org.redraw.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.redraw.engine.option.Option;

/** One column that belongs to some of a node's questions. It is cleared for the others. */
public abstract class GuessedColumn extends Guess<String> {
    private final Option<Optional<String>> option;
    private final Predicate<DataColumnSpec> offered;

    protected GuessedColumn(Option<Optional<String>> option, Predicate<DataColumnSpec> offered, Question... questions) {
        super(List.of(questions));
        this.option = option;
        this.offered = offered;
    }

    @Override
    final String suited(@Nullable String present, Question question, ColumnGuess table, boolean isNew) {
        Optional<Question.Role> role = question.role(option);
        if (role.isPresent() && present != null && Choices.isSet(present) && !present.equals(Choices.UNCHOSEN)) {
            return present;
        }
        return role.flatMap(own -> own.guess().apply(table))
                .orElse(isNeeded(question) ? Choices.UNCHOSEN : Choices.NO_COLUMN);
    }

    /** A needed column cannot be set to none, which would silently ask another question. */
    @Override
    final List<StringChoice> choices(String present, Question question, NodeParametersInput input) {
        return Choices.oneOf(input, offered, present, !isNeeded(question));
    }

    private boolean isNeeded(Question question) {
        return question.role(option).filter(Question.Role::needed).isPresent();
    }
}
