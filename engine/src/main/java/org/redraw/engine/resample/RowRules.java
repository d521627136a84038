package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.result.CheckedPlan;
import org.redraw.engine.scheme.Balanced;

/** Which options go with which scheme. */
final class RowRules {
    private RowRules() {}

    static void check(Settings settings) {
        RowScheme scheme = settings.get(ResampleOptions.SCHEME);
        only(settings, RowScheme::takesStrata, ResampleOptions.STRATA);
        only(settings, RowScheme::takesClusters, ResampleOptions.CLUSTERS);
        only(settings, RowScheme::drawsFewer, BootstrapOptions.RESAMPLE_SIZE, BootstrapOptions.RATE);
        only(settings, RowScheme::hasBlocks, ResampleOptions.BLOCK_LENGTH);
        only(settings, RowScheme::hasFolds, CrossValidationOptions.FOLDS);
        only(settings, RowScheme::countsReplicates, RunOptions.REPLICATES, RunOptions.FIRST_REPLICATE);
        only(
                settings,
                EnumSet.of(RowScheme.ORDINARY, RowScheme.BALANCED, RowScheme.CLUSTER)::contains,
                ResampleOptions.ACCELERATION_GROUPS);
        only(settings, RowScheme.DELETE_D::equals, JackknifeOptions.DELETE);
        only(settings, RowScheme.PERMUTATION::equals, ResampleOptions.COLUMNS);
        only(settings, RowScheme.REPEATED::equals, CrossValidationOptions.REPEATS);
        only(settings, RowScheme.MONTE_CARLO::equals, CrossValidationOptions.TEST_FRACTION);
        only(
                settings,
                RowScheme.ONE_WAY::equals,
                OneWayOptions.BLOCK,
                ResampleOptions.TREATMENT,
                ResampleOptions.ONE_WAY_SCHEME,
                OneWayOptions.PROBABILITIES);
        only(
                settings,
                RowScheme.TWO_WAY::equals,
                ResampleOptions.ROW,
                ResampleOptions.COLUMN,
                ResampleOptions.TWO_WAY_SCHEME);
        settings.refuseUnless(
                scheme == RowScheme.DELETE_A_GROUP
                        && settings.get(ResampleOptions.CLUSTERS).isEmpty(),
                "to the scheme 'delete-a-group' without clusters",
                JackknifeOptions.RANDOM_GROUPS);
        for (Option<?> option : required(scheme)) {
            if (!settings.changed().contains(option)) {
                throw new InputException(
                        "The scheme '" + scheme.word() + "' needs option " + option + ". " + option.description());
            }
        }
        if (scheme == RowScheme.BALANCED) {
            Balanced.refuseShards(settings);
        }
        if (scheme == RowScheme.ONE_WAY) {
            ArrayDrawings.oneWaySchemes(settings);
        }
        CheckedPlan.requireSeedOfShard(settings);
    }

    private static List<Option<?>> required(RowScheme scheme) {
        return switch (scheme) {
            case CLUSTER, GROUPED -> List.of(ResampleOptions.CLUSTERS);
            case PERMUTATION -> List.of(ResampleOptions.COLUMNS);
            case ONE_WAY -> List.of(OneWayOptions.BLOCK);
            case TWO_WAY -> List.of(ResampleOptions.ROW, ResampleOptions.COLUMN);
            default -> List.of();
        };
    }

    private static void only(Settings settings, Predicate<RowScheme> applies, Option<?>... options) {
        String schemes = Arrays.stream(RowScheme.values())
                .filter(applies)
                .map(each -> "'" + each.word() + "'")
                .collect(Collectors.joining(", "));
        settings.refuseUnless(
                applies.test(settings.get(ResampleOptions.SCHEME)),
                "with option " + ResampleOptions.SCHEME + " set to " + schemes,
                options);
    }
}
