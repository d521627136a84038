package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.option.RunOptions;

/** The fields of {@link RunOptions}, which every analysis has. */
public abstract class RunParameters implements NodeParameters {
    @Widget(title = "Group by", description = "Analyse the rows of each combination of these columns' values apart.")
    @Persist(configKey = "group")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] group = {};

    @Widget(
            title = "Missing values",
            description =
                    "Leave out the rows that lack a value which the analysis needs, and count them in <i>Notes</i>; or fail at the first one.")
    @Persist(configKey = "missing")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(MissingChoices.class)
    String missing = Choices.word(RunOptions.MISSING);

    @Widget(
            title = "Replicates",
            description =
                    "How many resamples to draw at random. Four times as many halve the Monte Carlo error; they do not make up for too few rows.")
    @Persist(configKey = "replicates")
    @Layout(Sections.Resampling.Draws.class)
    @NumberInputWidget(minValidation = ReplicatesMin.class, maxValidation = ReplicatesMax.class)
    @Effect(predicate = CountsReplicates.class, type = SHOW)
    int replicates = RunOptions.REPLICATES.defaultValue();

    @Widget(
            title = "First replicate",
            description =
                    "Makes the run a shard of a larger job: it computes the replicates from this number on. Give all shards the same seed, start the first at 1, and merge their Replicates tables with <i>Summarize Replicates</i>.",
            advanced = true)
    @Persist(configKey = "first-replicate")
    @Layout(Sections.Resampling.Draws.class)
    @TextInputWidget(placeholder = "Not a shard")
    @Effect(predicate = CountsReplicates.class, type = SHOW)
    String firstReplicate = "";

    @Widget(
            title = "Seed",
            description =
                    "A whole number that makes the run repeatable, on any machine and on the command line. Without it, each run draws a seed and reports it in the column <i>Seed</i>.")
    @Persist(configKey = "seed")
    @Layout(Sections.Resampling.Draws.class)
    @TextInputWidget(placeholder = "A new one for each run")
    @Effect(predicate = DrawsAtRandom.class, type = SHOW)
    String seed = "";

    @Widget(
            title = "Level of confidence",
            description = "The share of data sets for which an interval should hold its target, such as 0.95.")
    @Persist(configKey = "level")
    @Layout(Sections.Inference.Level.class)
    @NumberInputWidget(minValidation = LevelMin.class, maxValidation = LevelMax.class)
    double level = RunOptions.LEVEL.defaultValue();

    @Widget(
            title = "Replicates table",
            description =
                    "Whether to fill the second port. Switch it off to save memory; the summary and the view stay the same.")
    @Persist(configKey = "replicates-table")
    @Layout(Sections.Output.class)
    @ValueReference(ReplicatesTable.class)
    boolean replicatesTable = RunOptions.REPLICATES_TABLE.defaultValue();

    @Widget(
            title = "Replicates table limit",
            description = "The table takes no further result whose replicates would bring it past this many rows.",
            advanced = true)
    @Persist(configKey = "replicates-table-limit")
    @Layout(Sections.Output.class)
    @NumberInputWidget(minValidation = LimitMin.class)
    @Effect(predicate = FillsTable.class, type = SHOW)
    int replicatesTableLimit = RunOptions.REPLICATES_TABLE_LIMIT.defaultValue();

    interface ReplicatesTable extends ParameterReference<Boolean> {}

    static final class FillsTable extends Condition {
        FillsTable() {
            super(isTicked(ReplicatesTable.class));
        }
    }

    static final class DrawsAtRandom extends Condition {
        DrawsAtRandom() {
            super(has(Watched.Scheme.class, JackknifeScheme.DELETE_1, ValidationScheme.LEAVE_ONE_OUT)
                    .or(has(
                            Watched.RegressionDeletion.class,
                            RegressionJackknifeScheme.HINKLEY,
                            RegressionJackknifeScheme.ORDINARY,
                            RegressionJackknifeScheme.DELETE_A_CLUSTER))
                    .negate());
        }
    }

    /** Groups and folds may be random, but they bring their own number of replicates. */
    static final class CountsReplicates extends Condition {
        CountsReplicates() {
            super(new DrawsAtRandom()
                    .and(has(
                                    Watched.Scheme.class,
                                    JackknifeScheme.DELETE_A_GROUP,
                                    ValidationScheme.K_FOLD,
                                    ValidationScheme.REPEATED,
                                    ValidationScheme.GROUPED)
                            .negate()));
        }
    }

    static final class MissingChoices extends Choices.OfOption {
        MissingChoices() {
            super(RunOptions.MISSING);
        }
    }

    static final class ReplicatesMin extends Bounds.Min {
        ReplicatesMin() {
            super(RunOptions.REPLICATES);
        }
    }

    static final class ReplicatesMax extends Bounds.Max {
        ReplicatesMax() {
            super(RunOptions.REPLICATES);
        }
    }

    static final class LevelMin extends Bounds.Min {
        LevelMin() {
            super(RunOptions.LEVEL);
        }
    }

    static final class LevelMax extends Bounds.Max {
        LevelMax() {
            super(RunOptions.LEVEL);
        }
    }

    static final class LimitMin extends Bounds.Min {
        LimitMin() {
            super(RunOptions.REPLICATES_TABLE_LIMIT);
        }
    }
}
