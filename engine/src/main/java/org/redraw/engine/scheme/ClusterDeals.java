package org.redraw.engine.scheme;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/** Whole clusters change samples within their strata, or change signs. */
public final class ClusterDeals extends Deals {
    private final Arrangements arrangements;

    /** The sample that each position of the arrangements belongs to. */
    private final int[] samples;

    /** In the arrangements, a cluster's number plus that of all clusters stands for its other sign. */
    public ClusterDeals(Sample sample, Arrangements arrangements) {
        this(sample, sample.units().members(), arrangements);
    }

    private ClusterDeals(Sample sample, Buckets members, Arrangements arrangements) {
        super(
                sample,
                Math.max(2, sample.values().samples()),
                members.rows(),
                IntStream.rangeClosed(0, sample.units().count())
                        .map(members::start)
                        .toArray(),
                Vectors.pick(sample.values().rowWeights(), members.rows()));
        Units clusters = sample.units();
        this.arrangements = arrangements;
        this.samples = IntStream.range(0, clusters.count())
                .map(unit -> clusters.sampleOf(clusters.cellOf(unit)))
                .toArray();
        deal(arrangements.identity(), observed);
    }

    /** Whether each cluster lies in one sample. */
    public static boolean areNested(Sample sample) {
        return sample.units().samples() == sample.values().samples();
    }

    /** The ways to deal clusters that are nested in the samples. */
    public static Arrangements betweenSamples(Sample sample) {
        Units clusters = sample.units();
        Buckets members = clusters.members();
        int[] starts = Indices.starts(clusters.samples(), clusters::sampleSize);
        return new Rearrangements(starts, unit -> sample.stratum(members.rows()[members.start(unit)]), false);
    }

    /** Overwrites the deal with one of the arrangements, and returns it. */
    public Deal deal(int[] order, Deal deal) {
        deal.clear();
        for (int position = 0; position < order.length; position++) {
            boolean flipped = order[position] >= order.length;
            deal.add(flipped ? 1 : samples[position], flipped ? position : order[position], 1);
        }
        return deal;
    }

    @Override
    public Function<UniformRandomProvider, Deal> dealer() {
        int[] order = new int[samples.length];
        Deal deal = new Deal();
        return random -> {
            arrangements.draw(random, order);
            return deal(order, deal);
        };
    }

    @Override
    public long cost() {
        return samples.length;
    }
}
