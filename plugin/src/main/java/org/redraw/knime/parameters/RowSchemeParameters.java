package org.redraw.knime.parameters;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.MissingValues;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** The fields that say how whole rows are resampled, in a loop or into one table. */
public abstract class RowSchemeParameters implements NodeParameters {
    @Layout(Sections.Asked.class)
    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Stream.of(RowScheme.values()).filter(RowScheme::takesClusters).toList(), Collected.values());
        }
    }

    /** The scheme keeps its purpose where it can: folds of clusters are grouped folds. */
    static final class SchemeFollows implements StateProvider<String> {
        private Supplier<String> answer = Collected.INDEPENDENT::word;
        private Supplier<String> present = () -> Choices.word(ResampleOptions.SCHEME);

        @Override
        public void init(StateProviderInitializer dialog) {
            answer = dialog.computeFromValueSupplier(CollectedSwitch.Answer.class);
            present = dialog.getValueSupplier(SchemeControl.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            RowScheme scheme = Stream.of(RowScheme.values())
                    .filter(each -> each.word().equals(present.get()))
                    .findAny()
                    .orElse(RowScheme.ORDINARY);
            boolean validates = scheme.purpose() == RowScheme.Purpose.VALIDATION;
            RowScheme ofRows = validates ? RowScheme.K_FOLD : RowScheme.ORDINARY;
            RowScheme suited =
                    switch (Collected.of(answer.get())) {
                        case INDEPENDENT, STRATA -> scheme == RowScheme.PERMUTATION ? scheme : ofRows;
                        case CLUSTERS -> validates ? RowScheme.GROUPED : RowScheme.CLUSTER;
                        case SERIES -> validates ? RowScheme.ROLLING_ORIGIN : RowScheme.STATIONARY_BLOCK;
                        case COUNTS -> RowScheme.ORDINARY;
                        case SURVEY -> RowScheme.SURVEY;
                    };
            return suited.word();
        }
    }

    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. It should mimic how the data arose. To see how uncertain a number is, keep <i>Ordinary</i>; to score a model, take <i>K-fold</i>.")
    @Layout(Sections.Asked.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    String scheme = Choices.word(ResampleOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(ResampleOptions.SCHEME);
        }
    }

    @Persist(configKey = "counts")
    @WidgetReference(DesignControls.Counts.class)
    String counts = Choices.NO_COLUMN;

    @Persist(configKey = "sampling-weights")
    @WidgetReference(DesignControls.SamplingWeights.class)
    String samplingWeights = Choices.NO_COLUMN;

    @Persist(configKey = "order-by")
    @WidgetReference(DesignControls.OrderBy.class)
    String orderBy = Choices.NO_COLUMN;

    @Persist(configKey = "population-size")
    @WidgetReference(DesignControls.PopulationSize.class)
    String populationSize = Choices.NO_COLUMN;

    @Widget(
            title = "Clusters",
            description =
                    "The column whose equal values stay together, such as the patient, the school or the batch. <i>Delete-a-group</i> and <i>out-of-bag</i> can do without it.")
    @Persist(configKey = "clusters")
    @WidgetReference(DesignControls.Clusters.class)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Columns to permute",
            description = "The columns whose values change rows, all together, such as the class or the treatment.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "columns")
    @WidgetReference(ColumnsControl.class)
    @ChoicesProvider(Choices.ColumnsOfAnyType.class)
    String[] columns = {};

    static final class ColumnsControl extends Control<String[]> {}

    @Widget(title = "Block", description = "The column that names each row's block: its batch, plate or clinic.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "block")
    @WidgetReference(BlockControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String block = Choices.NO_COLUMN;

    static final class BlockControl extends Control<String> {}

    @Widget(title = "Row of the array", description = "The column that names each value's row of the array.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "row")
    @WidgetReference(RowControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String row = Choices.NO_COLUMN;

    static final class RowControl extends Control<String> {}

    @Widget(title = "Column of the array", description = "The column that names each value's column of the array.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "column")
    @WidgetReference(ColumnControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String column = Choices.NO_COLUMN;

    static final class ColumnControl extends Control<String> {}

    @Persist(configKey = "folds")
    @WidgetReference(SchemeControls.Folds.class)
    int folds = CrossValidationOptions.FOLDS.defaultValue();

    @Persist(configKey = "repeats")
    @WidgetReference(SchemeControls.Repeats.class)
    int repeats = CrossValidationOptions.REPEATS.defaultValue();

    @Persist(configKey = "test-fraction")
    @WidgetReference(SchemeControls.TestFraction.class)
    double testFraction = CrossValidationOptions.TEST_FRACTION.defaultValue();

    @Persist(configKey = "horizon")
    @WidgetReference(SchemeControls.Horizon.class)
    String horizon = "";

    @Persist(configKey = "gap")
    @WidgetReference(SchemeControls.Gap.class)
    int gap = CrossValidationOptions.GAP.defaultValue();

    @Persist(configKey = "window")
    @WidgetReference(SchemeControls.Window.class)
    String window = "";

    @Widget(
            title = "Replicates",
            description =
                    "How many resamples to draw at random. About 200 give a standard error or a mean score; the ends of an interval need 1,000 or more.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "replicates")
    @WidgetReference(ReplicatesControl.class)
    @StartsAt("999")
    int replicates = RunOptions.REPLICATES.defaultValue();

    static final class ReplicatesControl extends Control<Integer> {}

    @Widget(
            title = "Missing values",
            description =
                    "What to do with a row that lacks its stratum, cluster, block, row or column. Missing values in other columns are carried along.")
    @Layout(Sections.Rows.class)
    @Persistor(RunParameters.MissingControl.class)
    @WidgetReference(RunParameters.MissingControl.class)
    MissingValues missing = RunOptions.MISSING.defaultValue();

    @Widget(
            title = "Strata",
            description =
                    "Resample within each value of this column, so that every stratum keeps its size, or its share of each fold.")
    @Persist(configKey = "strata")
    @WidgetReference(DesignControls.Strata.class)
    String strata = Choices.NO_COLUMN;

    @Persist(configKey = "resample-size")
    @WidgetReference(SchemeControls.ResampleSize.class)
    String resampleSize = "";

    @Widget(
            title = "Block length",
            description =
                    "The rows in a block; for the stationary scheme, their mean number. Without it, the cube root of the number of rows. The node <i>Bootstrap</i> finds a length from a column.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "block-length")
    @WidgetReference(BlockLengthControl.class)
    @TextInputWidget(placeholder = "Cube root of the rows")
    String blockLength = "";

    static final class BlockLengthControl extends Control<String> {}

    @Widget(
            title = "Rows to delete",
            description = "The number d of rows that each replicate leaves out. Without it, n to the power 2/3.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "delete")
    @WidgetReference(DeleteControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String delete = "";

    static final class DeleteControl extends Control<String> {}

    @Persist(configKey = "random-groups")
    @WidgetReference(SchemeControls.RandomGroups.class)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

    @Widget(
            title = "Treatment",
            description =
                    "A column that stays with its positions while the other columns move. The resamples then show no effect of it, and a loop ends in a p-value.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "treatment")
    @WidgetReference(TreatmentControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String treatment = Choices.NO_COLUMN;

    static final class TreatmentControl extends Control<String> {}

    @Widget(title = "One-way scheme", description = "How blocks and the rows within them are drawn.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "one-way-scheme")
    @WidgetReference(OneWaySchemeControl.class)
    String oneWayScheme = Choices.word(ResampleOptions.ONE_WAY_SCHEME);

    static final class OneWaySchemeControl extends ChoiceList<String> {
        OneWaySchemeControl() {
            super(ResampleOptions.ONE_WAY_SCHEME);
        }
    }

    @Persist(configKey = "probabilities")
    @WidgetReference(SchemeControls.Probabilities.class)
    String probabilities = "";

    @Widget(title = "Two-way scheme", description = "How the array is drawn.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "two-way-scheme")
    @WidgetReference(TwoWaySchemeControl.class)
    String twoWayScheme = Choices.word(ResampleOptions.TWO_WAY_SCHEME);

    static final class TwoWaySchemeControl extends ChoiceList<String> {
        TwoWaySchemeControl() {
            super(ResampleOptions.TWO_WAY_SCHEME);
        }
    }

    @Widget(
            title = "Seed",
            description =
                    "A whole number that makes the resamples repeatable, and the same in a loop as in <i>Resample Table</i>. If it is empty, each run draws its own and reports it.")
    @Layout(Sections.Resampling.Draws.class)
    @Persist(configKey = "seed")
    @WidgetReference(SeedControl.class)
    @TextInputWidget(placeholder = "A new one for each run")
    @StartsAt("1")
    String seed = "";

    static final class SeedControl extends Control<String> {}

    @Widget(
            title = "First replicate",
            description =
                    "Makes the run a shard of a larger job: it draws the replicates from this number on. Give all shards the same seed, and start the first at 1.")
    @Layout(Sections.Resampling.Draws.class)
    @Persist(configKey = "first-replicate")
    @WidgetReference(FirstReplicateControl.class)
    @TextInputWidget(placeholder = "Not a shard")
    String firstReplicate = "";

    static final class FirstReplicateControl extends Control<String> {}
}
