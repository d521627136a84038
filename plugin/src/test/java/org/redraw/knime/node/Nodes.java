package org.redraw.knime.node;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Named;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.NodeSettings;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.Option;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.permutation.PermutationTestNodeFactory;
import org.redraw.knime.rank.RankIntervalsNodeFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The nodes that plugin.xml registers. A new node is tested as soon as it is there. */
final class Nodes {
    static final String ALL = "org.redraw.knime.node.Nodes#all";

    /** Their method has a single interval, so asking for another would only add a note. */
    private static final Set<Class<?>> WITHOUT_A_CHOICE_OF_INTERVAL =
            Set.of(PermutationTestNodeFactory.class, RankIntervalsNodeFactory.class);

    private Nodes() {}

    static List<Named<ModernNodeFactory<?>>> all() throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new File("plugin.xml"))
                .getElementsByTagName("node");
        List<Named<ModernNodeFactory<?>>> factories = new ArrayList<>();
        for (int node = 0; node < nodes.getLength(); node++) {
            Class<?> type = Class.forName(((Element) nodes.item(node)).getAttribute("factory-class"));
            factories.add(Named.of(type.getSimpleName(), (ModernNodeFactory<?>)
                    type.getConstructor().newInstance()));
        }
        return factories;
    }

    static DialogNodeModel model(ModernNodeFactory<?> factory) {
        return (DialogNodeModel) factory.createNodeModel();
    }

    /** The options that the dialog has to offer. */
    static List<Option<?>> options(ModernNodeFactory<?> factory) {
        boolean hasOneInterval = WITHOUT_A_CHOICE_OF_INTERVAL.contains(factory.getClass());
        return model(factory).options().stream()
                .filter(option -> !(hasOneInterval && option.equals(IntervalOptions.INTERVAL)))
                .toList();
    }

    /** The saved fields of a node's dialog, by key. */
    static Map<String, Field> fields(ModernNodeFactory<?> factory) {
        return NodeParametersUtil.persisted(factory.parameters());
    }

    static Optional<Field> questionField(ModernNodeFactory<?> factory) {
        return NodeParametersUtil.fields(factory.parameters()).stream()
                .filter(field -> Question.class.isAssignableFrom(field.getType()))
                .findAny();
    }

    static NodeParameters load(ModernNodeFactory<?> factory, Map<String, ?> saved) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings();
        settings.entries().putAll(saved);
        return ModernNodeFactory.load(factory.parameters(), settings);
    }

    /** What absent settings load as. */
    static Map<String, Object> defaults(ModernNodeFactory<?> factory) throws InvalidSettingsException {
        NodeDriver node = new NodeDriver(factory.createNodeModel());
        node.load(Map.of());
        return node.settings();
    }

    /** The words of the choices that a field offers, for any question. */
    static Set<String> offered(ModernNodeFactory<?> factory, Field field) throws InvalidSettingsException {
        if (field.getType().isEnum()) {
            return Stream.of((Choice[]) field.getType().getEnumConstants())
                    .map(Choice::word)
                    .collect(Collectors.toSet());
        }
        OpenDialog dialog = new OpenDialog(factory, Map.of(), Optional.empty());
        Set<String> words = new HashSet<>(dialog.choices(Widgets.of(factory).title(field)));
        questionField(factory).ifPresent(asked -> {
            for (Object question : asked.getType().getEnumConstants()) {
                dialog.set(Widgets.of(factory).title(asked), question.toString());
                words.addAll(dialog.choices(Widgets.of(factory).title(field)));
            }
        });
        return words;
    }

    static <T> T create(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }
}
