package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * The columns that a statistic is computed on, checked against the table's spec.
 *
 * @param with the second column of two-column statistics, or else the column to subtract
 * @param timed whether the table looks like a time series
 *
 */
public record Selection(
        Settings settings,
        List<StatisticSpec> specs,
        List<String> columns,
        Optional<String> with,
        DesignColumns design,
        boolean timed) {
    /** Checks the options of an analysis that estimates: it has no paired differences. */
    public static Selection forEstimates(
            Roles roles, Settings settings, List<Statistic> statistics, DesignColumns design) {

        return of(roles, settings, statistics, design);
    }

    public static Selection forTest(Roles roles, Settings settings, Statistic statistic, DesignColumns design) {

        Selection selection =
                of(roles, settings, List.of(statistic), design.with(Role.PAIRS, roles.label(HypothesisOptions.PAIRS)));

        if (selection.isPaired() && statistic == Statistic.PROPORTION) {
            throw new InputException(
                    "Paired differences have no proportion. Code the value as 1 and the others as 0, and"
                            + " set option 'statistic' to 'mean'.");
        }
        return selection;
    }

    private static Selection of(Roles roles, Settings settings, List<Statistic> statistics, DesignColumns design) {
        List<StatisticSpec> specs = statistics.stream()
                .map(each -> StatisticSpec.of(each, settings, StatisticOptions.VALUE))
                .toList();
        roles.labels(RunOptions.GROUP);
        Optional<String> samples = roles.label(StatisticOptions.SAMPLES);

        Optional<String> with = roles.numeric(StatisticOptions.WITH);
        List<String> columns = roles.listedOrNumeric(StatisticOptions.COLUMNS);
        for (String name : columns) {
            Measurements.checkColumn(roles, name, StatisticOptions.COLUMNS, specs, StatisticOptions.VALUE);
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
        return new Selection(settings, specs, columns, with, design.with(Role.SAMPLES, samples), roles.suggestsTime());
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
        return specs.get(0).is(Statistic.Trait.TWO_COLUMNS);
    }

    /** Whether differences within pairs are analysed, as one sample. */
    public boolean isPaired() {
        return design.has(Role.PAIRS) || (with.isPresent() && !isTwoColumns());
    }

    /** Whether independent samples are compared. */
    public boolean hasSamples() {
        return design.has(Role.SAMPLES) && !design.has(Role.PAIRS);
    }

    public Optional<String> samples() {
        return design.get(Role.SAMPLES);
    }
}
