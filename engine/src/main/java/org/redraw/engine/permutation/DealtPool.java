package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** The values that {@link Deals} deal out, with what each counts in all. */
final class DealtPool {
    final Deals deals;
    final Values values;
    final double[] totals;

    DealtPool(Deals deals, Values data) {
        this.deals = deals;
        this.values = deals.pool(data);
        this.totals = deals.totals();
    }

    /** What a statistic adds up: the values, their ranks or their signs. */
    double[] scores(PermutationForm form, boolean signed) {
        double[] x = values.x();
        if (form == PermutationForm.SIGN) {
            return Arrays.stream(x).map(Math::signum).toArray();
        }
        if (form != PermutationForm.RANK_SUM) {
            return x;
        }
        double[] ranks = new double[x.length];
        new Ordering(signed ? Arrays.stream(x).map(Math::abs).toArray() : x, 0, x.length).midRanks(totals, ranks);
        if (signed) {
            // Zeros take no rank.
            double zeros = IntStream.range(0, x.length)
                    .mapToDouble(place -> x[place] == 0 ? totals[place] : 0)
                    .sum();
            Arrays.setAll(ranks, place -> Math.signum(x[place]) * (ranks[place] - zeros));
        }
        return ranks;
    }

    /** The stratum of each place. */
    private int[] strata() {
        int[] strata = new int[totals.length];
        for (int unit = 0; unit < deals.units(); unit++) {
            Arrays.fill(strata, deals.start(unit), deals.start(unit + 1), deals.stratum(unit));
        }
        return strata;
    }

    /** Each score less the mean of its stratum; exactly 0 in a constant one. */
    double[] centred(double[] scores) {
        int[] strata = strata();
        double[] origins = new double[deals.strata()];
        double[] sums = new double[origins.length];
        double[] sizes = new double[origins.length];
        for (int place = 0; place < scores.length; place++) {
            int stratum = strata[place];
            origins[stratum] = sizes[stratum] == 0 ? scores[place] : origins[stratum];
            sums[stratum] += totals[place] * (scores[place] - origins[stratum]);
            sizes[stratum] += totals[place];
        }
        return IntStream.range(0, scores.length)
                .mapToDouble(
                        place -> scores[place] - origins[strata[place]] - sums[strata[place]] / sizes[strata[place]])
                .toArray();
    }

    /** Moves the strata to one median: the one farthest from 0, so that the values still show how they were rounded. */
    Values aligned() {
        int[] strata = strata();
        double[] x = values.x();
        Buckets members = new Buckets(x.length, deals.strata());
        members.sort(strata);
        double[] medians = IntStream.range(0, deals.strata())
                .mapToObj(members::of)
                .mapToDouble(own -> StatisticSpec.of(Statistic.MEDIAN)
                        .bind(Values.of(Vectors.pick(x, own)))
                        .evaluate(Vectors.pick(totals, own)))
                .toArray();
        double level = Vectors.largest(medians);
        return values.withX(IntStream.range(0, x.length)
                .mapToDouble(place -> x[place] - medians[strata[place]] + level)
                .toArray());
    }
}
