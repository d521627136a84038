package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.FormulaReader;

/** Finds the columns that a formula names in a table. */
final class FormulaColumns {
    private final Roles roles;
    private final boolean paired;
    private final FormulaReader reader;
    private final Formula formula;
    private final List<String> columns;

    /** Takes the roles of those columns. */
    FormulaColumns(Roles roles, Settings settings, boolean alone) {
        this.roles = roles;
        this.paired = settings.get(StatisticOptions.WITH).isPresent()
                || settings.get(HypothesisOptions.PAIRS).isPresent();
        this.reader = new FormulaReader(settings);
        this.formula = reader.formula();
        checkPairs();
        String lead = formula.inputs().get(0).column();
        List<String> listed = settings.get(StatisticOptions.COLUMNS);
        List<String> unread = listed.stream()
                .filter(name -> !formula.columns(lead).contains(name))
                .toList();
        boolean each = lead.equals(Formula.EACH) && (!roles.exists(lead) || !unread.isEmpty());
        formula.inputs().stream()
                .filter(input -> !each || !input.column().equals(lead))
                .forEach(this::requireColumn);
        if (!each && !unread.isEmpty()) {
            throw new InputException(
                    "Option " + StatisticOptions.COLUMNS + " names '" + unread.get(0)
                            + "', which the formula does not read. Write x for each such column, or name only the formula's own.");
        }
        formula.columns(lead).stream()
                .skip(each ? 1 : 0)
                .forEach(name -> roles.take(name, StatisticOptions.EXPRESSION));
        this.columns = each ? roles.listedOrNumeric(StatisticOptions.COLUMNS) : List.of(lead);
        if (!alone && (formula.inputs().size() > 1 || !(each || listed.isEmpty() || listed.equals(columns)))) {
            throw new InputException("Option 'statistic' mixes a formula that names its own columns with other"
                    + " statistics. Run them apart, or write the formula in x alone.");
        }
        columns.forEach(column -> formula.inputs().forEach(input -> checkType(input, formula.column(input, column))));
    }

    /** Each has a result of its own. */
    List<String> columns() {
        return columns;
    }

    /** The library's own statistic of two columns that the formula amounts to, if it does. */
    Optional<Formula.Part> twoColumns() {
        return formula.plain()
                .filter(part ->
                        part.inputs().equals(formula.inputs()) && part.inputs().size() == 2);
    }

    /** Pairs give one column of differences. */
    private void checkPairs() {

        boolean counts =
                formula.inputs().get(0).counted().isPresent() && formula.plain().isEmpty();
        if (paired && (formula.inputs().size() > 1 || counts)) {
            throw new InputException(
                    "With option " + StatisticOptions.WITH + " or " + HypothesisOptions.PAIRS
                            + ", a formula reads the paired differences alone, as in mean(x)/sd(x). Leave that option out, or change the formula.");
        }
    }

    private void requireColumn(Formula.Input input) {
        if (!roles.exists(input.column())) {
            boolean computes = input.column().matches("(?s).*[-+*/^].*");
            throw reader.refusal(
                    input,
                    "a column of the table in place of '" + input.column() + "'",
                    (computes ? "A statistic takes whole columns, so compute this one first. " : "")
                            + roles.advice(input.column()));
        }
    }

    private void checkType(Formula.Input input, String column) {

        if (input.counted().isEmpty() && !roles.isNumeric(column) && !paired) {
            throw reader.refusal(
                    input,
                    "a column of numbers",
                    "Column '" + column + "' is text: convert it, or count one value with proportion(x, value).");
        }
        if (input.counted()
                .filter(value ->
                        roles.isNumeric(column) && Factor.asNumber(value).isEmpty())
                .isPresent()) {
            throw reader.refusal(input, "a number to count", "Column '" + column + "' holds numbers.");
        }
    }
}
