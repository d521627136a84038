package org.redraw.engine.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.FitterColumns;
import org.redraw.engine.fit.FitterReader;
import org.redraw.engine.fit.LikelihoodFit;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Checks the model and its formulas, fits each group, and hands the fit to a method. */
public final class RegressionPlan {
    private final Settings settings;
    private final Roles roles;
    private final Optional<Option<Optional<String>>> clusters;
    private final List<String> groupColumns;
    private final FitterColumns columns;
    private final Optional<Table> newRows;

    public RegressionPlan(
            TableSpec input, Settings settings, Optional<Option<Optional<String>>> clusters, Optional<Table> newRows) {
        this.newRows = newRows;
        this.settings = settings;
        this.clusters = clusters;
        this.roles = new Roles(input, settings);
        this.groupColumns = roles.labels(RunOptions.GROUP);
        AbsorbRules.check(settings, newRows.isPresent());
        clusters.flatMap(settings::get).ifPresent(name -> AbsorbRules.checkOneColumn(name, input));
        this.columns = new FitterColumns(roles, settings, clusters.flatMap(roles::label));
        settings.get(TargetOptions.FUNCTIONS).forEach(formula -> Estimands.check(formula, columns.model()));
        newRows.ifPresent(table -> NewRows.check(table.spec(), columns, groupColumns, settings));
    }

    public static List<Option<?>> options(List<Option<?>> own) {
        return CheckedPlan.options(
                ModelOptions.ALL,
                List.of(RegressionOptions.ABSORB, DesignOptions.COUNTS, DesignOptions.ORDER_BY),
                own,
                TargetOptions.ALL,
                RunOptions.ALL);
    }

    /** Those of an analysis that takes every model. */
    public static List<Option<?>> optionsOfAnyModel(List<Option<?>> own) {
        return options(CheckedPlan.options(FitterOptions.ALL, List.of(FitterOptions.MEDIATOR), own));
    }

    /** Names what needs a refit for each replicate, in a sentence. */
    static String refitted(Settings settings) {
        return settings.get(FitterOptions.MODEL) == ModelType.LINEAR
                ? "mediation"
                : "the model '" + settings.get(FitterOptions.MODEL).word() + "'";
    }

    /** The three tables of every regression analysis, with the columns that this one adds. */
    public static Map<Output, TableSpec> outputs(List<ColumnSpec> summary, List<ColumnSpec> replicates) {
        return Map.of(
                Output.SUMMARY,
                        Fields.summary(Stream.concat(EstimandResult.COLUMNS.stream(), summary.stream())
                                .toList()),
                Output.REPLICATES, Fields.replicates(replicates),
                Output.COVARIANCE, Covariances.SPEC);
    }

    /**
     * Makes the plan.
     *
     * @param method named in the rows of results that do not exist
     * @param keepsCounts false for a method that tells the copies of a counted row apart
     */
    public Plan plan(
            Analysis analysis,
            Map<Output, TableSpec> outputs,
            String method,
            boolean keepsCounts,
            Consumer<GroupFit> body) {
        clusters.filter(option -> analysis.applicability().of(option).holds(settings)
                        && settings.get(option).isEmpty()
                        && !RegressionOptions.isSurvey(settings))
                .ifPresent(option -> {
                    throw new InputException("Option " + option
                            + " is needed for this scheme. Set it to the column whose equal values form a cluster.");
                });
        Map<Output, TableSpec> all = new HashMap<>(outputs);
        newRows.ifPresent(table -> all.put(Output.NEW_PREDICTIONS, NewRows.SPEC));
        return new CheckedPlan(analysis, settings, roles.spec(), all, (table, run) -> {
            FitterReader reader = new FitterReader(table, columns, run.memory(), keepsCounts && newRows.isEmpty());
            Optional<NewRows> predicted = newRows.map(rows -> new NewRows(rows, table, columns, groupColumns, run));
            List<Group> groups = Group.split(table, groupColumns);
            for (int index = 0; index < groups.size(); index++) {
                Group group = groups.get(index);
                Runner runner = run.runner().step(index, groups.size());
                Notes notes = new Notes();
                try {
                    Fitter fitter = reader.read(group, notes, runner);
                    remarkOnPeriods(analysis, notes);
                    GroupFit.Context context = new GroupFit.Context(
                            reader,
                            fitter,
                            settings,
                            run,
                            runner,
                            group.key(),
                            notes,
                            table.groupsInAll(groups.size()),
                            roles.suggestsTime(),
                            predicted);
                    body.accept(new GroupFit(context, linearize(fitter, notes)));
                } catch (UndefinedException undefined) {
                    String ran = FitterOptions.IS_LEAST_SQUARES.holds(settings)
                            ? method
                            : columns.method().label();
                    new ModelWriter(run, group.key(), reader.subject())
                            .undefined(columns.model(), ran, undefined.reason(), notes);
                }
            }
        });
    }

    /** A column without a role is not read, so only its name can show that the clusters are a panel's. */
    private void remarkOnPeriods(Analysis analysis, Notes notes) {
        Option<Optional<String>> second = RegressionOptions.SECOND_CLUSTERS;
        if (analysis.options().contains(second)
                && analysis.applicability().of(second).holds(settings)
                && settings.get(second).isEmpty()
                && AbsorbRules.allowsSecondClusters(settings, newRows.isPresent())) {
            roles.idleTimes().stream()
                    .findFirst()
                    .ifPresent(name -> notes.remark("If rows of the same '" + name
                            + "' are related across the clusters too, name that column in option " + second + "."));
        }
    }

    private static LinearModel linearize(Fitter fitter, Notes notes) {
        if (fitter.whole() instanceof LikelihoodFit fit
                && fit.separatedRows() == fitter.leastSquares().size()) {
            notes.warn(
                    Concern.SEPARATION,
                    "Separation: the predictors tell every row's outcome without fail. Set option "
                            + FitterOptions.FIRTH + ", or remove a predictor that gives the outcome away.");
            throw new UndefinedException("No coefficient has a finite estimate.");
        }
        return fitter.linearize();
    }
}
