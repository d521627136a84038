package org.redraw.knime.regressionbootstrap;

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
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.ClusteredRegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionBootstrapParameters.Wiring.class)
final class RegressionBootstrapParameters extends ClusteredRegressionParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(RegressionBootstrapParameters.class, new RegressionBootstrap());
        }
    }

    @Widget(title = "Scheme", description = "How a new sample is made.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    String scheme = Choices.word(RegressionBootstrapOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(RegressionBootstrapOptions.SCHEME);
        }
    }

    @Widget(
            title = "Clusters",
            description = "The column whose equal values form a cluster, such as the firm or the school.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends Control<String> {}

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

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. The studentized one holds its level best, and takes longest.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(RegressionBootstrapOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(RegressionBootstrapOptions.INTERVAL);
        }
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(IntervalEcho.class)
    @ValueReference(IntervalEcho.class)
    String intervalEcho = "";

    static final class IntervalEcho extends Echo {
        IntervalEcho() {
            super(IntervalControl.class);
        }
    }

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
