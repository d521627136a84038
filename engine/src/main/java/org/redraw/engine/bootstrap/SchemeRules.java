package org.redraw.engine.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Balanced;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.FormulaReader;
import org.redraw.engine.statistic.StatisticSpec;

/** Which options, statistics and intervals go with which scheme. */
final class SchemeRules {
    private SchemeRules() {}

    /** The one that runs: sampling weights make a survey of rows or clusters. */
    static BootstrapScheme scheme(Settings settings) {
        return settings.get(DesignOptions.SAMPLING_WEIGHTS).isPresent()
                ? BootstrapScheme.SURVEY
                : settings.get(BootstrapOptions.SCHEME);
    }

    /** The name in the Method column. */
    static String method(Selection selection) {
        BootstrapScheme scheme = scheme(selection.settings());
        return BootstrapSummary.method(scheme, selection.design().has(Role.STRATA))
                + (scheme == BootstrapScheme.PARAMETRIC
                        ? " ("
                                + selection
                                        .settings()
                                        .get(BootstrapOptions.FAMILY)
                                        .label() + ")"
                        : "");
    }

    /** Whether it serves a statistic that moves in jumps. Such a scheme is misled by fewer ties. */
    static boolean suitsJumps(BootstrapScheme scheme) {
        return scheme.generates() || scheme.drawsFewer();
    }

    /**
     * Empty where the scheme says more than the data do: that rows depend on each other, that the error shrinks at another rate, or which family they come from.
     */
    static Optional<Automatic> automatic(Settings settings, TermData data, Estimated known, Tails tails) {
        BootstrapScheme scheme = scheme(settings);
        if (scheme.hasBlocks() || settings.get(BootstrapOptions.RATE) != 0.5) {
            return Optional.empty();
        }
        return Optional.of(Automatic.of(data, known, tails).minding(suitsJumps(scheme) ? Ties.SOME : Ties.MANY))
                .filter(found ->
                        scheme != BootstrapScheme.PARAMETRIC || !data.spec().isSmooth() || found.findsFault());
    }

    static void check(Settings settings) {
        BootstrapScheme scheme = scheme(settings);

        if (scheme == BootstrapScheme.BALANCED) {
            Balanced.refuseShards(settings);
        }
        if (scheme == BootstrapScheme.CLUSTER
                && settings.get(BootstrapOptions.CLUSTERS).isEmpty()) {
            throw new InputException("The scheme 'cluster' needs the column that names each row's cluster. Set option "
                    + BootstrapOptions.CLUSTERS + ".");
        }
        for (Statistic statistic : computed(settings, scheme)) {
            obstacle(scheme, statistic, settings.get(BootstrapOptions.FAMILY)).ifPresent(reason -> {
                throw new InputException("The scheme '" + scheme.word() + "' does not suit the statistic '"
                        + statistic.word() + "': " + reason + ".");
            });
        }
    }

    /** A formula suits a scheme if its parts do, and odds do if a proportion does. */
    private static List<Statistic> computed(Settings settings, BootstrapScheme scheme) {
        List<Statistic> statistics = new ArrayList<>(settings.get(BootstrapOptions.STATISTIC));
        if (settings.get(StatisticOptions.CONTRAST) == Contrast.ODDS_RATIO) {
            statistics.add(Statistic.PROPORTION);
        }
        if (statistics.remove(Statistic.EXPRESSION)) {
            Formula formula = new FormulaReader(settings).formula();
            if (formula.inputs().size() > 1 && scheme.generates()) {
                throw new InputException("The scheme '" + scheme.word()
                        + "' models one column, but the formula reads more. Use 'ordinary'.");
            }
            formula.parts().forEach(part -> statistics.add(part.spec().statistic()));
        }
        return statistics;
    }

    private static Optional<String> obstacle(BootstrapScheme scheme, Statistic statistic, Family family) {
        if (scheme == BootstrapScheme.POISSON
                && StatisticSpec.of(statistic).sums().isEmpty()) {
            return Optional.of("one pass keeps sums, and this statistic needs the rows in order. Use 'ordinary'");
        }
        if (statistic.is(Statistic.Trait.EXTREME) && (scheme.generates() || scheme == BootstrapScheme.BAYESIAN)) {
            return Optional.of("it cannot learn where a population ends. Use 'm-out-of-n' or 'subsampling'");
        }
        if (statistic.is(Statistic.Trait.TWO_COLUMNS) && scheme.generates()) {
            return Optional.of("it models one column, not two. Use 'ordinary'");
        }
        if (statistic.is(Statistic.Trait.LABELS) && scheme.hasBlocks()) {
            return Optional.of("chance raises it in every resample. Use 'cluster', with stretches of time as clusters");
        }
        if (statistic == Statistic.PROPORTION && scheme.generates() && family != Family.BERNOULLI) {
            return Optional.of("a proportion needs zeros and ones. Use 'ordinary', or 'parametric' with 'bernoulli'");
        }
        return Optional.empty();
    }
}
