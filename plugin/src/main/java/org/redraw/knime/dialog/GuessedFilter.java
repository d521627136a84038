package org.redraw.knime.dialog;

import java.util.List;
import java.util.function.Function;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A filter of columns, which a new node fills if it is still empty. */
public abstract class GuessedFilter extends Guess<ColumnFilter> {
    private final Function<ColumnGuess, List<String>> guess;

    protected GuessedFilter(Function<ColumnGuess, List<String>> guess) {
        super(List.<Question>of(List::of));
        this.guess = guess;
    }

    @Override
    final ColumnFilter suited(ColumnFilter present, Question question, ColumnGuess table, boolean isNew) {

        List<String> guessed = isNew && isEmpty(present, table) ? guess.apply(table) : List.of();
        return guessed.isEmpty() ? present : new ColumnFilter(guessed.toArray(String[]::new));
    }

    private static boolean isEmpty(ColumnFilter filter, ColumnGuess table) {
        return filter.filter(table.columns()).length + filter.getMissingSelected(table.columns()).length == 0;
    }
}
