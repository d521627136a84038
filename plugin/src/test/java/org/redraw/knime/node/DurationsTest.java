package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.knime.node.Loaded.filter;
import static org.redraw.knime.node.Loaded.list;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.number;
import static org.redraw.knime.node.Tables.values;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.loopend.LoopEndNodeFactory;
import org.redraw.knime.rank.RankIntervalsNodeFactory;
import org.redraw.knime.regressionbootstrap.RegressionBootstrapNodeFactory;
import org.redraw.knime.summarize.SummarizeNodeFactory;

class DurationsTest {
    private static final Function<Duration, Object> AS_IS = length -> length;
    private static final Function<Duration, Object> AS_TEXT = Duration::toString;
    private static final Function<Duration, Object> AS_SECONDS = length -> (double) length.toSeconds();

    /** The doses are 2 and 10 minutes, which sort one way as text and the other as numbers. */
    private static BufferedDataTable trial(Function<Duration, Object> wait, Function<Duration, Object> dose) {
        return Tables.of(
                durations("wait", wait, 3, 1, 4, 15, 9, 26, 5, 35),
                durations("dose", dose, 2, 10, 2, 10, 2, 10, 2, 10),
                column("x", 2.0, 7.0, 1.0, 8.0, 2.5, 8.5, 1.5, 9.0),
                column("y", 1.0, 4.0, 1.5, 4.5, 2.0, 1.0, 3.0, 5.0));
    }

    private static Tables.Cells durations(String name, Function<Duration, Object> form, int... minutes) {
        return column(
                name,
                IntStream.of(minutes).mapToObj(Duration::ofMinutes).map(form).toArray());
    }

    @Test
    void aDurationIsSecondsAndTheResultSaysSo() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("wait")));

        BufferedDataTable summary = node.summary(Tables.of(
                column("wait", Duration.ofMillis(-250), null, Duration.ofMillis(1750), Duration.ofDays(300_000))));

        assertThat(number(summary, "Estimate")).isEqualTo((300_000 * 86_400.0 + 1.5) / 3);
        assertThat(values(summary, "Notes").get(0)).asString().startsWith("Durations are in seconds. ");
        assertThat(((ResultNodeModel) node.model()).viewData())
                .get()
                .asString()
                .contains("The results are from Bootstrap (durations in seconds)");
    }

    @Test
    void strataAndGroupsOfDurationsStayLabelsBesideADurationThatIsMeasured() throws Exception {
        for (Map<String, ?> settings : List.of(
                Map.of("columns", filter("wait"), "strata", "dose"),
                Map.of("columns", filter("wait"), "group", list("dose")))) {
            assertSameResults(new BootstrapNodeFactory(), settings, trial(AS_SECONDS, AS_TEXT));
        }
    }

    @Test
    void aResultThatUsesNoSecondsDoesNotMentionThem() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("x"), "strata", "dose"));

        assertThat(values(node.summary(trial(AS_IS, AS_IS)), "Notes"))
                .isEqualTo(values(node.summary(trial(AS_TEXT, AS_TEXT)), "Notes"));
    }

    @Test
    void aPredictorStaysAFactorAndTheNodeWarnsUnlessThatWasAskedFor() throws Exception {
        Map<String, ?> settings = Map.of("response", "wait", "predictors", filter("dose"));
        Loaded unasked = Loaded.node(new RegressionBootstrapNodeFactory(), settings);
        Loaded asked = Loaded.node(
                new RegressionBootstrapNodeFactory(),
                Map.of("response", "wait", "predictors", filter("dose"), "categorical", list("dose")));

        unasked.run(trial(AS_IS, AS_IS));
        asked.driver().configure(trial(AS_IS, AS_IS).getDataTableSpec());

        assertSameResults(new RegressionBootstrapNodeFactory(), settings, trial(AS_SECONDS, AS_TEXT));
        assertThat(unasked.model().warning().orElseThrow().getSummary()).contains("'dose' counts as a category");
        assertThat(asked.model().warning()).isEmpty();
    }

    @Test
    void aRankingsResponseIsSecondsUnlessItHasTwoClasses() throws Exception {
        for (String response : list("wait", "dose")) {
            assertSameResults(
                    new RankIntervalsNodeFactory(),
                    Map.of("columns", filter("x", "y"), "statistic", "pearson", "response", response),
                    trial(AS_SECONDS, AS_TEXT));
        }
    }

    @Test
    void aLoopAndATableOfReplicatesMayHoldDurations() throws Exception {
        Loaded end = Loaded.node(new LoopEndNodeFactory(), Map.of());
        Loaded summarize = Loaded.node(new SummarizeNodeFactory(), Map.of("columns", list("wait")));

        BufferedDataTable looped = end.summaryOfLoop(
                round -> Tables.of(durations("wait", AS_IS, 2 + round % 3), durations("stay", AS_IS, 1)));
        BufferedDataTable summarized = summarize.summary(trial(AS_IS, AS_IS), Tables.of(durations("wait", AS_IS, 7)));

        assertThat(values(looped, "Estimate")).containsExactly(120.0, 60.0);
        assertThat(number(summarized, "Estimate")).isEqualTo(420);
    }

    @Test
    void aDateIsRefusedAsSuchWithAWayOut() throws Exception {
        Loaded node = Loaded.node(new BootstrapNodeFactory(), Map.of("columns", filter("day")));

        assertThatThrownBy(() -> node.driver()
                        .configure(Tables.of(column("day", LocalDate.of(2024, 2, 29)))
                                .getDataTableSpec()))
                .hasMessageContainingAll("'day' holds dates or times", "Date&Time Difference");
    }

    private static void assertSameResults(NodeFactory<?> factory, Map<String, ?> settings, BufferedDataTable plain)
            throws Exception {
        BufferedDataTable expected = Loaded.node(factory, settings).summary(plain);

        BufferedDataTable summary = Loaded.node(factory, settings).summary(trial(AS_IS, AS_IS));

        assertThat(values(expected, "Estimate")).doesNotContainNull();
        for (String name : list("Group", "Term", "Estimate", "Std. Error", "Lower", "Upper")) {
            assertThat(values(summary, name)).as(name).isEqualTo(values(expected, name));
        }
    }
}
