package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.Optional;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * The null distribution for data whose shifted resamples vary too little, and would make a difference look certain: a
 * quantile that many rows share, rare events, {@link LooseMeans}, or a small sample that has missed a long tail.
 *
 * @param reason a sentence without its end
 */
record UnshiftedNull(TermData data, double nullValue, String reason, boolean studentized) {

    private static final int FEWEST_TO_STUDENTIZE = 5;
    private static final double LARGEST_LEAN = 0.35;
    private static final int MOST_TO_REPEAT = 5000;
    private static final String MISSED_TAIL = "The smaller sample may have missed the other's long tail";

    /** Rows, counts and clusters can change samples; a binomial test needs independent observations. */
    static boolean suitsTheDesign(Sample sample) {
        return !sample.isStratified()
                && sample.units().survey().isEmpty()
                && (!sample.isClustered() || (sample.values().samples() == 2 && ClusterDeals.areNested(sample)));
    }

    static boolean isComposite(StatisticSpec spec) {
        return spec.formula().isPresent()
                || spec.is(Statistic.Trait.TWO_COLUMNS)
                || spec.is(SumForm.COEFFICIENT_OF_VARIATION);
    }

    /** Empty if the data can be shifted, or nothing else tests this null value. */
    static Optional<UnshiftedNull> of(TermData data, double nullValue, boolean pooled) {
        if (!suitsTheDesign(data.sample())) {
            return Optional.empty();
        }
        StatisticSpec spec = data.spec();
        Values values = data.values();
        boolean neutral = nullValue == spec.contrast().neutral();
        if (isComposite(spec)) {
            return neutral && values.samples() == 2 ? ofComposite(data, nullValue, pooled) : Optional.empty();
        }
        if (spec.probability().isPresent()) {
            return CoarseParts.ofQuantile(spec, values)
                    .filter(any -> spec.contrast() == Contrast.DIFFERENCE || neutral)
                    .map(found -> new UnshiftedNull(data, nullValue, found.cause(), false));
        }
        boolean testable = values.samples() == 1 ? nullValue > 0 && nullValue < 1 : neutral;
        return !pooled && spec.is(SumForm.MEAN) && testable ? ofMeans(data, nullValue) : Optional.empty();
    }

    private static Optional<UnshiftedNull> ofComposite(TermData data, double nullValue, boolean pooled) {
        return CoarseParts.of(data)
                .map(found -> new UnshiftedNull(data, nullValue, found.cause(), false))
                .or(() -> !pooled && LooseMeans.areIn(data)
                        ? Optional.of(new UnshiftedNull(data, nullValue, LooseMeans.CAUSE, true))
                        : Optional.empty());
    }

    private static Optional<UnshiftedNull> ofMeans(TermData data, double nullValue) {
        Values values = data.values();
        double rarest = Events.rarest(values);
        if (Double.isFinite(rarest)) {
            return rarest < Events.FEWEST
                    ? Optional.of(new UnshiftedNull(data, nullValue, "One of the two outcomes is rare", false))
                    : Optional.empty();
        }
        Contrast contrast = data.spec().contrast();
        if (values.samples() == 1 || contrast == Contrast.SUPERIORITY) {
            return Optional.empty();
        }
        if (data.sample().isClustered() || data.sample().observations() > Math.max(MOST_TO_REPEAT, values.size())) {
            return ofDealtMeans(data, nullValue);
        }
        if (contrast == Contrast.RATIO) {
            return Optional.empty();
        }
        TermData rows = data.expanded("");
        return Optional.of(new UnshiftedNull(rows, nullValue, MISSED_TAIL, true))
                .filter(skewed -> missesATail(
                        new Distribution(rows.values().x(0)),
                        new Distribution(rows.values().x(1))));
    }

    /** Clusters and large counts are permuted without an error of their own, which errs on the safe side here. */
    private static Optional<UnshiftedNull> ofDealtMeans(TermData data, double nullValue) {
        boolean skewed = data.sample().isClustered() && missesATail(clusterTotals(data, 0), clusterTotals(data, 1));
        return CoarseParts.of(data.spec(), data.values())
                .map(CoarseParts::cause)
                .or(() -> skewed ? Optional.of(MISSED_TAIL) : Optional.empty())
                .map(cause -> new UnshiftedNull(data, nullValue, cause, false));
    }

    /** About the sample's mean. Without strata, each sample is one cell. */
    private static Distribution clusterTotals(TermData data, int sample) {
        double mean = Estimate.of(
                        StatisticSpec.of(Statistic.MEAN), data.values().only(sample))
                .value();
        double[] x = data.values().x();
        double[] weights = data.values().rowWeights();
        return new Distribution(data.units()
                .byCell(data.units().sums(row -> weights[row] * (x[row] - mean)))
                .get(sample));
    }

    /** Any contrast is neutral where the difference is 0, and that has a value in every arrangement. */
    private StatisticSpec permuted() {
        return data.spec().contrast() == Contrast.RATIO && !studentized
                ? data.spec()
                : data.spec().with(Contrast.DIFFERENCE);
    }

    /** Whether the smaller sample is the narrower, and the difference would be very skewed if both had the larger's shape. */
    private static boolean missesATail(Distribution first, Distribution second) {
        Distribution large = first.size() > second.size() ? first : second;
        Distribution small = first.size() > second.size() ? second : first;
        double few = 1.0 / small.size();
        double many = 1.0 / large.size();
        return small.size() >= FEWEST_TO_STUDENTIZE
                && small.sd() < large.sd()
                && Math.abs(large.moment(3, large.sd())) * (few * few - many * many) / Math.pow(few + many, 1.5)
                        > LARGEST_LEAN;
    }

    private boolean permutes() {
        return data.values().samples() == 2;
    }

    String method() {
        return permutes()
                ? "random " + (data.sample().isClustered() ? "cluster " : "") + "permutation test"
                        + (studentized ? ", studentized" : "")
                : "simulated binomial test";
    }

    /** Names the test statistic. */
    String axis() {
        return permutes()
                ? (studentized ? "studentized " : "") + permuted().label()
                : new BinomialNull(data, nullValue).axis();
    }

    String remark() {
        return reason + ", so shifted data would mislead; "
                + (permutes()
                        ? "the samples' labels are permuted instead."
                        : "the counts are drawn from the null hypothesis instead.");
    }

    NullDistribution draw(RandomStream stream, int replicates, Recorder recorder, Runner runner) {
        if (!permutes()) {
            return new BinomialNull(data, nullValue).draw(stream, replicates, recorder, runner);
        }
        Estimate observed = Estimate.of(
                permuted(),
                data.values().shiftedExactly(data.spec().contrast() == Contrast.DIFFERENCE ? nullValue : 0));
        if (data.sample().isClustered() || data.sample().weights().isPresent() || isComposite(data.spec())) {
            return new DealtNull(data.sample(), observed, studentized).draw(stream, replicates, recorder, runner);
        }
        double[] pool = observed.values().x();
        Arrangements arrangements = new Rearrangements(data.sample(), false);
        Scheme permuted = (replicate, random, resample) -> {
            int[] order = new int[pool.length];
            arrangements.draw(random, order);
            resample.generate(x -> Arrays.setAll(x, row -> pool[order[row]]));
        };
        Replicator job = new Replicator(observed, data.units(), permuted, stream, replicates, recorder);
        double tolerance = 2 * observed.tolerance();
        if (!studentized) {
            return new NullDistribution(
                    job.plain(runner).values(),
                    observed.value(),
                    permuted().contrast().neutral(),
                    tolerance,
                    false);
        }
        // A mean's error comes from the jackknife, and needs no inner replicates.
        Draws draws = job.studentized(0, runner);
        double t = observed.value() / draws.observedError();
        return new NullDistribution(
                draws.pivots(0, tolerance), t, 0, tolerance / draws.observedError() * (1 + Math.abs(t)), false);
    }
}
