package org.redraw.knime.node;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.DialogValues;

/** Makes a node's saved settings at random, with values that each field accepts by itself. */
final class RandomDialog {
    private static final double SHARE_OF_FIELDS = 0.4;
    private static final String[] DATA = {"x", "y"};

    private final ModernNodeFactory<?> factory;
    private final Map<String, Field> fields;
    private final Map<String, Object> defaults;
    private final List<Option<?>> options;
    private final BufferedDataTable table;
    private final Random random = new Random(1);

    RandomDialog(ModernNodeFactory<?> factory) throws InvalidSettingsException {
        this.factory = factory;
        this.fields = Nodes.fields(factory);
        this.defaults = Nodes.defaults(factory);
        this.options = Nodes.options(factory);
        // Two columns of data, and one named after each option, so that no column gets two roles.
        this.table = Tables.of(Stream.concat(Stream.of(DATA), fields.keySet().stream())
                .distinct()
                .map(name -> Tables.column(name, 1.0, 2.0, 3.0))
                .toArray(Tables.Cells[]::new));
    }

    BufferedDataTable table() {
        return table;
    }

    /** Only the column filters are filled in. */
    Map<String, Object> untouched() {
        return filledIn(0);
    }

    Map<String, Object> next() {
        return filledIn(SHARE_OF_FIELDS);
    }

    /** What the engine gets. */
    Settings settings(Map<String, ?> saved) throws InvalidSettingsException {
        return new DialogValues(Nodes.load(factory, saved)).settings(table.getDataTableSpec());
    }

    private Map<String, Object> filledIn(double share) {
        Map<String, Object> saved = new TreeMap<>(defaults);
        for (Option<?> option : options) {
            Object standard =
                    Objects.requireNonNull(defaults.get(option.key()), "The dialog has no field for " + option);
            if (standard instanceof ColumnFilter) {
                saved.put(option.key(), new ColumnFilter(DATA));
            } else if (random.nextDouble() < share) {
                saved.put(option.key(), value(option, standard));
            }
        }
        return saved;
    }

    private Object value(Option<?> option, Object standard) {
        if (standard instanceof Boolean) {
            return random.nextBoolean();
        }
        String text = text(option);
        if (standard instanceof Integer) {
            return Integer.valueOf(text);
        }
        if (standard instanceof Double) {
            return Double.valueOf(text);
        }
        return standard instanceof String[] ? new String[] {text} : text;
    }

    private String text(Option<?> option) {
        List<Choice> choices = option.domain().choices();
        if (!choices.isEmpty()) {
            return choices.get(random.nextInt(choices.size())).word();
        }
        if (option.domain().namesColumns()) {
            ChoicesProvider columns = Widgets.of(factory)
                    .on(Objects.requireNonNull(fields.get(option.key())), ChoicesProvider.class)
                    .orElseThrow();
            return columns.value() == Choices.NumericColumnsWithoutRole.class ? DATA[0] : option.key();
        }
        return Stream.of("17", "0.35", "1717")
                .filter(text -> accepts(option, text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Add a valid value for " + option + " to this list"));
    }

    private static boolean accepts(Option<?> option, String text) {
        try {
            option.parse(text);
            return true;
        } catch (InputException refusal) {
            return false;
        }
    }
}
