package org.redraw.engine.bootstraptest;

import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.Frequencies;

/** The count of one sample's events, or of its rows above a claimed quantile, as the null hypothesis would have it. */
record BinomialNull(TermData data, double nullValue) {
    String axis() {
        return data.spec().probability().isPresent() ? "rows above the null value" : "events";
    }

    /** Rows that equal a claimed quantile may lie on either side of it, so they are split in the claim's favour. */
    NullDistribution draw(RandomStream stream, int replicates, Recorder recorder, Runner runner) {
        long rows = data.sample().observations();
        double chance = data.spec().probability().map(share -> 1 - share).orElse(nullValue);
        double observed = Math.min(
                count(value -> value >= nullValue),
                Math.max(count(value -> value > nullValue), Math.rint(rows * chance)));
        double[] counts = new double[replicates];
        recorder.fill(
                List.of(new Recorder.Series(counts)),
                runner,
                data.values().size(),
                () -> replicate -> counts[replicate] = (double) events(rows, chance, stream.generator(replicate)));
        return new NullDistribution(counts, observed, rows * chance, 1e-9, false);
    }

    private double count(DoublePredicate counted) {
        return Frequencies.count(data.values(), 0, counted);
    }

    private long events(long rows, double chance, UniformRandomProvider random) {
        if (data.sample().weights().isPresent()) {
            return BinomialDraws.draw(rows, chance, random);
        }
        long count = 0;
        for (long row = 0; row < rows; row++) {
            count += random.nextDouble() < chance ? 1 : 0;
        }
        return count;
    }
}
