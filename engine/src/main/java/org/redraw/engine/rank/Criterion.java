package org.redraw.engine.rank;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.RankFamily;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;

/**
 * What measured items are ranked by.
 *
 * @param spec empty for the generalized correlation
 */
record Criterion(RankStatistic statistic, Optional<StatisticSpec> spec, int knots, Optional<Family> family) {
    static Criterion of(Settings settings) {
        RankStatistic statistic = settings.get(RankOptions.STATISTIC);

        if (statistic.needsResponse() && settings.get(RankOptions.RESPONSE).isEmpty()) {
            throw new InputException("The statistic '" + statistic.word() + "' needs a response column. Set option "
                    + RankOptions.RESPONSE + ".");
        }
        refuseSamplingWeights(statistic, settings);
        Optional<StatisticSpec> spec =
                statistic.general().map(general -> StatisticSpec.of(general, settings, RankOptions.PROPORTION_OF));
        return new Criterion(
                statistic,
                spec,
                settings.get(RankOptions.KNOTS),
                settings.get(RankOptions.FAMILY).fitted());
    }

    /** No rule of applicability, by which a dialog would drop the weights in silence. */
    private static void refuseSamplingWeights(RankStatistic statistic, Settings settings) {
        boolean parametric = settings.get(RankOptions.FAMILY) != RankFamily.NONE;
        boolean unfit = List.of(RankStatistic.SUM, RankStatistic.T, RankStatistic.GENERALIZED_CORRELATION)
                .contains(statistic);
        if (settings.get(DesignOptions.SAMPLING_WEIGHTS).isPresent() && (parametric || unfit)) {
            throw new InputException("Option " + DesignOptions.SAMPLING_WEIGHTS + " does not go with "
                    + (parametric ? "option " + RankOptions.FAMILY : "the statistic '" + statistic.word() + "'")
                    + ". Change that, or rank the estimates and standard errors of a weighted analysis.");
        }
    }

    void checkColumn(Roles roles, String name, Option<?> option) {
        Measurements.checkColumn(roles, name, option, spec.stream().toList(), RankOptions.PROPORTION_OF);
    }

    String label() {
        return spec.map(StatisticSpec::label).orElse(statistic.label());
    }

    /** The least rows, in each class, on which the statistic can tell items apart. */
    int fewest() {
        // A resample repeats rows, and a spline with as many terms as distinct rows fits anything.
        return spec.map(StatisticSpec::fewestRows).orElse(2 * SplineBasis.terms(knots));
    }

    /** A column's numbers in a panel where none is missing. */
    Values read(Column column, MeasuredRows panel) {
        return panel.with(
                spec.isPresent()
                        ? Measurements.first(panel.table(), spec.get(), column, panel.rows())
                        : CompleteRows.numbers(panel.table(), column, panel.rows()));
    }

    /** The statistic of a resample. A mean reads the column in place, since a copy would cost more than many draws. */
    ToDoubleFunction<DrawnRows> onResamples(Column column, MeasuredRows panel) {
        if (statistic != RankStatistic.MEAN || panel.isWeighted()) {
            return bind(read(column, panel), panel)::of;
        }
        int[] rows = panel.rows();
        IntToDoubleFunction inPlace = place -> column.number(rows[place]);
        return resample -> MeanMeasure.mean(inPlace, resample);
    }

    /** Whether it takes each observation apart, so that counts have to become rows. */
    boolean needsSingleRows() {
        return family.isPresent() || spec.isEmpty() || statistic == RankStatistic.T;
    }

    Measure bind(Values values, MeasuredRows panel) {
        if (panel.isWeighted()) {
            return new EstimatorMeasure(spec.orElseThrow(), values, panel::units);
        }
        return switch (statistic) {
            case GENERALIZED_CORRELATION -> new GeneralizedCorrelation(values, knots);
            case T -> new WelchMeasure(values);
            case MEAN, PROPORTION -> new MeanMeasure(spec.orElseThrow(), values);
            default -> new EstimatorMeasure(spec.orElseThrow(), values, panel::units);
        };
    }
}
