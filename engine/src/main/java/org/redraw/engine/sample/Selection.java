package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Formula;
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
    /** For an analysis that estimates. To it, the samples are the second column of a cross table. */
    public static Selection forEstimates(
            Roles roles, Settings settings, List<Statistic> statistics, DesignColumns design) {
        Selection selection = of(roles, settings, statistics, design);
        if (!selection.specs().get(0).is(Statistic.Trait.LABELS)
                || selection.with().isPresent()) {
            return selection;
        }

        return new Selection(
                settings,
                selection.specs(),
                selection.columns(),
                selection.samples(),
                selection.design().without(Role.SAMPLES),
                selection.timed());
    }

    public static Selection forTest(Roles roles, Settings settings, Statistic statistic, DesignColumns design) {
        return of(roles, settings, List.of(statistic), design);
    }

    private static Selection of(Roles roles, Settings settings, List<Statistic> statistics, DesignColumns known) {
        DesignColumns design = known.with(Role.PAIRS, roles.label(HypothesisOptions.PAIRS));
        List<StatisticSpec> specs = statistics.stream()
                .map(each -> StatisticSpec.of(each, settings, StatisticOptions.VALUE))
                .toList();
        roles.labels(RunOptions.GROUP);
        Optional<String> samples = roles.label(StatisticOptions.SAMPLES);
        Optional<String> with = roles.label(StatisticOptions.WITH);
        boolean labels = requireOneKind(statistics, Statistic.Trait.LABELS, "of labels and of numbers");
        Optional<FormulaColumns> formula = statistics.contains(Statistic.EXPRESSION)
                ? Optional.of(new FormulaColumns(roles, settings, statistics.size() == 1))
                : Optional.empty();
        List<String> columns = formula.map(FormulaColumns::columns)
                .orElseGet(() -> labels
                        ? roles.listedOrText(StatisticOptions.COLUMNS)
                        : roles.listedOrNumeric(StatisticOptions.COLUMNS));
        boolean twoColumns = labels
                ? samples.isEmpty()
                : requireOneKind(statistics, Statistic.Trait.TWO_COLUMNS, "of one column and of two");
        Optional<Formula.Part> plain = formula.flatMap(FormulaColumns::twoColumns);
        if (plain.isPresent()) {
            specs = List.of(plain.get().spec().with(settings.get(StatisticOptions.CONTRAST)));
            with = Optional.of(plain.get().inputs().get(1).column());
            twoColumns = true;
        } else if (twoColumns && with.isEmpty()) {
            if (columns.size() != 2) {
                throw new InputException("The statistic '" + statistics.get(0).word() + "' needs two columns, not "
                        + columns.size() + ". Name two in option " + StatisticOptions.COLUMNS
                        + ", or the second in option " + StatisticOptions.WITH + ".");
            }
            with = Optional.of(columns.get(1));
            columns = List.of(columns.get(0));
        }
        boolean paired = design.has(Role.PAIRS) || (with.isPresent() && !twoColumns);
        Selection selection = new Selection(
                settings,
                paired ? specs.stream().map(StatisticSpec::ofDifferences).toList() : specs,
                columns,
                with,
                design.with(Role.SAMPLES, samples),
                roles.suggestsTime());
        selection.checkTypes(roles);
        selection.checkSamples();
        specs.forEach(spec -> selection.checkStatistic(spec.statistic()));
        return selection;
    }

    /** Labels are counted whatever their type, and paired text is judged by its values. */
    private void checkTypes(Roles roles) {
        if (specs.get(0).is(Statistic.Trait.LABELS)
                || (isPaired() && specs.stream().allMatch(spec -> spec.value().isEmpty()))) {
            return;
        }
        for (String name : columns) {
            Measurements.checkType(roles, name, StatisticOptions.COLUMNS, specs, StatisticOptions.VALUE);
        }
        with.ifPresent(
                name -> Measurements.checkType(roles, name, StatisticOptions.WITH, specs, StatisticOptions.VALUE));
    }

    private void checkSamples() {
        boolean labels = specs.get(0).is(Statistic.Trait.LABELS);
        if (samples().isPresent() && with.isPresent() && (labels || !isTwoColumns())) {
            throw new InputException(
                    "Options " + StatisticOptions.SAMPLES + " and " + StatisticOptions.WITH + " both name "
                            + (labels ? "the other side of the cross table" : "what the column is compared with")
                            + ". Leave one out; option " + RunOptions.GROUP + " gives a result for each sample.");
        }
        if (design.has(Role.PAIRS) && (labels || isTwoColumns())) {
            throw new InputException("Option " + HypothesisOptions.PAIRS
                    + " takes the differences of one column of numbers, which the statistic '"
                    + specs.get(0).statistic().word() + "' does not use. Name the pairs in option 'clusters' instead.");
        }
        if (design.has(Role.PAIRS) && settings.get(StatisticOptions.COMPARISONS) == Comparisons.AGAINST_REST) {
            throw new InputException(
                    "A row has no one partner in the rest of the samples. Set option " + StatisticOptions.COMPARISONS
                            + " to 'all-pairs', or leave out option " + HypothesisOptions.PAIRS + ".");
        }
    }

    private void checkStatistic(Statistic statistic) {
        Contrast contrast = settings.get(StatisticOptions.CONTRAST);
        boolean odds = contrast == Contrast.ODDS_RATIO;
        if (!contrast.isGeneral() && statistic != Statistic.MEAN && !(odds && statistic == Statistic.PROPORTION)) {
            throw new InputException("The contrast '" + contrast.word() + "' does not go with the statistic '"
                    + statistic.word() + "'. Set option 'statistic' to 'mean'" + (odds ? " or 'proportion'." : "."));
        }
    }

    /** Whether the statistics have a trait; they have to agree. */
    private static boolean requireOneKind(List<Statistic> statistics, Statistic.Trait trait, String kinds) {
        long count = statistics.stream().filter(each -> each.is(trait)).count();
        if (count > 0 && count < statistics.size()) {
            throw new InputException("Option 'statistic' mixes statistics " + kinds + ". Run them apart.");
        }
        return count > 0;
    }

    public boolean isTwoColumns() {
        return specs.get(0).is(Statistic.Trait.LABELS)
                ? with.isPresent()
                : specs.get(0).is(Statistic.Trait.TWO_COLUMNS);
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
