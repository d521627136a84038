package org.redraw.engine.jackknife;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.Simultaneous;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Notes;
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

/** The jackknife of a statistic of one column, two columns or two samples. */
public final class Jackknife implements Analysis {
    @Override
    public String command() {
        return "jackknife";
    }

    @Override
    public String title() {
        return "Jackknife";
    }

    @Override
    public String purpose() {
        return "Estimates a statistic's bias and standard error, and each row's influence, by leaving rows out.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(
                JackknifeOptions.ALL, DesignOptions.ALL, StatisticOptions.OF_ESTIMATES, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return JackknifeOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);

        Roles roles = new Roles(input, settings);
        Selection selection = Selection.forEstimates(
                roles,
                settings,
                settings.get(JackknifeOptions.STATISTIC),
                DesignColumns.NONE
                        .with(Role.CLUSTERS, roles.label(JackknifeOptions.CLUSTERS))
                        .with(Role.STRATA, roles.label(JackknifeOptions.STRATA))
                        .collected(roles, settings)
                        .asSurvey(settings.get(JackknifeOptions.STRATA).isPresent()));
        return new CheckedPlan(this, settings, roles.spec(), TermJackknife.OUTPUTS, (table, run) -> {
                    Terms terms = new Terms(table, selection, Comparison.Arity.TWO);
                    run.expectResults(terms.count()
                            * (settings.get(IntervalOptions.INTERVAL).size() > 1 ? 2 : 1));
                    List<Term> all = terms.all();
                    int termsPerGroup = all.size() / terms.groups().size();
                    SideBySide.each(
                            run, all.size(), index -> all.get(index).group().rows().length, (index, own, runner) -> {
                                String idSuffix = termsPerGroup == 1 ? "" : "_" + (index % termsPerGroup + 1);
                                ResultWriter out = new ResultWriter(
                                                own,
                                                all.get(index).heading(),
                                                settings.get(JackknifeOptions.SCHEME)
                                                                .label() + " jackknife")
                                        .among(Simultaneous.of(selection, all.get(index)));
                                new TermJackknife(out, new Notes(), idSuffix).analyse(terms, all.get(index), runner);
                            });
                })
                .consulting(UnnamedSubjects.columns(input, selection));
    }
}
