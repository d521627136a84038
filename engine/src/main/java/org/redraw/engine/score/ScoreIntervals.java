package org.redraw.engine.score;

import java.util.List;
import java.util.Map;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Run;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.TableSpec;

/** Confidence intervals for how well models predict, and tests of their differences. */
public final class ScoreIntervals implements Analysis {
    private static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
            Fields.summary(List.of(
                    Fields.ADJUSTED_P,
                    Fields.TEST_STATISTIC,
                    Fields.PIVOT_ERROR,
                    Fields.DEGREES_OF_FREEDOM,
                    Fields.LOWER_ERROR,
                    Fields.UPPER_ERROR,
                    Fields.UNDEFINED)),
            Output.REPLICATES,
            Fields.replicates(List.of()));

    @Override
    public String command() {
        return "score";
    }

    @Override
    public String title() {
        return "Score Intervals";
    }

    @Override
    public String purpose() {
        return "Gives confidence intervals for a model's AUC, F1, accuracy or error, and tests whether models differ.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(ScoreOptions.ALL, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return ScoreOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);
        Roles roles = new Roles(input, settings);
        roles.labels(RunOptions.GROUP);
        DesignColumns design = DesignColumns.NONE
                .with(Role.STRATA, roles.label(BootstrapOptions.STRATA))
                .with(Role.CLUSTERS, roles.label(ScoreOptions.CLUSTERS))
                .collected(roles, settings);
        ScoreColumns columns = ScoreColumns.of(input, roles, settings);
        return new CheckedPlan(
                        this,
                        settings,
                        roles.spec(),
                        OUTPUTS,
                        (table, run) -> analyse(new SampleDesign(table, design), columns, run))
                .adjusting();
    }

    private static void analyse(SampleDesign design, ScoreColumns columns, Run run) {
        Settings settings = run.settings();
        Contests contests = new Contests(design.table(), columns, settings);
        List<Group> groups = Group.split(design.table(), settings.get(RunOptions.GROUP));
        long results = contests.all().stream()
                .mapToLong(contest -> contest.entries().size() + contest.duels().size())
                .sum();
        run.expectResults(
                groups.size() * results * settings.get(ScoreOptions.INTERVAL).size());
        for (int index = 0; index < groups.size(); index++) {
            new GroupScores(
                            groups.get(index),
                            contests,
                            (int) Math.min(Integer.MAX_VALUE, design.table().groupsInAll(groups.size()) * results),
                            run)
                    .analyse(design, columns, run.runner().step(index, groups.size()));
        }
    }
}
