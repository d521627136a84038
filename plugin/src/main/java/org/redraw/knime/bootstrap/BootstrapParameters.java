package org.redraw.knime.bootstrap;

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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.EstimateParameters;

@LoadDefaultsForAbsentFields
@Modification(BootstrapParameters.Wiring.class)
final class BootstrapParameters extends EstimateParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(BootstrapParameters.class, new Bootstrap());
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
        protected boolean hasSchemeOf(Collected answer, SavedValues saved) {
            return saved.has(BootstrapOptions.SCHEME, answer::isImpliedBy);
        }

        @Override
        protected boolean usesClusters(SavedValues saved) {
            return saved.has(
                    BootstrapOptions.SCHEME, Set.of(BootstrapScheme.CLUSTER, BootstrapScheme.POISSON)::contains);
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

    @Widget(
            title = "Clusters",
            description =
                    "The column that names each row's cluster, such as the patient, the school or the batch. In a survey, the unit of the first stage; its labels may start anew in each stratum.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(BootstrapOptions.CLUSTERS);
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
            title = "Resample size",
            description = "The number m of rows in a resample. Without it, n to the power 2/3.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "resample-size")
    @WidgetReference(ResampleSizeControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String resampleSize = "";

    static final class ResampleSizeControl extends Control<String> {}

    @Widget(
            title = "Rate of convergence",
            description =
                    "The power of 1/n at which the statistic's error shrinks: 0.5 for most statistics, 1 for the min or max of bounded data. It scales the spread from m rows to n.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "rate")
    @WidgetReference(RateControl.class)
    double rate = BootstrapOptions.RATE.defaultValue();

    static final class RateControl extends Control<Double> {}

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

    @Widget(
            title = "Strata",
            description =
                    "Resample within each value of this column, so that every stratum keeps its size. Use it where the design fixed those sizes.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(StrataChoices.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends CollectedColumn {
        StrataControl() {
            super(BootstrapOptions.STRATA);
        }
    }

    static final class StrataChoices extends CollectedColumn.Offers {
        StrataChoices() {
            super(new StrataControl(), ColumnTypes::isReadable);
        }
    }

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. One that is not valid for the scheme is replaced, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(BootstrapOptions.INTERVAL);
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
            title = "Inner replicates",
            description =
                    "To studentize a statistic that is based on order or ranks, this many resamples are drawn from each resample. The run takes that many times longer.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "inner-replicates")
    @WidgetReference(InnerReplicatesControl.class)
    int innerReplicates = BootstrapOptions.INNER_REPLICATES.defaultValue();

    static final class InnerReplicatesControl extends Control<Integer> {}

    @Widget(
            title = "Precision",
            description =
                    "The wanted Monte Carlo error of an interval's ends, as a share of the standard error. The full summary's column <i>Replicates Needed</i> says what it takes.")
    @Layout(Sections.Inference.Precision.class)
    @Persist(configKey = "precision")
    @WidgetReference(PrecisionControl.class)
    double precision = BootstrapOptions.PRECISION.defaultValue();

    static final class PrecisionControl extends Control<Double> {}
}
