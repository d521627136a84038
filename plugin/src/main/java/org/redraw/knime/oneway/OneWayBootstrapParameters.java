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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.array.OneWayBootstrap;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.ArrayParameters;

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
    @ChoicesProvider(BlockChoices.class)
    String block = Choices.NO_COLUMN;

    static final class BlockControl extends GuessedColumn {
        BlockControl() {
            super(
                    OneWayOptions.BLOCK,
                    ColumnTypes::isReadable,
                    () -> List.of(Question.needs(OneWayOptions.BLOCK, ColumnGuess::firstKey)));
        }
    }

    static final class BlockChoices extends Guess.Offers {
        BlockChoices() {
            super(new BlockControl());
        }
    }

    @Widget(title = "Value columns", description = VALUE_DESCRIPTION)
    @Layout(Sections.Columns.class)
    @Persist(configKey = "value")
    @WidgetReference(ValueControl.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter value = new ColumnFilter();

    static final class ValueControl extends GuessedFilter {
        ValueControl() {
            super(ColumnGuess::mainMeasurement);
        }
    }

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

    @Widget(
            title = "Probabilities",
            description =
                    "How often the composite picks each scheme, as in <tt>II=0.75,V=0.25</tt>. Name any of <i>group</i> and I to VI; the probabilities add up to 1.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "probabilities")
    @WidgetReference(ProbabilitiesControl.class)
    @TextInputWidget(placeholder = "Such as II=0.75,V=0.25")
    String probabilities = "";

    static final class ProbabilitiesControl extends Control<String> {}
}
