package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.MissingValues;
import org.redraw.engine.option.RunOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** Adds the rest of {@link RunOptions}, which every analysis has. */
public abstract class RunParameters extends ResultParameters {
    @Persist(configKey = "guess-columns")
    @ValueProvider(Guess.Pending.class)
    @ValueReference(Guess.Pending.class)
    boolean guessColumns;

    @Widget(
            title = "Analyse separately by",
            description =
                    "Repeats the whole analysis for each combination of these columns' values, such as for each country and year.")
    @Layout(Sections.Rows.class)
    @Persist(configKey = "group")
    @WidgetReference(GroupControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] group = {};

    static final class GroupControl extends Control<String[]> {}

    @Widget(
            title = "Missing values",
            description = "What to do with a row that lacks a value which the analysis needs.")
    @Layout(Sections.Rows.class)
    @Persistor(MissingControl.class)
    @WidgetReference(MissingControl.class)
    MissingValues missing = RunOptions.MISSING.defaultValue();

    static final class MissingControl extends ChoiceSwitch<MissingValues> {
        MissingControl() {
            super(RunOptions.MISSING);
        }
    }

    @Widget(
            title = "Replicates",
            description =
                    "How many resamples to draw at random. Four times as many halve the Monte Carlo error; they do not make up for too few rows.")
    @Layout(Sections.Resampling.Draws.class)
    @Persist(configKey = "replicates")
    @WidgetReference(ReplicatesControl.class)
    int replicates = RunOptions.REPLICATES.defaultValue();

    static final class ReplicatesControl extends Control<Integer> {}

    @Widget(
            title = "Seed",
            description =
                    "A whole number that makes the run repeatable, on any machine and on the command line. If it is empty, each run draws its own, and the full summary reports it.")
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
                    "Makes the run a shard of a larger job: it computes the replicates from this number on. Give all shards the same seed, start the first at 1, and merge their Replicates tables with <i>Summarize Replicates</i>.")
    @Layout(Sections.Resampling.Draws.class)
    @Persist(configKey = "first-replicate")
    @WidgetReference(FirstReplicateControl.class)
    @TextInputWidget(placeholder = "Not a shard")
    String firstReplicate = "";

    static final class FirstReplicateControl extends Control<String> {}
}
