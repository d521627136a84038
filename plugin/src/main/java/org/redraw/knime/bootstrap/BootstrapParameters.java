package org.redraw.knime.bootstrap;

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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.EstimateParameters;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.SchemeControls;

@LoadDefaultsForAbsentFields
@Modification(BootstrapParameters.Wiring.class)
final class BootstrapParameters extends EstimateParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(BootstrapParameters.class, new Bootstrap());
        }
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(List.of(BootstrapScheme.CLUSTER, BootstrapScheme.POISSON), Collected.values());
        }
    }

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. It follows from how the rows were collected; change it only for a reason.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    String scheme = Choices.word(BootstrapOptions.SCHEME);

    static final class SchemeFollows extends CollectedSwitch.Follower<String> {
        @Override
        protected String following(Collected collected) {
            BootstrapScheme suited =
                    switch (collected) {
                        case INDEPENDENT, STRATA, COUNTS -> BootstrapScheme.ORDINARY;
                        case CLUSTERS -> BootstrapScheme.CLUSTER;
                        case SERIES -> BootstrapScheme.STATIONARY_BLOCK;
                        case SURVEY -> BootstrapScheme.SURVEY;
                    };
            return suited.word();
        }
    }

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(BootstrapOptions.SCHEME);
        }
    }

    @Persist(configKey = "resample-size")
    @WidgetReference(SchemeControls.ResampleSize.class)
    String resampleSize = "";

    @Persist(configKey = "rate")
    @WidgetReference(SchemeControls.Rate.class)
    double rate = BootstrapOptions.RATE.defaultValue();

    @Widget(
            title = "Block length",
            description =
                    "The rows in a block; for the stationary scheme, their mean number. Without it, the length is chosen from the autocorrelation of the data.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "block-length")
    @WidgetReference(BlockLengthControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String blockLength = "";

    static final class BlockLengthControl extends Control<String> {}

    @Widget(title = "Family", description = "The distribution that is fitted to the data and then drawn from.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "family")
    @WidgetReference(FamilyControl.class)
    String family = Choices.word(BootstrapOptions.FAMILY);

    static final class FamilyControl extends ChoiceList<String> {
        FamilyControl() {
            super(BootstrapOptions.FAMILY);
        }
    }

    @Widget(
            title = "Bandwidth",
            description = "The sd of the normal noise that is added to each draw. Without it, Silverman's rule.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "bandwidth")
    @WidgetReference(BandwidthControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String bandwidth = "";

    static final class BandwidthControl extends Control<String> {}

    @Widget(title = "Keep variance", description = "Shrink the smoothed draws back to the variance of the data.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "keep-variance")
    @WidgetReference(KeepVarianceControl.class)
    boolean keepVariance = BootstrapOptions.KEEP_VARIANCE.defaultValue();

    static final class KeepVarianceControl extends Control<Boolean> {}

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(InferenceControls.Intervals.Text.class)
    @ValueReference(InferenceControls.Intervals.Text.class)
    String intervalEcho = "";

    @Persist(configKey = "inner-replicates")
    @WidgetReference(InferenceControls.InnerReplicates.class)
    int innerReplicates = BootstrapOptions.INNER_REPLICATES.defaultValue();

    @Persist(configKey = "precision")
    @WidgetReference(InferenceControls.Precision.class)
    double precision = BootstrapOptions.PRECISION.defaultValue();
}
