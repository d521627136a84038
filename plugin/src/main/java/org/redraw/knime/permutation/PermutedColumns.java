package org.redraw.knime.permutation;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.choice.Statistic;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.parameters.StatisticControls;

/** The columns to test. Chi-square is of categories and most statistics are of numbers, so they follow the statistic. */
final class PermutedColumns extends StatisticControls.Columns {
    private Supplier<String> statistic = () -> "";
    private Supplier<String> previous = () -> "";
    private Supplier<String> group = () -> "";

    PermutedColumns() {
        super(table -> table.measurements().isEmpty() ? categories(table) : table.mainMeasurement());
    }

    /** Those that a new node sets against the groups that it guesses. */
    static List<String> categories(ColumnGuess table) {
        return table.grouping().map(table::categoriesBeside).orElse(List.of());
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        super.init(dialog);
        statistic = dialog.computeFromValueSupplier(PermutationTestParameters.StatisticControl.class);
        previous = dialog.getValueSupplier(PermutationTestParameters.PreviousStatistic.class);
        group = dialog.getValueSupplier(Labels.Source.class);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
        ColumnFilter present = super.computeState(input);
        boolean ofCategories = isOfCategories(statistic.get());
        if (previous.get().isEmpty() || ofCategories == isOfCategories(previous.get())) {
            return present;
        }
        ColumnGuess table = ColumnGuess.of(input);
        boolean suits = ofCategories ? table.includesCategories(present) : table.includesNumbers(present);
        List<String> guessed = ofCategories ? table.categoriesBeside(group.get()) : table.mainMeasurement();
        return suits || guessed.isEmpty() ? present : new ColumnFilter(guessed.toArray(String[]::new));
    }

    private static boolean isOfCategories(String word) {
        return Stream.of(Statistic.values())
                .anyMatch(each -> each.word().equals(word) && each.is(Statistic.Trait.LABELS));
    }
}
