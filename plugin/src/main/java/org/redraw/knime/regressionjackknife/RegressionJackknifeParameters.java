package org.redraw.knime.regressionjackknife;

import java.util.Set;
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
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.ClusteredRegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionJackknifeParameters.Wiring.class)
final class RegressionJackknifeParameters extends ClusteredRegressionParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(RegressionJackknifeParameters.class, new RegressionJackknife());
        }

        @Override
        protected Set<Class<? extends Control<?>>> demoted() {
            return ADVANCED;
        }
    }

    @Widget(title = CollectedSwitch.TITLE, description = CollectedSwitch.DESCRIPTION)
    @Layout(Sections.Collection.Answer.class)
    @Persistor(How.class)
    @ValueReference(CollectedSwitch.Answer.class)
    @ChoicesProvider(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Collected.INDEPENDENT, Collected.CLUSTERS, Collected.COUNTS, Collected.SURVEY);
        }

        @Override
        protected boolean hasSchemeOf(Collected answer, SavedValues saved) {
            return answer == Collected.SURVEY
                    && saved.has(RegressionJackknifeOptions.SCHEME, RegressionJackknifeScheme.DELETE_A_GROUP::equals);
        }

        @Override
        protected boolean usesClusters(SavedValues saved) {
            return saved.has(
                    RegressionJackknifeOptions.SCHEME,
                    Set.<Choice>of(RegressionJackknifeScheme.DELETE_A_CLUSTER, RegressionJackknifeScheme.DELETE_A_GROUP)
                            ::contains);
        }
    }

    static final class SchemeFollows extends CollectedSwitch.Follower<RegressionJackknifeScheme> {
        @Override
        protected RegressionJackknifeScheme following(Collected collected) {
            RegressionJackknifeScheme ofClusters = collected == Collected.SURVEY
                    ? RegressionJackknifeScheme.DELETE_A_GROUP
                    : RegressionJackknifeScheme.DELETE_A_CLUSTER;
            return (collected == Collected.CLUSTERS || collected == Collected.SURVEY
                    ? ofClusters
                    : RegressionJackknifeScheme.WEIGHTED);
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
            title = "Clusters",
            description = "The column whose equal values are deleted together, such as the firm or the school.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(RegressionJackknifeOptions.CLUSTERS);
        }

        @Override
        protected boolean isShownByScheme() {
            return true;
        }
    }

    static final class ClustersChoices extends CollectedColumn.Offers {
        ClustersChoices() {
            super(new ClustersControl(), ColumnTypes::isReadable);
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

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the method's t interval, which also replaces any that is not valid here, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(IntervalOptions.INTERVAL);
        }
    }
}
