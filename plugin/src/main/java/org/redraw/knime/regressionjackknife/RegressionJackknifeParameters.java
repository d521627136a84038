package org.redraw.knime.regressionjackknife;

import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.RegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionJackknifeParameters.Wiring.class)
final class RegressionJackknifeParameters extends RegressionParameters {
    static final class Wiring extends RegressionDialog {
        Wiring() {
            super(RegressionJackknifeParameters.class, new RegressionJackknife());
        }
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(
                    List.of(RegressionJackknifeScheme.DELETE_A_CLUSTER, RegressionJackknifeScheme.DELETE_A_GROUP),
                    Collected.INDEPENDENT,
                    Collected.CLUSTERS,
                    Collected.COUNTS,
                    Collected.SURVEY);
        }

        /** A regression deletes groups only in a survey. */
        @Override
        protected boolean hasSchemeOf(Collected answer, SavedValues saved) {
            return answer == Collected.SURVEY
                    && saved.has(RegressionJackknifeOptions.SCHEME, RegressionJackknifeScheme.DELETE_A_GROUP::equals);
        }
    }

    static final class SchemeFollows extends CollectedSwitch.Follower<RegressionJackknifeScheme> {
        @Override
        protected RegressionJackknifeScheme following(Collected collected) {
            return switch (collected) {
                case CLUSTERS -> RegressionJackknifeScheme.DELETE_A_CLUSTER;
                case SURVEY -> RegressionJackknifeScheme.DELETE_A_GROUP;
                default -> RegressionJackknifeScheme.WEIGHTED;
            };
        }
    }

    @Widget(
            title = "Scheme",
            description =
                    "How rows are deleted and the fits weighed. The models other than linear, and mediation, count all fits alike.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    RegressionJackknifeScheme scheme = RegressionJackknifeOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<RegressionJackknifeScheme> {
        SchemeControl() {
            super(RegressionJackknifeOptions.SCHEME);
        }
    }

    @Widget(
            title = "Rows to delete",
            description =
                    "How many rows each fit leaves out. All subsets are used if that is 1, or if they number no more than the replicates; else they are drawn at random.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "delete")
    @WidgetReference(DeleteControl.class)
    int delete = RegressionJackknifeOptions.DELETE.defaultValue();

    static final class DeleteControl extends Control<Integer> {}

    @Widget(
            title = "Scaling",
            description = "Where the jackknife's factor goes. It matters only for nonlinear functions.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(ScalingControl.class)
    @WidgetReference(ScalingControl.class)
    JackknifeScaling scaling = RegressionJackknifeOptions.SCALING.defaultValue();

    static final class ScalingControl extends ChoiceSwitch<JackknifeScaling> {
        ScalingControl() {
            super(RegressionJackknifeOptions.SCALING);
        }
    }

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);
}
