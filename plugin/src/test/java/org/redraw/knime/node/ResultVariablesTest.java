package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.knime.node.Loaded.filter;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.number;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.loopend.LoopEndNodeFactory;
import org.redraw.knime.permutation.PermutationTestNodeFactory;

class ResultVariablesTest {
    private static final BufferedDataTable DATA = Tables.of(
            column("x", 1.0, 2.0, 6.0, 11.0, 12.0, 19.0),
            column("y", 3.0, 1.0, 4.0, 1.0, 5.0, 9.0),
            column("arm", "p", "p", "p", "q", "q", "q"));

    @Test
    void aSingleResultIsOfferedUnderNamesOfItsOwn() throws Exception {
        Loaded node =
                Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("x"), "seed", "9007199254740993"));

        BufferedDataTable summary = node.summary(DATA);

        assertThat(node.driver().variables())
                .isEqualTo(Map.of(
                        "redrawEstimate",
                        8.5,
                        "redrawLower",
                        number(summary, "Lower"),
                        "redrawUpper",
                        number(summary, "Upper"),
                        "redrawLevel",
                        0.95,
                        "redrawStdError",
                        number(summary, "Std. Error"),
                        "redrawPValue",
                        Double.NaN,
                        "redrawSeed",
                        "9007199254740993",
                        "redrawResults",
                        1));
    }

    @Test
    void theSameVariablesAreThereBeforeTheRun() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("x")));
        node.driver().configure(DATA.getDataTableSpec());
        Map<String, Object> before = node.driver().variables();

        node.run(DATA);

        assertThat(before).containsEntry("redrawEstimate", Double.NaN).containsEntry("redrawResults", 0);
        assertThat(node.driver().variables()).containsOnlyKeys(before.keySet());
        before.forEach(
                (name, value) -> assertThat(node.driver().variables().get(name)).hasSameClassAs(value));
    }

    @Test
    void ofSeveralResultsNoneIsPicked() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("x", "y")));

        node.run(DATA);

        assertThat(node.driver().variables())
                .containsEntry("redrawResults", 2)
                .containsEntry("redrawEstimate", Double.NaN)
                .containsEntry("redrawSeed", "1");
    }

    @Test
    void aTestsEstimateIsTheDifferenceEvenBesideAFullSummary() throws Exception {
        Loaded node = Loaded.node(new PermutationTestNodeFactory(), Map.of("columns", filter("x"), "samples", "arm"));

        BufferedDataTable summary = node.summary(DATA);

        assertThat((Double) node.driver().variables().get("redrawEstimate")).isIn(11.0, -11.0);
        assertThat(node.driver().variables()).containsEntry("redrawPValue", number(summary, "P-Value"));
    }

    @Test
    void aLoopsEndOffersItsResult() throws Exception {
        Loaded end = Loaded.node(new LoopEndNodeFactory(), Map.of());

        end.summaryOfLoop(iteration -> Tables.of(column("x", 5.0 + iteration % 3)));

        assertThat(end.driver().variables())
                .containsEntry("redrawEstimate", 5.0)
                .containsEntry("redrawSeed", "1");
    }
}
