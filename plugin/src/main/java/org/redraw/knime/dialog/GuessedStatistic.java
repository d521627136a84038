package org.redraw.knime.dialog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/**
 * The statistic of a node whose questions take different ones. One that does not suit the question is replaced.
 *
 * @param <T> the field's type
 */
public abstract class GuessedStatistic<T> extends Guess<T> {
    private final Option<?> option;

    private GuessedStatistic(Option<?> option, Question... questions) {
        super(List.of(questions));
        this.option = option;
    }

    /** Those of the words that the question offers; else the default, or the first on offer. */
    final List<String> offeredOf(Stream<String> words, Question question) {
        List<String> offered = offered(question).map(Choice::word).toList();
        List<String> kept = words.filter(offered::contains).toList();
        String standard = defaultWord(option);
        return kept.isEmpty() ? List.of(offered.contains(standard) ? standard : offered.get(0)) : kept;
    }

    @Override
    final List<StringChoice> choices(T present, Question question, NodeParametersInput input) {
        return offered(question).map(Choices::entry).toList();
    }

    private Stream<Choice> offered(Question question) {
        return option.domain().choices().stream().filter(each -> question.offers(each) && suits(each, question));
    }

    /** False for a statistic that this node, unlike others, cannot use for the question. */
    protected boolean suits(Choice statistic, Question question) {
        return true;
    }

    private static <V> String defaultWord(Option<V> option) {
        return option.domain().format(option.defaultValue());
    }

    /** A single statistic. */
    public abstract static class One extends GuessedStatistic<String> {
        protected One(Option<?> option, Question... questions) {
            super(option, questions);
        }

        @Override
        final String suited(String present, Question question, ColumnGuess table, boolean isNew) {
            Optional<String> guessed = isNew ? neededBy(table, question).map(Choice::word) : Optional.empty();
            return offeredOf(Stream.of(guessed.orElse(Objects.toString(present, ""))), question)
                    .get(0);
        }

        /** The statistic that a new node takes for a table to which its default does not apply. */
        protected Optional<Choice> neededBy(ColumnGuess table, Question question) {
            return Optional.empty();
        }
    }

    /** A list of statistics. */
    public abstract static class Several extends GuessedStatistic<String[]> {
        protected Several(Option<?> option, Question... questions) {
            super(option, questions);
        }

        @Override
        final String[] suited(String[] present, Question question, ColumnGuess table, boolean isNew) {
            return offeredOf(Stream.of(present), question).toArray(String[]::new);
        }
    }
}
