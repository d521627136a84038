package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * Takes the strata's own levels out of some values.
 *
 * @param strata each value's, counted from 0 without gaps
 * @param weights what each value counts
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
record StrataLevels(int count, int[] strata, double[] weights) {
    /** One stratum of single rows. */
    static StrataLevels ofOne(int rows) {
        return new StrataLevels(1, new int[rows], Vectors.ones(rows));
    }

    /** Each value less its stratum's mean; exactly 0 in a constant stratum. */
    double[] centred(double[] values) {
        double[] origins = new double[count];
        double[] sums = new double[count];
        double[] sizes = new double[count];
        for (int place = 0; place < values.length; place++) {
            int stratum = strata[place];
            origins[stratum] = sizes[stratum] == 0 ? values[place] : origins[stratum];
            sums[stratum] += weights[place] * (values[place] - origins[stratum]);
            sizes[stratum] += weights[place];
        }
        double[] centred = new double[values.length];
        Arrays.setAll(
                centred, place -> values[place] - origins[strata[place]] - sums[strata[place]] / sizes[strata[place]]);
        return centred;
    }

    /** Moves the strata to one median: the one farthest from 0, so that the values still show how they were rounded. */
    Values aligned(Values values) {
        double[] x = values.x();
        Buckets members = new Buckets(x.length, count);
        members.sort(strata);
        double[] medians = IntStream.range(0, count)
                .mapToObj(members::of)
                .mapToDouble(own -> StatisticSpec.of(Statistic.MEDIAN)
                        .bind(Values.of(Vectors.pick(x, own)))
                        .evaluate(Vectors.pick(weights, own)))
                .toArray();
        double level = Vectors.largest(medians);
        return values.withX(IntStream.range(0, x.length)
                .mapToDouble(place -> x[place] - medians[strata[place]] + level)
                .toArray());
    }
}
