package org.redraw.engine.permutation;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.UnnamedSubjects;
import org.redraw.engine.table.TableSpec;

/** The permutation test of samples or of association, and the sign-flip test of one sample or of pairs. */
public final class PermutationTest implements Analysis {
    @Override
    public String command() {
        return "permutation-test";
    }

    @Override
    public String title() {
        return "Permutation Test";
    }

    @Override
    public String purpose() {
        return "Tests samples, pairs or an association against rearrangements of the data, exactly where that is feasible.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(PermutationOptions.ALL, HypothesisOptions.ALL, StatisticOptions.ALL, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return PermutationOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        Roles roles = new Roles(input, settings);
        Selection selection = Selection.forTest(
                roles,
                settings,
                settings.get(PermutationOptions.STATISTIC),
                DesignColumns.NONE
                        .with(Role.STRATA, roles.label(PermutationOptions.STRATA))
                        .with(Role.CLUSTERS, roles.label(HypothesisOptions.CLUSTERS))
                        .collected(roles, settings));
        PermutationDesign design = PermutationDesign.of(selection);
        return new CheckedPlan(this, settings, roles.spec(), PermutationFamily.OUTPUTS, (table, run) -> {
                    Terms terms = new Terms(table, selection, design.arity());
                    run.expectResults(terms.count());
                    List<Group> groups = terms.groups();
                    for (int index = 0; index < groups.size(); index++) {
                        new PermutationFamily(design, table, terms, groups.get(index), run)
                                .analyse(run.runner().step(index, groups.size()));
                    }
                })
                .consulting(UnnamedSubjects.columns(input, selection));
    }
}
