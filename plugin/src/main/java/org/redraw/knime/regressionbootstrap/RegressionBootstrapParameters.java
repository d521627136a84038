package org.redraw.knime.regressionbootstrap;

import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.RegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionBootstrapParameters.Wiring.class)
final class RegressionBootstrapParameters extends RegressionParameters {
    static final class Wiring extends RegressionDialog {
        Wiring() {
            super(RegressionBootstrapParameters.class, new RegressionBootstrap());
        }
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(
                    List.of(
                            RegressionScheme.WILD_CLUSTER,
                            RegressionScheme.CLUSTER_PAIRS,
                            RegressionScheme.POISSON,
                            RegressionScheme.SURVEY),
                    Collected.INDEPENDENT,
                    Collected.CLUSTERS,
                    Collected.COUNTS,
                    Collected.SURVEY);
        }
    }

    static final class SchemeFollows extends CollectedSwitch.Follower<String> {
        @Override
        protected String following(Collected collected) {
            return switch (collected) {
                case CLUSTERS -> RegressionScheme.WILD_CLUSTER.word();
                case SURVEY -> RegressionScheme.SURVEY.word();
                default -> RegressionScheme.WILD.word();
            };
        }
    }

    @Widget(
            title = "Scheme",
            description =
                    "How a new sample is made. The models other than linear, and mediation, draw whole rows or clusters in place of the wild schemes.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    String scheme = Choices.word(RegressionBootstrapOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(RegressionBootstrapOptions.SCHEME);
        }
    }

    @Widget(title = "Multipliers", description = "The random weights of the residuals.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(MultipliersControl.class)
    @WidgetReference(MultipliersControl.class)
    Multiplier multipliers = RegressionBootstrapOptions.MULTIPLIERS.defaultValue();

    static final class MultipliersControl extends ChoiceSwitch<Multiplier> {
        MultipliersControl() {
            super(RegressionBootstrapOptions.MULTIPLIERS);
        }
    }

    @Widget(
            title = "Residuals",
            description =
                    "A fit pulls towards each row, so residuals are smaller than errors. This says how to make up for that.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(ResidualsControl.class)
    @WidgetReference(ResidualsControl.class)
    ResidualScale residuals = RegressionBootstrapOptions.RESIDUALS.defaultValue();

    static final class ResidualsControl extends ChoiceSwitch<ResidualScale> {
        ResidualsControl() {
            super(RegressionBootstrapOptions.RESIDUALS);
        }
    }

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(RegressionBootstrapOptions.INTERVAL);

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(InferenceControls.Intervals.Text.class)
    @ValueReference(InferenceControls.Intervals.Text.class)
    String intervalEcho = "";

    @Widget(
            title = "Restricted",
            description =
                    "Whether each test resamples from the model in which its null hypothesis holds. With few or unequal clusters that is the more reliable.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "restricted")
    @WidgetReference(RestrictedControl.class)
    boolean restricted = RegressionBootstrapOptions.RESTRICTED.defaultValue();

    static final class RestrictedControl extends Control<Boolean> {}
}
