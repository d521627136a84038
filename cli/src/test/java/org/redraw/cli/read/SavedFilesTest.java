package org.redraw.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.cli.Invocation;

/** One table, saved in many ways. */
class SavedFilesTest {
    private static final String CLEAN =
            "site,size\nGen\u00e8ve,4.17\nBern,-5.5\nGen\u00e8ve,1206.25\nBern,7\nBern,0.5\n";
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
    private static final String COMMAND = "bootstrap - --group site --seed 1 --replicates 99 --format csv ";
    private static final String EXPECTED =
            Invocation.piped(CLEAN, COMMAND).succeeded().out();

    @Test
    void theCleanFileGivesEachSitesMean() {
        assertThat(Invocation.piped(CLEAN, COMMAND).column("Estimate").stream().map(Float::valueOf))
                .containsExactly(2f / 3, 605.21f);
    }

    static Stream<Arguments> equivalents() {
        return Stream.of(
                argumentSet("Windows line ends", CLEAN.replace("\n", "\r\n")),
                argumentSet("old Mac line ends", CLEAN.replace('\n', '\r')),
                argumentSet("no last line end", CLEAN.strip()),
                argumentSet("tabs", CLEAN.replace(',', '\t')),
                argumentSet("bars", CLEAN.replace(',', '|')),
                argumentSet("semicolons", CLEAN.replace(',', ';')),
                argumentSet("decimal commas", GERMAN),
                argumentSet("thousands points", GERMAN.replace("1206", "1.206")),
                argumentSet("thousands spaces", GERMAN.replace("1206", "1\u00a0206")),
                argumentSet("thousands commas", CLEAN.replace("1206.25", "\"1,206.25\"")),
                argumentSet("Excel's separator line", "sep=;\n" + GERMAN),
                argumentSet("typographic signs", CLEAN.replace('-', '\u2212').replace('7', '\uff17')),
                argumentSet("exponents", CLEAN.replace("4.17", "417E-2")),
                argumentSet("stray spaces", CLEAN.replace(",", " , ").replace("\n", "\u00a0\n")),
                argumentSet("quotes", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                argumentSet("a decomposed accent", CLEAN.replaceFirst("\u00e8", "e\u0300")),
                argumentSet("a title", "Survey of 2020\n\n" + CLEAN),
                argumentSet("a padded title", "Survey,\n,\n" + CLEAN),
                argumentSet("comments", "# Exported: today, at noon\n# Source: us\n" + CLEAN),
                argumentSet("two files joined", CLEAN.replace("Bern,7", "\ufeffsite,size\nBern,7")),
                argumentSet("a code fence", "```csv\n" + CLEAN + "```\n"),
                argumentSet("empty rows", CLEAN.replace("7\n", "7\n\n,\n  \n")),
                argumentSet("percentages", CLEAN.replaceAll("(\\d)\n", "$1%\n")),
                argumentSet("dollars", CLEAN.replaceAll(",(-?)(\\d)", ",$1\\$$2")),
                argumentSet("euros", GERMAN.replace("1206", "1.206").replaceAll("(\\d)\n", "$1\u00a0\u20ac\n")),
                argumentSet("a source below", CLEAN + "\nSource: a survey, 2020\nRounded figures\n"),
                argumentSet("padded notes below", CLEAN + ",\n,\nData from a database,\nLast Updated: 01/07/2025,\n"),
                argumentSet("a legend below", CLEAN + "\nSpecial value\n:,not available\n"),
                argumentSet("a separator after each row", CLEAN.replace("\n", ",\n")),
                argumentSet(
                        "R's row names",
                        "\"\",site,size\n1,Gen\u00e8ve,4.17\n2,Bern,-5.5\n3,Gen\u00e8ve,1206.25\n4,Bern,7\n5,Bern,0.5\n"));
    }

    @ParameterizedTest
    @MethodSource("equivalents")
    void anotherSpellingGivesTheCleanFilesResult(String file) {
        assertThat(Invocation.piped(file, COMMAND).succeeded().out()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncoding(String encoding) {
        byte[] file = ("\ufeff" + CLEAN).getBytes(Charset.forName(encoding));

        assertThat(Invocation.piped(file, COMMAND).succeeded().out()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String encoding) {
        assertThat(Invocation.piped(CLEAN.getBytes(Charset.forName(encoding)), COMMAND)
                        .succeeded()
                        .out())
                .isEqualTo(EXPECTED);
    }

    @Test
    void theWesternCodePageIsTakenWithANotice() {
        byte[] file = CLEAN.getBytes(Charset.forName("windows-1252"));
        Invocation guessed = Invocation.piped(file, COMMAND).succeeded();
        assertThat(guessed.out()).isEqualTo(EXPECTED);
        assertThat(guessed.err()).contains("windows-1252", "line 2 has 'Gen\u00e8ve'");
        assertThat(Invocation.piped(file, COMMAND + "--encoding utf-8").refusal())
                .contains("Line 2", "'Gen?ve'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "GBK"})
    void anotherScriptsCodePageHasToBeNamed(String encoding) {
        String city = "\u041c\u043e\u0441\u043a\u0432\u0430";
        byte[] file = CLEAN.replace("Gen\u00e8ve", city).getBytes(Charset.forName(encoding));
        assertThat(Invocation.piped(file, COMMAND).refusal()).contains("Line 2", "--encoding");
        assertThat(Invocation.piped(file, COMMAND + "--encoding " + encoding).column("Group"))
                .contains(city);
    }

    @Test
    void twoEncodingsInOneFileAreRefusedInEitherOrder() {
        for (String misread : List.of(
                CLEAN.replaceFirst("\u00e8", "\u00c3\u00a8"), CLEAN.replace("\u00e8ve,1", "\u00c3\u00a8ve,1"))) {
            assertThat(Invocation.piped(misread.getBytes(StandardCharsets.ISO_8859_1), COMMAND)
                            .refusal())
                    .contains("Line 4");
        }
    }

    @Test
    void aSurveysFurtherHeaderRowsAreSkipped() {
        String command =
                "bootstrap src/test/resources/cases/questionnaire.csv --columns Q2 --statistic proportion --value Yes --format csv ";
        Invocation run = Invocation.of(command);
        assertThat(List.of(run.number("Estimate"), run.number("Rows"))).containsExactly(0.6, 30.0);
        assertThat(run.err()).contains("2 further header rows from line 2");
        assertThat(Invocation.of(command + "--first-line 2").number("Rows")).isEqualTo(32);
    }

    @Test
    void eachColumnHasItsOwnUnit() {
        Invocation run = Invocation.of("bootstrap src/test/resources/cases/percent-cells.csv --format csv");
        assertThat(run.column("Estimate").stream().map(Double::valueOf))
                .usingComparatorForType((found, known) -> Math.abs(found / known - 1) < 2e-5 ? 0 : 1, Double.class)
                .containsExactly(32.667, 92_124_573.0, 31.3875, 58.917);
        assertThat(run.err())
                .contains("'Churn Rate', every number has the unit %", "'Price', every number has the unit $");
    }

    @Test
    void rowsAfterAnEmptyRowStayData() {
        assertThat(Invocation.piped("g,x\nNew York,1\nBern,2\n\nNew York,\nBern,6\n", "bootstrap - --format csv")
                        .number("Estimate"))
                .isEqualTo(3);
        assertThat(Invocation.piped(
                                "a\nYes\nNo\n\nNot sure\nYes\n",
                                "bootstrap - --columns a --statistic proportion --value Yes --format csv")
                        .number("Estimate"))
                .isEqualTo(0.5);
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                argumentSet(
                        "a row of totals",
                        CLEAN + "Total,1212.42\n",
                        "Line 7 looks like a row of totals",
                        "--last-line 6"),
                argumentSet("a footnote", CLEAN + "Source: us\n", "Line 7 has 1 cell", "--last-line 6"),
                argumentSet(
                        "details as wide as the table",
                        "Exported,today\n" + CLEAN,
                        "set --header-line 2",
                        "--header-line 2"),
                argumentSet(
                        "spaces as separators", CLEAN.replace(',', ' '), "set --separator space", "--separator space"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void aDoubtfulFileIsRefusedUntilAFlagSettlesIt(String file, String cause, String flag) {
        assertThat(Invocation.piped(file, COMMAND).refusal()).contains(cause);
        assertThat(Invocation.piped(file, COMMAND + flag).succeeded().out()).isEqualTo(EXPECTED);
    }

    static Stream<Arguments> broken() {
        return Stream.of(
                argumentSet("nothing", "", "The file is empty"),
                argumentSet("only a header", "site,size\n", "no rows"),
                argumentSet("no header", CLEAN.substring(CLEAN.indexOf('\n') + 1), "--header-line 0"),
                argumentSet("a name twice", "site,size,size\na,1,2\n", "names 'size' twice"),
                argumentSet("a word among numbers", CLEAN.replace(",7", ",about 7"), "line 5 has 'about 7'"),
                argumentSet("a spreadsheet's error", CLEAN.replace(",7", ",#DIV/0!"), "line 5 has '#DIV/0!'"),
                argumentSet("a row of units", CLEAN.replace("size\n", "size\n,cm\n"), "line 2 has 'cm'"),
                argumentSet(
                        "a unit in one cell",
                        CLEAN.replace(",7", ",7%"),
                        "mixes units: line 2 has '4.17', and line 5 has '7%'"),
                argumentSet("two currencies", "site,size\na,$1\na,\u20ac2\n", "line 3 has '\u20ac2'"),
                argumentSet(
                        "a line without end",
                        CLEAN + "x".repeat(BoundedText.LONGEST_RECORD + 1),
                        "starts on line 7 runs on"),
                argumentSet(
                        "too many columns",
                        CLEAN + "a,1\n".repeat(300) + "a" + ",".repeat(BoundedText.MOST_COLUMNS),
                        "Line 307 has 1000001 cells, and at most"),
                argumentSet(
                        "an open quote in a long file",
                        CLEAN + "a,1\n".repeat(300) + "\"" + "Bern,7\n".repeat(BoundedText.LONGEST_RECORD / 6),
                        "starts on line 307 runs on"),
                argumentSet("Java's suffix", CLEAN.replace(",7", ",7d"), "line 5 has '7d'"),
                argumentSet("both decimal marks", GERMAN.replace("0,5", "0.5"), "mixes decimal points and commas"),
                argumentSet("an unquoted comma", CLEAN.replace("0.5", "0,5"), "Line 6 has 3 cells"),
                argumentSet("an open quote", CLEAN.replace("Bern,7", "\"Bern,7"), "Line 5 opens a quotation mark"),
                argumentSet("a workbook", "PK\3\4....", "Save the sheet as CSV"));
    }

    @ParameterizedTest
    @MethodSource("broken")
    void aBrokenFileIsRefusedWithItsCause(String file, String cause) {
        assertThat(Invocation.piped(file.getBytes(StandardCharsets.UTF_8), COMMAND)
                        .refusal())
                .contains(cause);
    }

    static Stream<Arguments> remarkable() {
        return Stream.of(
                argumentSet("a title", "Survey\n" + CLEAN, "skipped 'Survey'"),
                argumentSet("a source", CLEAN + "\nSource: us\n", "from line 8: 'Source: us'"),
                argumentSet("two dots", CLEAN + "Bern,..\n", "line 7 has '..', which was read as missing"),
                argumentSet("an empty row", CLEAN.replace(",7\n", ",7\n\n"), "1 empty row"),
                argumentSet(
                        "another letter case",
                        CLEAN.replace("Bern,7", "BERN,7"),
                        "'Bern' and 'BERN' count as different"),
                argumentSet(
                        "a label NA", CLEAN.replace("Bern,7", "NA,7"), "line 5 has 'NA', which was read as missing"),
                argumentSet("a total without a label", CLEAN + "Bern,1212.42\n", "line 7 holds the sum"),
                argumentSet(
                        "ditto marks", CLEAN.replace("Bern,7\nBern", "\",7\n\""), "line 5 seems to hold further rows"));
    }

    @ParameterizedTest
    @MethodSource("remarkable")
    void whatIsTakenForGrantedIsSaid(String file, String notice) {
        assertThat(Invocation.piped(file, COMMAND).succeeded().err()).contains(notice);
    }
}
