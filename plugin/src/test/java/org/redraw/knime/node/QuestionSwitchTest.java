package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.knime.node.NewNodeTest.PLANTS;
import static org.redraw.knime.node.NewNodeTest.connected;
import static org.redraw.knime.node.Tables.column;
import static org.redraw.knime.node.Tables.values;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.bootstraptest.BootstrapTestNodeFactory;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.permutation.PermutationTestNodeFactory;

/** The switch at the top of a dialog, and the controls that follow it. */
class QuestionSwitchTest {
    private static final int DIALOGS = 100;

    private final BootstrapNodeFactory bootstrap = new BootstrapNodeFactory();
    private final PermutationTestNodeFactory permutation = new PermutationTestNodeFactory();

    @Test
    void aNewBootstrapComparesTwoOfThreeGroupsAfterTwoChanges() throws Exception {
        OpenDialog dialog = open(bootstrap, PLANTS);
        assertThat(dialog.onTop())
                .containsExactlyInAnyOrder(
                        "Question", "Columns", "Statistics", CollectedSwitch.TITLE, "Confidence level (%)");

        dialog.set("Question", "GROUPS");
        assertThat(dialog.choices("Groups to compare")).containsExactly("a", "ctrl", "z");
        dialog.set("Groups to compare", new String[] {"z"});

        assertThat(values(summary(bootstrap, dialog.apply()), "Estimate")).containsExactly(2.0);
    }

    @Test
    void turningTheSwitchSwapsColumnsAndStatistics() throws Exception {
        OpenDialog dialog = open(permutation, PLANTS);

        dialog.set("Question", "RELATION");
        assertThat(dialog.apply())
                .containsAllEntriesOf(
                        Map.of("statistic", "pearson", "with", "height", "samples", "<none>", "reference", ""));
        assertThat(dialog.choices("Statistic"))
                .containsExactly("pearson", "spearman", "kendall", "cramers-v", "covariance");

        dialog.set("Question", "PAIRED");
        assertThat(dialog.onTop()).contains("Second column").doesNotContain("Pair ID");
        dialog.set("Group column", "diet");
        assertThat(dialog.onTop()).contains("Pair ID").doesNotContain("Second column");

        dialog.set("Question", "ONE_COLUMN");
        assertThat(dialog.apply())
                .containsAllEntriesOf(
                        Map.of("statistic", "t", "with", "<none>", "samples", "<none>", "pairs", "<none>"));
    }

    @Test
    void aBootstrapOfPairsSubtractsTheSecondColumn() throws Exception {
        OpenDialog dialog = open(bootstrap, PLANTS);
        dialog.set("Question", "PAIRED");

        assertThat(dialog.onTop()).contains("Second column").doesNotContain("Pair ID");
        assertThat(values(summary(bootstrap, dialog.apply()), "Term")).containsExactly("weight - height");
    }

    @Test
    void columnsThatTheFirstReleaseHidStayWithoutEffect() throws Exception {
        Map<String, Object> saved = open(bootstrap, PLANTS).apply();
        saved.keySet().removeAll(List.of("pairs", "comparisons"));
        saved.put("with", "height");
        assertThat(values(summary(bootstrap, saved), "Term")).containsExactly("weight");

        saved.putAll(Map.of("samples", "diet", "statistic", new String[] {"pearson"}));
        assertThat(values(summary(bootstrap, saved), "Term")).containsExactly("weight with height");
        assertThat(new OpenDialog(bootstrap, saved, Optional.of(PLANTS)).get("Question"))
                .hasToString("RELATION");
    }

    @Test
    void aQuestionWithoutItsColumnIsKeptAndRefused() throws Exception {
        BufferedDataTable numbers = Tables.of(column("x", 1.0, 2.0));
        OpenDialog dialog = open(bootstrap, numbers);
        dialog.set("Question", "GROUPS");
        NodeDriver node = new NodeDriver(bootstrap.createNodeModel());
        node.load(dialog.apply());

        assertThat(dialog.choices("Group column")).doesNotContain("<none>");
        assertThat(new OpenDialog(bootstrap, node.settings(), Optional.of(numbers)).get("Question"))
                .hasToString("GROUPS");
        assertThatThrownBy(() -> node.configure(numbers.getDataTableSpec())).hasMessageContaining("'Group column'");
    }

    @Test
    void aFlowVariableOverrulesTheQuestionThatWasApplied() throws Exception {
        Map<String, Object> saved = open(bootstrap, PLANTS).apply();
        saved.putAll(Map.of("samples", "diet", "labels", "a,z"));
        assertThat(values(summary(bootstrap, saved), "Estimate")).containsExactly(-4.0);

        saved = new OpenDialog(bootstrap, saved, Optional.of(PLANTS)).apply();
        saved.put("samples", "");
        assertThat(values(summary(bootstrap, saved), "Estimate")).containsExactly(7.0);
    }

    @Test
    void labelsComeFromTheRowsWhereTheDomainHasNoneAndGoWithTheirColumn() throws Exception {
        BufferedDataTable doses =
                Tables.of(column("x", 1.0, 2.0, 3.0), column("dose", 10.0, 0.5, 2.0), column("site", "p", "q", "q"));
        OpenDialog dialog = open(new BootstrapTestNodeFactory(), doses);

        dialog.set("Group column", "dose");
        assertThat(dialog.choices("Reference group")).containsExactly("", "0.5", "2", "10");
        dialog.set("Groups to compare", new String[] {"2", "10"});
        assertThat(dialog.apply()).containsEntry("labels", "2,10").containsEntry("reference", "0.5");

        dialog.set("Group column", "site");
        assertThat(dialog.apply()).containsEntry("labels", "").containsEntry("reference", "");
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aTurnedSwitchStaysWhereItIs(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog random = new RandomDialog(factory);
        Optional<BufferedDataTable> table = Optional.of(random.table());
        for (Field field : Nodes.questionField(factory).stream().toList()) {
            String title = Widgets.of(factory).title(field);
            Object[] questions = field.getType().getEnumConstants();
            for (int draw = 0; draw < DIALOGS; draw++) {
                Map<String, Object> saved = random.next();
                // This scheme compares no groups, whatever is asked.
                saved.remove("scheme", "delete-d");
                OpenDialog dialog = new OpenDialog(factory, saved, table);
                Object question = questions[draw % questions.length];
                dialog.set(title, question.toString());

                assertThat(new OpenDialog(factory, dialog.apply(), table).get(title))
                        .as("%s", saved)
                        .isEqualTo(question);
            }
        }
    }

    /** Reading the question off the settings is the one place where a dialog has conditions of its own. */
    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void theSwitchShowsTheQuestionThatTheEngineGets(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog random = new RandomDialog(factory);
        for (Field field : Nodes.questionField(factory).stream().toList()) {
            Set<Option<?>> roles = Stream.of((Question[]) field.getType().getEnumConstants())
                    .flatMap(question -> question.roles().stream())
                    .map(Question.Role::option)
                    .collect(Collectors.toSet());
            for (int draw = 0; draw < DIALOGS; draw++) {
                Map<String, Object> saved = random.next();
                Question shown = (Question) new OpenDialog(factory, saved, Optional.empty())
                        .get(Widgets.of(factory).title(field));
                List<Option<?>> passed = random.settings(saved).changed().stream()
                        .filter(roles::contains)
                        .toList();

                assertThat(passed)
                        .as("%s", saved)
                        .allMatch(option -> shown.role(option).isPresent());
                if (shown.toString().equals("GROUPS")) {
                    assertThat(passed).contains(StatisticOptions.SAMPLES);
                }
            }
        }
    }

    private static OpenDialog open(ModernNodeFactory<?> factory, BufferedDataTable table)
            throws InvalidSettingsException {
        return new OpenDialog(factory, connected(factory, table), Optional.of(table));
    }

    private static BufferedDataTable summary(ModernNodeFactory<?> factory, Map<String, Object> saved) throws Exception {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(saved);
        return node.execute(new ExecutionContext(), PLANTS).get(0);
    }
}
