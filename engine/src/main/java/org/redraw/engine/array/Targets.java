package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ArrayStatistic;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.columns.Comparison;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.statistic.Formula;

/** The quantities that the settings ask for, before the treatments' labels are known. */
final class Targets {
    private final List<Choice> statistics;
    private final List<Component> components;
    private final Settings settings;

    /** Refuses the options that none of the statistics has, and asks for those that one needs. */
    Targets(Settings settings, List<Component> components) {
        List<Choice> listed = settings.get(ArrayOptions.STATISTIC);
        boolean treatment = settings.get(ArrayOptions.TREATMENT).isPresent();

        require(settings, Statistic.PROPORTION, "the value to count", ArrayOptions.PROPORTION_OF);
        require(settings, ArrayStatistic.CONTRAST, "the column of treatments", ArrayOptions.TREATMENT);
        this.statistics = treatment
                ? Stream.concat(listed.stream(), Stream.of(ArrayStatistic.CONTRAST))
                        .toList()
                : listed;
        this.components = components;
        this.settings = settings;
    }

    private static void require(Settings settings, Choice statistic, String need, Option<Optional<String>> option) {
        if (settings.get(ArrayOptions.STATISTIC).contains(statistic)
                && settings.get(option).isEmpty()) {
            throw new InputException(
                    "The statistic '" + statistic.word() + "' needs " + need + ". Set option " + option + ".");
        }
    }

    /** Only a proportion can read text, and only text can hold a value that is no number. */
    void checkColumn(Roles roles, String name, Option<?> option) {
        if (!statistics.equals(List.of(Statistic.PROPORTION))) {
            roles.requireNumeric(name, option);
        }
        Optional<String> counted = settings.get(ArrayOptions.PROPORTION_OF);
        if (counted.isPresent()
                && roles.isNumeric(name)
                && Factor.asNumber(counted.get()).isEmpty()) {
            throw new InputException("Column '" + name + "' holds numbers, but option " + ArrayOptions.PROPORTION_OF
                    + " is '" + counted.get() + "'. Give a number, or name a text column in option " + option + ".");
        }
    }

    List<Target> with(List<Comparison> comparisons) {
        return statistics.stream()
                .flatMap(statistic -> expand(statistic, comparisons))
                .distinct()
                .toList();
    }

    private Stream<Target> expand(Choice choice, List<Comparison> comparisons) {
        if (choice == Statistic.MEAN) {
            return Stream.of(LibraryTarget.MEAN);
        }
        if (choice instanceof Statistic statistic) {
            return Stream.of(new LibraryTarget(new Formula(
                    statistic,
                    settings.get(StatisticOptions.QUANTILE),
                    settings.get(StatisticOptions.TRIM),
                    settings.get(ArrayOptions.PROPORTION_OF).filter(value -> statistic == Statistic.PROPORTION),
                    Contrast.DIFFERENCE)));
        }
        if (choice == ArrayStatistic.CONTRAST) {
            return comparisons.stream().map(TreatmentContrast::new);
        }
        return components.stream()
                .filter(component -> component.isShare() || choice == ArrayStatistic.VARIANCE_COMPONENTS)
                .map(Target.class::cast);
    }
}
