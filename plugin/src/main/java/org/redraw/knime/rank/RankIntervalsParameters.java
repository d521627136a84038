package org.redraw.knime.rank;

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
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.choice.RankOrder;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.rank.RankIntervals;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.DesignControls;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.StatisticControls;
import org.redraw.knime.parameters.StatisticParameters;

@LoadDefaultsForAbsentFields
@Modification(RankIntervalsParameters.Wiring.class)
final class RankIntervalsParameters extends StatisticParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(RankIntervalsParameters.class, new RankIntervals());
        }
    }

    @Widget(title = "Table layout", description = "How the table holds the items to rank.")
    @Layout(Sections.Asked.class)
    @Persistor(QuestionControl.class)
    @WidgetReference(QuestionControl.class)
    RankLayout question = RankLayout.WIDE;

    static final class QuestionControl extends QuestionSwitch<RankLayout> {
        @Override
        protected RankLayout askedBy(SavedValues saved) {
            if (saved.isSet(RankOptions.ESTIMATE)) {
                return RankLayout.ESTIMATES;
            }
            if (saved.isSet(RankOptions.SUCCESSES)) {
                return RankLayout.COUNTS;
            }
            return saved.isSet(RankOptions.VALUE) ? RankLayout.LONG : RankLayout.WIDE;
        }

        @Override
        protected RankLayout opening(ColumnGuess table) {
            if (table.stdError().isPresent()) {
                return RankLayout.ESTIMATES;
            }
            if (table.successes().isPresent() && table.trials().isPresent()) {
                return RankLayout.COUNTS;
            }
            return table.looksWide(1) ? RankLayout.WIDE : RankLayout.LONG;
        }
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(QuestionSwitch.Previous.class)
    @ValueReference(QuestionSwitch.Previous.class)
    String previousQuestion = "";

    @Widget(
            title = "Item",
            description =
                    "The column that names what is ranked, such as the school. Without it, estimates and counts are named by their row IDs.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "item")
    @WidgetReference(ItemControl.class)
    @ChoicesProvider(ItemControl.Offers.class)
    String item = Choices.NO_COLUMN;

    static final class ItemControl extends GuessedColumn {
        ItemControl() {
            super(RankOptions.ITEM, ColumnTypes::isReadable, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(title = "Value", description = "The column of measurements.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "value")
    @WidgetReference(ValueControl.class)
    @ChoicesProvider(ValueControl.Offers.class)
    String value = Choices.NO_COLUMN;

    static final class ValueControl extends GuessedColumn {
        ValueControl() {
            super(RankOptions.VALUE, ColumnTypes::isReadable, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Columns to rank",
            description =
                    "One column for each item, such as genes or models. One that has another role in this dialog is skipped.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "columns")
    @WidgetReference(ColumnsControl.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    static final class ColumnsControl extends GuessedFilter {
        ColumnsControl() {
            super(ColumnGuess::measurements);
        }
    }

    @Widget(title = "Estimate", description = "The column of estimates. They are resampled from normal distributions.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "estimate")
    @WidgetReference(EstimateControl.class)
    @ChoicesProvider(EstimateControl.Offers.class)
    String estimate = Choices.NO_COLUMN;

    static final class EstimateControl extends GuessedColumn {
        EstimateControl() {
            super(RankOptions.ESTIMATE, ColumnTypes::isNumeric, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(title = "Standard error", description = "The column of the estimates' standard errors.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "std-error")
    @WidgetReference(StdErrorControl.class)
    @ChoicesProvider(StdErrorControl.Offers.class)
    String stdError = Choices.NO_COLUMN;

    static final class StdErrorControl extends GuessedColumn {
        StdErrorControl() {
            super(RankOptions.STD_ERROR, ColumnTypes::isNumeric, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Sample size",
            description =
                    "The column of the sample sizes behind the estimates. Without it, the automatic fraction assumes 100, and confidence sets take the standard errors as exact.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "size")
    @WidgetReference(SizeControl.class)
    @ChoicesProvider(SizeControl.Offers.class)
    String size = Choices.NO_COLUMN;

    static final class SizeControl extends GuessedColumn {
        SizeControl() {
            super(RankOptions.SIZE, ColumnTypes::isNumeric, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Successes",
            description =
                    "The column of successes. Items are ranked by their rates, and resampled from binomial distributions.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "successes")
    @WidgetReference(SuccessesControl.class)
    @ChoicesProvider(SuccessesControl.Offers.class)
    String successes = Choices.NO_COLUMN;

    static final class SuccessesControl extends GuessedColumn {
        SuccessesControl() {
            super(RankOptions.SUCCESSES, ColumnTypes::isNumeric, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(title = "Trials", description = "The column of the trials that the successes are out of.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "trials")
    @WidgetReference(TrialsControl.class)
    @ChoicesProvider(TrialsControl.Offers.class)
    String trials = Choices.NO_COLUMN;

    static final class TrialsControl extends GuessedColumn {
        TrialsControl() {
            super(RankOptions.TRIALS, ColumnTypes::isNumeric, RankLayout.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Statistic",
            description = "What to rank by. The correlations and t set each item against a response.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    String statistic = Choices.word(RankOptions.STATISTIC);

    static final class StatisticControl extends ChoiceList<String> {
        StatisticControl() {
            super(RankOptions.STATISTIC);
        }
    }

    @Persist(configKey = "proportion-of")
    @WidgetReference(StatisticControls.ValueToCount.class)
    String proportionOf = "";

    @Widget(
            title = "Response",
            description =
                    "For a correlation, a column of numbers or of two labels. For t, a column of two classes, each of which is resampled apart.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "response")
    @WidgetReference(Labels.SourceControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String response = Choices.NO_COLUMN;

    @Widget(
            title = "Reference class",
            description =
                    "The class whose mean t subtracts. Without it, the second in sorted order. The column <i>Statistic</i> shows the order.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    String reference = "";

    @Widget(title = "Better values", description = "Which values earn rank 1.")
    @Layout(Sections.Details.class)
    @Persistor(BetterControl.class)
    @WidgetReference(BetterControl.class)
    RankOrder better = RankOptions.BETTER.defaultValue();

    static final class BetterControl extends ChoiceSwitch<RankOrder> {
        BetterControl() {
            super(RankOptions.BETTER);
        }
    }

    @Widget(title = "Range of ranks", description = "What Lower and Upper are to say of each item.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    String interval = RankInterval.PREDICTION.word();

    static final class IntervalControl extends ChoiceList<String> {
        IntervalControl() {
            super(RankOptions.INTERVAL);
        }
    }

    @Widget(
            title = "Knots",
            description =
                    "The inner knots of the spline, at evenly spaced quantiles of the item; 0 fits a cubic polynomial. More knots follow sharper bends, and more noise.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "knots")
    @WidgetReference(KnotsControl.class)
    int knots = RankOptions.KNOTS.defaultValue();

    static final class KnotsControl extends Control<Integer> {}

    @Widget(
            title = "Fraction m/n",
            description =
                    "The share of an item's rows in a resample, rounded down but at least what the statistic needs. <tt>auto</tt> chooses it from the data, and <tt>1</tt> is the ordinary n-out-of-n bootstrap. Several, such as <tt>0.1, auto, 1</tt>, make a sweep.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "fraction")
    @WidgetReference(FractionControl.class)
    String fraction = RankOptions.FRACTION.domain().format(RankOptions.FRACTION.defaultValue());

    static final class FractionControl extends Control<String> {}

    @Widget(
            title = "Conditional ranks",
            description =
                    "Holds each item at its estimate and resamples all the others independently: where would this item rank if it did exactly as well again?")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "conditional")
    @WidgetReference(ConditionalControl.class)
    boolean conditional = RankOptions.CONDITIONAL.defaultValue();

    static final class ConditionalControl extends Control<Boolean> {}

    @Widget(title = "Scheme", description = "Whether the columns are resampled together or apart.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    RankScheme scheme = RankOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<RankScheme> {
        SchemeControl() {
            super(RankOptions.SCHEME);
        }
    }

    @Widget(
            title = "Parametric family",
            description =
                    "A distribution to fit to each item's rows and to draw its resamples from. It helps with few rows, if it suits them.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "family")
    @WidgetReference(FamilyControl.class)
    String family = Choices.word(RankOptions.FAMILY);

    static final class FamilyControl extends ChoiceList<String> {
        FamilyControl() {
            super(RankOptions.FAMILY);
        }
    }

    @Widget(
            title = "Top k",
            description =
                    "The summary gives each item's probability of a rank from 1 to this k, and with confidence sets whether it may truly have one.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "top")
    @WidgetReference(TopControl.class)
    @TextInputWidget(placeholder = "A fifth of the items, at most 10")
    String top = "";

    static final class TopControl extends Control<String> {}

    @Widget(
            title = "Direction",
            description =
                    "<i>Less</i> bounds only how bad a rank can be, so every interval starts at 1. <i>Greater</i> bounds only how good it can be.")
    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    @Widget(
            title = "Detailed items",
            description =
                    "How many of the best items the second and third ports and the heat map cover. The summary always has all items.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "detailed-items")
    @WidgetReference(DetailedItemsControl.class)
    int detailedItems = RankOptions.DETAILED_ITEMS.defaultValue();

    static final class DetailedItemsControl extends Control<Integer> {}

    @Persist(configKey = "counts")
    @WidgetReference(DesignControls.Counts.class)
    String counts = Choices.NO_COLUMN;

    @Persist(configKey = "sampling-weights")
    @WidgetReference(DesignControls.SamplingWeights.class)
    String samplingWeights = Choices.NO_COLUMN;
}
