package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.StatisticOptions;

/** Adds the rest of {@link StatisticOptions}: the columns, and the samples to compare. */
public abstract class SampleParameters extends StatisticParameters {
    @Widget(
            title = "Columns",
            description =
                    "The columns to analyse, each apart. One that has another role in this dialog is skipped. Text and Boolean columns serve only for the statistic <i>proportion</i>.")
    @Persist(configKey = "columns")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    @Widget(
            title = "Value to count",
            description =
                    "The proportion is the share of rows that have this value. For a Boolean column, write <i>true</i> or <i>false</i>.")
    @Persist(configKey = "value")
    @Layout(Sections.Statistic.Details.class)
    @Effect(predicate = IsProportion.class, type = SHOW)
    String value = "";

    @Widget(
            title = "With second column",
            description =
                    "For a statistic of two columns: the other variable, the denominator or the weights. Without it, exactly two included columns are the pair, in the table's order. In a test of a statistic of one column: the paired column to subtract.")
    @Persist(configKey = "with")
    @Layout(Sections.Statistic.Details.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @Effect(predicate = TakesSecondColumn.class, type = SHOW)
    String with = Choices.NO_COLUMN;

    @Widget(
            title = "Samples",
            description =
                    "The column whose labels split the rows into the samples to compare. Without it, all rows are one sample.")
    @Persist(configKey = "samples")
    @Layout(Sections.Samples.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Watched.Samples.class)
    @Effect(predicate = TakesSamples.class, type = SHOW)
    String samples = Choices.NO_COLUMN;

    @Widget(
            title = "Labels to compare",
            description =
                    "Compare only the samples with these labels, separated by commas. Write a comma within a label as <tt>\\,</tt>.")
    @Persist(configKey = "labels")
    @Layout(Sections.Samples.class)
    @TextInputWidget(placeholder = "All")
    @Effect(predicate = HasSamples.class, type = SHOW)
    String labels = "";

    @Widget(
            title = "Reference label",
            description =
                    "The sample to subtract or divide by. Without it, the second of two labels in sorted order. The column <i>Term</i> shows the order.")
    @Persist(configKey = "reference")
    @Layout(Sections.Samples.class)
    @TextInputWidget(placeholder = "The second in sorted order")
    @Effect(predicate = HasSamples.class, type = SHOW)
    String reference = "";

    @Widget(
            title = "Contrast",
            description = "Whether two samples' statistics are compared by their difference or their ratio.")
    @Persist(configKey = "contrast")
    @Layout(Sections.Samples.class)
    @ChoicesProvider(ContrastChoices.class)
    @ValueReference(Watched.Contrast.class)
    @Effect(predicate = HasContrast.class, type = SHOW)
    String contrast = Choices.word(StatisticOptions.CONTRAST);

    @Widget(
            title = "Alternative",
            description =
                    "The direction of tests and intervals. <i>Less</i> asks whether the truth is lower, and gives an upper bound only; <i>greater</i> gives a lower bound only. Choose before you look at the data.")
    @Persist(configKey = "alternative")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(AlternativeChoices.class)
    @ValueReference(Watched.Alternative.class)
    @Effect(predicate = HasDirection.class, type = SHOW)
    String alternative = Choices.word(StatisticOptions.ALTERNATIVE);

    static final class IsProportion extends Condition {
        IsProportion() {
            super(has(Watched.Statistic.class, Statistic.PROPORTION));
        }
    }

    /** The statistic is one of a single column. */
    public static final class TakesOneColumn extends Condition {
        public TakesOneColumn() {
            super(statisticIs(Statistic.Trait.TWO_COLUMNS).negate());
        }
    }

    static final class TakesSamples extends Condition {
        TakesSamples() {
            super(new TakesOneColumn()
                    .and(has(Watched.Scheme.class, JackknifeScheme.DELETE_D).negate()));
        }
    }

    /** Samples are compared. */
    public static final class HasSamples extends Condition {
        public HasSamples() {
            super(new TakesSamples().and(isSet(Watched.Samples.class)));
        }
    }

    /** Samples are compared, and their rows are not paired. */
    public static final class HasIndependentSamples extends Condition {
        public HasIndependentSamples() {
            super(new HasSamples().and(isSet(Watched.Pairs.class).negate()));
        }
    }

    static final class HasContrast extends Condition {
        HasContrast() {
            super(new HasIndependentSamples()
                    .and(statisticIs(Statistic.Trait.TEST_ONLY).negate()));
        }
    }

    /** Two samples are compared by their ratio. */
    public static final class IsRatio extends Condition {
        public IsRatio() {
            super(new HasContrast().and(has(Watched.Contrast.class, Contrast.RATIO)));
        }
    }

    static final class HasDirection extends Condition {
        HasDirection() {
            super(has(Watched.Statistic.class, Statistic.F).negate());
        }
    }

    /** Only the tests know pairs, and so only they subtract a column. */
    static final class TakesSecondColumn extends Condition {
        TakesSecondColumn() {
            super(new TakesOneColumn()
                    .negate()
                    .or(exists(Watched.Pairs.class)
                            .and(isSet(Watched.Samples.class).negate())));
        }
    }

    static final class ContrastChoices extends Choices.OfOption {
        ContrastChoices() {
            super(StatisticOptions.CONTRAST);
        }
    }

    static final class AlternativeChoices extends Choices.OfOption {
        AlternativeChoices() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }
}
