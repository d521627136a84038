package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.rank.Rankings.PUBLISHED;
import static org.redraw.engine.rank.Rankings.SCHOOLS;
import static org.redraw.engine.rank.Rankings.probabilities;
import static org.redraw.engine.rank.Rankings.published;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.rank.Rankings.wide;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.ChiSquare;

class KnownAnswersTest {
    @Test
    void fiveEstimatesGiveThePublishedAutomaticFraction() {
        Result result = rank(published(0.1, 100, 1, 0.9, 0.85, 0.5, 0.1), PUBLISHED + "size=n replicates=200");
        assertThat(number(result, "Fraction")).isEqualTo(0.3809);
        assertThat(number(result, "Resample Size")).isEqualTo(38);
        assertThat(text(result, "Method")).isEqualTo("m-out-of-n (automatic), parametric (normal)");
    }

    /** Hall and Miller's figure 4; the truth is mean 3 and variance 2. */
    @Test
    void nOutOfNIsTooSureOfATiedItemThatCameOutOneStandardErrorHigh() {
        Result result = rank(
                published(1, 100, 1, 0, 0, 0, 0), PUBLISHED + "fraction=1 replicates=200000 replicates-table=false");
        double[] chances = probabilities(result, "Row0", 5);
        double variance = IntStream.range(0, 5)
                .mapToDouble(i -> chances[i] * Math.pow(i + 1 - number(result, "Mean Rank"), 2))
                .sum();
        assertThat(number(result, "Mean Rank")).isCloseTo(1.959, within(0.009));
        assertThat(variance).isCloseTo(1.398, within(0.016));
        assertThat(result.warnings()).anyMatch(line -> line.contains("too confident about near-ties"));
    }

    /**
     * The reference figures are means of 15 simulations and these of 60, so each margin is three standard errors of
     * their difference, from the spread of the simulations.
     */
    @ParameterizedTest
    @CsvSource({"1, 1.19", "0.3, 0.46", "auto, 0.11"})
    void smallerResamplesFindTheTiesAmongTenMeans(String fraction, double reference) {
        double[] errors = new double[60];
        for (int seed = 0; seed < errors.length; seed++) {
            Result result = rank(
                    wide(seed, 1000, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0),
                    "replicates=499 replicates-table=false fraction=" + fraction + " seed=" + seed);
            for (int item = 0; item < 10; item++) {
                double[] chances = probabilities(result, "x" + item, 10);
                for (int rank = 0; rank < 10; rank++) {
                    errors[seed] += Math.pow(chances[rank] - (rank / 5 == item / 5 ? 0.2 : 0), 2);
                }
            }
        }
        Distribution spread = new Distribution(errors);
        assertThat(spread.mean()).isCloseTo(reference, within(3 * spread.sd() * Math.sqrt(1.0 / 15 + 1.0 / 60)));
    }

    /** R: integrate(function(z) (pnorm(sqrt(r) * (x + z)) - pnorm(x))^2 * dnorm(z), -Inf, Inf, rel.tol = 1e-12). */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 0.083333333333333",
        "0.5, 0.3, 0.044510830825342",
        "2, 0.05, 0.101472903262998",
        "4, 0.9, 0.000210628622274"
    })
    void aPairsLossIsItsIntegral(double gap, double fraction, double expected) {
        assertThat(AutomaticFraction.pairLoss(gap, fraction)).isCloseTo(expected, within(1e-11));
    }

    /** R: optimize() of that integral summed over all 2,080 pairs, with se = sd / sqrt(n), gives 0.317199. */
    @Test
    void theHistogramFindsTheFractionThatAllPairsOfSchoolsGive() {
        assertThat(number(rank(example("exam"), SCHOOLS + "replicates=2"), "Fraction"))
                .isEqualTo(0.3172);
    }

    @Test
    void aLatticeOfPairsGivesTheFractionOfAllPairs() {
        double[] estimates = Arrays.stream(gaussian(1, 4000)).sorted().toArray();
        double[] errors = Arrays.stream(gaussian(2, 4000))
                .map(noise -> 0.2 * Math.exp(noise))
                .toArray();
        assertThat(new AutomaticFraction(estimates, errors, 50, 400_000).best())
                .isCloseTo(new AutomaticFraction(estimates, errors, 50, Long.MAX_VALUE).best(), within(0.001));
    }

    @Test
    void theAutomaticFractionIsAllRowsForClearGapsAndOneRowForExactTies() {
        assertThat(number(rank(published(0.001, 50, 1, 2, 3), PUBLISHED + "size=n replicates=2"), "Fraction"))
                .isEqualTo(1);
        assertThat(number(rank(published(0.1, 50, 1, 2, 3), PUBLISHED + "size=n replicates=2"), "Fraction"))
                .isGreaterThan(0.99);
        assertThat(number(rank(published(1, 50, 2, 2, 2), PUBLISHED + "size=n replicates=2"), "Resample Size"))
                .isEqualTo(1);
    }

    /**
     * R, 40,000 times: rank(-sapply(split(normexam, school), function(v) mean(v[sample.int(length(v), max(1,
     * floor(0.5 * length(v))), TRUE)]))).
     */
    @Test
    void theSchoolsGetTheRanksThatRGives() {
        Result result = rank(example("exam"), SCHOOLS + "fraction=0.5 top=10 replicates=40000 replicates-table=false");
        assertThat(value(result, "53", "Estimate")).isCloseTo(1.003548428571, within(1e-11));
        assertThat(value(result, "53", "Std. Error")).isCloseTo(0.153449065479, within(1e-11));
        assertThat(Stream.of("53", "1", "48", "28").map(school -> value(result, school, "Rank")))
                .containsExactly(1.0, 9.0, 55.0, 64.0);
        assertThat(value(result, "53", "Mean Rank")).isCloseTo(2.556, within(0.045));
        assertThat(value(result, "1", "Mean Rank")).isCloseTo(10.44, within(0.1));
        assertThat(value(result, "48", "Mean Rank")).isCloseTo(49.46, within(0.25));
        assertThat(value(result, "1", "Top K Probability")).isCloseTo(0.575, within(0.011));
        assertThat(value(result, "1", "Lower")).isCloseTo(3, within(1.0));
        assertThat(value(result, "1", "Upper")).isCloseTo(22, within(1.0));
    }

    /** The gap 0.3 has the standard error 0.5 at full size. */
    @ParameterizedTest
    @CsvSource({
        "fraction=1, 0.6",
        "fraction=0.25, 0.3",
        "fraction=0.259 size=n, 0.3",
        "fraction=1 conditional=true, 0.75",
        "fraction=1 better=lower, -0.6"
    })
    void twoPublishedEstimatesSwapAsTheNormalDistributionSays(String options, double z) {
        Table table = table(numbers("e", 0.3, 0), numbers("se", 0.3, 0.4), numbers("n", 100, 100));
        assertThat(value(rank(table, PUBLISHED + "top=1 replicates=50000 " + options), "Row0", "Top K Probability"))
                .isCloseTo(Normal.cumulative(z), within(0.007));
    }

    /** With 2 of 3 and 1 of 2 trials drawn, the first wins with chance 4/9 + 4/9 * 1/2, and ties have 1/2 * 5/9. */
    @Test
    void countsAreBinomialAtTheResampleSizeAndTheirTiesAreBrokenEvenly() {
        Result result = rank(
                table(numbers("k", 2, 1), numbers("n", 3, 2)),
                "successes=k trials=n fraction=0.7 top=1 replicates=100000");
        double wins = 0.5 * (8.0 / 9);
        double ties = 0.5 * (1.0 / 9) + 0.5 * (4.0 / 9);
        assertThat(value(result, "Row0", "Top K Probability")).isCloseTo(wins + ties / 2, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"6, 0.3", "5, 0.75", "1, 0.5"})
    void binomialDrawsFitTheirDistribution(int trials, double rate) {
        BinomialDistribution exact = new BinomialDistribution(trials, rate);
        Binomial binomial = new Binomial(trials, rate);
        ChiSquare.assertDrawsFit(
                IntStream.rangeClosed(0, trials).boxed().collect(Collectors.toMap(count -> count, exact::probability)),
                50_000,
                index -> binomial.draw(RandomStream.of(1).generator(index)));
    }

    @Test
    void binomialDrawsKeepTheirMomentsAtTwoBillionTrials() {
        Binomial binomial = new Binomial(2_000_000_000, 0.2);
        Distribution draws = new Distribution(IntStream.range(0, 20_000)
                .mapToDouble(index -> binomial.draw(RandomStream.of(1).generator(index)))
                .toArray());
        assertThat(draws.mean()).isCloseTo(4e8, within(400.0));
        assertThat(draws.sd()).isCloseTo(Math.sqrt(3.2e8), withinPercentage(1.5));
        assertThat(new Binomial(9, 1).draw(RandomStream.of(1).generator(0))).isEqualTo(9);
        assertThat(new Binomial(9, 0).draw(RandomStream.of(1).generator(0))).isZero();
    }

    /** R: sqrt(summary(lm(dist ~ bs(speed, knots = quantile(speed, seq_len(k) / (k + 1))), cars))$r.squared). */
    @ParameterizedTest
    @CsvSource({"0, 0.820475987667", "2, 0.828419654469", "5, 0.836459187038"})
    void theGeneralizedCorrelationIsTheRootOfASplinesRSquared(int knots, double expected) {
        assertThat(stoppingDistances(knots).summarize(new Notes()).estimate()).isCloseTo(expected, within(1e-10));
    }

    /** R: as above with lm(dist[i] ~ B[i, ]), where B is the basis of all cars. */
    @Test
    void theGeneralizedCorrelationOfASingularResampleIsThatOfItsFit() {
        assertThat(stoppingDistances(2).of(resampleOf(1, 2, 3, 3, 5, 6, 7, 7, 8, 10, 11, 12)))
                .isCloseTo(0.84667904734, within(1e-9));
        assertThat(stoppingDistances(2).of(resampleOf(1, 2, 20, 21, 21, 50))).isCloseTo(0.988350186863, within(1e-9));
    }

    private static GeneralizedCorrelation stoppingDistances(int knots) {
        Table cars = example("cars");
        return new GeneralizedCorrelation(new Values(numbersIn(cars, "speed"), numbersIn(cars, "dist"), 0, 50), knots);
    }

    /** Rows are counted from 1, as in R. */
    private static DrawnRows resampleOf(int... rows) {
        DrawnRows resample = new DrawnRows(Pools.of(rows.length), 1, null)
                .draw(RandomStream.of(1).generator(0));
        Arrays.setAll(resample.rows(), i -> rows[i] - 1);
        return resample;
    }

    /** R, on school 1: t.test(normexam ~ sex), cor(normexam, standLRT), with method = "spearman", and with sex == "F". */
    @ParameterizedTest
    @CsvSource({
        "statistic=t response=sex, t (F - M), 1.54072164279",
        "statistic=t response=sex reference=F, t (M - F), -1.54072164279",
        "statistic=pearson response=standLRT, Pearson correlation with standLRT, 0.675047333178",
        "statistic=spearman response=standLRT, Spearman correlation with standLRT, 0.689602759673",
        "statistic=pearson response=sex, Pearson correlation with sex = F, 0.175961939001"
    })
    void statisticsAgainstAResponseMatchR(String options, String name, double expected) {
        Result result = rank(example("exam"), SCHOOLS + "replicates=2 " + options);
        assertThat(text(result, "Statistic")).isEqualTo(name);
        assertThat(value(result, "1", "Estimate")).isCloseTo(expected, within(1e-10));
    }

    /** R, on school 1: sd(replicate(20000, t.test(sample(girls, , TRUE), sample(boys, , TRUE))$statistic)). */
    @Test
    void theSpreadOfTMatchesABootstrapWithinClasses() {
        Result result = rank(example("exam"), SCHOOLS + "statistic=t response=sex fraction=1 replicates=4000");
        assertThat(new Distribution(Rankings.valuesOf(result.replicates(), "1", "Value")).sd())
                .isCloseTo(1.0426, withinPercentage(4));
        assertThat(value(result, "1", "Std. Error")).isCloseTo(1.0426, withinPercentage(4));
    }
}
