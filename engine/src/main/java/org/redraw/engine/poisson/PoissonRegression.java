package org.redraw.engine.poisson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.OnePass;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;

/** The Poisson bootstrap of least squares: each group keeps its cross products for each replicate. */
public final class PoissonRegression extends CellPass<ModelTally> {
    /** Any other option needs the rows. Ignoring it would pass off another model as the one asked for. */
    private static final Set<Option<?>> KNOWN = Set.copyOf(CheckedPlan.options(
            List.of(
                    ModelOptions.RESPONSE,
                    ModelOptions.PREDICTORS,
                    ModelOptions.CATEGORICAL,
                    ModelOptions.REFERENCE,
                    ModelOptions.INTERCEPT,
                    ModelOptions.WEIGHTS,
                    DesignOptions.COUNTS,
                    RegressionBootstrapOptions.SCHEME,
                    RegressionBootstrapOptions.INTERVAL,
                    RegressionBootstrapOptions.CLUSTERS,
                    TargetOptions.FUNCTIONS,
                    TargetOptions.NULL_VALUE,
                    StatisticOptions.ALTERNATIVE),
            RunOptions.ALL));

    private final ModelColumns model;

    /** The numeric predictors, and then the response. */
    private final List<String> numeric;

    private PoissonRegression(ModelColumns model, Weighting weighting, Run run, long rowCount) {
        super(run, rowCount, weighting, Optional.empty());
        this.model = model;
        this.numeric = Stream.concat(
                        model.predictors().stream().filter(name -> !model.isFactor(name)), Stream.of(model.response()))
                .toList();
    }

    /** Takes the analysis' tables, of which it fills what the sums can give. */
    public static Plan plan(Analysis analysis, TableSpec input, Settings settings, Map<Output, TableSpec> outputs) {
        for (Option<?> option : settings.changed()) {
            if (!KNOWN.contains(option) && analysis.options().contains(option)) {
                throw new InputException("Option " + option + " does not go with the scheme 'poisson', which keeps only"
                        + " the sums of plain least squares. Use another scheme, or leave it out.");
            }
        }
        Roles roles = new Roles(input, settings);
        roles.labels(RunOptions.GROUP);
        Weighting weighting =
                new Weighting(roles.label(RegressionBootstrapOptions.CLUSTERS), settings.get(DesignOptions.COUNTS));
        ModelColumns model = new ModelColumns(roles, settings, weighting.clusters());
        settings.get(TargetOptions.FUNCTIONS).forEach(formula -> Estimands.check(formula, model));
        OnePass pass = new OnePass((run, rowCount) -> new PoissonRegression(model, weighting, run, rowCount));
        return new CheckedPlan(analysis, settings, roles.spec(), outputs, pass);
    }

    @Override
    List<ModelTally> newAdders(Optional<String> sample, DoubleConsumer hold) {
        List<String> factors =
                model.predictors().stream().filter(model::isFactor).toList();
        return List.of(new ModelTally(
                numeric, factors, run().settings().get(ModelOptions.WEIGHTS), weighting(), replicates(), hold));
    }

    @Override
    Memory.Need subject() {
        return new Memory.Need("a model's cross products", ModelOptions.PREDICTORS.toString());
    }

    @Override
    void report(Table labels, IntFunction<Cell<ModelTally>> cellOfRow) {
        for (Group group : Group.split(labels, run().settings().get(RunOptions.GROUP))) {
            Cell<ModelTally> cell = cellOfRow.apply(group.rows()[0]);
            ModelSums sums = cell.adder(0).totals();
            Notes notes = new Notes();
            try {
                Totals.remarkOnRows(List.of(sums), cell.rows(), weighting(), notes);
                new SummedModel(this, model, group.key(), sums, layOut(sums, notes), notes).write();
            } catch (UndefinedException undefined) {
                BiConsumer<String, String> report = (term, kind) -> new ResultWriter(
                                run(),
                                new Heading(group.key(), term, kind),
                                weighting().method())
                        .undefined(undefined.reason(), notes);
                model.predictors().forEach(name -> report.accept(name, Estimands.COEFFICIENT));
                run().settings()
                        .get(TargetOptions.FUNCTIONS)
                        .forEach(formula -> report.accept(formula, Estimands.FUNCTION));
            }
            run().memory().release(cell.bytes());
        }
    }

    /** The column of the sums for each coefficient, by its name, and last for the response. */
    private List<Map.Entry<String, Integer>> layOut(ModelSums sums, Notes notes) {
        sums.requireDefined();
        if (sums.rows() == 0) {
            throw new UndefinedException("Every weight is 0.");
        }
        if (sums.weightless() > 0) {
            notes.remark("Left out " + Notes.count(sums.weightless(), "row") + " of weight 0.");
        }
        List<Map.Entry<String, Integer>> columns = new ArrayList<>();
        boolean spansConstant = model.intercept();
        if (spansConstant) {
            columns.add(Map.entry(ModelMatrix.INTERCEPT, 0));
        }
        for (String predictor : model.predictors()) {
            if (!model.isFactor(predictor)) {
                columns.add(Map.entry(predictor, 1 + numeric.indexOf(predictor)));
                continue;
            }
            for (String label : codedLabels(predictor, sums, spansConstant, notes)) {
                columns.add(
                        Map.entry(predictor + "=" + label, sums.column(new ModelSums.FactorLevel(predictor, label))));
            }
            spansConstant = true;
        }
        columns.add(Map.entry(model.response(), numeric.size()));
        return columns;
    }

    /** All but the reference, unless the factor has to stand in for the constant. */
    private List<String> codedLabels(String name, ModelSums sums, boolean spansConstant, Notes notes) {
        Factor factor = new Factor(new TextColumn(name, sums.labels(name).toArray(String[]::new)));
        if (!spansConstant) {
            return factor.labels();
        }
        String reference = model.reference(name)
                .map(typed -> factor.labels().stream()
                        .filter(label -> label.equals(typed) || Factor.areEqualNumbers(label, typed))
                        .findFirst()
                        .orElseThrow(() -> new UndefinedException("Factor '" + name + "' has no level '" + typed
                                + "' here. Name one of " + Notes.some(factor.labels()) + " in option "
                                + ModelOptions.REFERENCE + ".")))
                .orElse(factor.labels().get(0));
        if (factor.labels().size() == 1) {
            notes.warn(
                    Concern.MISFIT,
                    "Factor '" + name + "' has the single level '" + reference + "', so it is left out.");
        } else {
            notes.remark("The reference level of '" + name + "' is '" + reference + "'.");
        }
        return factor.labels().stream()
                .filter(label -> !label.equals(reference))
                .toList();
    }
}
