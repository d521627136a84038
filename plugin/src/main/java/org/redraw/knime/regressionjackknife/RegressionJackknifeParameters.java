package org.redraw.knime.regressionjackknife;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.TargetParameters;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class RegressionJackknifeParameters extends TargetParameters {
    @Widget(
            title = "Scheme",
            description =
                    "How rows are deleted and the fits weighed. The description above says which scheme suits which data.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.RegressionDeletion.class)
    String scheme = Choices.word(RegressionJackknifeOptions.SCHEME);

    @Widget(
            title = "Clusters",
            description = "The column whose equal values are deleted together, such as the firm or the school.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = HasClusters.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Delete",
            description =
                    "How many rows each fit leaves out. All subsets are used if that is 1, or if they number no more than the replicates; else they are drawn at random.")
    @Persist(configKey = "delete")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = DeleteMin.class)
    @Effect(predicate = IsWeighted.class, type = SHOW)
    int delete = RegressionJackknifeOptions.DELETE.defaultValue();

    @Widget(
            title = "Scaling",
            description =
                    "For a nonlinear function: <i>external</i> scales the function's variance, <i>internal</i> scales the change of the coefficients before the function is taken. Only external scaling has pseudo-values.")
    @Persist(configKey = "scaling")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(ScalingChoices.class)
    @Effect(predicate = IsWeighted.class, type = SHOW)
    String scaling = Choices.word(RegressionJackknifeOptions.SCALING);

    static final class HasClusters extends Condition {
        HasClusters() {
            super(has(Watched.RegressionDeletion.class, RegressionJackknifeScheme.DELETE_A_CLUSTER));
        }
    }

    static final class IsWeighted extends Condition {
        IsWeighted() {
            super(has(Watched.RegressionDeletion.class, RegressionJackknifeScheme.WEIGHTED));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(RegressionJackknifeOptions.SCHEME);
        }
    }

    static final class ScalingChoices extends Choices.OfOption {
        ScalingChoices() {
            super(RegressionJackknifeOptions.SCALING);
        }
    }

    static final class DeleteMin extends Bounds.Min {
        DeleteMin() {
            super(RegressionJackknifeOptions.DELETE);
        }
    }
}
