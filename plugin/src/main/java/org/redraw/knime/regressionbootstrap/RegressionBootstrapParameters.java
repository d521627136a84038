package org.redraw.knime.regressionbootstrap;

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
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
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
import org.redraw.knime.parameters.ClusteredRegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionBootstrapParameters.Wiring.class)
final class RegressionBootstrapParameters extends ClusteredRegressionParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(RegressionBootstrapParameters.class, new RegressionBootstrap());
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
                    && saved.has(RegressionBootstrapOptions.SCHEME, RegressionScheme.SURVEY::equals);
        }

        @Override
        protected boolean usesClusters(SavedValues saved) {
            return saved.has(
                    RegressionBootstrapOptions.SCHEME,
                    Set.<Choice>of(
                            RegressionScheme.WILD_CLUSTER,
                            RegressionScheme.CLUSTER_PAIRS,
                            RegressionScheme.POISSON,
                            RegressionScheme.SURVEY)::contains);
        }
    }

    static final class SchemeFollows extends CollectedSwitch.Follower<String> {
        @Override
        protected String following(Collected collected) {
            RegressionScheme ofClusters =
                    collected == Collected.SURVEY ? RegressionScheme.SURVEY : RegressionScheme.WILD_CLUSTER;
            return (collected == Collected.CLUSTERS || collected == Collected.SURVEY
                            ? ofClusters
                            : RegressionScheme.WILD)
                    .word();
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

    @Widget(
            title = "Clusters",
            description = "The column whose equal values form a cluster, such as the firm or the school.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(RegressionBootstrapOptions.CLUSTERS);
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
