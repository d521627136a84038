package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.StatisticOptions;

/** Adds {@link ArrayOptions}, but for the value columns, whose place depends on the node. */
public abstract class ArrayParameters extends StatisticParameters {
    /** What the dialogs say about the value columns. */
    public static final String VALUE_DESCRIPTION =
            "The columns of measurements, each analysed apart. One that has another role in this dialog is skipped. Text and Boolean columns serve only for the statistic <i>proportion</i>.";

    @Widget(
            title = "Statistics",
            description =
                    "What to estimate. <i>Variance components</i> splits the variance by its sources, and includes the intraclass correlation. The others describe all values of the array together.")
    @Persist(configKey = "statistic")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(StatisticChoices.class)
    @ValueReference(EstimateParameters.Statistics.class)
    String[] statistic = Choices.words(ArrayOptions.STATISTIC);

    @Persistor(ListEcho.Unsaved.class)
    @ValueProvider(EstimateParameters.StatisticEcho.class)
    @ValueReference(Watched.Statistic.class)
    String statisticEcho = "";

    @Widget(
            title = "Proportion of",
            description =
                    "The value whose share is estimated. For a Boolean column, write <i>true</i> or <i>false</i>.")
    @Persist(configKey = "proportion-of")
    @Layout(Sections.Statistic.Details.class)
    @Effect(predicate = SampleParameters.IsProportion.class, type = SHOW)
    String proportionOf = "";

    @Widget(
            title = "Treatment",
            description =
                    "The column that names each value's treatment. It adds the contrast between two treatments to the statistics, with an interval and a p-value.")
    @Persist(configKey = "treatment")
    @Layout(Sections.Statistic.Details.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Treatment.class)
    String treatment = Choices.NO_COLUMN;

    @Widget(
            title = "Labels to compare",
            description = "Contrast only these treatments, separated by commas. Other statistics still use every row.")
    @Persist(configKey = "labels")
    @Layout(Sections.Statistic.Details.class)
    @TextInputWidget(placeholder = "All")
    @Effect(predicate = HasTreatment.class, type = SHOW)
    String labels = "";

    @Widget(
            title = "Reference treatment",
            description =
                    "The treatment to subtract from each of the others. Without it, the second of two labels in sorted order.")
    @Persist(configKey = "reference")
    @Layout(Sections.Statistic.Details.class)
    @TextInputWidget(placeholder = "The second in sorted order")
    @Effect(predicate = HasTreatment.class, type = SHOW)
    String reference = "";

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. The studentized one covers best. One that is not valid for the statistic is replaced, with a note.")
    @Persist(configKey = "interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(IntervalChoices.class)
    String[] interval = Choices.words(ArrayOptions.INTERVAL);

    @Widget(
            title = "Alternative",
            description =
                    "<i>Less</i> gives upper bounds only, and tests whether the contrast is below 0; <i>greater</i> is the reverse. Choose before you look at the data.")
    @Persist(configKey = "alternative")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(SampleParameters.AlternativeChoices.class)
    String alternative = Choices.word(StatisticOptions.ALTERNATIVE);

    interface Treatment extends ParameterReference<String> {}

    static final class HasTreatment extends Condition {
        HasTreatment() {
            super(isSet(Treatment.class));
        }
    }

    static final class StatisticChoices extends Choices.OfOption {
        StatisticChoices() {
            super(ArrayOptions.STATISTIC);
        }
    }

    static final class IntervalChoices extends Choices.OfOption {
        IntervalChoices() {
            super(ArrayOptions.INTERVAL);
        }
    }
}
