package org.redraw.knime.jackknife;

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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.JackknifeOptions;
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
import org.redraw.knime.parameters.EstimateParameters;

@LoadDefaultsForAbsentFields
@Modification(JackknifeParameters.Wiring.class)
final class JackknifeParameters extends EstimateParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(JackknifeParameters.class, new Jackknife());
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
            super(Collected.values());
        }

        @Override
        protected boolean usesClusters(SavedValues saved) {
            return saved.has(JackknifeOptions.SCHEME, JackknifeScheme.DELETE_A_GROUP::equals);
        }
    }

    @Widget(
            title = "Scheme",
            description =
                    "Which rows each replicate leaves out. It follows from how the rows were collected. No jackknife here allows for a series' memory: it only checks for one.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    JackknifeScheme scheme = JackknifeOptions.SCHEME.defaultValue();

    static final class SchemeFollows extends CollectedSwitch.Follower<JackknifeScheme> {
        @Override
        protected JackknifeScheme following(Collected collected) {
            return collected == Collected.CLUSTERS ? JackknifeScheme.DELETE_A_GROUP : JackknifeScheme.DELETE_1;
        }
    }

    static final class SchemeControl extends ChoiceSwitch<JackknifeScheme> {
        SchemeControl() {
            super(JackknifeOptions.SCHEME);
        }
    }

    @Widget(
            title = "Rows to delete",
            description =
                    "The number d of rows to leave out. Without it, n to the power 2/3, at most n - 2. All subsets are used if they number no more than the replicates; otherwise they are drawn at random.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "delete")
    @WidgetReference(DeleteControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String delete = "";

    static final class DeleteControl extends Control<String> {}

    @Widget(
            title = "Clusters",
            description =
                    "The column that names the groups to leave out, such as the patient or the batch. In a survey, the unit of the first stage; its labels may start anew in each stratum. Without it, <i>Delete a group</i> groups the rows at random.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(JackknifeOptions.CLUSTERS);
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
            title = "Strata",
            description =
                    "The column whose values each got a fixed number of rows or clusters. The weight of a deleted unit goes to the rest of its stratum.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(StrataChoices.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends CollectedColumn {
        StrataControl() {
            super(JackknifeOptions.STRATA);
        }
    }

    static final class StrataChoices extends CollectedColumn.Offers {
        StrataChoices() {
            super(new StrataControl(), ColumnTypes::isReadable);
        }
    }

    @Widget(title = "Random groups", description = "How many groups to make of each sample.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "random-groups")
    @WidgetReference(RandomGroupsControl.class)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

    static final class RandomGroupsControl extends Control<Integer> {}

    @Widget(title = "Centre of the interval", description = "The value in the middle of the t interval.")
    @Layout(Sections.Inference.Method.class)
    @Persistor(CentreControl.class)
    @WidgetReference(CentreControl.class)
    IntervalCentre centre = JackknifeOptions.CENTRE.defaultValue();

    static final class CentreControl extends ChoiceSwitch<IntervalCentre> {
        CentreControl() {
            super(JackknifeOptions.CENTRE);
        }
    }

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the jackknife's t interval, which also replaces any that is not valid here, with a note.")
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
