package org.redraw.engine.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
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

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/**
 * Against R's survey 4.1, with {@code s <- svydesign(~psu, strata = ~stratum, weights = ~wt, nest = TRUE, data = d)} and
 * {@code j <- as.svrepdesign(s, "JKn", mse = TRUE)}.
 */
class SurveyTest {
    private static final String DESIGN = "sampling-weights=wt strata=stratum clusters=psu ";
    private static final Table FILE = caseFile("survey");
    private static final Table SURVEY = with(
            FILE,
            derived("heavy", row -> cell("bmi", row) > 28 ? 1 : 0),
            derived("part", row -> cell("wt", row) > 2400 && cell("stratum", row) < 110 ? 1 : 2),
            derived("N", row -> 3 + cell("stratum", row) % 4),
            derived("share", row -> 2 / (3 + cell("stratum", row) % 4)),
            derived("y", row -> cell("wt", row) % 7 + cell("bmi", row) / 5));

    private static double cell(String column, int row) {
        return FILE.column(column).number(row);
    }

    private static Column derived(String name, IntToDoubleFunction value) {
        return numbers(
                name, IntStream.range(0, FILE.rowCount()).mapToDouble(value).toArray());
    }

    private static Table with(Table table, Column... more) {
        return new Table(
                Stream.concat(table.columns().stream(), Stream.of(more)).toList());
    }

    private static Result jackknife(Table table, String options) {
        return run(analysis("jackknife"), table, options);
    }

    private static Result bootstrap(Table table, String options) {
        return run(analysis("bootstrap"), table, options);
    }

    private static void assertGives(Result result, double estimate, double error, double percent, int degrees) {
        assertThat(number(result, "Estimate")).isCloseTo(estimate, withinPercentage(1e-6));
        assertThat(number(result, "Std. Error")).isCloseTo(error, withinPercentage(percent));
        assertThat(number(result, "Degrees of Freedom")).isEqualTo(degrees);
    }

    /** svymean, svytotal, svyvar and svyratio on j or subset(j, part == 1); svycontrast of svyby; the last with fpc = ~N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            columns=bmi                                   | 25.52937958    | 0.5628044042   | 15
            columns=bmi statistic=sum                     | 16004317       | 525388.9076    | 15
            columns=bmi statistic=variance                | 16.832023314   | 2.4900233992   | 15
            columns=bmi with=y statistic=ratio-of-means   | 3.116333235    | 0.045745292513 | 15
            columns=heavy                                 | 0.27037731816  | 0.048835983102 | 15
            columns=bmi group=part                        | 24.78474543    | 0.81814483385  | 9
            columns=bmi group=part statistic=sum          | 3030306.9      | 401619.70527   | 9
            columns=bmi samples=part                      | -0.92504782568 | 0.62095833995  | 15
            expression=2*sum(bmi)                         | 32008634       | 1050777.8152   | 15
            columns=bmi population-size=N                 | 25.52937958    | 0.43310958331  | 15
            columns=bmi population-size=share             | 25.52937958    | 0.43310958331  | 15
            """)
    void theJackknifeIsRsAndTheBootstrapNearIt(String question, double estimate, double error, int degrees) {
        assertGives(jackknife(SURVEY, DESIGN + "scheme=delete-a-group " + question), estimate, error, 1e-6, degrees);
        assertGives(
                bootstrap(SURVEY, DESIGN + "scheme=survey replicates=2999 " + question), estimate, error, 6, degrees);
    }

    @Test
    void theJackknifesIntervalIsStudentsOnTheDesignsDegrees() {
        Result result = jackknife(SURVEY, DESIGN + "columns=bmi");
        assertThat(number(result, "Upper")).isCloseTo(25.52937958 + 2.131449546 * 0.5628044042, within(1e-7));
        assertThat(text(result, "Method")).isEqualTo("stratified survey jackknife");
        assertThat(textsIn(result.replicates(), "Deleted")).hasSize(30).startsWith("101: 1", "101: 2", "102: 1");
    }

    /** svyquantile(~bmi, s, c(0.25, 0.5, 0.9)), whose intervals are Woodruff's. */
    @ParameterizedTest
    @CsvSource({"0.25, 22.9, 21.3, 24.3", "0.5, 25.9, 24.4, 27.1", "0.9, 30.6, 29.9, 32.2"})
    void quantilesAreRs(double share, double estimate, double lower, double upper) {
        Result result = bootstrap(SURVEY, DESIGN + "columns=bmi replicates=99 statistic=quantile quantile=" + share);
        assertThat(number(result, "Estimate")).isEqualTo(estimate);
        assertThat(number(result, "Lower")).isCloseTo(lower, within(0.4));
        assertThat(number(result, "Upper")).isCloseTo(upper, within(0.4));
    }

    /** svyby(~enroll, ~stype, design, svytotal), and the contrast c(1, -1, 0) of the same with svymean. */
    @Test
    void theStrataMayAlsoBeTheGroupsOrTheSamples() {
        Table schools = example("schools-stratified");
        String design = "columns=enroll sampling-weights=pw strata=stype ";
        assertGives(jackknife(schools, design + "group=stype statistic=sum"), 1842584.34184, 73416.398114, 1e-6, 99);
        assertGives(jackknife(schools, design + "samples=stype labels=E,H"), -903.92, 96.346081267, 1e-6, 148);
    }

    /** svydesign(~1, strata = ~stype, weights = ~pw); the domain is subset(j, enroll > 800). */
    @Test
    void aStratifiedSampleOfSchoolsAndADomainOfIt() {
        Table schools = example("schools-stratified");
        String design = "columns=api00 sampling-weights=pw strata=stype ";
        assertGives(jackknife(schools, design), 662.2873632, 9.536132297, 1e-6, 197);
        assertGives(bootstrap(schools, design), 662.2873632, 9.536132297, 2, 197);

        double[] small = Arrays.stream(numbersIn(schools, "enroll"))
                .map(pupils -> pupils > 800 ? 0 : 1)
                .toArray();
        Table split = with(schools, numbers("small", small));
        assertGives(jackknife(split, design + "group=small statistic=sum"), 673308.86633, 64449.007304, 1e-6, 58);
        assertGives(bootstrap(split, design + "group=small statistic=sum"), 673308.86633, 64449.007304, 2, 58);
    }

    /** options(survey.lonely.psu = "adjust"); svymean(~bmi, s) without the second cluster of stratum 101. */
    @Test
    void aStratumOfOneClusterIsMeasuredFromTheEstimateWithANote() {
        Table lonely = with(
                FILE,
                derived(
                        "w",
                        row -> cell("stratum", row) == 101 && cell("psu", row) == 2 ? Double.NaN : cell("wt", row)));
        String design = "columns=bmi sampling-weights=w strata=stratum clusters=psu";
        for (Result result : List.of(jackknife(lonely, design), bootstrap(lonely, design))) {
            assertGives(result, 25.521372944, 0.58080445469, 2, 14);
            assertThat(text(result, "Notes")).contains("Stratum 101 has a single cluster");
        }
        assertThat(text(jackknife(FILE, "columns=bmi sampling-weights=wt strata=psu_uid clusters=psu"), "Notes"))
                .contains("Every stratum has one cluster");
    }

    private static Table halfSamples(double kept, boolean timesWeight) {
        return with(
                FILE,
                IntStream.range(0, 16)
                        .mapToObj(half -> derived(
                                "r" + half,
                                row -> (timesWeight ? cell("wt", row) : 1)
                                        * ((Integer.bitCount(half & ((int) cell("stratum", row) - 100))
                                                                        + cell("psu", row))
                                                                % 2
                                                        == 1
                                                ? 2 - kept
                                                : kept)))
                        .toArray(Column[]::new));
    }

    /** svymean(~bmi, svrepdesign(data = d, weights = ~wt, repweights = r, type = "BRR" or "Fay", mse = TRUE)). */
    @ParameterizedTest
    @ValueSource(strings = {"jackknife", "bootstrap"})
    void aFilesReplicateWeightsGiveRsError(String command) {
        String design = "columns=bmi sampling-weights=wt replicate-weights=r* replicate-method=";
        Result brr = run(analysis(command), halfSamples(0, true), design + "brr");
        assertGives(brr, 25.52937958, 0.5615095452, 1e-6, 15);
        assertThat(text(brr, "Method")).isEqualTo("replicate weights (BRR)");
        assertThat(text(brr, "Warnings")).isEmpty();
        // Bootstrap's interval allows for these values' slight skew.
        assertThat(number(brr, "Upper"))
                .isCloseTo(25.52937958 + 2.131449546 * 0.5615095452, within(command.equals("jackknife") ? 1e-7 : 0.02));
        assertGives(
                run(analysis(command), halfSamples(0.3, false), design + "fay fay=0.3"),
                25.52937958,
                0.56184071755,
                1e-6,
                15);
        assertGives(
                run(analysis(command), halfSamples(0, true), design + "brr replicate-scale=0.125"),
                25.52937958,
                0.5615095452 * Math.sqrt(2),
                1e-6,
                15);
    }

    /** type = "JK1", scale = 29 / 30. */
    @Test
    void replicateWeightsOfAnotherMethodThanTheNamedOneAreWarnedOf() {
        Table deleted = with(
                FILE,
                IntStream.range(0, 30)
                        .mapToObj(group -> derived(
                                "r" + group,
                                row -> 2 * (cell("stratum", row) - 101) + cell("psu", row) - 1 == group
                                        ? 0
                                        : cell("wt", row) * 30 / 29))
                        .toArray(Column[]::new));
        String design = "columns=bmi sampling-weights=wt replicate-weights=r* ";
        assertGives(bootstrap(deleted, design + "replicate-method=jackknife"), 25.52937958, 0.5846921111, 1e-6, 29);
        assertThat(text(bootstrap(deleted, design), "Notes")).contains("vary too little for the method 'bootstrap'");
    }

    /** With strata and clusters, degf gives 1 for a stratum's two clusters, and one cluster has no variance of its own. */
    @Test
    void replicateWeightsTellThatADomainHasFewClusters() {
        double[] calibration = gaussian(1, FILE.rowCount());
        Table table = with(
                halfSamples(0.3, true),
                derived("calibrated", row -> cell("wt", row) * (1 + 0.03 * calibration[row])),
                derived("city", row -> cell("stratum", row) == 101 && cell("psu", row) == 1 ? 1 : 0));
        String design = "columns=bmi sampling-weights=calibrated replicate-weights=r* replicate-method=fay fay=0.3 ";
        Result byStratum = jackknife(table, design + "group=stratum");
        assertThat(numbersIn(byStratum.summary(), "Degrees of Freedom")).containsOnly(1);
        assertThat(text(byStratum, "Warnings")).contains("small-sample");
        assertThat(text(bootstrap(table, design + "samples=city"), "Notes")).contains("A sample of one cluster");
    }

    /** One for each of the 30 clusters, whose weight goes to the other of its stratum. */
    private static Table stratifiedJackknife() {
        return with(
                FILE,
                IntStream.range(0, 30)
                        .mapToObj(cluster -> derived("r" + cluster, row -> {
                            boolean beside = cell("stratum", row) - 101 == Math.floorDiv(cluster, 2);
                            return cell("wt", row) * (!beside ? 1 : cell("psu", row) - 1 == cluster % 2 ? 0 : 2);
                        }))
                        .toArray(Column[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jackknife", "paired-jackknife"})
    void replicateWeightsWithAScaleForEachStratumAreWarnedOf(String method) {
        Result misread = bootstrap(
                stratifiedJackknife(),
                "columns=bmi sampling-weights=wt replicate-weights=r* replicate-method=" + method);
        assertThat(text(misread, "Warnings")).contains("scheme");
        assertThat(text(misread, "Notes")).contains("(JKn)", "replicate-scale");
    }

    /** svymean(~bmi, as.svrepdesign(design, type = "JKn", mse = TRUE)). */
    @Test
    void theScaleOfEqualStrataMendsThem() {
        Result scaled = bootstrap(
                stratifiedJackknife(),
                "columns=bmi sampling-weights=wt replicate-weights=r* replicate-method=jackknife replicate-scale=0.5");
        assertGives(scaled, 25.52937958, 0.56280440419, 1e-6, 15);
        assertThat(text(scaled, "Warnings")).isEmpty();
    }

    /** The 16 replicates move by 0.7: the factors are 0.7 / 0.5, 0.7, and 0.7 times the root of 16 / 15. */
    @ParameterizedTest
    @CsvSource({"fay, 1.4", "brr, 0.7", "bootstrap, 0.723"})
    void faysWeightsUnderAnotherMethodOrCoefficientAreWarnedOf(String method, String factor) {
        Result misread = bootstrap(
                halfSamples(0.3, false),
                "columns=bmi sampling-weights=wt replicate-weights=r* replicate-method=" + method);
        assertThat(text(misread, "Notes")).contains("about " + factor + " times the true one");
    }

    /** The scale of the weights changes no mean, so the error is that of R's BRR above. */
    @Test
    void factorsAreToldFromWeightsThatAverageOneToo() {
        double mean = Vectors.mean(numbersIn(FILE, "wt"));
        Table table = with(halfSamples(0.3, false), derived("normed", row -> cell("wt", row) / mean));
        assertGives(
                bootstrap(
                        table, "columns=bmi sampling-weights=normed replicate-weights=r* replicate-method=fay fay=0.3"),
                25.52937958,
                0.56184071755,
                1e-6,
                15);
    }

    @Property(tries = 20, seed = "1")
    void equalWeightsOfAnySizeGiveThePlainEstimates(@ForAll long seed) {
        double[] weights = new double[20];
        Arrays.fill(weights, Math.exp(5 * gaussian(seed, 1)[0]));
        Table table = table(numbers("x", gaussian(seed, 20)), numbers("w", weights));
        String question = "columns=x statistic=mean,median,trimmed-mean,sd,skewness,min,max,mad ";
        assertThat(numbersIn(jackknife(table, question + "sampling-weights=w").summary(), "Estimate"))
                .containsExactly(numbersIn(jackknife(table, question).summary(), "Estimate"), within(1e-9));
    }

    /** So many units are deleted to first order, which for a total is exact. */
    @Test
    void aLargeSurveysTotalHasItsTextbookError() {
        double[] x = gaussian(1, 30_000);
        double[] weights = Arrays.stream(gaussian(2, x.length)).map(Math::exp).toArray();
        double[] products = IntStream.range(0, x.length)
                .mapToDouble(row -> x[row] * weights[row])
                .toArray();
        Result result = jackknife(
                table(numbers("x", x), numbers("w", weights)),
                "sampling-weights=w statistic=sum,mean replicates-table=false");
        double error = new Distribution(products).sd() * Math.sqrt(x.length);
        assertThat(number(result, "Std. Error")).isCloseTo(error, withinPercentage(1e-6));
        assertThat(number(result, "Std. Error", 1))
                .isCloseTo(error / Arrays.stream(weights).sum(), withinPercentage(0.1));
    }

    @Test
    void aFewHeavyClustersCostDegreesOfFreedom() {
        Table heavy = with(FILE, derived("w", row -> cell("stratum", row) < 104 ? 50 : 1));
        String design = "columns=bmi sampling-weights=w strata=stratum clusters=psu ";
        Result result = jackknife(heavy, design);
        assertThat(text(result, "Notes"))
                .contains("Its unequal weights leave about 4", "the automatic interval replaces it");
        assertThat(number(result, "Upper") - number(result, "Lower"))
                .isGreaterThan(2 * 2.7 * number(result, "Std. Error"));
        assertThat(text(jackknife(heavy, design + "interval=normal"), "Notes"))
                .contains("Unequal weights: a few clusters");
    }

    @Test
    void randomGroupsOfADomainVaryInTheirSize() {
        double[] ones = Vectors.ones(FILE.rowCount());
        Result result = jackknife(
                with(SURVEY, numbers("one", ones), numbers("w", ones)),
                "columns=one statistic=sum sampling-weights=w group=part scheme=delete-a-group random-groups=120");
        assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(46 * (1 - 46 / 360.0)), withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sampling-weights=wt scheme=bayesian                   | Option 'sampling-weights' applies only to the scheme 'survey'
            sampling-weights=wt counts=N                          | Option 'counts' applies only without option 'sampling-weights'
            population-size=N                                     | Option 'population-size' applies only with option 'sampling-weights'
            sampling-weights=wt population-size=N                 | in the sample alone
            sampling-weights=wt population-size=share             | Give each stratum one population size
            sampling-weights=wt replicate-weights=y               | names one column
            sampling-weights=wt replicate-weights=y,N strata=psu  | hold the design already
            sampling-weights=wt replicate-weights=z*              | which the table does not have
            """)
    void whatHasNoMeaningIsRefusedByName(String options, String message) {
        assertThatThrownBy(() -> bootstrap(SURVEY, "columns=bmi " + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
