package org.redraw.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.cli.Invocation;

/** Which cells are numbers, which are labels, and which are missing. */
class CellsAndRolesTest {
    private static Invocation run(String file, String... flags) {
        return Invocation.piped(file, "bootstrap - --replicates 19 --format csv", flags);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "na", "N/A", "#N/A", "NaN", "nan", "null", "NULL", "<NA>", "?", ".", "..", ":"})
    void aMissingNumberIsLeftOutAndCounted(String marker) {
        Invocation run = run("id,x\na,1\nb," + marker + "\nc,4\n");

        assertThat(run.number("Estimate")).isEqualTo(2.5);
        assertThat(run.column("Notes").get(0)).contains("Left out 1 row");
    }

    @Test
    void statedMarkersReplaceTheUsualOnes() {
        assertThat(run("x\n1\n-99\n4\n-\n", "--na", "-99,-").number("Estimate")).isEqualTo(2.5);
        assertThat(run("g,x\nNA,1\nEU,2\n", "--group", "g", "--na", "").column("Group"))
                .containsExactly("EU", "NA");
    }

    @Test
    void labelsThatAreEqualAsNumbersStayApart() {
        assertThat(run("g,x\n007,1\n7,2\n007,3\n7,6\n", "--group", "g").column("Group"))
                .containsExactly("007", "7");
        assertThat(run("g,x\n1.1,1\n1.10,2\n", "--group", "g").column("Group")).containsExactly("1.1", "1.10");
        assertThat(run("g,x\n9007199254740992,1\n9007199254740993,2\n", "--group", "g")
                        .column("Group"))
                .hasSize(2);
        assertThat(run("g,x\n100000000000000000001,1\n100000000000000000002,2\n", "--group", "g")
                        .column("Group"))
                .containsExactly("100000000000000000001", "100000000000000000002");
    }

    @Test
    void aLabelKeepsItsUnit() {
        assertThat(run("g,x\n5%,1\n7%,2\n", "--group", "g").column("Group")).containsExactly("5%", "7%");
    }

    @Test
    void aLabelKeepsItsLeadingZeros() {
        assertThat(run("g,x\n01,1\n02,2\n", "--group", "g").column("Group")).containsExactly("01", "02");
    }

    @Test
    void aLabelColumnMayMixNumbersAndWords() {
        assertThat(run("g,x\n1,1\n2,2\nX,3\n", "--group", "g").column("Group")).containsExactly("1", "2", "X");
    }

    @Test
    void aColumnWithAStrayWordIsNeverDroppedSilently() {
        String file = "chromosome,x\n1,1\n2,2\nX,6\n";

        assertThat(run(file).refusal()).contains("'chromosome'", "line 4 has 'X'", "--text");
        assertThat(run(file, "--text", "chromosome").number("Estimate")).isEqualTo(3);
        assertThat(run(file, "--columns", "x").number("Estimate")).isEqualTo(3);
    }

    @Test
    void aStrayWordDoesNotTurnAPredictorIntoAFactor() {
        String file = "y,x\n1,1\n2,2\n4,two\n3,4\n";

        assertThat(Invocation.piped(file, "cross-validation - --response y --predictors x")
                        .refusal())
                .contains("line 4 has 'two'");
    }

    @Test
    void spellingsOfOneNumberCountAsOneInAProportion() {
        assertThat(run("x\n1\n1.0\n0\n2\n", "--columns", "x", "--statistic", "proportion", "--value", "1")
                        .number("Estimate"))
                .isEqualTo(0.5);
    }

    @Test
    void threeDigitsAfterAMarkAreAmbiguousUntilSomethingSettlesThem() {
        String file = "g;x\na;1.500\nb;2.500\n";

        assertThat(run(file).refusal()).contains("line 2 has '1.500'", "--decimal");
        assertThat(run(file, "--decimal", "point").number("Estimate")).isEqualTo(2);
        assertThat(run(file, "--decimal", "comma").number("Estimate")).isEqualTo(2000);
        assertThat(run(file.replace(';', ',')).number("Estimate")).isEqualTo(2);
        assertThat(run("g;x\n0,5;1.500\n1;2.500\n", "--columns", "x").number("Estimate"))
                .isEqualTo(2000);
        assertThat(run("g,x\na,\"1,500\"\nb,\"2,500\"\n").refusal()).contains("--decimal");
    }

    @Test
    void aSingleColumnMayHaveDecimalCommas() {
        assertThat(run("x\n1,5\n2\n2,5\n").number("Estimate")).isEqualTo(2);
    }

    @Test
    void numbersCanBeNames() {
        assertThat(run("country,2019,2020\na,1,2\nb,3,4\n").column("Term")).containsExactly("2019", "2020");
        assertThat(run("2019,2020\n1,2\n3,4\n", "--header-line", "1").column("Term"))
                .containsExactly("2019", "2020");
        assertThat(run("1,2\n3,4\n", "--header-line", "0").column("Estimate")).containsExactly("2", "3");
    }

    @Test
    void aRemarkInAnUnnamedLastColumnCostsNoRow() {
        assertThat(run("g,x,\na,1,\nb,2,\nc,6,check\n").number("Estimate")).isEqualTo(3);
    }

    @Test
    void aLineBreakInACellDoesNotShiftTheLineNumbers() {
        assertThat(run("g,x\n\"two\nlines\",1\nb,2\nc,oops\n").refusal()).contains("line 5 has 'oops'");
    }

    @Test
    void rowIdsNameRowsInMessagesAndAreNotAnalysed() {
        String file = "id,x\n101,1\n102,\n103,4\n";

        assertThat(run(file, "--row-id", "id").column("Term")).containsExactly("x");
        assertThat(run(file, "--row-id", "id", "--missing", "fail").refusal()).contains("row '102'");
    }

    @Test
    void anInfinityIsReadAsOne() {
        assertThat(run("x\n1\n-Inf\n4\n").column("Notes").get(0)).contains("-Infinity", "Row1");
    }
}
