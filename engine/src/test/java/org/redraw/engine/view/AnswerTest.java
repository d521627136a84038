package org.redraw.engine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

class AnswerTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static String answer(String command, Table data, String options) {
        return run(analysis(command), data, options).view().answer().orElseThrow();
    }

    /** The numbers are those of exact tests and of formulas, which other tests compare with R. A dot-dot is any text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            jackknife | aircondit | statistic=mean | The mean of hours is 108, with a 95% confidence interval of 22 to 195.
            jackknife | cars | statistic=mean | The mean of speed is 15.4 (95% confidence interval 13.9 to 16.9) and the mean of dist is 43.0 (35.7 to 50.3).
            jackknife | plantgrowth | group=group | Over 3 groups, the mean of weight ranges from 4.66 (95% confidence interval 4.09 to 5.23) for group trt1 to 5.53 (5.21 to 5.84) for group trt2.
            jackknife | iris | statistic=mean | The mean of Sepal.Length is 5.84 (95% confidence interval 5.71 to 5.98); 3 more estimates follow.
            bootstrap | plantgrowth | samples=group labels=ctrl,trt1 contrast=ratio level=0.8 scheme=bayesian | The ratio of the mean of weight (ctrl over trt1) is 1.08.., with an 80% credible interval of .., which ..cludes 1.
            bootstrap | plantgrowth | samples=group labels=trt1,trt2 | The difference in the mean of weight (trt1 minus trt2) is -0.87, with .., which excludes 0.
            permutation-test | plantgrowth | samples=group labels=ctrl,trt2 statistic=mean alternative=less | The difference in the mean of weight (ctrl minus trt2) is -0.49, with a one-sided 95% confidence interval of -0.09 or less; the one-sided test finds evidence that it is below 0 (p = 0.024).
            permutation-test | darwin | statistic=mean | The mean of y is 21, with a 95% confidence interval of -0.2 to 41; the test finds too little evidence that it differs from 0 (p = 0.053).
            permutation-test | darwin | statistic=mean level=0.9 | ..; the test finds evidence that it differs from 0 (p = 0.053).
            permutation-test | sleep | columns=extra samples=group pairs=ID | The mean of paired differences in extra (group 1 minus group 2) is -1.58, ..(p = 0.0039).
            permutation-test | plantgrowth | samples=group | The test of 'weight: ctrl, trt1, trt2' finds evidence against the hypothesis that the samples come from one distribution (F = 4.85, p = 0.0..).
            permutation-test | cars | statistic=pearson | The Pearson correlation of speed with dist is 0.807; the test finds evidence against the hypothesis that the columns are independent (p = 0.0002).
            permutation-test | plantgrowth | samples=group reference=ctrl | Neither of the 2 tests finds enough evidence that the difference in mean differs from 0 (at the 5% level, adjusted for their number), which does not rule out an effect.
            bootstrap-test | aircondit | null-value=10 | The mean of hours is 108, ..; the test finds evidence that it differs from 10 (p = ..).
            regression-jackknife | cars | response=dist | The coefficient of speed in the model of dist is 3.93, with a 95% confidence interval of 3.10 to 4.76; the test finds evidence that it differs from 0 (p < 0.0001).
            regression-jackknife | longley | response=Employed predictors=GNP,Armed.Forces | 1 of the 2 tests finds evidence that the coefficient differs from 0 (at the 5% level, not adjusted for their number): 'GNP'.
            residual-permutation | longley | response=Employed predictors=GNP,Unemployed scheme=conditional interval=joint | Both tests find evidence .. level, adjusted for their number): 'GNP' and 'Unemployed'.
            one-way | sleep | value=extra block=ID treatment=group | The treatment contrast in extra (group 1 minus group 2) is -1.58, ..
            cross-validation | cars | response=dist scheme=leave-one-out | The mean squared error in predicting dist is 246, with ..
            rank | plantgrowth | value=weight item=group better=lower | Of 3 items ranked by mean (lower first), 'trt1' comes first; in a repeat of the study, expect it at rank 1.. (95% rank prediction interval).
            """)
    void anAnalysisAnswersItsQuestion(String command, String file, String options, String sentence) {
        assertThat(answer(command, example(file), options)).matches("\\Q" + sentence.replace("..", "\\E.*\\Q") + "\\E");
    }

    @Test
    void whatCannotBeSaidIsNamedAsSuch() {
        assertThat(answer("bootstrap", oneSample(1), "statistic=sd")).isEqualTo("There is no result for the sd of x.");
        assertThat(answer("bootstrap", oneSample(1), "")).isEqualTo("The mean of x is 1, but it has no interval.");
        assertThat(answer("bootstrap", oneSample(5, 5, 5), "")).endsWith("interval has no width.");
        assertThat(answer("bootstrap", oneSample(1), "statistic=sd,variance"))
                .isEqualTo("None of the 2 results could be computed.");
        assertThat(answer("bootstrap", oneSample(1), "statistic=sd,mean"))
                .endsWith("; 1 other result could not be computed.");
        assertThat(answer("permutation-test", samples(values(1, 2), values(4, 7)), "samples=g"))
                .endsWith("is -4, but its 95% confidence interval is unbounded; the test finds too little evidence"
                        + " that it differs from 0 (p = 0.33).");
    }

    /** Of the 20 splits, 2 are as extreme; with a second column that ties it as often, the adjusted p-value is larger. */
    @Test
    void aVerdictAllowsForTheOtherTests() {
        Table data = table(
                texts("g", "a", "a", "a", "b", "b", "b"),
                numbers("x", 1, 2, 3, 11, 12, 13),
                numbers("y", 1, 11, 2, 12, 3, 13));
        View view =
                run(analysis("permutation-test"), data, "samples=g level=0.85").view();
        Findings findings = Findings.of(view).orElseThrow();

        assertThat(new Sentence(findings.all().get(0), findings).text())
                .endsWith("allowing for the other tests, the test finds too little evidence that it differs from 0"
                        + " (p = 0.1, adjusted p = 0.2).");
    }

    @Test
    void groupsWhoseLabelsReadAlikeStayApart() {
        Table data = table(
                new TextColumn("k", new String[] {"(missing)", "(missing)", null, null}), numbers("x", 1, 3, 5, 9));

        assertThat(answer("jackknife", data, "group=k")).startsWith("Over 2 groups");
    }

    /** A result of 2, with rows of Lower, Upper, P-Value and Piece. */
    private static String answerOf(double[]... rows) {
        Consumer<Run> body = run -> Arrays.stream(rows).forEach(cells -> {
            TableBuilder.Row row = run.summarize(new Heading("", "x", "slope"), "any", new Notes());
            row.number(Fields.ESTIMATE, 2)
                    .text(Fields.INTERVAL, "new kind")
                    .number(Gloss.NULL_VALUE, 0)
                    .number(Fields.LOWER, cells[0])
                    .number(Fields.UPPER, cells[1])
                    .number(Fields.P_VALUE, cells[2])
                    .integer(Fields.PIECE, (long) cells[3]);
        });
        return Run.of(
                        "Test",
                        Map.of(Output.SUMMARY, Fields.summary(List.of(Fields.PIECE))),
                        List.of(),
                        Settings.defaults(),
                        Host.withThreads(1),
                        body)
                .view()
                .answer()
                .orElseThrow();
    }

    @Test
    void theSentenceFollowsTheCellsOfAnyStatisticAndInterval() {
        assertThat(answerOf(values(-OPEN, -3, 0.01, 1), values(0.5, OPEN, 0.01, 2)))
                .isEqualTo("The slope of x is 2, with a 95% confidence set of -3 or less, or 0.5 or more; the test"
                        + " finds evidence that it differs from 0 (p = 0.01).");
        assertThat(answerOf(values(0.1, 4, 0.06, 1)))
                .endsWith("; the interval and the test (p = 0.06) disagree on a value of 0, so the evidence is not"
                        + " clear.");
        assertThat(answerOf(values(0.1, 4, 0.04, 1), values(-0.1, 4, 0.06, 1)))
                .isEqualTo("The slope of x is 2, with a 95% confidence interval (new kind) of 0.1 to 4; the methods"
                        + " disagree on whether there is evidence that it differs from 0.");
    }

    @Property(tries = 60, seed = "1")
    void evidenceIsClaimedExactlyAtOrBelowTheLevelAndItsLackIsNeverNoEffect(@ForAll long seed) {
        double[] shifted =
                Arrays.stream(gaussian(seed + 1, 6)).map(value -> value + 1.2).toArray();
        String alternative = List.of("two-sided", "less", "greater").get(Math.floorMod(seed, 3));
        Result result = run(
                analysis("permutation-test"),
                samples(gaussian(seed, 6), shifted),
                "samples=g statistic=mean alternative=" + alternative);

        assertThat(result.view().answer().orElseThrow())
                .contains(number(result, "P-Value") <= 0.05 ? "finds evidence" : "finds too little evidence")
                .doesNotContain("no effect", "no difference", "disagree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bootstrap | aircondit | seed=12345678901 interval=bca,normal | (method: ordinary bootstrap; 9,999 replicates; seed 12345678901), with 95% confidence intervals (BCa; normal).
            permutation-test | darwin | alternative=greater level=0.9 | (method: exact sign-flip test; 32,768 replicates), with one-sided 90% confidence intervals (shift, by inverting the test) and one-sided p-values (test statistic: t).
            permutation-test | warpbreaks | columns=tension samples=wool statistic=chi-square | , with p-values (test statistic: chi-square).
            permutation-test | plantgrowth | samples=group replicates=99 | (method: random permutation test; 99 replicates; seed 1), with p-values (test statistic: F).
            """)
    void theMethodsNameWhatRan(String command, String file, String options, String ending) {
        assertThat(run(analysis(command), example(file), options)
                        .view()
                        .methods()
                        .orElseThrow())
                .containsPattern(
                        "^The results are from " + analysis(command).title() + " in Redraw \\d+\\.\\d+\\.\\d+ \\(")
                .endsWith(ending);
    }

    @Test
    void aListedWarningLeavesTheNotesEvenIfItsResultIsNamedWithBrackets() {
        Table notes = table(texts("Notes", "For all. Too few. A remark.", "For all. Of one interval."));
        View view = new View(
                "Test", notes, List.of("For all.", "[mean of x [cm] 2] Too few.", "Of one interval."), List.of());

        assertThat(textsIn(view.withoutWarnings(notes), "Notes"))
                .containsExactly("See warning 2. A remark.", "See warning 3.");
        assertThat(view.answer()).isEmpty();
    }
}
