package org.redraw.knime.node;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.NodeSettings;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.DialogValues;

/** Fills in a node's dialog at random, with values that each field accepts by itself. */
final class RandomDialog {
    private static final double SHARE_OF_FIELDS = 0.4;
    private static final String[] DATA = {"x", "y"};

    private final ModernNodeFactory<?> factory;
    private final Map<String, Field> fields;
    private final Random random = new Random(1);

    RandomDialog(ModernNodeFactory<?> factory) {
        this.factory = factory;
        this.fields = Nodes.fields(factory);
    }

    /** Two columns of data, and one named after each option, so that no column gets two roles. */
    DataTableSpec input() {
        return new DataTableSpec(Stream.concat(Stream.of(DATA), fields.keySet().stream())
                .distinct()
                .map(name -> new DataColumnSpecCreator(name, DoubleCell.TYPE).createSpec())
                .toArray(DataColumnSpec[]::new));
    }

    /** What the engine gets from a dialog in which only the column filters are filled in. */
    Settings untouched() throws Exception {
        return filledIn(0);
    }

    Settings next() throws Exception {
        return filledIn(SHARE_OF_FIELDS);
    }

    private Settings filledIn(double share) throws Exception {
        NodeSettings saved = new NodeSettings();
        for (Option<?> option : Nodes.model(factory).options()) {
            Field field = Objects.requireNonNull(fields.get(option.key()), "The dialog has no field for " + option);
            if (field.getType() == ColumnFilter.class) {
                saved.entries().put(option.key(), new ColumnFilter(DATA));
            } else if (random.nextDouble() < share) {
                saved.entries().put(option.key(), value(option, field));
            }
        }
        return new DialogValues(Nodes.model(factory).options(), ModernNodeFactory.load(factory.parameters(), saved))
                .settings(input());
    }

    private Object value(Option<?> option, Field field) {
        if (field.getType() == boolean.class) {
            return random.nextBoolean();
        }
        String text = text(option, field);
        if (field.getType() == int.class) {
            return Integer.valueOf(text);
        }
        if (field.getType() == double.class) {
            return Double.valueOf(text);
        }
        return field.getType() == String[].class ? new String[] {text} : text;
    }

    private String text(Option<?> option, Field field) {
        List<Choice> choices = option.domain().choices();
        if (!choices.isEmpty()) {
            return choices.get(random.nextInt(choices.size())).word();
        }
        ChoicesProvider columns = field.getAnnotation(ChoicesProvider.class);
        if (columns != null) {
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
