package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * The null distribution for data whose shifted resamples vary too little, and would make a difference look certain: a
 * quantile that many rows share, rare events, or a small sample that has missed a long tail.
 *
 * @param reason a sentence without its end
 */
record UnshiftedNull(TermData data, double nullValue, String reason, boolean studentized) {
    private static final int FEWEST_EVENTS = 10;

    private static final int FEWEST_TO_STUDENTIZE = 5;
    private static final double LARGEST_LEAN = 0.35;

    /** Empty if the data can be shifted, or nothing else tests this null value. */
    static Optional<UnshiftedNull> of(TermData data, double nullValue, boolean pooled) {
        StatisticSpec spec = data.spec();
        Values values = data.values();
        boolean one = values.samples() == 1;
        boolean ratio = spec.contrast() == Contrast.RATIO;
        List<double[]> samples = IntStream.range(0, values.samples())
                .mapToObj(each -> Arrays.copyOfRange(values.x(), values.start(each), values.end(each)))
                .toList();
        if (spec.probability()
                        .filter(share -> samples.stream().anyMatch(each -> Ties.SEVERAL.areAt(each, share)))
                        .isPresent()
                && (!ratio || nullValue == 1)) {
            return Optional.of(
                    new UnshiftedNull(data, nullValue, "Many rows share the value of the " + spec.label(), false));
        }
        if (pooled
                || !spec.is(SumForm.MEAN)
                || !(one ? nullValue > 0 && nullValue < 1 : nullValue == (ratio ? 1 : 0))) {
            return Optional.empty();
        }
        if (Arrays.stream(values.x()).allMatch(value -> value == 0 || value == 1)) {
            return Optional.of(new UnshiftedNull(data, nullValue, "One of the two outcomes is rare", false))
                    .filter(rare -> samples.stream()
                            .map(Distribution::new)
                            .anyMatch(each ->
                                    each.size() * Math.min(each.mean(), 1 - each.mean()) < FEWEST_EVENTS - 0.5));
        }
        return Optional.of(new UnshiftedNull(
                        data, nullValue, "The smaller sample may have missed the other's long tail", true))
                .filter(skewed -> !one
                        && !ratio
                        && missesATail(new Distribution(samples.get(0)), new Distribution(samples.get(1))));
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

    private double count(DoublePredicate counted) {
        return (double) Arrays.stream(data.values().x()).filter(counted).count();
    }

    private boolean permutes() {
        return data.values().samples() == 2;
    }

    String method() {
        return permutes()
                ? "random permutation test" + (studentized ? ", studentized" : "")
                : "simulated binomial test";
    }

    /** Names the test statistic. */
    String axis() {
        return permutes()
                ? (studentized ? "studentized " : "") + data.spec().label()
                : data.spec().probability().isPresent() ? "rows above the null value" : "events";
    }

    String remark() {
        return reason + ", so shifted data would mislead; "
                + (permutes()
                        ? "the samples' labels are permuted instead."
                        : "the counts are drawn from the null hypothesis instead.");
    }

    NullDistribution draw(RandomStream stream, int replicates, Recorder recorder, Runner runner) {
        boolean ratio = data.spec().contrast() == Contrast.RATIO;
        if (!permutes()) {
            return binomial(stream, replicates, recorder, runner);
        }
        Estimate observed = Estimate.of(data.spec(), data.values().shiftedExactly(ratio ? 0 : nullValue));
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
            return new NullDistribution(job.plain(runner).values(), observed.value(), ratio ? 1 : 0, tolerance, false);
        }
        // A mean's error comes from the jackknife, and needs no inner replicates.
        Draws draws = job.studentized(0, runner);
        double t = observed.value() / draws.observedError();
        return new NullDistribution(
                draws.pivots(0, tolerance), t, 0, tolerance / draws.observedError() * (1 + Math.abs(t)), false);
    }

    /** Rows that equal a claimed quantile may lie on either side of it, so they are split in the claim's favour. */
    private NullDistribution binomial(RandomStream stream, int replicates, Recorder recorder, Runner runner) {
        int rows = data.values().size();
        double chance = data.spec().probability().map(share -> 1 - share).orElse(nullValue);
        double observed = Math.min(
                count(value -> value >= nullValue),
                Math.max(count(value -> value > nullValue), Math.rint(rows * chance)));
        double[] counts = new double[replicates];
        recorder.fill(List.of(new Recorder.Series(counts)), runner, rows, () -> replicate -> {
            UniformRandomProvider random = stream.generator(replicate);
            int count = 0;
            for (int row = 0; row < rows; row++) {
                count += random.nextDouble() < chance ? 1 : 0;
            }
            counts[replicate] = count;
        });
        return new NullDistribution(counts, observed, rows * chance, 1e-9, false);
    }
}
