package org.redraw.engine.rank;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.columns.CompleteRows;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;

/**
 * What measured items are ranked by.
 *
 * @param formula empty for the generalized correlation
 */
record Criterion(RankStatistic statistic, Optional<Formula> formula, int knots) {
    static Criterion of(Settings settings) {
        RankStatistic statistic = settings.get(RankOptions.STATISTIC);

        require(settings, statistic.needsResponse(), "a response column", RankOptions.RESPONSE);
        require(settings, statistic == RankStatistic.PROPORTION, "the value to count", RankOptions.PROPORTION_OF);
        Optional<Formula> formula = statistic
                .general()
                .map(general -> new Formula(
                        general,
                        settings.get(StatisticOptions.QUANTILE),
                        settings.get(StatisticOptions.TRIM),
                        settings.get(RankOptions.PROPORTION_OF),
                        Contrast.DIFFERENCE));
        return new Criterion(statistic, formula, settings.get(RankOptions.KNOTS));
    }

    private static void require(Settings settings, boolean needed, String what, Option<Optional<String>> option) {
        if (needed && settings.get(option).isEmpty()) {
            throw new InputException("The statistic '"
                    + settings.get(RankOptions.STATISTIC).word() + "' needs " + what + ". Set option " + option + ".");
        }
    }

    void checkColumn(Roles roles, String name, Option<?> option) {
        if (counted().isEmpty()) {
            roles.requireNumeric(name, option);
        } else if (roles.isNumeric(name) && Factor.asNumber(counted().get()).isEmpty()) {
            throw new InputException("Column '" + name + "' holds numbers, but option " + RankOptions.PROPORTION_OF
                    + " is '" + counted().get() + "'. Give a number, or name a text column in option " + option + ".");
        }
    }

    String label() {
        return formula.map(Formula::label).orElse(statistic.label());
    }

    /** The value whose proportion is the statistic. */
    Optional<String> counted() {
        return formula.flatMap(Formula::value);
    }

    /** The least rows, in each class, on which the statistic can tell items apart. */
    int fewest() {
        return switch (statistic) {
            case VARIANCE, POPULATION_VARIANCE, SD, COEFFICIENT_OF_VARIATION, MAD, IQR, T -> 2;
            case SKEWNESS, PEARSON, SPEARMAN -> 3;
            case KURTOSIS -> 4;
            // A resample repeats rows, and a spline with as many terms as distinct rows fits anything.
            case GENERALIZED_CORRELATION -> 2 * SplineBasis.terms(knots);
            default -> 1;
        };
    }

    /** A column's numbers in a panel where none is missing. */
    Values read(Column column, Panel panel) {
        if (counted().isPresent()) {
            return panel.with(Terms.indicator(column, counted().get(), panel.rows()));
        }
        if (statistic == RankStatistic.GEOMETRIC_MEAN) {
            CompleteRows.require(
                    panel.table(),
                    column,
                    panel.rows(),
                    value -> value > 0,
                    "The geometric mean needs values above 0.");
        }
        return panel.with(CompleteRows.numbers(panel.table(), column, panel.rows()));
    }

    /** The statistic of a resample. A mean reads the column in place, since a copy would cost more than many draws. */
    ToDoubleFunction<DrawnRows> onResamples(Column column, Panel panel) {
        if (statistic != RankStatistic.MEAN) {
            return bind(read(column, panel))::of;
        }
        int[] rows = panel.rows();
        IntToDoubleFunction inPlace = place -> column.number(rows[place]);
        return resample -> MeanMeasure.mean(inPlace, resample);
    }

    Measure bind(Values values) {
        return switch (statistic) {
            case GENERALIZED_CORRELATION -> new GeneralizedCorrelation(values, knots);
            case T -> new WelchMeasure(values);
            case MEAN, PROPORTION -> new MeanMeasure(formula.orElseThrow(), values);
            default -> new FormulaMeasure(formula.orElseThrow(), values);
        };
    }
}
