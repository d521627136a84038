package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ReplicateKind;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.StatisticOptions;

/** The fields that turn replicates of any statistic into a summary, at a loop's end or from a table. */
public abstract class SummaryParameters implements NodeParameters {
    @Widget(
            title = "Columns",
            description =
                    "The columns that hold the statistics. With none chosen, all numeric columns that have no other role.")
    @Persist(configKey = "columns")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.NumericColumnsWithoutRole.class)
    String[] columns = {};

    @Widget(
            title = "Intervals",
            description =
                    "For bootstrap replicates, the confidence intervals to give. One that is not valid for the scheme is replaced, with a note.")
    @Persist(configKey = "interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(IntervalChoices.class)
    @ValueReference(Intervals.class)
    @Effect(predicate = MayBootstrap.class, type = SHOW)
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    @Persistor(ListEcho.Unsaved.class)
    @ValueProvider(IntervalEcho.class)
    @ValueReference(EchoedIntervals.class)
    String intervalEcho = "";

    @Widget(
            title = "Std error column",
            description =
                    "The column with each value's own standard error, such as that of a regression coefficient. The studentized interval needs it, and a single column of statistics.")
    @Persist(configKey = "std-error")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @Effect(predicate = Studentizes.class, type = SHOW)
    String stdError = Choices.NO_COLUMN;

    @Widget(
            title = "Alternative",
            description =
                    "The direction of tests and intervals. <i>Less</i> gives an upper bound only, <i>greater</i> a lower bound only. To test whether a model's accuracy beats chance, choose <i>greater</i>.")
    @Persist(configKey = "alternative")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(SampleParameters.AlternativeChoices.class)
    String alternative = Choices.word(StatisticOptions.ALTERNATIVE);

    @Widget(
            title = "Level of confidence",
            description = "The share of data sets for which an interval should hold the true value, such as 0.95.")
    @Persist(configKey = "level")
    @Layout(Sections.Inference.Level.class)
    @NumberInputWidget(minValidation = RunParameters.LevelMin.class, maxValidation = RunParameters.LevelMax.class)
    double level = RunOptions.LEVEL.defaultValue();

    @Widget(
            title = "Precision",
            description =
                    "The wanted Monte Carlo error of a bootstrap interval's ends, as a share of the standard error. The column <i>Replicates Needed</i> says what it takes.",
            advanced = true)
    @Persist(configKey = "precision")
    @Layout(Sections.Inference.Level.class)
    @NumberInputWidget(minValidation = PrecisionMin.class, maxValidation = PrecisionMax.class)
    @Effect(predicate = MayBootstrap.class, type = SHOW)
    double precision = BootstrapOptions.PRECISION.defaultValue();

    @Widget(
            title = "Replicates table",
            description = "Whether to fill the second port. The summary and the view stay the same.")
    @Persist(configKey = "replicates-table")
    @Layout(Sections.Output.class)
    @ValueReference(RunParameters.ReplicatesTable.class)
    boolean replicatesTable = RunOptions.REPLICATES_TABLE.defaultValue();

    @Widget(
            title = "Replicates table limit",
            description = "The table takes no further result whose replicates would bring it past this many rows.",
            advanced = true)
    @Persist(configKey = "replicates-table-limit")
    @Layout(Sections.Output.class)
    @NumberInputWidget(minValidation = RunParameters.LimitMin.class)
    @Effect(predicate = RunParameters.FillsTable.class, type = SHOW)
    int replicatesTableLimit = RunOptions.REPLICATES_TABLE_LIMIT.defaultValue();

    static final class IntervalChoices extends Choices.OfOption {
        IntervalChoices() {
            super(BootstrapOptions.INTERVAL);
        }
    }

    static final class PrecisionMin extends Bounds.Min {
        PrecisionMin() {
            super(BootstrapOptions.PRECISION);
        }
    }

    static final class PrecisionMax extends Bounds.Max {
        PrecisionMax() {
            super(BootstrapOptions.PRECISION);
        }
    }

    interface Intervals extends ParameterReference<String[]> {}

    interface EchoedIntervals extends ParameterReference<String> {}

    static final class IntervalEcho extends ListEcho {
        IntervalEcho() {
            super(Intervals.class);
        }
    }

    static final class MayBootstrap extends Condition {
        MayBootstrap() {
            super(has(Watched.Scheme.class, ReplicateKind.JACKKNIFE, ReplicateKind.PERMUTATION)
                    .negate());
        }
    }

    static final class Studentizes extends Condition {
        Studentizes() {
            super(new MayBootstrap().and(has(EchoedIntervals.class, IntervalType.STUDENTIZED)));
        }
    }

    public static final class WantsBca extends Condition {
        public WantsBca() {
            super(new MayBootstrap().and(has(EchoedIntervals.class, IntervalType.BCA)));
        }
    }
}
