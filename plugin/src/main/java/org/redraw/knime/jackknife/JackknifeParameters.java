package org.redraw.knime.jackknife;

import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.EstimateParameters;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.SchemeControls;

@LoadDefaultsForAbsentFields
@Modification(JackknifeParameters.Wiring.class)
final class JackknifeParameters extends EstimateParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(JackknifeParameters.class, new Jackknife());
        }
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(List.of(JackknifeScheme.DELETE_A_GROUP), Collected.values());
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

    @Persist(configKey = "random-groups")
    @WidgetReference(SchemeControls.RandomGroups.class)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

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

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);
}
