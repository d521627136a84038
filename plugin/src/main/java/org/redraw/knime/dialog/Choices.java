package org.redraw.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/** What lists of columns offer, and how choices are saved. */
public final class Choices {
    /** The saved value of a column option that is not set. */
    public static final String NO_COLUMN = "<none>";

    /** The saved value of a column that the question needs, until there is one. The node refuses to run with it. */
    public static final String UNCHOSEN = "<choose>";

    private Choices() {}

    /** The option's default as it is saved. */
    public static String word(Option<? extends Choice> option) {
        return option.defaultValue().word();
    }

    /** The option's default as it is saved. */
    public static String[] words(Option<? extends List<? extends Choice>> option) {
        return option.defaultValue().stream().map(Choice::word).toArray(String[]::new);
    }

    static StringChoice entry(Choice choice) {
        return new StringChoice(choice.word(), choice.title());
    }

    static boolean isSet(String column) {
        return !column.isEmpty() && !column.equals(NO_COLUMN);
    }

    /** A list for one column. It has the present value even if that names no column. */
    static List<StringChoice> oneOf(
            NodeParametersInput input, Predicate<DataColumnSpec> offered, @Nullable String present, boolean optional) {
        List<StringChoice> choices = new ArrayList<>();
        if (UNCHOSEN.equals(present)) {
            choices.add(new StringChoice(UNCHOSEN, "(choose a column)"));
        }
        if (optional || NO_COLUMN.equals(present)) {
            choices.add(new StringChoice(NO_COLUMN, "(none)"));
        }
        columns(input, offered).forEach(column -> choices.add(new StringChoice(column.getName(), column.getName())));
        return choices;
    }

    /** The input's columns that pass the test; none while the node is not connected. */
    private static List<DataColumnSpec> columns(NodeParametersInput input, Predicate<DataColumnSpec> test) {
        return input.getInTableSpec(0).stream()
                .flatMap(DataTableSpec::stream)
                .filter(test)
                .toList();
    }

    /** For a list or a filter of columns. */
    public static final class Columns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, ColumnTypes::isReadable);
        }
    }

    /** For a list of columns whose cells are carried, not read. */
    public static final class ColumnsOfAnyType implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, column -> true);
        }
    }

    /** For a list that says more about some of a filter's columns, and so does not take them out of the filter. */
    public static final class NumericColumnsWithoutRole implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, ColumnTypes::isNumeric);
        }
    }

    /** For one column, or none. */
    public static class OneColumn implements StringChoicesProvider {
        boolean offers(DataColumnSpec column) {
            return ColumnTypes.isReadable(column);
        }

        @Override
        public final List<StringChoice> computeState(NodeParametersInput input) {
            return oneOf(input, this::offers, NO_COLUMN, true);
        }
    }

    /** For one numeric column, or none. */
    public static final class OneNumericColumn extends OneColumn {
        @Override
        boolean offers(DataColumnSpec column) {
            return ColumnTypes.isNumeric(column);
        }
    }
}
