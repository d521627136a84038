package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeDriver;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.knime.dialog.Choices;

/** Workflows store the factory's name, the keys, their types and the words of choices. None may change or go. */
class SavedSettingsTest {
    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void settingsMatchTheirSnapshot(ModernNodeFactory<?> factory) throws Exception {
        String name = factory.getClass().getName() + ".txt";
        Path actual = Files.createDirectories(Path.of("target", "snapshots")).resolve(name);
        Files.write(actual, describe(factory));

        Path snapshot = Path.of("src", "test", "snapshots", name);
        assertThat(snapshot)
                .as("If you only added a node, a setting or a choice, copy %s here", actual)
                .exists()
                .hasSameTextualContentAs(actual);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void absentSettingsLoadAsDefaults(ModernNodeFactory<?> factory) throws Exception {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        Map<String, Object> defaults = node.settings();

        node.load(Map.of());

        assertThat(node.settings()).usingRecursiveComparison().isEqualTo(defaults);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void everyWidgetIsSavedUnderAKeyOfItsOwn(ModernNodeFactory<?> factory) {
        assertThat(NodeParametersUtil.fields(factory.parameters()))
                .filteredOn(field -> field.isAnnotationPresent(Widget.class))
                .containsExactlyInAnyOrderElementsOf(Nodes.fields(factory).values());
    }

    private static List<String> describe(ModernNodeFactory<?> factory) throws ReflectiveOperationException {
        Map<String, Object> defaults = new NodeDriver(factory.createNodeModel()).settings();
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Field> entry : Nodes.fields(factory).entrySet()) {
            Field field = entry.getValue();
            lines.add(field.getType().getSimpleName() + " " + entry.getKey() + text(defaults.get(entry.getKey())));
            ChoicesProvider provider = field.getAnnotation(ChoicesProvider.class);
            if (provider != null && Nodes.create(provider.value()) instanceof Choices.OfOption choices) {
                lines.add(choices.computeState(port -> Optional.empty()).stream()
                        .map(StringChoice::id)
                        .collect(Collectors.joining(" ", "    of ", "")));
            }
        }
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
