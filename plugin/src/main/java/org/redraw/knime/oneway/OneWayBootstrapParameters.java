package org.redraw.knime.oneway;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.knime.dialog.ArrayParameters;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class OneWayBootstrapParameters extends ArrayParameters {
    @Widget(
            title = "Block",
            description = "The column that names each value's block, such as its batch, plate, clinic or patient.")
    @Persist(configKey = "block")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String block = Choices.NO_COLUMN;

    @Widget(title = "Value columns", description = VALUE_DESCRIPTION)
    @Persist(configKey = "value")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter value = new ColumnFilter();

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. Keep II unless you want to repeat another analysis: the third port shows what each scheme would give.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(OneWayOptions.SCHEME);

    @Widget(
            title = "Probabilities",
            description =
                    "How often the composite picks each scheme, as in <tt>II=0.75,V=0.25</tt>. Name any of <i>group</i> and I to VI; the probabilities add up to 1.")
    @Persist(configKey = "probabilities")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Such as II=0.75,V=0.25")
    @Effect(predicate = IsComposite.class, type = SHOW)
    String probabilities = "";

    static final class IsComposite extends Condition {
        IsComposite() {
            super(has(Watched.Scheme.class, OneWayScheme.COMPOSITE));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(OneWayOptions.SCHEME);
        }
    }
}
