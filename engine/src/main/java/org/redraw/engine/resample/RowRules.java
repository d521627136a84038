package org.redraw.engine.resample;

import java.util.List;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.scheme.Balanced;

/** What each scheme needs of the settings. */
final class RowRules {
    private RowRules() {}

    static void check(Settings settings) {
        RowScheme scheme = settings.get(ResampleOptions.SCHEME);
        ResampleOptions.LOOP_APPLICABILITY.check(settings);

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
            ArraySamplers.oneWaySchemes(settings);
        }
        CheckedPlan.requireSeedOfShard(settings);
    }

    private static List<Option<?>> required(RowScheme scheme) {
        return switch (scheme) {
            case CLUSTER, GROUPED -> List.of(ResampleOptions.CLUSTERS);
            case SURVEY -> List.of(DesignOptions.SAMPLING_WEIGHTS);
            case PERMUTATION -> List.of(ResampleOptions.COLUMNS);
            case ONE_WAY -> List.of(OneWayOptions.BLOCK);
            case TWO_WAY -> List.of(ResampleOptions.ROW, ResampleOptions.COLUMN);
            default -> List.of();
        };
    }
}
