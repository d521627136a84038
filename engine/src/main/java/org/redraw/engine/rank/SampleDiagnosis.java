package org.redraw.engine.rank;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.RankOrder;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.FamilyCheck;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Families;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.NumberColumn;

/** Where the statistic or the scheme misleads on a table of measurements. */
final class SampleDiagnosis {
    private static final int FEW_DRAWN = 10;
    private static final int ROWS_PER_SPLINE_TERM = 10;
    private static final int COMPARED_COLUMNS = 30;
    private static final double STRONG_CORRELATION = 0.3;

    private SampleDiagnosis() {}

    static void ofStatistic(Criterion criterion, Standings standings, double fraction, Notes notes) {
        RankStatistic statistic = criterion.statistic();
        double drawn = standings.meanDrawn(fraction);
        String resamples = "At fraction " + NumberColumn.format(fraction) + " a resample holds about "
                + Notes.count(Math.round(drawn), "row");
        if (criterion.spec().filter(spec -> spec.is(Statistic.Trait.EXTREME)).isPresent()) {
            Unsmooth.warnOfExtreme(statistic.label(), "Rank by a quantile.", notes);
        } else if (statistic == RankStatistic.GENERALIZED_CORRELATION
                && drawn < ROWS_PER_SPLINE_TERM * SplineBasis.terms(criterion.knots())) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    resamples
                            + ", so the spline also fits noise and every resampled correlation is too high. Lower option "
                            + RankOptions.KNOTS + ", raise option " + RankOptions.FRACTION
                            + ", or rank by 'spearman'.");
        } else if (fraction < 1
                // A mean of few rows has the right centre and spread; other statistics change their meaning.
                && criterion.spec().filter(StatisticSpec::isAdditive).isEmpty()
                && drawn < FEW_DRAWN * standings.observation(0).pools().sizes().size()) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    resamples
                            + ", too few for the theory of m-out-of-n; the intervals can be much too wide. Compare several values of option "
                            + RankOptions.FRACTION + ".");
        }
        criterion
                .spec()
                .ifPresent(spec -> Measurements.warnIfAbsent(
                        spec,
                        () -> standings.observations().allMatch(observation -> observation.estimate() == 0),
                        notes));
        if (statistic.needsResponse()
                && statistic != RankStatistic.RATIO_OF_MEANS
                && standings.order() == RankOrder.HIGHER
                && standings.observation(standings.size() - 1).estimate() < 0) {
            notes.remark("Strong negative values rank last; to rank by strength, set option " + RankOptions.BETTER
                    + " to 'absolute'.");
        }
    }

    /** Looks at the best items together. */
    static void ofFamily(Family family, Criterion criterion, Standings standings, RandomStream stream, Notes notes) {
        List<double[]> cells = IntStream.range(0, Math.min(standings.size(), COMPARED_COLUMNS))
                .mapToObj(
                        place -> ((SampledItem) standings.item(place)).values().x())
                .toList();
        int[] starts = Indices.starts(cells.size(), cell -> cells.get(cell).length);
        new FamilyCheck(
                        family,
                        Units.ofRows(starts),
                        cells,
                        cells.stream().map(x -> Families.fit(family, x)).toList(),
                        stream)
                .check(
                        criterion.spec().orElseThrow(),
                        " Choose another in option " + RankOptions.FAMILY + ", or 'none'.",
                        notes);
    }

    /** The confidence sets come from the rows themselves, at no fraction and from no family. */
    static void ofSets(Criterion criterion, Standings standings, Notes notes) {
        ofStatistic(criterion, standings, 1, notes);
        criterion
                .family()
                .ifPresent(family -> notes.remark("The confidence sets do not assume the " + family.label()
                        + " family; only the probabilities do."));
    }

    /** For a wide table, whose columns can depend on each other. */
    static void ofScheme(boolean synchronous, Criterion criterion, Standings standings, Notes notes) {
        if (synchronous && standings.size() > standings.meanRows()) {
            notes.warn(
                    Concern.MANY_COLUMNS,
                    "With more columns than rows, synchronous resampling keeps chance correlations between columns, and its intervals can be too narrow. Unless the columns depend strongly on each other, set option "
                            + RankOptions.SCHEME + " to 'independent'.");
        }
        if (!synchronous && !criterion.statistic().needsResponse()) {
            double correlation = meanCorrelation(standings);
            if (correlation > STRONG_CORRELATION + 1 / Math.sqrt(standings.meanRows())) {
                notes.warn(
                        Concern.DEPENDENCE,
                        "The best columns have a mean correlation of " + Notes.rounded(correlation)
                                + ", which independent resampling ignores, so the intervals can be too wide."
                                + " If the rows are the same cases for all items, as in a leaderboard, set option "
                                + RankOptions.SCHEME + " to 'synchronous'.");
            }
        }
    }

    /** From the sum of the standardized columns, which takes no pairs. NaN if fewer than two are complete and vary. */
    private static double meanCorrelation(Standings standings) {
        double[] sums = {};
        int columns = 0;
        for (int place = 0; place < Math.min(standings.size(), COMPARED_COLUMNS); place++) {
            if (standings.item(place) instanceof SampledItem item
                    && standings.observation(place).rows() == item.panel().rows().length) {
                double[] x = item.values().x();
                double mean = StatUtils.mean(x);
                double length = Math.sqrt(StatUtils.populationVariance(x, mean) * x.length);
                if (length > 0) {
                    sums = columns++ == 0 ? new double[x.length] : sums;
                    for (int row = 0; row < x.length; row++) {
                        sums[row] += (x[row] - mean) / length;
                    }
                }
            }
        }
        return columns < 2 ? Double.NaN : (StatUtils.sumSq(sums) - columns) / (columns * (columns - 1.0));
    }
}
