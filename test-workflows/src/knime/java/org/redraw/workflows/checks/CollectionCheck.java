package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.redraw.workflows.Cells;

/** The answers to how the rows were collected, from the dialog to the result. */
class CollectionCheck {
    private static final String HOW = "How were the rows collected?";
    private static final int SLOPE = 1;

    @TempDir
    Path folder;

    /** The first is the latest and the second the earliest. The last two, as text, are in the other order. */
    static Stream<List<DataCell>> times() {
        return Stream.of(
                Stream.of("2024-02-01", "2023-12-31", "2024-01-09", "2024-01-10")
                        .map(LocalDate::parse)
                        .map(LocalDateCellFactory::create)
                        .toList(),
                Stream.of("2024-01-01T10:01", "2024-01-01T09:00", "2024-01-01T10:00", "2024-01-01T10:00:30")
                        .map(LocalDateTime::parse)
                        .map(LocalDateTimeCellFactory::create)
                        .toList(),
                Stream.of(
                                "2024-10-27T04:00+01:00",
                                "2024-10-27T01:00+02:00",
                                "2024-10-27T02:45+02:00",
                                "2024-10-27T02:15+01:00")
                        .map(time -> ZonedDateTime.parse(time + "[Europe/Berlin]"))
                        .map(ZonedDateTimeCellFactory::create)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("times")
    void cellsOfDatesAndTimesPutASeriesInOrder(List<DataCell> times) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            NativeNodeContainer node = open.addAfter(
                    open.source(new GivenTable().with("when", times.stream()).with("place", 4, 1, 2, 3)),
                    Nodes.RESAMPLE_TABLE);
            Dialog dialog = new Dialog(node);

            dialog.choose(HOW, "One after another in time");
            dialog.choose("Order by", "when");
            dialog.applyAndClose();
            Nodes.execute(node);

            assertThat(Cells.of(Nodes.table(node, 2)).column("place")).startsWith(1.0, 2.0, 3.0, 4.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Nodes.REGRESSION_BOOTSTRAP, Nodes.REGRESSION_JACKKNIFE})
    void aRegressionOfCountsIsThatOfTheRepeatedRows(String factory) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            GivenTable table = new GivenTable()
                    .with("n", 10, 20, 15, 15, 25, 5)
                    .with("x", 1, 1, 2, 2, 3, 3)
                    .with("y", 1, 2, 2, 4, 3, 6);
            NativeNodeContainer node = open.addAfter(open.source(table), factory);
            Dialog dialog = new Dialog(node);

            dialog.choose(HOW, "As counts of equal observations");
            dialog.choose("Counts", "n");
            dialog.applyAndClose();
            Nodes.execute(node);

            // R: m <- lm(rep(y, n) ~ rep(x, n)); sqrt(diag(sandwich::vcovHC(m, "HC2")))
            assertSlope(node, "x", 0.9166666667, 0.1137969044);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Nodes.REGRESSION_BOOTSTRAP, Nodes.REGRESSION_JACKKNIFE})
    void aRegressionOfASurveyHasTheErrorOfItsDesign(String factory) throws Exception {
        Cells schools = Cells.read(Path.of(System.getProperty("redraw.module"), "../examples/schools-stratified.csv"));
        GivenTable table = new GivenTable()
                .with("stype", schools.column("stype").stream().map(type -> new StringCell((String) type)));
        for (String name : List.of("pw", "enroll", "api00")) {
            table.with(name, schools.column(name).stream().map(number -> new DoubleCell((Double) number)));
        }
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            NativeNodeContainer node = open.addAfter(open.source(table), factory);
            Dialog dialog = new Dialog(node);

            dialog.choose(HOW, "In a survey with weights");
            dialog.choose("Sampling weights", "pw");
            dialog.choose("Strata", "stype");
            dialog.applyAndClose();
            Nodes.execute(node);

            // R: svyglm(api00 ~ enroll, as.svrepdesign(svydesign(~1, strata = ~stype, weights = ~pw), mse = TRUE))
            assertSlope(node, "enroll", -0.0677468906, 0.01494013805);
        }
    }

    /** The bootstrap's error has a Monte Carlo error of under 1%. */
    private static void assertSlope(NativeNodeContainer node, String term, double slope, double error) {
        assertThat(Nodes.summary(node).column("Term")).containsExactly("(Intercept)", term);
        assertThat(Nodes.number(node, "Estimate", SLOPE)).isCloseTo(slope, within(1e-9));
        assertThat(Nodes.number(node, "Std. Error", SLOPE))
                .isCloseTo(error, withinPercentage(Nodes.factory(node).equals(Nodes.REGRESSION_BOOTSTRAP) ? 3 : 1e-6));
    }
}
