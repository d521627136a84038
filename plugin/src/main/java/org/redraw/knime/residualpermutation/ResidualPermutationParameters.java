package org.redraw.knime.residualpermutation;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.residualpermutation.ResidualPermutation;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.ModelParameters;
import org.redraw.knime.parameters.TargetControls;

@LoadDefaultsForAbsentFields
@Modification(ResidualPermutationParameters.Wiring.class)
final class ResidualPermutationParameters extends ModelParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(ResidualPermutationParameters.class, new ResidualPermutation());
        }
    }

    @Persist(configKey = "functions")
    @WidgetReference(TargetControls.Functions.class)
    String functions = "";

    @Persist(configKey = "null-value")
    @WidgetReference(TargetControls.NullValue.class)
    double nullValue = TargetOptions.NULL_VALUE.defaultValue();

    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    @Widget(title = "Scheme", description = "How the residuals are rearranged.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    ResidualScheme scheme = ResidualPermutationOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<ResidualScheme> {
        SchemeControl() {
            super(ResidualPermutationOptions.SCHEME);
        }
    }

    @Widget(
            title = "Correct variance",
            description =
                    "Whether to make up for the variance that fitting the other columns takes out of the residuals. It matters when the model has many coefficients for its rows.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "correct-variance")
    @WidgetReference(CorrectVarianceControl.class)
    boolean correctVariance = ResidualPermutationOptions.CORRECT_VARIANCE.defaultValue();

    static final class CorrectVarianceControl extends Control<Boolean> {}

    @Widget(
            title = "Remove extreme rows",
            description =
                    "Which extreme rows to remove before permuting. The estimates are then those of the other rows.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(ReduceControl.class)
    @WidgetReference(ReduceControl.class)
    Reduction reduce = ResidualPermutationOptions.REDUCE.defaultValue();

    static final class ReduceControl extends ChoiceSwitch<Reduction> {
        ReduceControl() {
            super(ResidualPermutationOptions.REDUCE);
        }
    }

    @Widget(
            title = "Fence",
            description =
                    "A row is removed if it lies more than this many robust standard deviations from the least-absolute-deviations fit. Below the default, the intervals cover too little.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "fence")
    @WidgetReference(FenceControl.class)
    double fence = ResidualPermutationOptions.FENCE.defaultValue();

    static final class FenceControl extends Control<Double> {}

    @Widget(
            title = "Lowest residuals to remove",
            description = "How many rows to remove from furthest below the least-absolute-deviations fit.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "lowest")
    @WidgetReference(LowestControl.class)
    int lowest = ResidualPermutationOptions.LOWEST.defaultValue();

    static final class LowestControl extends Control<Integer> {}

    @Widget(
            title = "Highest residuals to remove",
            description = "How many rows to remove from furthest above the least-absolute-deviations fit.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "highest")
    @WidgetReference(HighestControl.class)
    int highest = ResidualPermutationOptions.HIGHEST.defaultValue();

    static final class HighestControl extends Control<Integer> {}

    @Widget(
            title = "Intervals",
            description =
                    "The confidence sets to give. The scheme's own interval replaces any that is not valid for it, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(ResidualPermutationOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(ResidualPermutationOptions.INTERVAL);
        }
    }
}
