package org.redraw.engine.rank;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.TableSpec;

/** How far a ranking can be trusted: every item is resampled, and all are ranked again in each replicate. */
public final class RankIntervals implements Analysis {
    private static final List<Option<?>> OPTIONS = CheckedPlan.options(RankOptions.ALL, RunOptions.ALL);

    @Override
    public String command() {
        return "rank";
    }

    @Override
    public String title() {
        return "Rank Intervals";
    }

    @Override
    public String purpose() {
        return "Gives each item of a ranking the range of ranks that it could take in a repeat of the study, or may truly have.";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public Applicability applicability() {
        return RankOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        Roles roles = new Roles(input, settings);
        List<String> groupColumns = roles.labels(RunOptions.GROUP);
        RankLayout layout = RankLayout.of(roles, settings);
        return new CheckedPlan(this, settings, roles.spec(), RankTables.outputs(settings), (table, run) -> {
            ItemSource source = layout.read(table);
            List<Group> groups = Group.split(table, groupColumns);
            for (int index = 0; index < groups.size(); index++) {
                new GroupRanking(source, settings, run, groups.get(index))
                        .analyse(run.runner().step(index, groups.size()));
            }
        });
    }

    /** The intervals that run, each once. The prediction interval stands in for those of other analyses. */
    static List<RankInterval> kinds(Settings settings) {
        return settings.get(RankOptions.INTERVAL).stream()
                .map(asked -> asked instanceof RankInterval own ? own : RankInterval.PREDICTION)
                .distinct()
                .toList();
    }
}
