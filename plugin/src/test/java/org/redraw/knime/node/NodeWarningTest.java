package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.message.Message;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;

class NodeWarningTest {
    @Test
    void aShortWarningIsTheSummaryAndItsAdviceTheResolution() {
        Message message = NodeWarning.of(List.of("Only 4 clusters were drawn. Use scheme 'wild-cluster'."));

        assertThat(message.getSummary()).isEqualTo("Only 4 clusters were drawn.");
        assertThat(message.issue()).isEmpty();
        assertThat(message.getResolutions()).containsExactly("Use scheme 'wild-cluster'.");
    }

    @Test
    void severalWarningsShareOneIssueAndRepeatNoAdvice() {
        Message message = NodeWarning.of(List.of(
                "[x] Heavy tails. They may be errors. Check the data.",
                "[y] Outliers. Check the data.",
                "[z] Skew. Collect more rows."));

        assertThat(message.getSummary()).isEqualTo("[x] Heavy tails. (2 more warnings)");
        assertThat(message.issue()).isEqualTo("[x] Heavy tails. They may be errors.\n\n[y] Outliers.\n\n[z] Skew.");
        assertThat(message.getResolutions()).containsExactly("Check the data.", "Collect more rows.");
    }

    @Test
    void aLongSentenceEndsAtAClauseAndTheIssueHasAllOfIt() {
        String finding = "Permuting leaves the mean of the residuals unchanged, and this term rests much on it (as an"
                + " intercept would, and even more than that), so the interval may be far too wide.";

        Message message = NodeWarning.of(List.of(finding));

        assertThat(message.getSummary()).endsWith(".").hasSizeLessThanOrEqualTo(NodeWarning.LONGEST_SENTENCE);
        assertThat(message.getSummary()).startsWith("Permuting leaves").endsWith("rests much on it.");
        assertThat(message.issue().lines()).allMatch(line -> line.length() <= 76);
        assertThat(message.issue().replace('\n', ' ')).isEqualTo(finding);
    }

    @Test
    void aLongSentenceWithoutClausesLeavesItsTopic() {
        Message message = NodeWarning.of(List.of("[ctrl: mean of weight and 2 more] Small sample: with fewer than 20"
                + " rows in a sample, resampling tends to understate this statistic's uncertainty. The studentized"
                + " bootstrap suffers least."));

        assertThat(message.getSummary()).isEqualTo("[ctrl: mean of weight and 2 more] Small sample.");
        assertThat(message.getResolutions()).containsExactly("The studentized bootstrap suffers least.");
    }

    @Test
    void aFullStopInANameEndsNoSentence() {
        Message message = NodeWarning.of(List.of("[St. Louis] Wu's error of 'Avg. Use x' is 0. Use more rows."));

        assertThat(message.getSummary()).isEqualTo("[St. Louis] Wu's error of 'Avg. Use x' is 0.");
        assertThat(message.getResolutions()).containsExactly("Use more rows.");
    }

    @Test
    void aNameOfAnyLengthLeavesTheSummaryShort() {
        String name = "n".repeat(500);

        Message message = NodeWarning.of(List.of("[" + name + "] Small sample."));

        assertThat(message.getSummary()).hasSizeLessThanOrEqualTo(NodeWarning.LONGEST_SENTENCE);
        assertThat(message.issue()).contains(name, "Small sample.");
    }

    @Test
    void aNodesAdviceNamesTheDialogsControls() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", Loaded.filter("x"), "replicates", 9));

        node.run(Tables.of(Tables.column("x", 2.4, 1.5, 3.7, 1.9, 2.5)));

        assertThat(node.model().warning().orElseThrow().getResolutions())
                .contains("Use more replicates, or lower option 'Confidence level (%)'.")
                .noneMatch(advice -> advice.contains("'level'"));
        assertThat(((ResultNodeModel) node.model()).viewData().orElseThrow())
                .contains("option 'Confidence level (%)'")
                .doesNotContain("option 'level'");
    }
}
