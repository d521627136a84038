package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.rank.Rankings.PUBLISHED;
import static org.redraw.engine.rank.Rankings.SCHOOLS;
import static org.redraw.engine.rank.Rankings.cells;
import static org.redraw.engine.rank.Rankings.notes;
import static org.redraw.engine.rank.Rankings.probabilities;
import static org.redraw.engine.rank.Rankings.published;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.rank.Rankings.valuesOf;
import static org.redraw.engine.rank.Rankings.wide;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.ChiSquare;
import org.redraw.engine.view.Figure;

class RankIntervalsTest {
    private static final Table EXAM = example("exam");

    /** a is above b in every row, but not in every pair of rows. */
    private static final Table PAIRED = table(numbers("a", 1, 4, 9), numbers("b", 0, 3, 8));

    @Test
    void synchronousResamplesGiveAllColumnsTheSameRows() {
        Result result = rank(PAIRED, "fraction=1 replicates=500");
        assertThat(text(result, "Method")).isEqualTo("n-out-of-n, synchronous");
        assertThat(probabilities(result, "a", 2)).containsExactly(1, 0);
    }

    /** Of the 9 pairs of single rows, a wins 6. */
    @Test
    void independentResamplesGiveEachColumnItsOwnRows() {
        Result result = rank(PAIRED, "scheme=independent fraction=0.4 replicates=40000");
        assertThat(probabilities(result, "a", 2)[0]).isCloseTo(6.0 / 9, within(0.008));
    }

    @Test
    void theResponseTravelsWithEachColumnsRows() {
        double[] y = gaussian(1, 30);
        Table table = table(numbers("y", y), numbers("same", y), numbers("noise", gaussian(2, 30)));
        Result result = rank(table, "statistic=pearson response=y scheme=independent fraction=0.5 replicates=200");
        assertThat(Arrays.stream(valuesOf(result.replicates(), "same", "Value")))
                .hasSize(200)
                .allMatch(value -> value > 1 - 1e-12);
    }

    /** Held at 14/3, a beats two of b's three rows; held at 11/3, b beats one of a's. */
    @Test
    void conditionalRanksHoldAnItemAtItsEstimate() {
        Result result = rank(PAIRED, "conditional=true fraction=0.4 replicates=40000");
        assertThat(probabilities(result, "a", 2)[0]).isCloseTo(2.0 / 3, within(0.008));
        assertThat(probabilities(result, "b", 2)[0]).isCloseTo(1.0 / 3, within(0.008));
        assertThat(text(result, "Method")).endsWith("independent");
        assertThat(text(result, "Interval")).isEqualTo("conditional rank prediction");
        assertThat(valuesOf(result.replicates(), "a", "Value")).containsOnly(14.0 / 3);
    }

    @Test
    void allOrdersOfTiedItemsAreEquallyLikelyEvenIfRoundingTellsThemApart() {
        Result result = rank(
                table(numbers("a", 0.1 + 0.2, 0.1 + 0.2), numbers("b", 0.3, 0.3), numbers("c", 0.3, 0.3)),
                "replicates=6000");
        double[] first = valuesOf(result.replicates(), "a", "Rank");
        double[] second = valuesOf(result.replicates(), "b", "Rank");
        ChiSquare.assertDrawsFit(
                Map.of(12.0, 1, 13.0, 1, 21.0, 1, 23.0, 1, 31.0, 1, 32.0, 1),
                6000,
                index -> 10 * first[index] + second[index]);
        assertThat(numbersIn(result.summary(), "Rank")).containsOnly(1);
        assertThat(text(result, "Notes")).contains("share the best of their ranks", "do not vary");
    }

    @Test
    void conditionalRanksBreakTiesAtRandomToo() {
        double[] ranks = valuesOf(
                rank(published(0, 9, 5, 2, 2, 2), PUBLISHED + "conditional=true replicates=3000")
                        .replicates(),
                "Row2",
                "Rank");
        ChiSquare.assertDrawsFit(Map.of(2.0, 1, 3.0, 1, 4.0, 1), 3000, index -> ranks[index]);
    }

    @Property(tries = 25, seed = "6")
    void theSummaryIsWhatTheReplicatesGive(
            @ForAll @IntRange(min = 2, max = 150) int items,
            @ForAll @IntRange(min = 39, max = 300) int replicates,
            @ForAll boolean lower) {
        Result result = rank(
                wide(items, 8, gaussian(replicates, items)),
                "fraction=0.5 detailed-items=150 top=2 level=0.9 replicates=" + replicates
                        + (lower ? " better=lower" : ""));
        double[] ranks = numbersIn(result.replicates(), "Rank");
        double[] values = numbersIn(result.replicates(), "Value");
        for (int place = 0; place < items; place++) {
            double[] sorted = Arrays.stream(ranks, place * replicates, (place + 1) * replicates)
                    .sorted()
                    .toArray();
            int depth = (replicates + 1) / 20;
            assertThat(number(result, "Lower", place)).isEqualTo(sorted[depth - 1]);
            assertThat(number(result, "Upper", place)).isEqualTo(sorted[replicates - depth]);
            assertThat(number(result, "Mean Rank", place))
                    .isEqualTo(Arrays.stream(sorted).sum() / replicates);
            assertThat(number(result, "Top K Probability", place))
                    .isEqualTo((double) Arrays.stream(sorted)
                                    .filter(rank -> rank <= 2)
                                    .count()
                            / replicates);
            double last = values[(place + 1) * replicates - 1];
            long better = IntStream.rangeClosed(1, items)
                    .mapToDouble(other -> values[other * replicates - 1])
                    .filter(other -> lower ? other < last : other > last)
                    .count();
            assertThat(ranks[(place + 1) * replicates - 1]).isEqualTo(better + 1.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "statistic=median", "conditional=true", "statistic=t response=sex"})
    void replicatesDependOnTheSeedAndTheirNumberAlone(String options) {
        Result one = run(new RankIntervals(), EXAM, SCHOOLS + "replicates=300 " + options, 1);
        Result eight = run(new RankIntervals(), EXAM, SCHOOLS + "replicates=300 " + options, 8);
        assertThat(cells(eight.summary())).isEqualTo(cells(one.summary()));
        assertThat(cells(eight.replicates())).isEqualTo(cells(one.replicates()));
        assertThat(valuesOf(one.replicates(), "1", "Rank"))
                .startsWith(valuesOf(
                        rank(EXAM, SCHOOLS + "replicates=70 " + options).replicates(), "1", "Rank"));
    }

    @Test
    void aLaterFirstReplicateContinuesTheSameRunsStatistics() {
        String options = SCHOOLS + "statistic=median ";
        assertThat(valuesOf(rank(EXAM, options + "replicates=100").replicates(), "1", "Value"))
                .endsWith(valuesOf(
                        rank(EXAM, options + "replicates=40 first-replicate=61").replicates(), "1", "Value"));
    }

    @Test
    void aSweepRunsAFractionOnceEvenIfItIsAlsoTheAutomaticOne() {
        assertThat(textsIn(
                        rank(published(0.001, 50, 1, 2), PUBLISHED + "fraction=1,auto replicates=2")
                                .summary(),
                        "Method"))
                .hasSize(2)
                .containsOnly("n-out-of-n (automatic), parametric (normal)");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void theUnitOfMeasurementChangesNoRank(double unit) {
        DoubleFunction<Result> in = factor -> rank(
                table(
                        numbers(
                                "x",
                                Arrays.stream(numbersIn(EXAM, "normexam"))
                                        .map(x -> x * factor)
                                        .toArray()),
                        EXAM.column("school")),
                "value=x item=school fraction=0.5 replicates=200");
        Result plain = in.apply(1);
        Result scaled = in.apply(unit);
        assertThat(numbersIn(scaled.summary(), "Mean Rank")).isEqualTo(numbersIn(plain.summary(), "Mean Rank"));
        assertThat(number(scaled, "Std. Error") / unit).isCloseTo(number(plain, "Std. Error"), withinPercentage(15));
    }

    @Property(tries = 200, seed = "7")
    void countsAndHeapsBothFindTheOrderStatistics(
            @ForAll @Size(min = 1, max = 40) List<@IntRange(min = 1, max = 9) Integer> ranks,
            @ForAll @IntRange(min = 1, max = 12) int wanted) {
        List<Integer> sorted = ranks.stream().sorted().toList();
        int depth = Math.min(wanted, ranks.size());
        for (ExtremeRanks extremes : List.of(new ExtremeRanks.Counts(9), new ExtremeRanks.Heaps(12, wanted))) {
            ranks.forEach(extremes::add);
            assertThat(extremes.best(depth)).isEqualTo(sorted.get(depth - 1));
            assertThat(extremes.worst(depth)).isEqualTo(sorted.get(ranks.size() - depth));
        }
    }

    @Test
    void laterBlocksDrawNewResamples() {
        assertThat(valuesOf(
                        rank(published(1, 9, 1, 2), PUBLISHED + "replicates=9000")
                                .replicates(),
                        "Row0",
                        "Value"))
                .hasSize(9000)
                .doesNotHaveDuplicates();
    }

    @Test
    void aLongTableGivesWhatTheSameItemsGiveAsIndependentColumns() {
        double[] a = gaussian(1, 20);
        double[] b = gaussian(2, 20);
        Result asLong = rank(samples(a, b), "value=x item=g replicates=200");
        Result asWide = rank(table(numbers("b", b), numbers("a", a)), "scheme=independent replicates=200");
        assertThat(cells(asWide.summary())).isEqualTo(cells(asLong.summary()));
    }

    @Test
    void aSweepGivesWhatEachFractionGivesAlone() {
        Result sweep = rank(EXAM, SCHOOLS + "replicates=200 fraction=0.1,auto,1");
        double[] upper = numbersIn(sweep.summary(), "Upper");
        assertThat(Arrays.stream(numbersIn(sweep.summary(), "Fraction")).distinct())
                .containsExactly(0.1, 0.3172, 1.0);
        assertThat(Arrays.copyOfRange(upper, 65, 130))
                .isEqualTo(numbersIn(
                        rank(EXAM, SCHOOLS + "replicates=200 fraction=0.3172").summary(), "Upper"));
        Figure.Bars widths = (Figure.Bars) sweep.view().figures().get(6);
        assertThat(widths.bars())
                .extracting(Figure.Bar::value)
                .hasSize(3)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void intervalsAreNestedAndOneSidedOnesEndAtTheFirstOrLastRank() {
        Function<String, Result> with = options -> rank(EXAM, SCHOOLS + "replicates=399 " + options);
        Result wider = with.apply("level=0.9");
        Result narrower = with.apply("level=0.5");
        for (int row = 0; row < 65; row++) {
            assertThat(number(narrower, "Lower", row))
                    .isBetween(number(wider, "Lower", row), number(narrower, "Upper", row));
            assertThat(number(narrower, "Upper", row)).isLessThanOrEqualTo(number(wider, "Upper", row));
        }
        Table less = with.apply("alternative=less").summary();
        Table greater = with.apply("alternative=greater").summary();
        assertThat(numbersIn(less, "Lower")).containsOnly(1);
        assertThat(numbersIn(less, "Upper")).isEqualTo(numbersIn(wider.summary(), "Upper"));
        assertThat(numbersIn(greater, "Lower")).isEqualTo(numbersIn(wider.summary(), "Lower"));
        assertThat(numbersIn(greater, "Upper")).containsOnly(65);
    }

    @ParameterizedTest
    @CsvSource({"higher, Row1 Row2 Row0", "lower, Row0 Row2 Row1", "absolute, Row0 Row1 Row2"})
    void theBetterValuesComeFirst(String better, String order) {
        Result result = rank(published(0.01, 50, -3, 2, 1), PUBLISHED + "replicates=200 better=" + better);
        assertThat(textsIn(result.summary(), "Term")).containsExactly(order.split(" ", -1));
        assertThat(numbersIn(result.summary(), "Mean Rank")).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @EnumSource(
            value = Statistic.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {
                "PEARSON",
                "SPEARMAN",
                "KENDALL",
                "CRAMERS_V",
                "CHI_SQUARE",
                "EXPRESSION",
                "COVARIANCE",
                "RATIO_OF_MEANS",
                "WEIGHTED_MEAN",
                "T",
                "POOLED_T",
                "F",
                "RANK_SUM",
                "SIGN"
            })
    void everyOneColumnStatisticHasTheEstimateAndSpreadOfTheBootstrap(Statistic statistic) {
        String options = "replicates=4000 statistic=" + statistic.word();
        boolean counts = statistic == Statistic.PROPORTION;
        Result ranked = rank(example("cars"), options + " fraction=1" + (counts ? " proportion-of=20" : ""));
        Result alone = run(
                new Bootstrap(),
                example("cars"),
                options + " columns=speed interval=percentile" + (counts ? " value=20" : ""));
        assertThat(value(ranked, "speed", "Estimate")).isEqualTo(number(alone, "Estimate"));
        assertThat(new Distribution(valuesOf(ranked.replicates(), "speed", "Value")).sd())
                .isCloseTo(number(alone, "Std. Error"), withinPercentage(10));
        assertThat(value(ranked, "speed", "Std. Error")).isCloseTo(number(alone, "Std. Error"), withinPercentage(25));
    }

    @Test
    void sumsAndTKeepTheirScaleInSmallResamples() {
        Result sums = rank(example("cars"), "statistic=sum fraction=0.2");
        assertThat(new Distribution(valuesOf(sums.replicates(), "speed", "Value")).mean())
                .isCloseTo(770, withinPercentage(0.5));
        Result t = rank(EXAM, "columns=normexam,standLRT statistic=t response=sex fraction=0.1 replicates=2000");
        // R: t.test(normexam ~ sex, exam).
        assertThat(new Distribution(valuesOf(t.replicates(), "normexam", "Value")).mean())
                .isCloseTo(7.2659, within(0.25));
    }

    @Test
    void theGeneralizedCorrelationFindsACurveThatPearsonMisses() {
        double[] curve = IntStream.rangeClosed(-50, 50).asDoubleStream().toArray();
        double[] y = Arrays.stream(curve).map(x -> x * x).toArray();
        double[] noise = gaussian(1, 101);
        Table table = table(
                numbers("y", y),
                numbers("curve", curve),
                numbers(
                        "line",
                        IntStream.range(0, 101)
                                .mapToDouble(i -> y[i] + 900 * noise[i])
                                .toArray()));
        assertThat(text(rank(table, "response=y statistic=pearson replicates=200"), "Term"))
                .isEqualTo("line");
        Result result = rank(table, "response=y statistic=generalized-correlation replicates=200");
        assertThat(value(result, "curve", "Estimate")).isCloseTo(1, within(1e-9));
        assertThat(value(result, "curve", "Upper")).isEqualTo(1);
    }

    @Test
    void aSchoolOfTwoPupilsDrawsOneAndIsFlagged() {
        Result result = rank(EXAM, SCHOOLS + "replicates=200");
        assertThat(value(result, "48", "Resample Size")).isEqualTo(1);
        assertThat(notes(result, "48")).contains("raised to that least size", "fewer than 10 rows");
        assertThat(value(result, "1", "Resample Size")).isEqualTo(23);
        assertThat(notes(result, "1"))
                .doesNotContain("raised")
                .contains("prediction interval for the empirical rank", "not a confidence set for the true rank");
        assertThat(result.warnings()).singleElement().asString().contains("fewer than 10 rows");
        assertThat(value(rank(EXAM, SCHOOLS + "replicates=2 statistic=sd"), "48", "Resample Size"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"100, 0.29, 29", "1000, 0.145, 145", "73, 0.355, 25", "2147483647, 1, 2147483647"})
    void aFractionOfTheRowsIsRoundedDownAsOnPaper(int rows, double fraction, int drawn) {
        assertThat(Pools.of(rows).drawn(fraction)).isEqualTo(drawn);
    }

    @Test
    void theDistributionIsTheSameWithAndWithoutTheReplicatesTable() {
        Result with = rank(EXAM, SCHOOLS + "replicates=200 detailed-items=3");
        Result without = rank(EXAM, SCHOOLS + "replicates=200 detailed-items=3 replicates-table=false");
        assertThat(with.replicates().rowCount()).isEqualTo(600);
        assertThat(without.replicates().rowCount()).isZero();
        Table distribution = without.table(Output.RANK_DISTRIBUTION);
        assertThat(cells(distribution)).isEqualTo(cells(with.table(Output.RANK_DISTRIBUTION)));
        assertThat(textsIn(distribution, "Term").stream().distinct())
                .containsExactlyElementsOf(textsIn(with.summary(), "Term").subList(0, 3));
        assertThat(valuesOf(distribution, "53", "Cumulative Probability"))
                .isSorted()
                .endsWith(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 100, 199, 200, 201, 20_000})
    void theFiguresHoldEveryItemAndABoundedHeatMap(int items) {
        Result result = rank(published(1, 50, gaussian(1, items)), PUBLISHED + "replicates=40 detailed-items=300");
        assertThat(((Figure.Intervals) result.view().figures().get(0)).items()).hasSize(items);
        Figure.HeatMap map = (Figure.HeatMap) result.view().figures().get(1);
        assertThat(map.edges())
                .hasSizeLessThanOrEqualTo(Figure.MOST_CELLS + 1)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(1)
                .endsWith(items + 1);
        assertThat(map.strips())
                .hasSize(Math.min(items, Figure.MOST_CELLS))
                .allSatisfy(strip -> assertThat(strip.probabilities().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .isCloseTo(1, within(1e-12)));
    }

    @Test
    void groupsAreRankedApart() {
        Result result = rank(EXAM, SCHOOLS + "group=sex replicates=200");
        for (String sex : List.of("F", "M")) {
            double[] ranks = IntStream.range(0, result.summary().rowCount())
                    .filter(row -> text(result, "Group", row).equals(sex))
                    .mapToDouble(row -> number(result, "Rank", row))
                    .toArray();
            assertThat(ranks)
                    .hasSizeBetween(30, 64)
                    .isEqualTo(IntStream.rangeClosed(1, ranks.length)
                            .asDoubleStream()
                            .toArray());
        }
    }
}
