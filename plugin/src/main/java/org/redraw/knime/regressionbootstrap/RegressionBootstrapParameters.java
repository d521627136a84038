package org.redraw.knime.regressionbootstrap;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.ListEcho;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.TargetParameters;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class RegressionBootstrapParameters extends TargetParameters {
    @Widget(
            title = "Scheme",
            description = "How a new sample is made. The description above says which scheme suits which data.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(RegressionBootstrapOptions.SCHEME);

    @Widget(
            title = "Clusters",
            description = "The column whose equal values form a cluster, such as the firm or the school.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = HasClusters.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Multipliers",
            description =
                    "The random weights of the residuals. <i>Rademacher</i>, plus or minus 1, suits most data. <i>Webb</i> has six values, for fewer than 12 clusters. <i>Mammen</i> keeps the residuals' skewness.")
    @Persist(configKey = "multipliers")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(MultiplierChoices.class)
    @Effect(predicate = Multiplies.class, type = SHOW)
    String multipliers = Choices.word(RegressionBootstrapOptions.MULTIPLIERS);

    @Widget(
            title = "Residuals",
            description =
                    "A fit pulls towards each row, so residuals are smaller than errors. <i>Leverage-adjusted</i> ones make up for that; with the wild scheme they give the variance HC2. <i>Raw</i> ones give HC0, and <i>deleted</i> ones the more cautious HC3.")
    @Persist(configKey = "residuals")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(ResidualChoices.class)
    @Effect(predicate = ScalesResiduals.class, type = SHOW)
    String residuals = Choices.word(RegressionBootstrapOptions.RESIDUALS);

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. The studentized one holds its level best, and takes longest. BCa needs a pairs scheme.")
    @Persist(configKey = "interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(IntervalChoices.class)
    @ValueReference(ChosenIntervals.class)
    String[] interval = Choices.words(RegressionBootstrapOptions.INTERVAL);

    @Persistor(ListEcho.Unsaved.class)
    @ValueProvider(IntervalEcho.class)
    @ValueReference(EchoedIntervals.class)
    String intervalEcho = "";

    @Widget(
            title = "Restricted",
            description =
                    "Whether each test resamples from the model in which its null hypothesis holds. With few or unequal clusters that is the more reliable.")
    @Persist(configKey = "restricted")
    @Layout(Sections.Inference.Method.class)
    @Effect(predicate = InvertsTests.class, type = SHOW)
    boolean restricted = RegressionBootstrapOptions.RESTRICTED.defaultValue();

    interface ChosenIntervals extends ParameterReference<String[]> {}

    interface EchoedIntervals extends ParameterReference<String> {}

    static final class IntervalEcho extends ListEcho {
        IntervalEcho() {
            super(ChosenIntervals.class);
        }
    }

    static final class HasClusters extends Condition {
        HasClusters() {
            super(has(Watched.Scheme.class, RegressionScheme.CLUSTER_PAIRS, RegressionScheme.WILD_CLUSTER));
        }
    }

    static final class Multiplies extends Condition {
        Multiplies() {
            super(has(
                    Watched.Scheme.class,
                    RegressionScheme.WILD,
                    RegressionScheme.WILD_CLUSTER,
                    RegressionScheme.SRIVASTAVA));
        }
    }

    static final class ScalesResiduals extends Condition {
        ScalesResiduals() {
            super(has(Watched.Scheme.class, RegressionScheme.WILD, RegressionScheme.RESIDUAL));
        }
    }

    static final class InvertsTests extends Condition {
        InvertsTests() {
            super(has(Watched.Scheme.class, RegressionScheme.WILD_CLUSTER)
                    .and(has(EchoedIntervals.class, IntervalType.STUDENTIZED)));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(RegressionBootstrapOptions.SCHEME);
        }
    }

    static final class MultiplierChoices extends Choices.OfOption {
        MultiplierChoices() {
            super(RegressionBootstrapOptions.MULTIPLIERS);
        }
    }

    static final class ResidualChoices extends Choices.OfOption {
        ResidualChoices() {
            super(RegressionBootstrapOptions.RESIDUALS);
        }
    }

    static final class IntervalChoices extends Choices.OfOption {
        IntervalChoices() {
            super(RegressionBootstrapOptions.INTERVAL);
        }
    }
}
