package org.redraw.engine.statistic;

import java.util.Optional;
import java.util.function.Function;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.table.NumberColumn;

/**
 * A statistic with its parameters, ready to be bound to data.
 *
 * @param parameter such as the quantile's share; 0 if the statistic has none
 * @param value the one whose proportion is counted
 * @param formula of the statistic 'expression'
 */
public record StatisticSpec(
        Statistic statistic, double parameter, Optional<String> value, Contrast contrast, Optional<Formula> formula) {
    public StatisticSpec(Statistic statistic, double parameter, Optional<String> value, Contrast contrast) {
        this(statistic, parameter, value, contrast, Optional.empty());
    }

    /** Of two samples, its difference. */
    public static StatisticSpec of(Formula formula) {
        return new StatisticSpec(
                Statistic.EXPRESSION, 0, formula.inputs().get(0).counted(), Contrast.DIFFERENCE, Optional.of(formula));
    }

    /** Analyses differ in the option that names the value to count. */
    public static StatisticSpec of(Statistic statistic, Settings settings, Option<Optional<String>> counted) {
        if (statistic == Statistic.EXPRESSION) {
            Formula formula = new FormulaReader(settings).formula();
            return formula.plain()
                    .filter(part -> part.inputs().size() == 1)
                    .map(Formula.Part::spec)
                    .orElseGet(() -> of(formula))
                    .with(settings.get(StatisticOptions.CONTRAST));
        }
        boolean proportion = statistic == Statistic.PROPORTION;
        if (proportion && settings.get(counted).isEmpty()) {
            throw new InputException(
                    "The statistic 'proportion' needs the value to count. Set option " + counted + ".");
        }
        return new StatisticSpec(
                statistic,
                Definitions.of(statistic).parameter.map(settings::get).orElse(0.0),
                settings.get(counted).filter(value -> proportion),
                settings.get(StatisticOptions.CONTRAST));
    }

    /** A statistic without parameters; of two samples, their difference. */
    public static StatisticSpec of(Statistic statistic) {
        return new StatisticSpec(statistic, 0, Optional.empty(), Contrast.DIFFERENCE);
    }

    public StatisticSpec with(Contrast other) {
        return new StatisticSpec(statistic, parameter, value, other, formula);
    }

    /** Within pairs, a proportion becomes the mean of the differences of two indicators. */
    public StatisticSpec ofDifferences() {
        return statistic == Statistic.PROPORTION ? new StatisticSpec(Statistic.MEAN, parameter, value, contrast) : this;
    }

    private Definition definition() {
        return formula.map(Formula::definition).orElseGet(() -> Definitions.of(statistic));
    }

    public boolean is(Statistic.Trait trait) {
        return formula.map(own -> own.is(trait)).orElseGet(() -> statistic.is(trait))
                || (trait == Statistic.Trait.RESISTANT && contrast == Contrast.SUPERIORITY);
    }

    public boolean is(SumForm form) {
        return sums().equals(Optional.of(form));
    }

    public boolean is(PermutationForm form) {
        return permutations().equals(Optional.of(form));
    }

    /** False for statistics that jump as rows are deleted; the delete-1 jackknife is inconsistent for those. */
    public boolean isSmooth() {
        return !is(Statistic.Trait.QUANTILE) && !is(Statistic.Trait.EXTREME);
    }

    /** Whether it is the mean of the values, or a multiple of it. */
    public boolean isAdditive() {
        return is(SumForm.MEAN) || is(SumForm.SUM);
    }

    /** The name in the Statistic column. */
    public String label() {
        if (formula.isPresent()) {
            return formula.get().text();
        }
        Statistic named = value.isPresent() ? Statistic.PROPORTION : statistic;
        return (contrast.isGeneral() ? named.label() : contrast.label())
                + (definition().parameter.isPresent() ? " " + NumberColumn.format(parameter) : "")
                + value.map(counted -> " of " + (contrast.isGeneral() ? counted : Heading.quoted(counted)))
                        .orElse("");
    }

    /** Binds to one sample, or to two as their contrast. */
    public Estimator bind(Values values) {
        if (values.weights().isPresent()
                && values.samples() > 1
                && (!contrast.isGeneral() || definition().ofSamples.isPresent())) {
            return values.weights().get().across(values, bind(values.weighted(Optional.empty())));
        }
        Function<Slice, Estimator> ofSample = rows -> bind(values, rows);
        if (values.samples() == 1) {
            return ofSample.apply(values.slice(0));
        }
        return definition()
                .ofSamples
                .map(all -> all.apply(values))
                .orElseGet(() -> Contrasts.bind(contrast, values, ofSample));
    }

    /** Binds to one sample's rows among the values. */
    Estimator bind(Values values, Slice rows) {
        if (formula.isPresent()) {
            return formula.get().bind(values, rows);
        }
        Function<Slice, Estimator> plain = own -> definition().binder.bind(own, parameter);
        return values.weights()
                .map(weights -> weights.applied(this, plain))
                .orElse(plain)
                .apply(rows);
    }

    /** Whether, on this many samples, intervals from replicates fall short of their level on ordinary data. */
    public boolean isDelicate(int samples) {
        return formula.isPresent()
                || statistic == Statistic.GINI
                || (samples == 2
                        && (columns() > 1 || contrast == Contrast.STANDARDIZED || contrast == Contrast.SUPERIORITY));
    }

    /** How many columns of numbers it reads. */
    public int columns() {
        return formula.map(own -> own.inputs().size()).orElse(is(Statistic.Trait.TWO_COLUMNS) ? 2 : 1);
    }

    /** The least value that the statistic of one sample can take. */
    public double lowest() {
        return definition().lowest;
    }

    public double highest() {
        return definition().highest;
    }

    /** The same for one sample or the contrast of two. */
    public double lowest(int samples) {
        if (samples == 1 || definition().ofSamples.isPresent()) {
            return lowest();
        }
        return switch (contrast) {
            case DIFFERENCE -> lowest() - highest();
            case RATIO, RELATIVE_CHANGE -> lowest() >= 0 ? contrast.neutral() - 1 : Double.NEGATIVE_INFINITY;
            case STANDARDIZED -> Double.NEGATIVE_INFINITY;
            case ODDS_RATIO, SUPERIORITY -> 0;
        };
    }

    public double highest(int samples) {
        if (samples == 1 || definition().ofSamples.isPresent()) {
            return highest();
        }
        return switch (contrast) {
            case DIFFERENCE -> highest() - lowest();
            case RATIO, RELATIVE_CHANGE, STANDARDIZED, ODDS_RATIO -> Double.POSITIVE_INFINITY;
            case SUPERIORITY -> 1;
        };
    }

    public Optional<IntervalScale> scale() {
        return definition().scale;
    }

    /** If it is a quotient, the statistic of the first column that it divides by the mean of the last. */
    public Optional<StatisticSpec> numerator() {
        return definition().numerator.map(StatisticSpec::of);
    }

    /** The least rows on which it can vary. */
    public int fewestRows() {
        return definition().fewestRows;
    }

    /** Below this many rows, resampling understates its uncertainty. */
    public int reliableRows() {
        return definition().reliableRows;
    }

    /** The highest power of the data that it averages; 0 if their size hardly matters to it. */
    public int power() {
        return is(Statistic.Trait.RESISTANT) || is(Statistic.Trait.EXTREME) ? 0 : definition().power;
    }

    /** The share of the data below it, if it is a quantile other than an extreme. */
    public Optional<Double> probability() {
        return definition().probability.map(share -> share.applyAsDouble(parameter));
    }

    public Definition.Joiner joiner() {
        return definition().joiner;
    }

    /** What the values of the first column, at 0, or of the second have to satisfy. */
    public Optional<Definition.Requirement> requirement(int column) {
        if (contrast == Contrast.ODDS_RATIO) {
            return Optional.of(new Definition.Requirement(
                    each -> each == 0 || each == 1,
                    "An odds ratio needs zeros and ones. To count one value, use the statistic 'proportion'."));
        }
        if (formula.isPresent()) {
            return formula.get().requirement(formula.get().inputs().get(column));
        }
        return column == 0 ? definition().ofFirst : definition().ofSecond;
    }

    public Optional<SumForm> sums() {
        return definition().sums;
    }

    public Optional<PermutationForm> permutations() {
        return definition().permutations;
    }

    /** Explains an undefined value on the data. */
    public String whyUndefined(int samples) {
        if (contrast == Contrast.STANDARDIZED) {
            return "Cohen's d is undefined: it needs values that differ within a sample.";
        }
        if (contrast == Contrast.ODDS_RATIO) {
            return "The odds ratio is undefined: it needs both outcomes in the samples.";
        }
        boolean ratio = samples == 2 && (contrast == Contrast.RATIO || contrast == Contrast.RELATIVE_CHANGE);
        return (ratio
                        ? "The " + contrast.label() + " is undefined: the second sample's " + label()
                                + " is 0, or a sample has none, as "
                        : "The " + (formula.isPresent() ? "formula" : label()) + " is undefined: ")
                + "it needs " + definition().needs + ".";
    }
}
