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
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A table of counts against the same observations, a row each. */
class CountsTest {
    private static final String COLUMNS = "xygc";

    /** The columns x, y, a sample g, a cluster c and the count n. */
    private static Table counted(long seed) {
        Random random = new Random(seed);
        int rows = 16;
        return table(
                numbers("x", random.doubles(rows, 1, 3).toArray()),
                numbers("y", random.doubles(rows, 1, 3).toArray()),
                numbers(
                        "g",
                        IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray()),
                numbers(
                        "c",
                        IntStream.range(0, rows).mapToDouble(row -> row % 6).toArray()),
                numbers("n", random.ints(rows, 1, 30).asDoubleStream().toArray()));
    }

    private static Table repeated(Table counted) {
        int[] rows = IntStream.range(0, counted.rowCount())
                .flatMap(row -> IntStream.range(0, (int) counted.column("n").number(row))
                        .map(copy -> row))
                .toArray();
        return table(COLUMNS.chars()
                .mapToObj(Character::toString)
                .map(name -> numbers(name, Vectors.pick(numbersIn(counted, name), rows)))
                .toArray(Column[]::new));
    }

    private static void assertAgree(String command, long seed, String options, double percent, String... columns) {
        Table counted = counted(seed);
        Result compact = run(analysis(command), counted, options + " counts=n");
        Result plain = run(analysis(command), repeated(counted), options);
        assertThat(textsIn(compact.summary(), "Interval")).as(options).isEqualTo(textsIn(plain.summary(), "Interval"));
        for (String column : columns) {
            for (int row = 0; row < plain.summary().rowCount(); row++) {
                assertThat(number(compact, column, row))
                        .as("%s of %s, %s", column, text(plain, "Statistic", row), options)
                        .isCloseTo(
                                number(plain, column, row),
                                within(1e-9 + Math.abs(number(plain, column, row)) * percent / 100));
            }
        }
    }

    @Property(tries = 5, seed = "1")
    void theJackknifeAndTheAutomaticIntervalAreThoseOfTheRepeatedRows(@ForAll long seed) {
        String several =
                "columns=x statistic=mean,sum,median,trimmed-mean,sd,skewness,kurtosis,geometric-mean,iqr,mad,gini";
        for (String question : List.of(
                several,
                several + " samples=g",
                "columns=x statistic=mean,sum,sd,median scheme=delete-a-group clusters=c",
                "columns=x with=y statistic=pearson,spearman,kendall,covariance,ratio-of-means,weighted-mean",
                "columns=x with=y",
                "columns=x samples=g contrast=ratio",
                "columns=x samples=g contrast=standardized",
                "columns=x samples=g contrast=superiority",
                "columns=c with=g statistic=cramers-v",
                "expression=sum(x)/sd(y)")) {
            assertAgree(
                    "jackknife",
                    seed,
                    question + " interval=automatic",
                    1e-5,
                    "Estimate",
                    "Std. Error",
                    "Lower",
                    "Upper",
                    "Rows");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "statistic=mean,sd interval=bca,studentized",
                "strata=g",
                "scheme=cluster clusters=c interval=bca,studentized",
                "scheme=bayesian",
                "scheme=balanced",
                "scheme=smoothed",
                "scheme=subsampling"
            })
    void eachSchemeGivesWhatItGivesOnTheRepeatedRows(String options) {
        assertAgree("bootstrap", 1, "columns=x replicates=3999 " + options, 5, "Std. Error");
        assertAgree("bootstrap", 1, "columns=x replicates=3999 " + options, 1, "Lower", "Upper");
    }

    @Test
    void resamplesOfResamplesFollowTheCountsToo() {
        assertAgree("bootstrap", 1, "columns=x replicates=499 interval=double", 1.5, "Lower", "Upper");
        assertAgree(
                "bootstrap",
                1,
                "columns=x with=y statistic=spearman replicates=199 interval=studentized inner-replicates=30",
                20,
                "Std. Error");
    }

    /** x <- rep(d$items, d$count); c(mean(x), median(x), sd(x) / sqrt(length(x))). */
    @Test
    void itemsPerBasket() {
        String question = "columns=items counts=count statistic=mean,median";
        Result jackknife = run(analysis("jackknife"), caseFile("counts"), question);
        assertThat(numbersIn(jackknife.summary(), "Estimate"))
                .containsExactly(new double[] {5.441423753, 4}, within(1e-9));
        assertThat(number(jackknife, "Std. Error")).isCloseTo(0.03942823953, within(1e-11));
        Result bootstrap = run(analysis("bootstrap"), caseFile("counts"), question);
        assertThat(number(bootstrap, "Std. Error")).isCloseTo(0.03942823953, withinPercentage(2));
        assertThat(textsIn(bootstrap.summary(), "Warnings")).containsOnly("");
    }

    @Test
    void aTrillionObservationsKeepTheirDigits() {
        Table table = table(numbers("x", 0, 1, 2), numbers("n", 2.5e11, 5e11, 2.5e11));
        Result result = run(analysis("bootstrap"), table, "counts=n statistic=mean,variance,median");
        assertThat(number(result, "Rows")).isEqualTo(1e12);
        assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(0.5) / 1e6, withinPercentage(2));
        assertThat(number(result, "Upper") - 1).isCloseTo(1.96 * Math.sqrt(0.5) / 1e6, withinPercentage(4));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.5 / 1e6, withinPercentage(2));
        assertThat(number(result, "Upper", 2)).isEqualTo(1);
        assertThat(textsIn(result.summary(), "Warnings")).containsOnly("");
        assertThat(text(run(analysis("bootstrap"), table, "counts=n scheme=smoothed"), "Notes"))
                .contains("Use the ordinary scheme.");
    }

    /** prop.test(5, 1e9, correct = FALSE)$conf.int. */
    @Test
    void aFewEventsInABillionGetTheScoreInterval() {
        Result result = run(analysis("bootstrap"), table(numbers("x", 0, 1), numbers("n", 1e9 - 5, 5)), "counts=n");
        assertThat(text(result, "Interval")).isEqualTo("score");
        assertThat(number(result, "Upper")).isCloseTo(1.170576e-8, withinPercentage(0.001));
    }

    @Test
    void aRareWildValueIsWarnedOf() {
        Table table = table(numbers("x", 1, 2, 3, 1e9), numbers("n", 1e6, 1e6, 1e6, 1));
        assertThat(text(run(analysis("bootstrap"), table, "counts=n replicates=999"), "Warnings"))
                .contains("skew");
    }

    @Test
    void rowsWithoutACountAreLeftOut() {
        Table table = table(numbers("x", 1, 2, 3, 4), numbers("n", 30, 0, 10, Double.NaN));
        Result result = run(analysis("jackknife"), table, "counts=n");
        assertThat(number(result, "Estimate")).isEqualTo(1.5);
        assertThat(text(result, "Notes"))
                .contains("1 row of count 0", "1 row of 4 with a missing value", "add up to 40");
    }

    @ParameterizedTest
    @CsvSource({"-1, whole number", "2.5, whole number", "Infinity, trillion", "2e12, trillion"})
    void whatIsNoCountIsRefused(double count, String message) {
        assertThatThrownBy(
                        () -> run(analysis("bootstrap"), table(numbers("x", 1, 2), numbers("n", 3, count)), "counts=n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
