package org.redraw.engine.rank;

import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.Table;

/** How a table holds the items, checked against its spec. */
interface RankLayout {
    ItemSource read(Table table);

    static RankLayout of(Roles roles, Settings settings) {
        boolean isLong = settings.get(RankOptions.VALUE).isPresent();
        boolean estimates = isComplete(settings, RankOptions.ESTIMATE, RankOptions.STD_ERROR);
        boolean counts = isComplete(settings, RankOptions.SUCCESSES, RankOptions.TRIALS);
        boolean listed = !settings.get(RankOptions.COLUMNS).isEmpty();
        if (Stream.of(isLong, estimates, counts, listed).filter(given -> given).count() > 1) {
            throw new InputException(
                    "Options " + RankOptions.VALUE + ", " + RankOptions.COLUMNS + ", " + RankOptions.ESTIMATE + " and "
                            + RankOptions.SUCCESSES + " each describe another kind of table. Set only one of them.");
        }
        boolean isWide = !isLong && !estimates && !counts;

        boolean synchronous = isSynchronous(settings, isWide);
        return estimates || counts
                ? new PublishedLayout(roles, settings)
                : new SampleLayout(roles, settings, synchronous);
    }

    /** Whether both options of a pair are set; one alone is refused. */
    private static boolean isComplete(
            Settings settings, Option<Optional<String>> first, Option<Optional<String>> second) {
        boolean given = settings.get(first).isPresent();
        if (given != settings.get(second).isPresent()) {
            throw new InputException("Options " + first + " and " + second + " go together. Set option "
                    + (given ? second : first) + " too.");
        }
        return given;
    }

    private static boolean isSynchronous(Settings settings, boolean isWide) {
        RankScheme scheme = settings.get(RankOptions.SCHEME);
        Optional<String> obstacle = isWide
                ? needsIndependence(settings)
                : Optional.of("Only the columns of a wide table share rows that can be resampled synchronously.");
        if (scheme == RankScheme.SYNCHRONOUS && obstacle.isPresent()) {
            throw new InputException(obstacle.get() + " Set option " + RankOptions.SCHEME + " to 'independent'.");
        }
        return obstacle.isEmpty() && scheme != RankScheme.INDEPENDENT;
    }

    /** Why a wide table's columns have to be resampled apart, if they do. */
    private static Optional<String> needsIndependence(Settings settings) {
        if (settings.get(RankOptions.CONDITIONAL)
                || RankIntervals.kinds(settings).contains(RankInterval.CONDITIONAL_MEAN)) {
            return Optional.of(
                    "Conditional ranks cannot be resampled synchronously: holding one item's rows would hold them all.");
        }
        return settings.get(RankOptions.FAMILY)
                .fitted()
                .map(family -> "Option " + RankOptions.FAMILY
                        + " fits each column apart, so no rows are drawn synchronously.");
    }
}
