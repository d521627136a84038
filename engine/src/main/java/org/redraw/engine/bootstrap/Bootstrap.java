package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.poisson.PoissonPass;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.SideBySide;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.UnnamedSubjects;
import org.redraw.engine.table.TableSpec;

/** The bootstrap of a statistic of one column, two columns or two samples. */
public final class Bootstrap implements Analysis {
    @Override
    public String command() {
        return "bootstrap";
    }

    @Override
    public String title() {
        return "Bootstrap";
    }

    @Override
    public String purpose() {
        return "Estimates a statistic's standard error, bias and confidence interval by resampling the rows.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(
                BootstrapOptions.ALL, DesignOptions.ALL, StatisticOptions.OF_ESTIMATES, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return BootstrapOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        SchemeRules.check(settings);
        BootstrapScheme scheme = SchemeRules.scheme(settings);
        Roles roles = new Roles(input, settings);
        Selection selection = Selection.forEstimates(
                roles,
                settings,
                settings.get(BootstrapOptions.STATISTIC),
                DesignColumns.NONE
                        .with(Role.STRATA, roles.label(BootstrapOptions.STRATA))
                        .with(Role.CLUSTERS, roles.label(BootstrapOptions.CLUSTERS))
                        .collected(roles, settings)
                        .asSurvey(scheme == BootstrapScheme.SURVEY));
        if (scheme == BootstrapScheme.POISSON) {

            return new CheckedPlan(
                    this, settings, roles.spec(), BootstrapSummary.OUTPUTS, PoissonPass.of(selection, roles));
        }
        List<String> times = scheme.hasBlocks() && !selection.design().has(Role.ORDER) ? roles.idleTimes() : List.of();
        return new CheckedPlan(this, settings, roles.spec(), BootstrapSummary.OUTPUTS, (table, run) -> {
                    TimeColumns clocks = new TimeColumns(table, times);
                    Terms terms = new Terms(table, selection, Comparison.Arity.TWO);
                    run.expectResults(terms.count()
                            * settings.get(BootstrapOptions.INTERVAL).size());
                    List<Term> all = terms.all();
                    boolean alone = all.size() == terms.groups().size();
                    SideBySide.each(
                            run,
                            all.size(),
                            index -> all.get(index).group().rows().length,
                            (index, own, runner) -> new TermBootstrap(all.get(index), alone, selection, clocks, own)
                                    .analyse(terms, runner));
                })
                .consulting(Stream.concat(times.stream(), UnnamedSubjects.columns(input, selection).stream())
                        .toList());
    }
}
