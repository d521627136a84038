package org.redraw.knime.twoway;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.ArrayParameters;
import org.redraw.knime.parameters.StatisticControls;

@LoadDefaultsForAbsentFields
@Modification(TwoWayBootstrapParameters.Wiring.class)
final class TwoWayBootstrapParameters extends ArrayParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(TwoWayBootstrapParameters.class, new TwoWayBootstrap());
        }
    }

    @Widget(title = "Table layout", description = "How the table holds the array.")
    @Layout(Sections.Asked.class)
    @Persistor(QuestionControl.class)
    @WidgetReference(QuestionControl.class)
    ArrayLayout question = ArrayLayout.WIDE;

    static final class QuestionControl extends QuestionSwitch<ArrayLayout> {
        @Override
        protected ArrayLayout askedBy(SavedValues saved) {
            return saved.isSet(TwoWayOptions.COLUMN) ? ArrayLayout.LONG : ArrayLayout.WIDE;
        }

        @Override
        protected ArrayLayout opening(ColumnGuess table) {
            return table.looksWide(2) ? ArrayLayout.WIDE : ArrayLayout.LONG;
        }
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(QuestionSwitch.Previous.class)
    @ValueReference(QuestionSwitch.Previous.class)
    String previousQuestion = "";

    @Widget(
            title = "Row key",
            description =
                    "The column that names each value's row of the array, such as the item. A wide table can do without it: each of its rows is then a row of the array.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "row")
    @WidgetReference(RowControl.class)
    @ChoicesProvider(RowControl.Offers.class)
    String row = Choices.NO_COLUMN;

    static final class RowControl extends GuessedColumn {
        RowControl() {
            super(TwoWayOptions.ROW, ColumnTypes::isReadable, ArrayLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Column key",
            description = "The column that names each value's column of the array, such as the rater.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "column")
    @WidgetReference(ColumnControl.class)
    @ChoicesProvider(ColumnControl.Offers.class)
    String column = Choices.NO_COLUMN;

    static final class ColumnControl extends GuessedColumn {
        ColumnControl() {
            super(TwoWayOptions.COLUMN, ColumnTypes::isReadable, ArrayLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Persist(configKey = "value")
    @WidgetReference(StatisticControls.ArrayValues.class)
    ColumnFilter value = new ColumnFilter();

    @Widget(
            title = "Columns of the array",
            description =
                    "The array's columns, such as one for each rater. A missing value is an empty cell. A column that has another role in this dialog is skipped.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "columns")
    @WidgetReference(ColumnsControl.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    static final class ColumnsControl extends GuessedFilter {
        ColumnsControl() {
            super(ColumnGuess::measurements);
        }
    }

    @Widget(
            title = "Scheme",
            description = "How a resample is drawn. The full summary's column <i>Method</i> says which ran.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    String scheme = Choices.word(TwoWayOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(TwoWayOptions.SCHEME);
        }
    }
}
