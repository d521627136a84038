package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;

class CommandsTest {
    @Test
    void bootstrapGivesTheMeanWithItsInterval() {
        Invocation run = Invocation.of(
                "bootstrap aircondit.csv --columns hours --statistic mean --interval bca --seed 1 --format csv");

        assertThat(run.number("Estimate")).isCloseTo(1297.0 / 12, within(1e-12));
        // R: sqrt(mean((hours - mean(hours))^2) / 12)
        assertThat(run.number("Std. Error")).isCloseTo(37.6526, within(1.0));
        assertThat(run.column("Interval")).containsExactly("BCa");
        assertThat(run.column("Seed")).containsExactly("1");
    }

    @Test
    void jackknifeGivesTheStandardErrorOfTheSd() {
        Invocation run = Invocation.piped("x\n1\n2\n4\n9\n20\n", "jackknife - --columns x --statistic sd --format csv");

        // R: x <- c(1, 2, 4, 9, 20); j <- sapply(1:5, function(i) sd(x[-i])); sqrt(4 * mean((j - mean(j))^2))
        assertThat(run.number("Std. Error")).isCloseTo(4.01507708896, within(1e-9));
    }

    @Test
    void permutationTestEnumeratesTwoSmallSamples() throws IOException {
        String twoGroups =
                Files.readString(Invocation.EXAMPLES.resolve("plantgrowth.csv")).replaceAll(".*trt1\n", "");
        Invocation run = Invocation.piped(
                twoGroups,
                "permutation-test - --columns weight --samples group --statistic mean --alternative less --format csv");

        // R: coin::oneway_test(weight ~ group, twoGroups, alternative = "less", distribution = "exact")
        assertThat(run.number("P-Value")).isCloseTo(0.0241670094611, within(1e-12));
        assertThat(run.column("Term")).containsExactly("weight: ctrl - trt2");
    }

    @Test
    void permutationTestTakesAllNumericColumnsAndAdjustsForThem() {
        String genes = "class,up,flat\nALL,1,1\nALL,2,5\nALL,3,3\nAML,11,2\nAML,12,3\nAML,14,4\n";
        Invocation run = Invocation.piped(genes, "permutation-test - --samples class --statistic t --format csv");

        // Of the 20 splits, one and its mirror image part the first gene. The second gene's means are equal.
        assertThat(run.column("P-Value")).containsExactly("0.1", "1");
        assertThat(run.column("BH P-Value")).containsExactly("0.2", "1");
        assertThat(run.column("Max-T P-Value")).containsExactly("0.1", "1");
    }

    @Test
    void crossValidationGivesTheLeaveOneOutErrorAndWritesThePredictions(@TempDir Path out) throws IOException {
        Invocation run = Invocation.of(
                "cross-validation cars.csv --response dist --predictors speed --scheme leave-one-out --format csv --out",
                out.toString());

        // R: boot::cv.glm(cars, glm(dist ~ speed, data = cars))$delta[1]
        assertThat(run.number("Estimate")).isCloseTo(246.405415953, within(1e-8));
        assertThat(Invocation.rows(Files.readString(out.resolve("predictions.csv"))))
                .hasSize(50);
    }

    @Test
    void everyAnalysisHasAnExampleCommand() throws IOException {
        List<String> commands = Invocation.exampleCommands().stream()
                .map(line -> line.split(" ")[0])
                .toList();

        assertThat(commands)
                .containsAll(Analyses.all().stream().map(Analysis::command).toList());
    }

    @ParameterizedTest
    @MethodSource("org.redraw.cli.Invocation#exampleCommands")
    void aSeedGivesOneResultOnAnyNumberOfThreads(String command) {
        boolean draws = !command.startsWith("summarize");
        String seeded = command.contains("--seed") || !draws ? command : command + " --seed 5";
        Invocation alone = Invocation.of(seeded + " --format csv --threads 1");

        assertThat(alone.column("Estimate")).anyMatch(estimate -> !estimate.isEmpty());
        assertThat(Invocation.of(seeded + " --format csv --threads 3")).isEqualTo(alone);
    }

    @Test
    void aDrawnSeedRepeatsTheRun() {
        Invocation drawn = Invocation.of("bootstrap aircondit.csv --format csv");

        assertThat(Invocation.of(
                        "bootstrap aircondit.csv --format csv --seed",
                        drawn.column("Seed").get(0)))
                .isEqualTo(drawn);
    }

    @Test
    void choicesAndColumnsMatchInEitherLetterCase() {
        assertThat(Invocation.of("bootstrap cars.csv --columns SPEED --statistic Median --interval BCa --seed=1")
                        .succeeded())
                .isEqualTo(
                        Invocation.of("bootstrap cars.csv --columns speed --statistic median --interval bca --seed 1"));
    }

    @Test
    void anExactNameWinsOverAnotherLetterCase() {
        assertThat(Invocation.piped("x,X\n1,5\n2,6\n", "bootstrap - --columns X --format csv")
                        .number("Estimate"))
                .isEqualTo(5.5);
    }

    @Test
    void aSwitchTakesAValueOrItsNegation() {
        String smoothed = "bootstrap --scheme smoothed --seed 1 --replicates 99 ";
        Invocation off =
                Invocation.of(smoothed + "--keep-variance false aircondit.csv").succeeded();

        assertThat(Invocation.of(smoothed + "--no-keep-variance aircondit.csv")).isEqualTo(off);
        assertThat(Invocation.of(smoothed + "--keep-variance aircondit.csv").succeeded())
                .isEqualTo(Invocation.of(smoothed + "aircondit.csv"))
                .isNotEqualTo(off);
    }

    @Test
    void theLocaleChangesNothing() {
        String command = "bootstrap cd4.csv --statistic MIN,IQR --interval PERCENTILE --seed 1 --format ";
        List<Invocation> expected =
                List.of(Invocation.of(command + "csv").succeeded(), Invocation.of(command + "text"));
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(List.of(Invocation.of(command + "csv"), Invocation.of(command + "text")))
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theHelpListsEveryCommandAndEveryOption() {
        String overview = Invocation.of("--help").succeeded().out();
        for (Analysis analysis : Analyses.all()) {
            String help =
                    Invocation.of(analysis.command() + " --help").succeeded().out();

            assertThat(overview).contains(analysis.command());
            assertThat(Invocation.of("help " + analysis.command()).out()).isEqualTo(help);
            analysis.options()
                    .forEach(option -> assertThat(help.replaceAll("\\s", ""))
                            .contains("--" + option.key(), option.description().replaceAll("\\s", "")));
            assertThat(analysis.options().stream().flatMap(option -> option.domain().choices().stream()))
                    .allSatisfy(choice -> assertThat(help.replaceAll("\\s", ""))
                            .contains((choice.word() + ":" + choice.explanation()).replaceAll("\\s", "")));
        }
    }

    @Test
    void thePrintedSummarySaysSharedFactsOnceAndNumbersItsNotes() {
        String printed = Invocation.piped("a,b\n1,2\n,4\n3,9\n5,1\n", "bootstrap - --interval percentile --seed 1")
                .succeeded()
                .out();

        assertThat(printed)
                .containsPattern("(?m)^Term +Estimate ")
                .containsPattern("(?m)^a +3 .*\\[1]")
                .containsSubsequence("\nNotes on all rows: Small sample", "\n[1] Left out 1 row")
                .containsOnlyOnce("Seed");
    }

    @ParameterizedTest
    @CsvSource({
        "true,  '',                false, true",
        "false, '',                false, false",
        "true,  --summary full,    false, false",
        "true,  --summary=FULL,    false, false",
        "true,  --summary compact, true,  true",
        "false, --summary compact, true,  true"
    })
    void aTerminalIsCompactAndAllElseFullUnlessTheFormIsGiven(
            boolean terminal, String flag, boolean compactFile, boolean compactPrint, @TempDir Path out)
            throws IOException {
        String command = "bootstrap aircondit.csv --replicates 99 " + flag;
        for (String format : List.of("text", "csv")) {
            String[] further = {"--format", format, "--out", out.toString()};
            Invocation run = terminal ? Invocation.inTerminal("", command, further) : Invocation.of(command, further);

            assertThat(run.succeeded().out()).contains("Estimate");
            assertThat(run.out().contains("Bias")).isNotEqualTo(compactPrint);
            assertThat(Files.readString(out.resolve("summary.csv")).contains("Bias"))
                    .isNotEqualTo(compactFile);
        }
    }

    @Test
    void aCompactPrintHasTheAnswerFirstEachWarningOnceAndItsKeysUnrounded() {
        String file = "dose,x\n0.123456789,1\n0.123456789,3\n,5\n,9\n";
        String printed = Invocation.inTerminal(file, "bootstrap - --group dose")
                .succeeded()
                .out();

        assertThat(printed)
                .startsWith("Over 2 groups, the mean of x ranges from 2 ")
                .containsOnlyOnce("Small sample")
                .containsPattern("(?m)^0.123456789 +2 ")
                .containsPattern("(?m)^\\(missing\\) +7 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv"})
    void aCompactPrintStillTellsTheDrawnSeed(String format) {
        String command = "bootstrap aircondit.csv --format " + format;
        Invocation drawn = Invocation.inTerminal("", command).succeeded();
        Matcher seed = Pattern.compile("seed\\s+(\\d+)").matcher(drawn.out() + drawn.err());

        assertThat(seed.find()).isTrue();
        assertThat(Invocation.inTerminal("", command, "--seed", seed.group(1)).out())
                .isEqualTo(drawn.out());
    }

    @Test
    void aLongSummaryKeepsEachRowOnOneLine() {
        String file = IntStream.range(0, 120)
                .mapToObj(row -> "g" + row / 3 + "," + row * row)
                .collect(Collectors.joining("\n", "g,x\n", ""));

        assertThat(Invocation.piped(file, "bootstrap - --group g --replicates 99")
                        .succeeded()
                        .out())
                .containsOnlyOnce("g39");
    }

    @Test
    void labelsCannotControlTheTerminal() {
        String printed = Invocation.piped("\u001b[31mx\n1\n2\n", "bootstrap -")
                .succeeded()
                .out();

        assertThat(printed).contains("\\u001b[31mx").doesNotContain("\u001b");
        assertThat(Invocation.inTerminal("\u001b[31mx\n1\n2\n", "bootstrap -").out())
                .startsWith("The mean of \\u001b[31mx")
                .doesNotContain("\u001b");
    }

    @Test
    void theRehearsedCommandsAllSucceed() {
        assertThat(Rehearsal.COMMANDS).allMatch(command -> Rehearsal.run(command) == Main.SUCCESS);
    }
}
