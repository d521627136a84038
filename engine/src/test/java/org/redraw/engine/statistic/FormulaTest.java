package org.redraw.engine.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.table.Table;

class FormulaTest {
    private static final Analysis BOOTSTRAP = analysis("bootstrap");
    private static final Analysis JACKKNIFE = analysis("jackknife");
    private static final Table CARS = example("cars");

    private static Result formula(Analysis analysis, Table table, String text, String options) {
        Settings settings = settings(analysis, options).with(StatisticOptions.EXPRESSION, Optional.of(text));
        return analysis.run(table, settings, Host.withThreads(1));
    }

    // R, on cars; the second is cov(dist, speed) / var(speed) + quantile(dist, 0.9) * mean(speed == 20).
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (mean(x)-10)/(3*sd(x))                                                       | dist        | 0.426604536207
            cov(dist, speed) / VAR([speed]) + quantile(dist, .9) * proportion(speed, 20) | dist, speed | 11.972408759124
            trimmed-mean(dist, 0)-mean(dist)+2^-1                                        | dist        | 0.5
            """)
    void aFormulaHasRsValue(String text, String term, double expected) {
        Result result = formula(BOOTSTRAP, CARS, text, "columns=dist replicates=99");

        assertThat(text(result, "Term")).isEqualTo(term);
        assertThat(text(result, "Statistic")).isEqualTo(text);
        assertThat(number(result, "Estimate")).isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval=bca,studentized", "scheme=cluster clusters=speed interval=bca,basic",
                        "counts=speed interval=bca,basic",
                "scheme=poisson interval=percentile,basic", "scheme=smoothed interval=percentile",
                        "sampling-weights=speed interval=percentile"
            })
    void aFormulaResamplesAsTheStatisticThatItSpellsOut(String scheme) {
        String options = "columns=dist replicates=199 " + scheme;
        Result spelt = formula(BOOTSTRAP, CARS, "sqrt(var(x))/mean(x)", options);
        Result named = run(BOOTSTRAP, CARS, options + " statistic=coefficient-of-variation");

        for (String column : List.of("Estimate", "Std. Error", "Lower", "Upper")) {
            assertThat(numbersIn(spelt.summary(), column))
                    .as(column)
                    .containsExactly(numbersIn(named.summary(), column), within(1e-6));
        }
    }

    @Test
    void aRatioOfSumsIsTheRatioOfMeans() {
        Result result =
                formula(JACKKNIFE, caseFile("ab-test"), "sum(revenue)/sum(sessions)", "samples=arm reference=control");

        assertThat(text(result, "Statistic")).isEqualTo("ratio of means");
        assertThat(number(result, "Estimate")).isCloseTo(0.5218259257, within(1e-9));
    }

    @Test
    void eachPartTakesASurveysWeightsInItsOwnWay() {
        Result result = formula(
                JACKKNIFE,
                caseFile("survey"),
                "log(sum(bmi))+mean(bmi)^2/100",
                "sampling-weights=wt strata=stratum scheme=delete-a-group clusters=psu");

        // survey: withReplicates(as.svrepdesign(design, "JKn", mse = TRUE), function(w, data) ...)
        assertThat(number(result, "Estimate")).isCloseTo(23.10586127375, within(1e-9));
        assertThat(number(result, "Std. Error")).isCloseTo(0.31290780052, within(1e-6));
    }

    @Test
    void xStandsForEachColumnOrForThePairedDifferences() {
        Table wide = caseFile("paired-wide");

        assertThat(textsIn(formula(JACKKNIFE, wide, "mean(x)/sd(x)", "").summary(), "Term"))
                .containsExactly("before", "after");
        assertThat(number(formula(JACKKNIFE, wide, "mean(x)/sd(x)", "columns=after with=before"), "Estimate"))
                .isCloseTo(1.164066773483, within(1e-11));
    }

    @Test
    void aRisingFunctionOfOneStatisticTakesThatOnesInterval() {
        Result plain = run(JACKKNIFE, CARS, "columns=dist statistic=median interval=automatic");
        Result logarithm = formula(JACKKNIFE, CARS, "log(median(dist))", "");

        assertThat(number(logarithm, "Lower")).isCloseTo(Math.log(number(plain, "Lower")), within(1e-12));
        assertThat(number(logarithm, "Upper")).isCloseTo(Math.log(number(plain, "Upper")), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100*(mean(x)/mean(y)-1)  | no bound on the ratio
            exp(mean(x)/mean(y)/1e4) | Report the formula's parts
            mean(x)/median(y)        | Report the formula's parts
            """)
    void aDenominatorThatMayBeZeroIsFoundAtAnyDepth(String text, String warning) {
        assertThat(text(formula(BOOTSTRAP, caseFile("icer"), text, "replicates=199"), "Notes"))
                .contains(warning);
    }

    @Test
    void listedColumnsAreNeverIgnored() {
        Table table = table(numbers("x", 1, 2, 4), numbers("y", 2, 4, 9), numbers("z", 1, 1, 4));

        assertThat(number(formula(JACKKNIFE, table, "mean(x)-mean(z)", "columns=y"), "Estimate"))
                .isEqualTo(3);
        assertThatThrownBy(() -> formula(JACKKNIFE, table, "mean(z)/2", "columns=y"))
                .hasMessageContaining("names 'y'");
    }

    @Test
    void aTurningPointWithinAPartsIntervalIsAnEnd() {
        Result square = formula(JACKKNIFE, CARS, "(mean(dist)-42)^2", "");
        double furthest = number(run(JACKKNIFE, CARS, "columns=dist interval=automatic"), "Upper") - 42;

        assertThat(number(square, "Lower")).isZero();
        assertThat(number(formula(JACKKNIFE, CARS, "(mean(dist)-43.2)^2", ""), "Upper"))
                .isCloseTo(Math.pow(furthest - 1.2, 2), within(1e-9));
        assertThat(text(formula(JACKKNIFE, CARS, "(mean(dist)-42)^2+mean(speed)", ""), "Warnings"))
                .contains("unsmooth");
    }

    @ParameterizedTest
    @ValueSource(strings = {"expression=1*mean(y)", "columns=y with=trials statistic=ratio-of-means"})
    void rareEventsKeepTheirScoreIntervalBetweenSamples(String statistic) {
        Table lpm = caseFile("lpm");
        Table rows = table(lpm.column("x"), lpm.column("y"), numbers("trials", Vectors.ones(lpm.rowCount())));
        Result result = run(JACKKNIFE, rows, "samples=x " + statistic);

        // Newcombe's interval for 19 of 370 against 0 of 30, from prop.test(correct = FALSE).
        assertThat(number(result, "Lower")).isCloseTo(-0.0636, within(0.001));
        assertThat(number(result, "Upper")).isCloseTo(0.0788, within(0.001));
    }

    @Test
    void aDenominatorThatIsRoundingAloneIsZero() {
        Result result = formula(JACKKNIFE, oneSample(0.1, 0.2, -0.3), "1/mean(x)", "");

        assertThat(text(result, "Notes")).startsWith("The formula is undefined");
    }

    @Test
    void deletionsKeepTheirDigitsFarFromZero() {
        double[] near = Arrays.stream(gaussian(1, 200))
                .map(value -> Math.rint(value * 64) / 64)
                .toArray();
        Table far = oneSample(Arrays.stream(near).map(value -> value + 1e9).toArray());

        assertThat(number(formula(JACKKNIFE, far, "(mean(x)-1e9)/sd(x)", ""), "Std. Error"))
                .isCloseTo(
                        number(formula(JACKKNIFE, oneSample(near), "mean(x)/sd(x)", ""), "Std. Error"),
                        withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mean(dist)/              | needs a number, a statistic or '(' at its end
            mean(dist) sd(dist)      | needs one of + - * / ^ at character 12
            1+avg(dist)              | in place of 'avg' at character 3. Choose from mean, median
            mean(dist)/speed         | a statistic in place of 'speed' at character 12
            mean(dist)/mean(Speed)   | in place of 'Speed' at character 17. Did you mean 'speed'?
            mean(dist-speed)         | at character 6. A statistic takes whole columns
            mean(log(dist))          | at character 9. A statistic takes whole columns
            quantile(dist)           | two arguments at character 1. An example: quantile(x, 0.2)
            quantile(dist, 90)       | at character 16. It has '90' there
            proportion(dist, 'long') | a number to count at character 12
            1+2                      | needs a statistic at character 1
            """)
    void aWrongFormulaGetsItsPosition(String text, String message) {
        assertThatThrownBy(() -> formula(BOOTSTRAP, CARS, text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bootstrap | median(x)/2            | scheme=poisson           | the statistic 'median'
            bootstrap | max(x)-mean(x)         | scheme=bayesian          | the statistic 'max'
            bootstrap | mean(dist)-mean(speed) | scheme=smoothed          | models one column
            bootstrap | mean(dist)-sd(speed)   | with=speed               | the paired differences alone
            bootstrap | mean(x)/2              | statistic=median         | Option 'expression' applies only
            one-way   | mean(x)-mean(speed)    | value=dist block=speed   | reads one column
            rank      | cor(x, speed)          | replicates=99            | reads one column
            """)
    void whatAFormulaCannotDoIsRefusedByName(String command, String text, String options, String message) {
        assertThatThrownBy(() -> formula(analysis(command), CARS, text, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lengthAndDepthEndAtTheirLimits() {
        String longest = "mean(dist)" + "/1".repeat(495);
        String deepest = "(".repeat(50) + "2*mean(dist)" + ")".repeat(50);

        assertThat(number(formula(JACKKNIFE, CARS, longest, ""), "Estimate")).isEqualTo(42.98);
        assertThat(number(formula(JACKKNIFE, CARS, deepest, ""), "Estimate")).isEqualTo(85.96);
        assertThatThrownBy(() -> formula(JACKKNIFE, CARS, longest + " ", ""))
                .hasMessageContaining("more than 1000 characters");
        assertThatThrownBy(() -> formula(JACKKNIFE, CARS, "-" + deepest, "")).hasMessageContaining("at most 50 deep");
    }

    @Property(tries = 600, seed = "1")
    void anyTextEndsInAResultOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(wellFormed(random, 3));
        for (int slip = random.nextInt(4) - 1; slip > 0; slip--) {
            int place = random.nextInt(text.length());
            text.replace(place, place + random.nextInt(2), pick(random, "( ) [ ] , ' \" - ^ . e \n é \uD83D 1e999 x"));
        }
        Table table = table(
                numbers("x", 1, 2, 2, 3, 5, 8, 13, 0),
                numbers("y", -1, 1, -2, 2, 0, 0, 4, -4),
                texts("g", "a", "a", "a", "a", "b", "b", "b", "b"));
        String options = pick(random, "replicates=19 scheme=poisson interval=automatic,studentized samples=g")
                .concat(" replicates=19");
        Result result;
        try {
            result = formula(BOOTSTRAP, table, text.toString(), options);
        } catch (InputException refusal) {
            assertThat(refusal.getMessage())
                    .as("%s", text)
                    .endsWith(refusal.getMessage().contains("Did you mean") ? "?" : ".")
                    .doesNotContain("\n");
            return;
        }
        assertThat(Double.isFinite(number(result, "Estimate"))
                        || text(result, "Warnings").contains("undefined"))
                .as("%s", text)
                .isTrue();
    }

    private static String wellFormed(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 ->
                pick(
                        random,
                        "0 1 2 0.5 1e308 1e-308 proportion(g,a) quantile(y,.9) cor(x,y) kendall(y,x) weighted-mean(y,x)");
            case 1, 2 ->
                pick(random, "mean sum sd median mad max gini skewness geometric-mean cv") + pick(random, "(x) (y)");
            case 3 -> pick(random, "exp( log( sqrt( -( (") + wellFormed(random, depth - 1) + ")";
            default -> wellFormed(random, depth - 1) + pick(random, "+ - * / ^") + wellFormed(random, depth - 1);
        };
    }

    private static String pick(Random random, String choices) {
        String[] all = choices.split(" ", -1);
        return all[random.nextInt(all.length)];
    }
}
