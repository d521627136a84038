package org.redraw.knime.twoway;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.knime.dialog.ArrayParameters;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class TwoWayBootstrapParameters extends ArrayParameters {
    @Widget(
            title = "Row key",
            description =
                    "The column that names each value's row of the array, such as the item. A wide table can do without it: each of its rows is then a row of the array.")
    @Persist(configKey = "row")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String row = Choices.NO_COLUMN;

    @Widget(
            title = "Column key",
            description =
                    "In a long table, the column that names each value's column of the array, such as the rater. Without it, the table is read as a wide one.")
    @Persist(configKey = "column")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(ColumnKey.class)
    String column = Choices.NO_COLUMN;

    @Widget(title = "Value columns", description = VALUE_DESCRIPTION)
    @Persist(configKey = "value")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    @Effect(predicate = IsLong.class, type = SHOW)
    ColumnFilter value = new ColumnFilter();

    @Widget(
            title = "Columns of the wide table",
            description =
                    "The array's columns, such as one for each rater. A missing value is an empty cell. A column that has another role in this dialog is skipped.")
    @Persist(configKey = "columns")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    @Effect(predicate = IsWide.class, type = SHOW)
    ColumnFilter columns = new ColumnFilter();

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. <i>Automatic</i> is shrunk, but II with empty or repeated cells and for statistics other than means, contrasts and variance components. The column <i>Method</i> says which ran.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(TwoWayOptions.SCHEME);

    interface ColumnKey extends ParameterReference<String> {}

    static final class IsLong extends Condition {
        IsLong() {
            super(isSet(ColumnKey.class));
        }
    }

    static final class IsWide extends Condition {
        IsWide() {
            super(new IsLong().negate());
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(TwoWayOptions.SCHEME);
        }
    }
}
