package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.PermutationForm;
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

    StrataLevels levels() {
        int[] strata = new int[totals.length];
        for (int unit = 0; unit < deals.units(); unit++) {
            Arrays.fill(strata, deals.start(unit), deals.start(unit + 1), deals.stratum(unit));
        }
        return new StrataLevels(deals.strata(), strata, totals);
    }

    /** Of one unit's places. */
    double mean(int unit, double[] scores) {
        double first = scores[deals.start(unit)];
        double sum = 0;
        for (int place = deals.start(unit); place < deals.start(unit + 1); place++) {
            sum += deals.weight(place) * (scores[place] - first);
        }
        return first + sum / deals.size(unit);
    }
}
