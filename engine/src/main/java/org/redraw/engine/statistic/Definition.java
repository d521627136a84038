package org.redraw.engine.statistic;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Option;

/** All that analyses need to know of a statistic beyond its traits. {@link Definitions} has one for each. */
public final class Definition {
    /** Makes the estimator for one sample, given the statistic's parameter. */
    @FunctionalInterface
    interface Binder {
        Estimator bind(Slice data, double parameter);
    }

    /** What a column's values have to satisfy, and the sentence that says so. */
    public record Requirement(DoublePredicate holds, String explanation) {}

    /** How a second column is joined to the first, in the column Term and in a sentence. */
    public record Joiner(String symbol, String words) {}

    final Binder binder;
    Optional<Option<Double>> parameter = Optional.empty();
    Optional<DoubleUnaryOperator> probability = Optional.empty();
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    String needs = "values whose sums do not overflow";
    int fewestRows = 1;
    int reliableRows = 20;
    int power = 1;
    Joiner joiner = new Joiner(" with ", " with ");
    Optional<Requirement> ofFirst = Optional.empty();
    Optional<Requirement> ofSecond = Optional.empty();
    Optional<IntervalScale> scale = Optional.empty();
    Optional<Statistic> numerator = Optional.empty();
    Optional<SumForm> sums = Optional.empty();
    Optional<PermutationForm> permutations = Optional.empty();

    Optional<Function<Values, Estimator>> ofSamples = Optional.empty();

    Definition(Binder binder) {
        this.binder = binder;
    }

    Definition parameter(Option<Double> option) {
        parameter = Optional.of(option);
        return this;
    }

    /** It is the sample quantile at this function of the parameter. */
    Definition quantileAt(DoubleUnaryOperator share) {
        probability = Optional.of(share);
        return this;
    }

    /** It takes any number of samples at once, in place of a contrast. */
    Definition ofSamples(Function<Values, Estimator> estimator) {
        ofSamples = Optional.of(estimator);
        return this;
    }

    Definition range(double least, double greatest) {
        lowest = least;
        highest = greatest;
        return this;
    }

    Definition atLeast(double least) {
        return range(least, highest);
    }

    /** Completes "it needs", where the statistic is undefined. */
    Definition needs(String what) {
        needs = what;
        return this;
    }

    /** The rows on which it can vary at all, and those below which resampling understates its uncertainty. */
    Definition rows(int fewest, int reliable) {
        fewestRows = fewest;
        reliableRows = reliable;
        return this;
    }

    /** The highest power of the data that it averages. */
    Definition power(int highestPower) {
        power = highestPower;
        return this;
    }

    Definition joinedBy(String symbol, String words) {
        joiner = new Joiner(symbol, words);
        return this;
    }

    Definition firstColumn(DoublePredicate holds, String explanation) {
        ofFirst = Optional.of(new Requirement(holds, explanation));
        return this;
    }

    Definition secondColumn(DoublePredicate holds, String explanation) {
        ofSecond = Optional.of(new Requirement(holds, explanation));
        return this;
    }

    /** Without it, the automatic interval comes from the replicates. */
    Definition on(IntervalScale best) {
        scale = Optional.of(best);
        return this;
    }

    /** It is this statistic of the first column over the mean of the last. */
    Definition overAMean(Statistic above) {
        numerator = Optional.of(above);
        return this;
    }

    /** Without it, the Poisson scheme refuses the statistic. */
    Definition summed(SumForm form) {
        sums = Optional.of(form);
        return this;
    }

    /** Without it, the permutation test evaluates the estimator on each arrangement. */
    Definition permuted(PermutationForm form) {
        permutations = Optional.of(form);
        return this;
    }
}
