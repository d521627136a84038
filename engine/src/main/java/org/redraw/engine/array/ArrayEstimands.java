package org.redraw.engine.array;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ArrayStatistic;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.statistic.StatisticSpec;

/** The quantities that the settings ask for, before the treatments' labels are known. */
final class ArrayEstimands {
    private final List<Choice> statistics;
    private final List<Component> components;
    private final Settings settings;

    /** Asks for the options that a statistic needs. */
    ArrayEstimands(Settings settings, List<Component> components) {
        List<Choice> listed = settings.get(ArrayOptions.STATISTIC);
        boolean treatment = settings.get(ArrayOptions.TREATMENT).isPresent();

        if (listed.contains(ArrayStatistic.CONTRAST) && !treatment) {
            throw new InputException("The statistic 'contrast' needs the column of treatments. Set option "
                    + ArrayOptions.TREATMENT + ".");
        }
        if (listed.contains(ArrayStatistic.ICC_CONSISTENCY) && components.equals(Component.ONE_WAY)) {
            throw new InputException(
                    "The statistic 'icc-consistency' needs to know each value's rater, or column. Use the"
                            + " two-way array, or the statistic 'icc'.");
        }
        this.statistics = treatment
                ? Stream.concat(listed.stream(), Stream.of(ArrayStatistic.CONTRAST))
                        .toList()
                : listed;
        this.components = components;
        this.settings = settings;
    }

    void checkColumn(Roles roles, String name, Option<?> option) {
        // A contrast or a variance component needs numbers, as the mean does.
        Measurements.checkColumn(
                roles,
                name,
                option,
                statistics.stream()
                        .map(choice -> spec(choice instanceof Statistic own ? own : Statistic.MEAN))
                        .toList(),
                ArrayOptions.PROPORTION_OF);
    }

    private StatisticSpec spec(Statistic statistic) {
        return StatisticSpec.of(statistic, settings, ArrayOptions.PROPORTION_OF);
    }

    List<ArrayEstimand> with(List<Comparison> comparisons) {
        return statistics.stream()
                .flatMap(statistic -> expand(statistic, comparisons))
                .distinct()
                .toList();
    }

    private Stream<ArrayEstimand> expand(Choice choice, List<Comparison> comparisons) {
        if (choice instanceof Statistic statistic) {
            return Stream.of(new ColumnStatistic(spec(statistic)));
        }
        if (choice == ArrayStatistic.CONTRAST) {
            return comparisons.stream().map(TreatmentContrast::new);
        }
        if (choice == ArrayStatistic.ICC_CONSISTENCY) {
            return Component.OF_CONSISTENCY.stream().map(ArrayEstimand.class::cast);
        }
        return components.stream()
                .filter(component -> component.isShare() || choice == ArrayStatistic.VARIANCE_COMPONENTS)
                .map(ArrayEstimand.class::cast);
    }
}
