package org.redraw.knime.oneway;

import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.array.OneWayBootstrap;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.ArrayParameters;
import org.redraw.knime.parameters.SchemeControls;
import org.redraw.knime.parameters.StatisticControls;

@LoadDefaultsForAbsentFields
@Modification(OneWayBootstrapParameters.Wiring.class)
final class OneWayBootstrapParameters extends ArrayParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(OneWayBootstrapParameters.class, new OneWayBootstrap());
        }
    }

    @Widget(
            title = "Block",
            description = "The column that names each value's block, such as its batch, plate, clinic or patient.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "block")
    @WidgetReference(BlockControl.class)
    @ChoicesProvider(BlockControl.Offers.class)
    String block = Choices.NO_COLUMN;

    static final class BlockControl extends GuessedColumn {
        BlockControl() {
            super(
                    OneWayOptions.BLOCK,
                    ColumnTypes::isReadable,
                    () -> List.of(Question.needs(OneWayOptions.BLOCK, ColumnGuess::firstKey)));
        }

        static final class Offers extends Guess.Offers {}
    }

    @Persist(configKey = "value")
    @WidgetReference(StatisticControls.ArrayValues.class)
    ColumnFilter value = new ColumnFilter();

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. Keep II unless you want to repeat another analysis: the third port shows what each scheme would give.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    String scheme = Choices.word(OneWayOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(OneWayOptions.SCHEME);
        }
    }

    @Persist(configKey = "probabilities")
    @WidgetReference(SchemeControls.Probabilities.class)
    String probabilities = "";
}
