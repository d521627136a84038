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
        boolean isEmpty =
                present.filter(table.columns()).length + present.getMissingSelected(table.columns()).length == 0;
        return isNew && isEmpty && table.hasMeasurements()
                ? new ColumnFilter(guess.apply(table).toArray(String[]::new))
                : present;
    }
}
