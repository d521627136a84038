package org.redraw.knime.jackknife;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.EstimateParameters;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class JackknifeParameters extends EstimateParameters {
    @Widget(
            title = "Scheme",
            description = "Which rows each replicate leaves out: one row, d rows, or a whole group of rows.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(JackknifeOptions.SCHEME);

    @Widget(
            title = "Delete",
            description =
                    "The number d of rows to leave out. Without it, n to the power 2/3, at most n - 2. All subsets are used if they number no more than the replicates; otherwise they are drawn at random.")
    @Persist(configKey = "delete")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = DeletesSeveral.class, type = SHOW)
    String delete = "";

    @Widget(
            title = "Clusters",
            description =
                    "The column that names the groups to leave out, such as the patient or the batch. Without it, rows are grouped at random.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Clusters.class)
    @Effect(predicate = DeletesGroups.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(title = "Random groups", description = "How many groups to make of each sample.")
    @Persist(configKey = "random-groups")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RandomGroupsMin.class)
    @Effect(predicate = DeletesRandomGroups.class, type = SHOW)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

    @Widget(
            title = "Centre of the interval",
            description =
                    "The estimate itself, or the bias-corrected estimate as in Tukey's interval. The correction removes bias but adds noise.")
    @Persist(configKey = "centre")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(CentreChoices.class)
    String centre = Choices.word(JackknifeOptions.CENTRE);

    interface Clusters extends ParameterReference<String> {}

    static final class DeletesSeveral extends Condition {
        DeletesSeveral() {
            super(has(Watched.Scheme.class, JackknifeScheme.DELETE_D));
        }
    }

    static final class DeletesGroups extends Condition {
        DeletesGroups() {
            super(has(Watched.Scheme.class, JackknifeScheme.DELETE_A_GROUP));
        }
    }

    static final class DeletesRandomGroups extends Condition {
        DeletesRandomGroups() {
            super(new DeletesGroups().and(isSet(Clusters.class).negate()));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(JackknifeOptions.SCHEME);
        }
    }

    static final class CentreChoices extends Choices.OfOption {
        CentreChoices() {
            super(JackknifeOptions.CENTRE);
        }
    }

    static final class RandomGroupsMin extends Bounds.Min {
        RandomGroupsMin() {
            super(JackknifeOptions.RANDOM_GROUPS);
        }
    }
}
