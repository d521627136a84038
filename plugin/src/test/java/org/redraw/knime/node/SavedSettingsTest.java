package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;
import org.redraw.knime.bootstrap.BootstrapNodeFactory;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Question;

/** Workflows store the factory's name, the keys, their types and the words of choices. None may change or go. */
class SavedSettingsTest {
    private static final String CHOICES = "    of ";

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void settingsMatchTheirSnapshot(ModernNodeFactory<?> factory) throws Exception {
        String name = factory.getClass().getName() + ".txt";
        Path actual = Files.createDirectories(Path.of("target", "snapshots")).resolve(name);
        List<String> present = describe(factory);
        Files.write(actual, present);

        Path snapshot = Path.of("src", "test", "snapshots", name);
        assertThat(snapshot).as("For a new node, copy %s here", actual).exists();
        List<String> promised = Files.readAllLines(snapshot);
        assertThat(present)
                .as("If you only added a setting, copy %s to %s", actual, snapshot)
                .hasSameSizeAs(promised);
        for (int line = 0; line < promised.size(); line++) {
            if (promised.get(line).startsWith(CHOICES)) {
                // A list may grow: the engine's public-api.txt keeps the words that are new.
                assertThat(present.get(line).split(" ", -1))
                        .contains(promised.get(line).split(" ", -1));
            } else {
                assertThat(present.get(line)).isEqualTo(promised.get(line));
            }
        }
    }

    /** So whatever a flow variable or a batch option did to a workflow, it still does after that was saved again. */
    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void openingAndApplyingADialogChangesNoSetting(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog random = new RandomDialog(factory);
        for (int draw = 0; draw < 50; draw++) {
            Map<String, Object> saved = random.next();

            assertThat(new OpenDialog(factory, saved, Optional.of(random.table())).apply())
                    .usingRecursiveComparison()
                    .isEqualTo(saved);
        }
    }

    @Test
    void theLevelIsShownInPercentAndSavedToTheLastBit() throws Exception {
        BootstrapNodeFactory factory = new BootstrapNodeFactory();
        assertThat(new OpenDialog(factory, Map.of(), Optional.empty()).get("Confidence level (%)"))
                .hasToString("95");

        for (double level : new Random(1).doubles(200).toArray()) {
            assertThat(new OpenDialog(factory, Map.of("level", level), Optional.empty()).apply())
                    .containsEntry("level", level);
        }
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void everyWidgetButTheQuestionIsSavedUnderTheKeyOfAnOption(ModernNodeFactory<?> factory) {
        Map<String, Field> fields = Nodes.fields(factory);

        Widgets widgets = Widgets.of(factory);
        assertThat(widgets.fields())
                .filteredOn(widgets::isControl)
                .filteredOn(field -> !Question.class.isAssignableFrom(field.getType())
                        && !Widgets.of(factory).title(field).equals(CollectedSwitch.TITLE))
                .containsExactlyInAnyOrderElementsOf(Nodes.options(factory).stream()
                        .map(option -> fields.get(option.key()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void noKeyIsSavedThatCouldNeverTakeEffect(ModernNodeFactory<?> factory) throws Exception {
        assertThat(Nodes.defaults(factory).keySet())
                .filteredOn(key -> !key.equals("guess-columns"))
                .containsExactlyInAnyOrderElementsOf(
                        Nodes.options(factory).stream().map(Option::key).toList());
    }

    /** The types and values that are saved for settings that were absent. */
    private static List<String> describe(ModernNodeFactory<?> factory) throws InvalidSettingsException {
        List<Option<?>> options = Nodes.options(factory);
        List<String> lines = new ArrayList<>();
        Nodes.defaults(factory).forEach((key, value) -> {
            lines.add(MethodType.methodType(value.getClass())
                            .unwrap()
                            .returnType()
                            .getSimpleName() + " " + key + text(value));
            options.stream()
                    .filter(option -> option.key().equals(key)
                            && !option.domain().choices().isEmpty())
                    .map(option -> option.domain().choices().stream()
                            .map(Choice::word)
                            .collect(Collectors.joining(" ", CHOICES, "")))
                    .forEach(lines::add);
        });
        return lines;
    }

    private static String text(Object value) {
        if (value instanceof ColumnFilter) {
            return "";
        }
        if (value instanceof String[] entries) {
            return " = " + Arrays.toString(entries);
        }
        return value instanceof String ? " = \"" + value + "\"" : " = " + value;
    }
}
