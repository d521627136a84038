package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Values;

/** Plain rows that show the sizes, spreads and shapes of clustered or counted samples, for the checks that read rows. */
final class Outline {
    private static final double MOST_ROWS = 5000;
    private static final double FEWEST_IN_A_SAMPLE = 30;

    private Outline() {}

    /** The clusters' means, or an even selection of the counted copies. The strata are first moved to one mean. */
    static Values of(Deals deals, Values values) {
        DealtPool pool = new DealtPool(deals, values);
        double[] x = deals.strata() > 1 ? pool.levels().centred(pool.values.x()) : pool.values.x();
        Deal deal = deals.observed();
        double[] sizes = new double[values.samples()];
        for (int entry = 0; entry < deal.size(); entry++) {
            sizes[deal.hand(entry)] += deal.copies(entry);
        }
        double share = deals instanceof ClusterDeals
                ? 1
                : Math.min(1, MOST_ROWS / Arrays.stream(sizes).sum());
        List<DoubleStream.Builder> samples =
                Stream.generate(DoubleStream::builder).limit(sizes.length).toList();
        double[] due = new double[sizes.length];
        int[] starts = new int[sizes.length + 1];
        for (int entry = 0; entry < deal.size(); entry++) {
            int sample = deal.hand(entry);
            due[sample] += deal.copies(entry) * Math.max(share, Math.min(1, FEWEST_IN_A_SAMPLE / sizes[sample]));
            for (; starts[sample + 1] < due[sample] - 0.5; starts[sample + 1]++) {
                samples.get(sample).add(pool.mean(deal.unit(entry), x));
            }
        }
        Arrays.setAll(starts, sample -> sample == 0 ? 0 : starts[sample - 1] + starts[sample]);
        double[] rows =
                samples.stream().flatMapToDouble(DoubleStream.Builder::build).toArray();
        return new Values(rows, Vectors.ones(rows.length), starts);
    }
}
