package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/**
 * Clusters that are taken as independent, though each period of a panel moves them all. No column need name the periods:
 * where the clusters' rows stand in the order of time, a row's place in its cluster does.
 */
public final class SharedPeriods {
    private static final int FEWEST_CLUSTERS = 8;
    private static final int FEWEST_PERIODS = 5;

    /** A smaller share added to the variance makes a standard error a tenth too small at most. */
    private static final double HARMLESS = 0.2;

    /** Independent clusters pass for related in 2 of 400 cases. */
    private static final int FLIPS = 399;

    private static final int MOST_AS_LARGE = 1;

    /** Rows in which nearly every step goes one way are sorted by the response, and their places are no periods. */
    private static final double SORTED_SHARE = 0.9;

    private final LinearModel model;
    private final Buckets members;
    private final int[] sizes;
    private final int periods;

    /** The covariance of two clusters' errors in one period; 0 if chance explains it. */
    private double covariance = Double.NaN;

    private SharedPeriods(LinearModel model, Units clusters) {
        this.model = model;
        this.members = clusters.members();
        this.sizes = IntStream.range(0, clusters.count())
                .map(cluster -> members.start(cluster + 1) - members.start(cluster))
                .toArray();
        this.periods = Arrays.stream(sizes).max().orElseThrow();
    }

    /** Empty unless the clusters look like a panel's units: most have all periods, or the table is {@code timed}. */
    public static Optional<SharedPeriods> of(LinearModel model, Units clusters, double[] response, boolean timed) {
        return Optional.of(new SharedPeriods(model, clusters))
                .filter(panel -> panel.sizes.length >= FEWEST_CLUSTERS
                        && panel.periods >= FEWEST_PERIODS
                        && (timed || panel.isBalanced())
                        && !panel.isSorted(response));
    }

    private boolean isBalanced() {
        return 2 * Arrays.stream(sizes).filter(size -> size == periods).count() >= sizes.length;
    }

    private boolean isSorted(double[] response) {
        double net = 0;
        double steps = 0;
        for (int cluster = 0; cluster < sizes.length; cluster++) {
            int[] rows = members.of(cluster);
            for (int place = 1; place < rows.length; place++) {
                double step = Math.signum(response[rows[place]] - response[rows[place - 1]]);
                net += step;
                steps += Math.abs(step);
            }
        }
        return steps + Math.abs(net) >= 2 * SORTED_SHARE * steps;
    }

    /** The remedy is a sentence. */
    public void check(Sandwich term, String remedy, Notes notes) {
        // All is in units of the term's classical error.
        double[] parts = term.influences();
        Vectors.scale(parts, 1 / term.length() / model.sigma());
        double[] pulls = term.units().sums(row -> parts[row]);
        double harmless = HARMLESS * Vectors.dot(pulls, pulls);
        double[][] within = centred(parts);
        // A period may move the errors' level, or the term itself.
        if (covariance() * products(byCluster(term.weights())) > harmless
                || (products(within) > harmless && isBeyondChance(within))) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: rows at the same place in their clusters have alike residuals, as if each period or item moved"
                            + " all clusters or the model missed a curve. " + remedy);
        }
    }

    private double covariance() {
        if (Double.isNaN(covariance)) {
            double[] errors = model.residuals().clone();
            Vectors.scale(errors, 1 / model.sigma());
            double[][] within = centred(errors);
            double pairs = products(byCluster(Vectors.ones(errors.length))) * (1 - 1.0 / periods);
            covariance = isBeyondChance(within) ? Math.max(0, products(within) / pairs) : 0;
        }
        return covariance;
    }

    private double[][] byCluster(double[] values) {
        return IntStream.range(0, sizes.length)
                .mapToObj(cluster -> Vectors.pick(values, members.of(cluster)))
                .toArray(double[][]::new);
    }

    /** The clusters' means add up to 0, and would hide what the periods add. */
    private double[][] centred(double[] values) {
        double[][] within = byCluster(values);
        for (double[] own : within) {
            double mean = Vectors.mean(own);
            Arrays.setAll(own, place -> own[place] - mean);
        }
        return within;
    }

    /** Random signs of whole clusters allow for any dependence within them. They are the same in every run. */
    private boolean isBeyondChance(double[][] within) {
        UniformRandomProvider random = RandomStream.of(0).generator(0);
        double observed = squares(within, () -> false);
        int asLarge = 0;
        for (int flip = 0; flip < FLIPS && asLarge <= MOST_AS_LARGE; flip++) {
            asLarge += squares(within, random::nextBoolean) >= observed ? 1 : 0;
        }
        return asLarge <= MOST_AS_LARGE;
    }

    /** The sum over all ordered pairs of rows in one period. */
    private double products(double[][] clusters) {
        return squares(clusters, () -> false)
                - Arrays.stream(clusters)
                        .mapToDouble(own -> Vectors.dot(own, own))
                        .sum();
    }

    /** Of the periods' sums. */
    private double squares(double[][] clusters, BooleanSupplier flipped) {
        double[] sums = new double[periods];
        for (double[] own : clusters) {
            double sign = flipped.getAsBoolean() ? -1 : 1;
            for (int place = 0; place < own.length; place++) {
                sums[place] += sign * own[place];
            }
        }
        return Vectors.dot(sums, sums);
    }
}
