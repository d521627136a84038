package org.redraw.engine.columns;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.statistic.Formula;

/**
 * The columns that a statistic is computed on, checked against the table's spec.
 *
 * @param with the second column of two-column statistics, or else the column to subtract
 * @param pairs matches the rows of two samples
 */
public record Selection(
        Settings settings,
        List<Formula> formulas,
        List<String> columns,
        Optional<String> with,
        Optional<String> samples,
        Optional<String> strata,
        Optional<String> clusters,
        Optional<String> pairs) {

    /** Checks the options of an analysis that estimates: it has no paired differences. */
    public static Selection forEstimates(
            Roles roles,
            Settings settings,
            List<Statistic> statistics,
            Optional<String> strata,
            Optional<String> clusters) {

        return of(roles, settings, statistics, strata, clusters, Optional.empty());
    }

    public static Selection forTest(Roles roles, Settings settings, Statistic statistic, Optional<String> strata) {

        Selection selection =
                of(roles, settings, List.of(statistic), strata, Optional.empty(), roles.label(HypothesisOptions.PAIRS));

        if (selection.isPaired() && statistic == Statistic.PROPORTION) {
            throw new InputException(
                    "Paired differences have no proportion. Code the value as 1 and the others as 0, and"
                            + " set option 'statistic' to 'mean'.");
        }
        return selection;
    }

    private static Selection of(
            Roles roles,
            Settings settings,
            List<Statistic> statistics,
            Optional<String> strata,
            Optional<String> clusters,
            Optional<String> pairs) {
        List<Formula> formulas = Formula.of(statistics, settings);
        roles.labels(RunOptions.GROUP);
        Optional<String> samples = roles.label(StatisticOptions.SAMPLES);

        Optional<String> with = roles.numeric(StatisticOptions.WITH);
        List<String> columns = roles.listedOrNumeric(StatisticOptions.COLUMNS);
        if (!statistics.equals(List.of(Statistic.PROPORTION))) {
            columns.forEach(name -> roles.requireNumeric(name, StatisticOptions.COLUMNS));
        }
        Optional<String> value = settings.get(StatisticOptions.VALUE);
        if (value.isPresent() && Factor.asNumber(value.get()).isEmpty()) {
            columns.stream().filter(roles::isNumeric).findFirst().ifPresent(name -> {
                throw new InputException("Column '" + name + "' holds numbers, but option " + StatisticOptions.VALUE
                        + " is '" + value.get() + "'. Give a number, or name a text column in option "
                        + StatisticOptions.COLUMNS + ".");
            });
        }
        boolean twoColumns = requireOneKind(statistics);
        if (samples.isPresent() && (twoColumns || with.isPresent())) {
            throw new InputException(
                    "Option " + StatisticOptions.SAMPLES + " compares a statistic of one column. To analyse"
                            + " two columns in each sample, use option " + RunOptions.GROUP + " instead.");
        }
        if (twoColumns && with.isEmpty()) {
            if (columns.size() != 2) {
                throw new InputException("The statistic '" + statistics.get(0).word() + "' needs two columns, not "
                        + columns.size() + ". Name two in option " + StatisticOptions.COLUMNS
                        + ", or the second in option "
                        + StatisticOptions.WITH + ".");
            }
            with = Optional.of(columns.get(1));
            columns = List.of(columns.get(0));
        }
        return new Selection(settings, formulas, columns, with, samples, strata, clusters, pairs);
    }

    /** Whether the statistics take two columns; they have to agree. */
    private static boolean requireOneKind(List<Statistic> statistics) {
        long count = statistics.stream()
                .filter(each -> each.is(Statistic.Trait.TWO_COLUMNS))
                .count();
        if (count > 0 && count < statistics.size()) {
            throw new InputException("Option 'statistic' mixes statistics of one column and of two. Run them apart.");
        }
        return count > 0;
    }

    public boolean isTwoColumns() {
        return formulas.get(0).is(Statistic.Trait.TWO_COLUMNS);
    }

    /** Whether differences within pairs are analysed, as one sample. */
    public boolean isPaired() {
        return pairs.isPresent() || (with.isPresent() && !isTwoColumns());
    }

    /** Whether independent samples are compared. */
    public boolean hasSamples() {
        return samples.isPresent() && pairs.isEmpty();
    }
}
