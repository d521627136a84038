package org.redraw.engine.crossvalidation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.fit.FitterColumns;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.regression.AbsorbRules;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.TableSpec;

/** The prediction error of a regression model, from rows that are held out of its fit. */
public final class CrossValidation implements Analysis {
    private static final List<Option<?>> OPTIONS =
            CheckedPlan.options(ModelOptions.ALL, FitterOptions.ALL, CrossValidationOptions.ALL, RunOptions.ALL);

    @Override
    public String command() {
        return "cross-validation";
    }

    @Override
    public String title() {
        return "Cross-Validation";
    }

    @Override
    public String purpose() {
        return "Estimates the error of a regression model on new rows, and predicts each row without having seen it.";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public Applicability applicability() {
        return CrossValidationOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);

        Roles roles = new Roles(input, settings);
        List<String> groupColumns = roles.labels(RunOptions.GROUP);
        Optional<String> clusters = roles.label(CrossValidationOptions.CLUSTERS);
        if (settings.get(CrossValidationOptions.SCHEME) == ValidationScheme.GROUPED && clusters.isEmpty()) {
            throw new InputException("Scheme 'grouped' needs option " + CrossValidationOptions.CLUSTERS
                    + ": the column whose equal values stay in one fold.");
        }
        AbsorbRules.check(settings, false);
        Grader.metrics(settings);
        takeStrata(roles, settings, clusters);
        FitterColumns model = new FitterColumns(roles, settings, clusters);
        return new CheckedPlan(this, settings, roles.spec(), GroupValidation.outputs(settings), (table, run) -> {
            List<Group> groups = Group.split(table, groupColumns);
            GroupValidation report = new GroupValidation(
                    table, model, settings, run, table.groupsInAll(groups.size()), roles.suggestsTime());
            for (int index = 0; index < groups.size(); index++) {
                report.analyse(groups.get(index), run.runner().step(index, groups.size()));
            }
            report.finish();
        });
    }

    /** The strata may be a column that has a role in the model too, such as the response. */
    private static void takeStrata(Roles roles, Settings settings, Optional<String> clusters) {
        List<String> others = Stream.of(
                        settings.get(ModelOptions.RESPONSE).stream(),
                        settings.get(ModelOptions.PREDICTORS).stream(),
                        settings.get(RegressionOptions.ABSORB).stream(),
                        clusters.stream())
                .flatMap(names -> names)
                .toList();
        settings.get(CrossValidationOptions.STRATA)
                .filter(name -> !others.contains(name))
                .ifPresent(name -> roles.take(name, CrossValidationOptions.STRATA));
    }
}
