package org.redraw.engine.bootstrap;

import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.poisson.PoissonPass;
import org.redraw.engine.scheme.Balanced;

/** Which options, statistics and intervals go with which scheme. */
final class SchemeRules {
    private SchemeRules() {}

    static boolean hasBlocks(BootstrapScheme scheme) {
        return scheme == BootstrapScheme.MOVING_BLOCK
                || scheme == BootstrapScheme.CIRCULAR_BLOCK
                || scheme == BootstrapScheme.STATIONARY_BLOCK;
    }

    static boolean drawsFewer(BootstrapScheme scheme) {
        return scheme == BootstrapScheme.M_OUT_OF_N || scheme == BootstrapScheme.SUBSAMPLING;
    }

    static boolean generates(BootstrapScheme scheme) {
        return scheme == BootstrapScheme.SMOOTHED || scheme == BootstrapScheme.PARAMETRIC;
    }

    static void check(Settings settings) {
        BootstrapScheme scheme = settings.get(BootstrapOptions.SCHEME);
        settings.refuseUnless(scheme == BootstrapScheme.CLUSTER, "to the scheme 'cluster'", BootstrapOptions.CLUSTERS);
        settings.refuseUnless(
                drawsFewer(scheme),
                "to the schemes 'm-out-of-n' and 'subsampling'",
                BootstrapOptions.RESAMPLE_SIZE,
                BootstrapOptions.RATE);
        settings.refuseUnless(hasBlocks(scheme), "to a block scheme", BootstrapOptions.BLOCK_LENGTH);
        settings.refuseUnless(
                scheme == BootstrapScheme.PARAMETRIC, "to the scheme 'parametric'", BootstrapOptions.FAMILY);
        settings.refuseUnless(
                scheme == BootstrapScheme.SMOOTHED,
                "to the scheme 'smoothed'",
                BootstrapOptions.BANDWIDTH,
                BootstrapOptions.KEEP_VARIANCE);
        settings.refuseUnless(
                settings.get(BootstrapOptions.INTERVAL).contains(IntervalType.STUDENTIZED),
                "to the interval 'studentized'",
                BootstrapOptions.INNER_REPLICATES);
        settings.refuseUnless(
                scheme != BootstrapScheme.POISSON,
                "to schemes other than 'poisson'",
                BootstrapOptions.STRATA,
                BootstrapOptions.INNER_REPLICATES);
        if (scheme == BootstrapScheme.BALANCED) {
            Balanced.refuseShards(settings);
        }
        if (scheme == BootstrapScheme.CLUSTER
                && settings.get(BootstrapOptions.CLUSTERS).isEmpty()) {
            throw new InputException("The scheme 'cluster' needs the column that names each row's cluster. Set option "
                    + BootstrapOptions.CLUSTERS + ".");
        }
        for (Statistic statistic : settings.get(BootstrapOptions.STATISTIC)) {
            obstacle(scheme, statistic, settings.get(BootstrapOptions.FAMILY)).ifPresent(reason -> {
                throw new InputException("The scheme '" + scheme.word() + "' does not suit the statistic '"
                        + statistic.word() + "': " + reason + ".");
            });
        }
    }

    private static Optional<String> obstacle(BootstrapScheme scheme, Statistic statistic, Family family) {
        if (scheme == BootstrapScheme.POISSON && !PoissonPass.suits(statistic)) {
            return Optional.of("one pass keeps sums, and this statistic needs the rows in order. Use 'ordinary'");
        }
        if (statistic.is(Statistic.Trait.EXTREME) && (generates(scheme) || scheme == BootstrapScheme.BAYESIAN)) {
            return Optional.of("it cannot learn where a population ends. Use 'm-out-of-n' or 'subsampling'");
        }
        if (statistic.is(Statistic.Trait.TWO_COLUMNS) && generates(scheme)) {
            return Optional.of("it models one column, not two. Use 'ordinary'");
        }
        if (statistic == Statistic.PROPORTION && generates(scheme) && family != Family.BERNOULLI) {
            return Optional.of("a proportion needs zeros and ones. Use 'ordinary', or 'parametric' with 'bernoulli'");
        }
        return Optional.empty();
    }
}
