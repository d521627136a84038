package org.redraw.engine.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Figure;

class OneWayBootstrapTest {
    private static final Analysis ONE_WAY = new OneWayBootstrap();
    private static final String DYESTUFF = "value=Yield block=Batch ";
    private static final String SLEEP = "value=extra block=ID treatment=group statistic=contrast ";
    private static final String GRID = "value=y block=r replicates=999 ";
    /** In R, the data frame u. */
    private static final Table UNEQUAL = table(
            numbers("y", 3, 5, 4, 9, 12, 8, 11, 1, 2, 7, 6, 10, 4, 8),
            texts("b", "aaabbbbccddddd".split("")),
            numbers("t", 1, 2, 2, 1, 1, 2, 2, 1, 2, 1, 2, 1, 2, 2));

    private static Result dyestuff(String options) {
        return run(ONE_WAY, example("dyestuff"), DYESTUFF + options);
    }

    /** R: the formulas of McCullagh's Table 1 on anova(lm(Yield ~ Batch, Dyestuff)). */
    @ParameterizedTest
    @CsvSource({
        "I,   313.097222222, about right",
        "II,  313.097222222, about right",
        "III, 65.3666666667, far too small",
        "IV,  432.936111111, about right",
        "V,   378.463888889, about right",
        "VI,  127.986111111, far too small"
    })
    void dyestuffMeetsTheReferenceInClosedFormAndByResampling(String scheme, double variance, String verdict) {
        Result result = dyestuff("replicates=39999 replicates-table=false scheme=" + scheme);
        assertThat(Comparisons.variance(result, scheme)).isCloseTo(variance, withinPercentage(1e-8));
        assertThat(Comparisons.variance(result, "unbiased")).isCloseTo(375.716666667, withinPercentage(1e-8));
        assertThat(Comparisons.cell(result, scheme, "Verdict")).isEqualTo(verdict);
        assertThat(Comparisons.cell(result, scheme, "Used")).isEqualTo("yes");
        assertThat(Math.pow(number(result, "Std. Error"), 2)).isCloseTo(variance, withinPercentage(2.5));
        assertThat(number(result, "Estimate")).isEqualTo(1527.5);
        assertThat(text(result, "Method")).endsWith("scheme " + scheme);
        assertThat(text(result, "Notes").contains("Use scheme II")).isEqualTo(!verdict.equals("about right"));
    }

    @Test
    void theDefaultIsAStudentizedIntervalFromSchemeTwoInEitherCase() {
        Result standard = dyestuff("");
        assertThat(text(standard, "Interval")).isEqualTo("studentized");
        assertThat(number(standard, "Studentizing Std. Error")).isCloseTo(Math.sqrt(375.716666667), within(1e-8));
        assertThat(number(dyestuff("scheme=ii"), "Lower")).isEqualTo(number(standard, "Lower"));
        assertThat(standard.view().figures().get(0)).isInstanceOf(Figure.Bars.class);
    }

    @Test
    void theStudentizedIntervalFollowsFromTheReplicatesTable() {
        Result result = dyestuff("replicates=999");
        double[] means = numbersIn(result.replicates(), "Value");
        double[] errors = numbersIn(result.replicates(), "Std. Error");
        double[] pivots = IntStream.range(0, 999)
                .mapToDouble(at -> (means[at] - 1527.5) / errors[at])
                .sorted()
                .toArray();
        double error = Math.sqrt(375.716666667);
        assertThat(number(result, "Lower")).isCloseTo(1527.5 - error * pivots[974], within(1e-6));
        assertThat(number(result, "Upper")).isCloseTo(1527.5 - error * pivots[24], within(1e-6));
    }

    /** R: anova(lm(Yield ~ Batch, Dyestuff)) has the mean squares 11271.5 and 2451.25. */
    @Test
    void theVarianceComponentsAreThoseOfTheAnalysisOfVariance() {
        Result result = dyestuff("statistic=variance-components,icc");
        assertThat(textsIn(result.summary(), "Statistic"))
                .containsExactly("between-block variance", "within-block variance", "intraclass correlation");
        assertThat(numbersIn(result.summary(), "Estimate"))
                .containsExactly(values(1764.05, 2451.25, 1764.05 / (1764.05 + 2451.25)), within(1e-8));
        assertThat(Comparisons.cell(result, "conventional", "Notes")).contains("The mean stands in");
        assertThat(number(result, "Lower", 2)).isGreaterThanOrEqualTo(0);
        assertThat(number(result, "Upper", 2)).isLessThanOrEqualTo(1);
    }

    /** R: t.test(extra[1:10] - extra[11:20]). One difference is 0 and nine are negative, so the exact p is 4 / 1024. */
    @Test
    void pairsGiveFishersSignTestAndTheStandardErrorOfThePairedTTest() {
        Result result = run(ONE_WAY, example("sleep"), SLEEP + "scheme=group replicates=99999 replicates-table=false");
        assertThat(text(result, "Term")).isEqualTo("extra: 1 - 2");
        assertThat(number(result, "Estimate")).isCloseTo(-1.58, within(1e-12));
        assertThat(number(result, "P-Value")).isCloseTo(4.0 / 1024, within(0.0009));
        assertThat(number(result, "Studentizing Std. Error")).isCloseTo(0.388958723888, within(1e-10));
        assertThat(number(result, "Lower")).isCloseTo(-2.4599, within(0.06));
        assertThat(number(result, "Upper")).isCloseTo(-0.7001, within(0.06));
        assertThat(text(result, "Notes")).contains("suppose no treatment effect", "is not studentized");
    }

    @Test
    void theBasicIntervalOfAContrastIsTheEstimateMinusTheNullQuantiles() {
        Result result = run(ONE_WAY, example("sleep"), SLEEP + "interval=basic,percentile replicates=999 reference=1");
        double[] sorted =
                Arrays.stream(numbersIn(result.replicates(), "Value")).sorted().toArray();
        assertThat(textsIn(result.summary(), "Interval")).containsExactly("basic", "basic");
        assertThat(number(result, "Lower")).isCloseTo(1.58 - sorted[974], within(1e-12));
        assertThat(number(result, "Upper")).isCloseTo(1.58 - sorted[24], within(1e-12));
    }

    @Test
    void aOneSidedContrastHasOneBoundAndOneTail() {
        Result less = run(ONE_WAY, example("sleep"), SLEEP + "alternative=less");
        assertThat(number(less, "Lower")).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(number(less, "Upper")).isBetween(-1.58, 0.0);
        assertThat(2 * number(less, "P-Value")).isEqualTo(number(run(ONE_WAY, example("sleep"), SLEEP), "P-Value"));
    }

    /**
     * R: sandwich::vcovHC(lm(d ~ 1, weights = m1 * m2 / n), type = "HC2") on the blocks' differences d; sandwich::vcovCL(lm(y ~ 1, u), cluster = ~b, type = "HC2"); and
     * anova(lm(y ~ b, u)), with n0 = (14 - 54 / 14) / 3.
     */
    @ParameterizedTest
    @ValueSource(strings = {"I", "II", "III", "IV", "V", "VI"})
    void unequalBlocksGiveLeastSquaresUnderEveryScheme(String scheme) {
        Result result = run(
                ONE_WAY,
                UNEQUAL,
                "value=y block=b treatment=t statistic=contrast,mean,variance-components" + " replicates=999 scheme="
                        + scheme);
        assertThat(number(result, "Estimate")).isCloseTo(0.742574257426, within(1e-10));
        assertThat(number(result, "Studentizing Std. Error")).isCloseTo(0.9708657712489, within(1e-10));
        assertThat(number(result, "Studentizing Std. Error", 1)).isCloseTo(Math.sqrt(2.44555246341), within(1e-10));
        assertThat(number(result, "Estimate", 2))
                .isCloseTo((39.6428571429 - 3.25) * 3 / (14 - 54.0 / 14), within(1e-8));
        assertThat(text(result, "Notes")).contains("4 blocks of 2 to 5 values");
        assertThat(Comparisons.cell(result, "II", "Notes")).contains("to first order");
        assertThat(Comparisons.cell(result, "III", "Notes")).doesNotContain("to first order");
    }

    /** R: t.test(c(4, 10, 2)), on the blocks' means. */
    @Test
    void threeBlocksGetStudentsIntervalAsTheStudentizedOneIsUnbounded() {
        Result result = run(ONE_WAY, new Grid(values(3, 5), values(9, 11), values(1, 3)).longTable(), GRID);
        assertThat(text(result, "Interval")).isEqualTo("Student's t");
        assertThat(number(result, "Lower")).isCloseTo(-5.00895669175, within(1e-8));
        assertThat(number(result, "Upper")).isCloseTo(15.67562335842, within(1e-8));
    }

    @Test
    void everyStatisticOfOneColumnEqualsItsValueInTheBootstrap() {
        String all = "statistic=median,quantile,trimmed-mean,variance,population-variance,sd,coefficient-of-variation,"
                + "skewness,kurtosis,mad,iqr,geometric-mean,sum,min,max,proportion quantile=0.3 replicates=199 ";
        Result result = dyestuff(all + "proportion-of=1545");
        Result plain = run(new Bootstrap(), example("dyestuff"), all + "value=1545 columns=Yield interval=percentile");
        assertThat(numbersIn(result.summary(), "Estimate")).containsExactly(numbersIn(plain.summary(), "Estimate"));
        assertThat(textsIn(result.summary(), "Interval").subList(0, 4))
                .containsExactly("percentile", "percentile", "studentized", "studentized");
        assertThat(text(result, "Notes", 13)).contains("fails for the min");
    }

    /** The plug-in variance is the mean of the squared deviations, but for a term of higher order. */
    @Test
    void aSmoothStatisticIsStudentizedByItsLinearPart() {
        Grid grid = Grid.gaussian(1, 200, 5);
        double mean = grid.mean();
        Result variance = run(ONE_WAY, grid.longTable(), GRID + "statistic=population-variance");
        Result squares =
                run(ONE_WAY, grid.map(value -> Math.pow(value - mean, 2)).longTable(), GRID);
        assertThat(number(variance, "Studentizing Std. Error"))
                .isCloseTo(number(squares, "Studentizing Std. Error"), withinPercentage(0.2));
    }

    @Test
    void aProportionReadsText() {
        Table table = table(texts("answer", "yynnynyy".split("")), numbers("b", 1, 1, 2, 2, 3, 3, 4, 4));
        Result result = run(ONE_WAY, table, "value=answer block=b statistic=proportion proportion-of=y");
        assertThat(number(result, "Estimate")).isEqualTo(0.625);
        assertThat(Comparisons.cell(result, "II", "Statistic")).isEqualTo("proportion of y");
    }

    @Test
    void thePermutationGroupGivesTheMeanNoInterval() {
        Result result = dyestuff("scheme=group");
        assertThat(number(result, "Std. Error")).isZero();
        assertThat(number(result, "Lower")).isNaN();
        assertThat(result.warnings()).anyMatch(line -> line.contains("Permuting changes no statistic"));
    }

    @Test
    void constantDataHaveAnIntervalOfNoWidthAndANote() {
        Result result = run(ONE_WAY, Grid.gaussian(1, 7, 3).map(value -> 0.1).longTable(), GRID + "scheme=V");
        assertThat(values(number(result, "Std. Error"), number(result, "Lower"), number(result, "Upper")))
                .containsExactly(0, 0.1, 0.1);
        assertThat(text(result, "Notes")).contains("All replicates are equal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5   | statistic=mean
            30  | statistic=mean interval=percentile
            20  | statistic=median
            5   | statistic=icc
            20  | statistic=variance-components
            5   | statistic=variance-components interval=automatic
            20  | statistic=sd
            200 | statistic=variance-components interval=basic
            """)
    void aWarningFiresBelowTheNumberOfBlocksThatAnIntervalNeeds(int blocks, String options) {
        assertThat(text(run(ONE_WAY, Grid.gaussian(1, blocks - 1, 3).longTable(), GRID + options), "Notes"))
                .contains("fewer than " + blocks + " equal blocks");
        assertThat(text(run(ONE_WAY, Grid.gaussian(1, blocks, 3).longTable(), GRID + options), "Notes"))
                .doesNotContain("Small sample");
    }

    @Test
    void oneLargeBlockMakesManyBlocksFew() {
        Grid grid = Grid.gaussian(1, 20, 3);
        grid.rows()[0] = gaussian(2, 60);
        assertThat(run(ONE_WAY, grid.longTable(), GRID).warnings())
                .anyMatch(line -> line.contains("fewer than 5 equal blocks"));
    }

    @Test
    void aNegativeComponentIsFlagged() {
        Grid grid = new Grid(values(1, 9), values(8, 3), values(2, 7), values(10, 1), values(4, 6));
        Result result = run(ONE_WAY, grid.longTable(), GRID + "statistic=icc");
        assertThat(number(result, "Estimate")).isNegative();
        assertThat(text(result, "Notes")).contains("The estimate is negative");
    }

    /** R: t.test(c(8, -8.5, 0)), on the blocks' differences. */
    @Test
    void anEffectThatDiffersBetweenBlocksCountsInTheError() {
        Grid grid = new Grid(values(9, 1, 10, 2), values(1, 9, 2, 11), values(5, 5, 6, 6));
        Result result = run(ONE_WAY, grid.longTable(), GRID + "treatment=t");
        double error = Math.sqrt((64 + 72.25 - 0.25 / 3) / 2 / 3);
        assertThat(textsIn(result.summary(), "Statistic")).containsExactly("mean", "treatment contrast");
        assertThat(number(result, "Studentizing Std. Error", 1)).isCloseTo(error, within(1e-12));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(error, withinPercentage(8));
    }

    /** Wilson's upper end for 0 of 10 is z^2 / (10 + z^2): nothing shows that a block's values could differ. */
    @Test
    void aProportionWithoutEventsCountsEachBlockOnce() {
        Result result = run(
                ONE_WAY,
                Grid.gaussian(1, 10, 5).map(value -> 0).longTable(),
                GRID + "statistic=proportion proportion-of=1");
        assertThat(text(result, "Interval")).isEqualTo("score");
        assertThat(number(result, "Lower")).isZero();
        assertThat(number(result, "Upper")).isCloseTo(3.841458820694 / 13.841458820694, within(1e-9));
    }

    @Test
    void copiesWithinABlockDoNotShortenTheAutomaticIntervalOfAMedian() {
        Grid single = Grid.gaussian(1, 60, 1);
        Grid copied = new Grid(Arrays.stream(single.rows())
                .map(row -> values(row[0], row[0], row[0], row[0]))
                .toArray(double[][]::new));
        Result result = run(ONE_WAY, copied.longTable(), GRID + "statistic=median interval=automatic");
        double[] sorted = Arrays.stream(single.values()).sorted().toArray();
        assertThat(text(result, "Interval")).isEqualTo("order statistics");
        // R: qbinom(0.025, 60, 0.5) is 22.
        assertThat(number(result, "Lower")).isBetween(sorted[20], sorted[22]);
        assertThat(number(result, "Upper")).isBetween(sorted[37], sorted[39]);
    }

    /** R: t.test(1:5), on the blocks' means, which have no skew. */
    @Test
    void theAutomaticIntervalOfASymmetricMeanIsStudents() {
        Grid grid = new Grid(values(0, 2), values(1, 3), values(2, 4), values(3, 5), values(4, 6));
        assertThat(number(run(ONE_WAY, grid.longTable(), GRID + "interval=automatic"), "Upper"))
                .isCloseTo(4.963243161478, within(1e-8));
    }

    @Test
    void theOutlyingRowIsNamed() {
        Table table = caseFile("one-way-outlier");
        Result result = run(ONE_WAY, table, "value=y block=b replicates=999");
        assertThat(text(result, "Warnings")).contains("outliers");
        assertThat(text(result, "Notes")).contains("(" + table.rowId(33) + ")");
    }

    /** R: m = c(11271.5, 2451.25) / 5; g = m * (c(5, 24) / qchisq(c(0.025, 0.975), c(5, 24)) - 1); sqrt(sum(g^2)). */
    @Test
    void theAutomaticIntervalOfAComponentHoldsTheStudentizedOneAndThatOfNormalData() {
        Result result = dyestuff("statistic=variance-components interval=automatic,studentized replicates=999");
        assertThat(text(result, "Interval")).isEqualTo("studentized and chi-square");
        assertThat(number(result, "Lower")).isBetween(0.0, number(result, "Lower", 1));
        assertThat(number(result, "Upper"))
                .isCloseTo(Math.max(13071.6945662, number(result, "Upper", 1)), within(1e-5));
        assertThat(text(result, "Warnings")).isEmpty();
    }

    @Test
    void eachTreatmentIsComparedWithTheReferenceInTheBlocksThatHoldBoth() {
        Table table = table(
                numbers("y", 1, 3, 9, 2, 6, 12, 5, 8),
                numbers("b", 1, 1, 1, 2, 2, 2, 3, 3),
                texts("t", "abcabcab".split("")));
        Result result = run(ONE_WAY, table, "block=b treatment=t statistic=contrast reference=a");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("y: b - a", "y: c - a");
        assertThat(numbersIn(result.summary(), "Estimate")).containsExactly(3, 9);
        assertThat(text(result, "Notes", 1)).contains("Left out 1 block of 3");
    }

    @Test
    void aBadGroupSinksNoOtherAndMissingValuesAreCounted() {
        Table table = table(
                numbers("y", 1, 2, 3, 5, Double.NaN, 8, 13),
                numbers("b", 1, 1, 1, 1, 2, 2, 3),
                texts("g", "aabbbbb".split("")));
        Result result = run(ONE_WAY, table, "block=b group=g");
        assertThat(text(result, "Notes", 0)).contains("only one block");
        assertThat(number(result, "Estimate", 1)).isEqualTo(7.25);
        assertThat(text(result, "Notes", 1)).contains("Left out 1 row of 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value=y block=c treatment=t statistic=contrast  | No block holds both treatments
            value=y block=r group=c statistic=icc           | it needs a block with two values
            value=y block=r treatment=c labels=0,1 group=t statistic=contrast | values under both treatments
            value=y block=r statistic=geometric-mean        | needs values above 0
            """)
    void aResultThatDoesNotExistIsMissingWithItsReason(String options, String reason) {
        Result result = run(ONE_WAY, Grid.gaussian(1, 5, 4).longTable(), options);
        assertThat(number(result, "Estimate")).isNaN();
        assertThat(text(result, "Notes")).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value=y                                            | Set option 'block'
            value=b block=t                                    | Column 'b' is text
            value=y block=y                                    | Give it one role
            block=b statistic=contrast                         | Set option 'treatment'
            block=b statistic=proportion                       | Set option 'proportion-of'
            block=b statistic=proportion proportion-of=x       | holds numbers
            block=b reference=1                                | applies only with option 'treatment'
            block=b trim=0.2                                   | applies only to the statistic 'trimmed-mean'
            block=b probabilities=II=1                         | applies only to the scheme 'composite'
            block=b scheme=composite                           | 'probabilities' is not set
            block=b scheme=composite probabilities=II=0.5,V=0.2 | adds up to 0.7
            block=b scheme=composite probabilities=II=0.5,ii=0.5 | names a scheme twice
            block=b scheme=composite probabilities=VII=1       | holds 'VII=1'
            block=b scheme=composite probabilities=II=2,V=-1   | holds 'II=2'
            block=t treatment=b                                | gives 4 samples
            """)
    void badSettingsAreRefusedByName(String options, String message) {
        assertThatThrownBy(() -> run(ONE_WAY, UNEQUAL, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void replicatesDoNotDependOnTheThreadsOrOnTheIntervals() {
        Table table = Grid.gaussian(2, 100, 6).longTable();
        String options = GRID + "treatment=t statistic=mean,sd,icc scheme=composite probabilities=I=0.5,IV=0.5";
        assertThat(numbersIn(run(ONE_WAY, table, options, 8).replicates(), "Value"))
                .containsExactly(numbersIn(
                        run(ONE_WAY, table, options + " interval=basic", 1).replicates(), "Value"));
    }

    @Property(tries = 20, seed = "1")
    void aChangeOfOriginAndUnitCarriesOverToTheIntervals(@ForAll long seed) {
        Grid grid = Grid.gaussian(seed, 8, 4).map(value -> Math.rint(1024 * value));
        String options = GRID + "treatment=t statistic=mean,contrast,icc";
        Result plain = run(ONE_WAY, grid.longTable(), options);
        Result moved = run(ONE_WAY, grid.map(value -> 1e9 + value / 8).longTable(), options);
        assertThat(number(moved, "Upper", 0)).isCloseTo(1e9 + number(plain, "Upper", 0) / 8, within(1e-4));
        assertThat(number(moved, "Upper", 1)).isCloseTo(number(plain, "Upper", 1) / 8, within(1e-6));
        assertThat(number(moved, "P-Value", 1)).isEqualTo(number(plain, "P-Value", 1));
        assertThat(number(moved, "Upper", 2)).isCloseTo(number(plain, "Upper", 2), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"studentized", "percentile", "basic", "normal"})
    void intervalsOfOneSeedAreNested(String interval) {
        Result half = dyestuff("level=0.5 interval=" + interval);
        Result most = dyestuff("interval=" + interval);
        assertThat(values(number(most, "Lower"), number(half, "Lower"), number(half, "Upper"), number(most, "Upper")))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
