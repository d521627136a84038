package org.redraw.engine.jackknife;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.columns.Comparison;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.columns.Selection;
import org.redraw.engine.columns.Term;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.CheckedPlan;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.UndefinedException;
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
        return CheckedPlan.options(JackknifeOptions.ALL, StatisticOptions.ALL, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return JackknifeOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);

        Roles roles = new Roles(input, settings);
        Selection selection = Selection.forEstimates(
                roles,
                settings,
                settings.get(JackknifeOptions.STATISTIC),
                Optional.empty(),
                roles.label(JackknifeOptions.CLUSTERS));
        return new CheckedPlan(this, settings, roles.spec(), JackknifeReport.OUTPUTS, (table, run) -> {
            Terms terms = new Terms(table, selection, Comparison.Arity.TWO);
            run.expectResults(terms.count());
            List<Term> all = terms.all();
            int termsPerGroup = all.size() / terms.groups().size();
            for (int index = 0; index < all.size(); index++) {
                String idSuffix = termsPerGroup == 1 ? "" : "_" + (index % termsPerGroup + 1);
                JackknifeReport report = new JackknifeReport(run, all.get(index).heading(), settings, idSuffix);
                analyse(terms, all.get(index), report, run.runner().step(index, all.size()));
            }
        });
    }

    private static void analyse(Terms terms, Term term, JackknifeReport report, Runner runner) {
        Notes notes = new Notes();
        double value = Double.NaN;
        try {
            Sample sample = terms.extract(term, notes);
            Estimate estimate = Estimate.of(term.formula(), sample.values());
            value = estimate.value();
            Subject subject = new Subject(sample, term.formula(), Units.of(sample));
            subject.units().requireVariation(sample, notes);
            subject.checkData(notes);
            if (report.settings().get(JackknifeOptions.SCHEME) == JackknifeScheme.DELETE_D) {
                new DeleteSubsets(subject, estimate, report, notes).analyse(runner);
            } else {
                new DeleteUnits(subject, estimate, report, notes).analyse(runner);
            }
        } catch (UndefinedException undefined) {
            report.undefined(notes, undefined, value);
        }
    }
}
