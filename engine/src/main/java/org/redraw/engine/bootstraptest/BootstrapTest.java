package org.redraw.engine.bootstraptest;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.UnnamedSubjects;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.TableSpec;

/** The bootstrap test of one sample, of paired differences or of two samples. */
public final class BootstrapTest implements Analysis {
    @Override
    public String command() {
        return "bootstrap-test";
    }

    @Override
    public String title() {
        return "Bootstrap Test";
    }

    @Override
    public String purpose() {
        return "Tests a statistic of one or two samples by resampling under the null hypothesis.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(
                BootstrapTestOptions.ALL,
                HypothesisOptions.ALL,
                DesignOptions.ALL,
                StatisticOptions.ALL,
                RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return BootstrapTestOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        Statistic asked = settings.get(BootstrapTestOptions.STATISTIC);

        Roles roles = new Roles(input, settings);
        Selection selection = Selection.forTest(
                roles,
                settings,
                asked == Statistic.T ? Statistic.MEAN : asked,
                DesignColumns.NONE
                        .with(Role.STRATA, roles.label(BootstrapTestOptions.STRATA))
                        .with(Role.CLUSTERS, roles.label(HypothesisOptions.CLUSTERS))
                        .collected(roles, settings));
        double nullValue = nullValue(selection);
        return new CheckedPlan(this, settings, roles.spec(), TestFamily.outputs(), (table, run) -> {
                    Terms terms = new Terms(table, selection, Comparison.Arity.TWO);
                    run.expectResults(terms.count());
                    for (int index = 0; index < terms.groups().size(); index++) {
                        Runner runner = run.runner().step(index, terms.groups().size());
                        List<Term> members = terms.of(terms.groups().get(index));
                        TestFamily family = new TestFamily(run, settings, members.size());
                        for (int member = 0; member < members.size(); member++) {
                            new NullBootstrap(members.get(member), selection, nullValue, run)
                                    .analyse(terms, family, runner.step(member, members.size()));
                        }
                        family.adjust();
                    }
                })
                .consulting(UnnamedSubjects.columns(input, selection));
    }

    private static double nullValue(Selection selection) {
        Settings settings = selection.settings();
        StatisticSpec spec = selection.specs().get(0);
        if (settings.get(BootstrapTestOptions.SCHEME) == NullScheme.POOLED) {
            requirePool(selection);
        }
        int samples = selection.hasSamples() ? 2 : 1;
        double value = settings.get(HypothesisOptions.NULL_VALUE)
                .orElse(
                        samples == 1 && spec.is(SumForm.RATIO_OF_MEANS)
                                ? 1
                                : spec.contrast().neutral());
        boolean bounded = samples == 1 || !spec.contrast().isGeneral();
        if (bounded && (value <= spec.lowest(samples) || value >= spec.highest(samples))) {
            throw new InputException("Testing the " + spec.label() + " needs a null value inside its range, and "
                    + NumberColumn.format(value) + " is not. Set option " + HypothesisOptions.NULL_VALUE + ".");
        }
        return value;
    }

    private static void requirePool(Selection selection) {
        if (!selection.hasSamples()) {
            throw new InputException("The scheme 'pooled' needs two independent samples. Set option "
                    + StatisticOptions.SAMPLES + " without pairs, or use the scheme 'shifted'.");
        }
        if (selection.specs().get(0).columns() > 1) {
            throw new InputException(
                    "The scheme 'pooled' draws one column. For a statistic of several, use the scheme 'shifted' or the permutation test.");
        }
    }
}
