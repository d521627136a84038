package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.knime.node.NewNodeTest.connected;
import static org.redraw.knime.node.NewNodeTest.withDomains;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.values;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeDriver;
import org.redraw.knime.score.ScoreIntervalsNodeFactory;

/** What Score Intervals makes of the columns of KNIME's predictors, untouched. */
class ScoreNodeTest {
    static final BufferedDataTable PREDICTED = withDomains(Tables.of(
            column("age", 30.0, 40.0, 50.0, 60.0),
            column("churn", "no", "yes", "no", "yes"),
            column("P (churn=yes)", 0.1, 0.9, 0.6, 0.5),
            column("P (churn=no)", 0.9, 0.1, 0.4, 0.5),
            column("Prediction (churn)", "no", "yes", "yes", "yes")));

    private static List<Object> ofUntouched(BufferedDataTable table, String column) throws Exception {
        NodeDriver node = new NodeDriver(new ScoreIntervalsNodeFactory().createNodeModel());
        node.configure(table.getDataTableSpec());
        return values(node.execute(new ExecutionContext(), table).get(0), column);
    }

    @Test
    void twoClassesGetTheAucOfThePositiveOnesProbability() throws Exception {
        Map<String, Object> settings = connected(new ScoreIntervalsNodeFactory(), PREDICTED);

        assertThat(settings).containsEntry("truth", "churn").containsEntry("positive", "yes");
        assertThat(ofUntouched(PREDICTED, "Term"))
                .containsExactly("P (churn=yes)", "Prediction (churn)", "Prediction (churn)");
        assertThat(ofUntouched(PREDICTED, "Estimate")).containsExactly(0.75, 0.75, 0.8);
    }

    @Test
    void threeClassesAreJudgedByTheirLabels() throws Exception {
        BufferedDataTable table = withDomains(Tables.of(
                column("kind", "a", "b", "c", "a"),
                column("Prediction (kind)", "a", "b", "c", "c"),
                column("Prediction (kind) (#1)", "a", "b", "c", "a")));

        assertThat(ofUntouched(table, "Statistic"))
                .containsExactly(
                        "accuracy",
                        "accuracy",
                        "difference in accuracy",
                        "macro F1",
                        "macro F1",
                        "difference in macro F1");
    }

    @Test
    void numbersGetTheirError() throws Exception {
        BufferedDataTable table = withDomains(
                Tables.of(column("price", 1.5, 2.5, 4.0, 7.0), column("Prediction (price)", 1.0, 3.0, 4.5, 6.5)));

        assertThat(ofUntouched(table, "Statistic")).containsExactly("RMSE", "R squared");
    }
}
