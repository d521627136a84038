package org.redraw.knime.rank;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StatisticParameters;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class RankIntervalsParameters extends StatisticParameters {
    @Widget(
            title = "Value (long table)",
            description =
                    "For a table with many rows for each item, such as the pupils of schools: the column of measurements. Choosing it hides the fields for the other kinds of table.")
    @Persist(configKey = "value")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Shown.Value.class)
    @Effect(predicate = HasMeasurements.class, type = SHOW)
    String value = Choices.NO_COLUMN;

    @Widget(
            title = "Estimate (published results)",
            description =
                    "For a table with one row for each item: the column of estimates. They are resampled from normal distributions.")
    @Persist(configKey = "estimate")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @ValueReference(Watched.Estimates.class)
    @Effect(predicate = Shown.OffersEstimates.class, type = SHOW)
    String estimate = Choices.NO_COLUMN;

    @Widget(title = "Std error", description = "The column of the estimates' standard errors.")
    @Persist(configKey = "std-error")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @Effect(predicate = Shown.HasEstimates.class, type = SHOW)
    String stdError = Choices.NO_COLUMN;

    @Widget(
            title = "Size of sample",
            description =
                    "The column of the sample sizes behind the estimates. Without it, the automatic fraction assumes 100.")
    @Persist(configKey = "size")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @Effect(predicate = Shown.HasEstimates.class, type = SHOW)
    String size = Choices.NO_COLUMN;

    @Widget(
            title = "Successes (published counts)",
            description =
                    "For a table with one row for each item: the column of successes. Items are ranked by their rates, and resampled from binomial distributions.")
    @Persist(configKey = "successes")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @ValueReference(Watched.Successes.class)
    @Effect(predicate = Shown.OffersCounts.class, type = SHOW)
    String successes = Choices.NO_COLUMN;

    @Widget(title = "Trials", description = "The column of the trials that the successes are out of.")
    @Persist(configKey = "trials")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    @Effect(predicate = Shown.HasCounts.class, type = SHOW)
    String trials = Choices.NO_COLUMN;

    @Widget(
            title = "Item",
            description =
                    "The column that names each row's item. Without it, published results are named by their row IDs.")
    @Persist(configKey = "item")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = Shown.HasItemsInRows.class, type = SHOW)
    String item = Choices.NO_COLUMN;

    @Widget(
            title = "Columns (wide table)",
            description =
                    "For a table with one column for each item, such as genes or models: the columns to rank. One that has another role in this dialog is skipped.")
    @Persist(configKey = "columns")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    @Effect(predicate = Shown.IsWide.class, type = SHOW)
    ColumnFilter columns = new ColumnFilter();

    @Widget(
            title = "Statistic",
            description =
                    "What to rank by. The correlations and Welch's <i>t</i> set each item against a response. The <i>generalized correlation</i> is that of the response with its fit on a cubic spline of the item, so it also finds curves.")
    @Persist(configKey = "statistic")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(StatisticChoices.class)
    @ValueReference(Watched.Statistic.class)
    @Effect(predicate = HasMeasurements.class, type = SHOW)
    String statistic = Choices.word(RankOptions.STATISTIC);

    @Widget(
            title = "Better values",
            description =
                    "Which values earn rank 1. <i>Further from 0</i> ranks a correlation or a t by its strength, whichever its sign; messages call it <i>absolute</i>.")
    @Persist(configKey = "better")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(BetterChoices.class)
    String better = Choices.word(RankOptions.BETTER);

    @Widget(
            title = "Proportion of",
            description =
                    "The proportion is the share of an item's rows that have this value. For a Boolean column, write <i>true</i> or <i>false</i>.")
    @Persist(configKey = "proportion-of")
    @Layout(Sections.Statistic.Details.class)
    @Effect(predicate = Shown.IsProportion.class, type = SHOW)
    String proportionOf = "";

    @Widget(
            title = "Response",
            description =
                    "For a correlation, a column of numbers or of two labels. For t, a column of two classes, each of which is resampled apart.")
    @Persist(configKey = "response")
    @Layout(Sections.Statistic.Details.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = Shown.NeedsResponse.class, type = SHOW)
    String response = Choices.NO_COLUMN;

    @Widget(
            title = "Reference class",
            description = "The class whose mean t subtracts. The column <i>Statistic</i> shows the order.")
    @Persist(configKey = "reference")
    @Layout(Sections.Statistic.Details.class)
    @TextInputWidget(placeholder = "The second in sorted order")
    @Effect(predicate = Shown.IsT.class, type = SHOW)
    String reference = "";

    @Widget(
            title = "Knots",
            description =
                    "The inner knots of the spline, at evenly spaced quantiles of the item; 0 fits a cubic polynomial. More knots follow sharper bends, and more noise.")
    @Persist(configKey = "knots")
    @Layout(Sections.Statistic.Details.class)
    @NumberInputWidget(minValidation = KnotsMin.class, maxValidation = KnotsMax.class)
    @Effect(predicate = Shown.IsSpline.class, type = SHOW)
    int knots = RankOptions.KNOTS.defaultValue();

    @Widget(
            title = "Fraction m/n",
            description =
                    "The share of an item's rows in a resample, rounded down but at least what the statistic needs. <tt>auto</tt> chooses it from the data, and <tt>1</tt> is the ordinary n-out-of-n bootstrap. Several, such as <tt>0.1, auto, 1</tt>, make a sweep.")
    @Persist(configKey = "fraction")
    @Layout(Sections.Resampling.Scheme.class)
    String fraction = RankOptions.FRACTION.domain().format(RankOptions.FRACTION.defaultValue());

    @Widget(
            title = "Conditional ranks",
            description =
                    "Holds each item at its estimate and resamples all the others independently: where would this item rank if it did exactly as well again?")
    @Persist(configKey = "conditional")
    @Layout(Sections.Resampling.Scheme.class)
    @ValueReference(Shown.Conditional.class)
    boolean conditional = RankOptions.CONDITIONAL.defaultValue();

    @Widget(
            title = "Scheme",
            description =
                    "<i>Synchronous</i> draws whole rows, and keeps the columns' dependence; <i>automatic</i> does the same. <i>Independent</i> draws each column's rows apart, which suits many weakly dependent columns.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @Effect(predicate = Shown.OffersSchemes.class, type = SHOW)
    String scheme = Choices.word(RankOptions.SCHEME);

    @Widget(title = "Top k", description = "The summary gives each item's probability of a rank from 1 to this k.")
    @Persist(configKey = "top")
    @Layout(Sections.Inference.Method.class)
    @TextInputWidget(placeholder = "A fifth of the items, at most 10")
    String top = "";

    @Widget(
            title = "Alternative",
            description =
                    "<i>Less</i> bounds only how bad a rank can be, so every interval starts at 1. <i>Greater</i> bounds only how good it can be.")
    @Persist(configKey = "alternative")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(AlternativeChoices.class)
    String alternative = Choices.word(StatisticOptions.ALTERNATIVE);

    @Widget(
            title = "Detailed items",
            description =
                    "How many of the best items the second and third ports and the heat map cover. The summary always has all items.")
    @Persist(configKey = "detailed-items")
    @Layout(Sections.Output.class)
    @NumberInputWidget(minValidation = DetailedMin.class)
    int detailedItems = RankOptions.DETAILED_ITEMS.defaultValue();

    static final class StatisticChoices extends Choices.OfOption {
        StatisticChoices() {
            super(RankOptions.STATISTIC);
        }
    }

    static final class BetterChoices extends Choices.OfOption {
        BetterChoices() {
            super(RankOptions.BETTER);
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(RankOptions.SCHEME);
        }
    }

    static final class AlternativeChoices extends Choices.OfOption {
        AlternativeChoices() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }

    static final class KnotsMin extends Bounds.Min {
        KnotsMin() {
            super(RankOptions.KNOTS);
        }
    }

    static final class KnotsMax extends Bounds.Max {
        KnotsMax() {
            super(RankOptions.KNOTS);
        }
    }

    static final class DetailedMin extends Bounds.Min {
        DetailedMin() {
            super(RankOptions.DETAILED_ITEMS);
        }
    }
}
