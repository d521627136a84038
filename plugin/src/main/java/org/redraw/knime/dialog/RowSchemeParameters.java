package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.Arrays;
import java.util.function.Predicate;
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
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;

/** The fields that say how whole rows are resampled, in a loop or into one table. */
public abstract class RowSchemeParameters implements NodeParameters {
    @Widget(
            title = "Missing values",
            description =
                    "Leave out the rows that lack a stratum, cluster, block, row or column, and count them in <i>Notes</i>; or fail at the first one. Missing values in other columns are carried along.")
    @Persist(configKey = "missing")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(RunParameters.MissingChoices.class)
    String missing = Choices.word(RunOptions.MISSING);

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. It should mimic how the data arose: the description above says which scheme suits which question.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(ResampleOptions.SCHEME);

    @Widget(
            title = "Clusters",
            description =
                    "The column whose equal values stay together, such as the patient, the school or the batch. <i>Delete-a-group</i> and <i>out-of-bag</i> can do without it.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Clusters.class)
    @Effect(predicate = TakesClusters.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Strata",
            description =
                    "Resample within each value of this column, so that every stratum keeps its size, or its share of each fold.")
    @Persist(configKey = "strata")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = TakesStrata.class, type = SHOW)
    String strata = Choices.NO_COLUMN;

    @Widget(
            title = "Resample size",
            description = "The number m of rows in a resample. Without it, n to the power 2/3.")
    @Persist(configKey = "resample-size")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = DrawsFewer.class, type = SHOW)
    String resampleSize = "";

    @Widget(
            title = "Block length",
            description =
                    "The rows in a block; for the stationary scheme, their mean number. Without it, the cube root of the number of rows. The node <i>Bootstrap</i> finds a length from a column.")
    @Persist(configKey = "block-length")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Cube root of the rows")
    @Effect(predicate = HasBlocks.class, type = SHOW)
    String blockLength = "";

    @Widget(
            title = "Delete rows",
            description = "The number d of rows that each replicate leaves out. Without it, n to the power 2/3.")
    @Persist(configKey = "delete")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = DeletesSubsets.class, type = SHOW)
    String delete = "";

    @Widget(
            title = "Random groups",
            description = "Into how many random groups the rows are dealt. Each is left out once.")
    @Persist(configKey = "random-groups")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RandomGroupsMin.class)
    @Effect(predicate = DeletesRandomGroups.class, type = SHOW)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

    @Widget(
            title = "Columns to permute",
            description = "The columns whose values change rows, all together, such as the class or the treatment.")
    @Persist(configKey = "columns")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.ColumnsOfAnyType.class)
    @Effect(predicate = Permutes.class, type = SHOW)
    String[] columns = {};

    @Widget(title = "Folds", description = "Into how many parts the rows are dealt. Each is held out once.")
    @Persist(configKey = "folds")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = FoldsMin.class)
    @Effect(predicate = HasFolds.class, type = SHOW)
    int folds = CrossValidationOptions.FOLDS.defaultValue();

    @Widget(title = "Repeats", description = "How often the folds are drawn anew.")
    @Persist(configKey = "repeats")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RepeatsMin.class, maxValidation = RepeatsMax.class)
    @Effect(predicate = RepeatsFolds.class, type = SHOW)
    int repeats = CrossValidationOptions.REPEATS.defaultValue();

    @Widget(title = "Test fraction", description = "The share of the rows that each split holds out.")
    @Persist(configKey = "test-fraction")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = TestFractionMin.class, maxValidation = TestFractionMax.class)
    @Effect(predicate = SplitsAtRandom.class, type = SHOW)
    double testFraction = CrossValidationOptions.TEST_FRACTION.defaultValue();

    @Widget(title = "Block", description = "The column that names each row's block: its batch, plate or clinic.")
    @Persist(configKey = "block")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsOneWay.class, type = SHOW)
    String block = Choices.NO_COLUMN;

    @Widget(
            title = "Treatment",
            description =
                    "A column that stays with its positions while the other columns move. The resamples then show no effect of it, and a loop ends in a p-value.")
    @Persist(configKey = "treatment")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsOneWay.class, type = SHOW)
    String treatment = Choices.NO_COLUMN;

    @Widget(
            title = "One-way scheme",
            description =
                    "How blocks and the rows within them are drawn. <i>II</i> draws blocks and permutes within each copy; <i>One-Way Array Bootstrap</i> explains the others.")
    @Persist(configKey = "one-way-scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(OneWaySchemeChoices.class)
    @ValueReference(OneWay.class)
    @Effect(predicate = IsOneWay.class, type = SHOW)
    String oneWayScheme = Choices.word(ResampleOptions.ONE_WAY_SCHEME);

    @Widget(
            title = "Probabilities",
            description = "How often each scheme is picked, as in <tt>II=0.75,V=0.25</tt>. They add up to 1.")
    @Persist(configKey = "probabilities")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "II=0.75,V=0.25")
    @Effect(predicate = IsComposite.class, type = SHOW)
    String probabilities = "";

    @Widget(title = "Row of the array", description = "The column that names each value's row of the array.")
    @Persist(configKey = "row")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsTwoWay.class, type = SHOW)
    String row = Choices.NO_COLUMN;

    @Widget(title = "Column of the array", description = "The column that names each value's column of the array.")
    @Persist(configKey = "column")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsTwoWay.class, type = SHOW)
    String column = Choices.NO_COLUMN;

    @Widget(
            title = "Two-way scheme",
            description =
                    "<i>II</i> draws rows of the array and columns of the array. <i>I</i> draws single values, and suits only arrays without row or column effects.")
    @Persist(configKey = "two-way-scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(TwoWaySchemeChoices.class)
    @Effect(predicate = IsTwoWay.class, type = SHOW)
    String twoWayScheme = Choices.word(ResampleOptions.TWO_WAY_SCHEME);

    @Widget(
            title = "Replicates",
            description =
                    "How many resamples to draw at random. About 200 give a standard error or a mean score; the ends of an interval need 1,000 or more.")
    @Persist(configKey = "replicates")
    @Layout(Sections.Resampling.Draws.class)
    @NumberInputWidget(
            minValidation = RunParameters.ReplicatesMin.class,
            maxValidation = RunParameters.ReplicatesMax.class)
    @Effect(predicate = CountsReplicates.class, type = SHOW)
    int replicates = RunOptions.REPLICATES.defaultValue();

    @Widget(
            title = "First replicate",
            description =
                    "Makes the run a shard of a larger job: it draws the replicates from this number on. Give all shards the same seed, and start the first at 1.",
            advanced = true)
    @Persist(configKey = "first-replicate")
    @Layout(Sections.Resampling.Draws.class)
    @TextInputWidget(placeholder = "Not a shard")
    @Effect(predicate = CountsReplicates.class, type = SHOW)
    String firstReplicate = "";

    @Widget(
            title = "Seed",
            description =
                    "A whole number that makes the resamples repeatable, and the same as those of Redraw's other nodes. Without it, each run draws a seed and reports it.")
    @Persist(configKey = "seed")
    @Layout(Sections.Resampling.Draws.class)
    @TextInputWidget(placeholder = "A new one for each run")
    @Effect(predicate = DrawsAtRandom.class, type = SHOW)
    String seed = "";

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(ResampleOptions.SCHEME);
        }
    }

    static final class RandomGroupsMin extends Bounds.Min {
        RandomGroupsMin() {
            super(JackknifeOptions.RANDOM_GROUPS);
        }
    }

    static final class FoldsMin extends Bounds.Min {
        FoldsMin() {
            super(CrossValidationOptions.FOLDS);
        }
    }

    static final class RepeatsMin extends Bounds.Min {
        RepeatsMin() {
            super(CrossValidationOptions.REPEATS);
        }
    }

    static final class RepeatsMax extends Bounds.Max {
        RepeatsMax() {
            super(CrossValidationOptions.REPEATS);
        }
    }

    static final class TestFractionMin extends Bounds.Min {
        TestFractionMin() {
            super(CrossValidationOptions.TEST_FRACTION);
        }
    }

    static final class TestFractionMax extends Bounds.Max {
        TestFractionMax() {
            super(CrossValidationOptions.TEST_FRACTION);
        }
    }

    static final class OneWaySchemeChoices extends Choices.OfOption {
        OneWaySchemeChoices() {
            super(ResampleOptions.ONE_WAY_SCHEME);
        }
    }

    static final class TwoWaySchemeChoices extends Choices.OfOption {
        TwoWaySchemeChoices() {
            super(ResampleOptions.TWO_WAY_SCHEME);
        }
    }

    interface Clusters extends ParameterReference<String> {}

    interface OneWay extends ParameterReference<String> {}

    private static Condition where(Predicate<RowScheme> applies) {
        return Condition.has(
                Watched.Scheme.class,
                Arrays.stream(RowScheme.values()).filter(applies).toArray(Choice[]::new));
    }

    static final class TakesClusters extends Condition {
        TakesClusters() {
            super(where(RowScheme::takesClusters));
        }
    }

    static final class TakesStrata extends Condition {
        TakesStrata() {
            super(where(RowScheme::takesStrata));
        }
    }

    public static final class DrawsFewer extends Condition {
        public DrawsFewer() {
            super(where(RowScheme::drawsFewer));
        }
    }

    static final class HasBlocks extends Condition {
        HasBlocks() {
            super(where(RowScheme::hasBlocks));
        }
    }

    static final class HasFolds extends Condition {
        HasFolds() {
            super(where(RowScheme::hasFolds));
        }
    }

    static final class CountsReplicates extends Condition {
        CountsReplicates() {
            super(where(RowScheme::countsReplicates));
        }
    }

    static final class DeletesSubsets extends Condition {
        DeletesSubsets() {
            super(has(Watched.Scheme.class, RowScheme.DELETE_D));
        }
    }

    static final class Permutes extends Condition {
        Permutes() {
            super(has(Watched.Scheme.class, RowScheme.PERMUTATION));
        }
    }

    static final class RepeatsFolds extends Condition {
        RepeatsFolds() {
            super(has(Watched.Scheme.class, RowScheme.REPEATED));
        }
    }

    static final class SplitsAtRandom extends Condition {
        SplitsAtRandom() {
            super(has(Watched.Scheme.class, RowScheme.MONTE_CARLO));
        }
    }

    static final class IsOneWay extends Condition {
        IsOneWay() {
            super(has(Watched.Scheme.class, RowScheme.ONE_WAY));
        }
    }

    static final class IsTwoWay extends Condition {
        IsTwoWay() {
            super(has(Watched.Scheme.class, RowScheme.TWO_WAY));
        }
    }

    static final class DeletesRandomGroups extends Condition {
        DeletesRandomGroups() {
            super(has(Watched.Scheme.class, RowScheme.DELETE_A_GROUP)
                    .and(isSet(Clusters.class).negate()));
        }
    }

    static final class IsComposite extends Condition {
        IsComposite() {
            super(new IsOneWay().and(has(OneWay.class, OneWayScheme.COMPOSITE)));
        }
    }

    static final class DrawsAtRandom extends Condition {
        DrawsAtRandom() {
            super(has(Watched.Scheme.class, RowScheme.JACKKNIFE, RowScheme.LEAVE_ONE_OUT)
                    .negate());
        }
    }
}
