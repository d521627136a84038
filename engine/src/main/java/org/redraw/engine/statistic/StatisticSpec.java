package org.redraw.engine.statistic;

import java.util.Optional;
import java.util.function.IntFunction;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.table.NumberColumn;

/**
 * A statistic with its parameters, ready to be bound to data.
 *
 * @param parameter such as the quantile's share; 0 if the statistic has none
 * @param value the one whose proportion is counted
 */
public record StatisticSpec(Statistic statistic, double parameter, Optional<String> value, Contrast contrast) {
    /** Analyses differ in the option that names the value to count. */
    public static StatisticSpec of(Statistic statistic, Settings settings, Option<Optional<String>> counted) {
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

    private Definition definition() {
        return Definitions.of(statistic);
    }

    public boolean is(Statistic.Trait trait) {
        return statistic.is(trait);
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
        return statistic.label()
                + (definition().parameter.isPresent() ? " " + NumberColumn.format(parameter) : "")
                + value.map(counted -> " of " + counted).orElse("");
    }

    /** Binds to one sample, or to two as their contrast. */
    public Estimator bind(Values values) {
        IntFunction<Estimator> ofSample = sample -> definition().binder.bind(values.slice(sample), parameter);
        return values.samples() == 1
                ? ofSample.apply(0)
                : new TwoSamples(values, ofSample.apply(0), ofSample.apply(1), contrast);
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
        if (samples == 2 && contrast == Contrast.RATIO) {
            return lowest() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        return samples == 1 ? lowest() : lowest() - highest();
    }

    public double highest(int samples) {
        return samples == 1 ? highest() : contrast == Contrast.RATIO ? Double.POSITIVE_INFINITY : -lowest(samples);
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
        boolean ratio = samples == 2 && contrast == Contrast.RATIO;
        return (ratio
                        ? "The ratio is undefined: the second sample's " + label() + " is 0, or a sample has none, as "
                        : "The " + label() + " is undefined: ")
                + "it needs " + definition().needs + ".";
    }
}
