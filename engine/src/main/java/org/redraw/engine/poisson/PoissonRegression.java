package org.redraw.engine.poisson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.model.Coding;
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
import org.redraw.engine.regression.ModelWriter;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.OnePass;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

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
            ModelWriter writer = new ModelWriter(run(), group.key(), Heading.quoted(model.response()));
            Notes notes = new Notes();
            try {
                Totals.remarkOnRows(List.of(sums), cell.rows(), weighting(), notes);
                new SummedModel(this, writer, sums, fit(sums, notes), notes).write();
            } catch (UndefinedException undefined) {
                writer.undefined(model, weighting().method(), undefined.reason(), notes);
            }
            run().memory().release(cell.bytes());
        }
    }

    private SummedFit fit(ModelSums sums, Notes notes) {
        sums.requireDefined();
        Totals.remarkOnZeros(sums.weightless(), sums.rows(), "weight", notes);
        // The sums have made room for every level already.
        List<List<ModelMatrix.Part>> columns =
                new Coding(model, sums::labels, names -> false, notes).columns(width -> {});
        return SummedFit.of(
                sums,
                model.intercept(),
                columns.stream().map(ModelMatrix::name).toList(),
                IntStream.concat(columns.stream().mapToInt(parts -> inSums(parts, sums)), IntStream.of(numeric.size()))
                        .toArray());
    }

    /** Without interactions, a column has one part at most. */
    private int inSums(List<ModelMatrix.Part> parts, ModelSums sums) {
        if (parts.isEmpty()) {
            return 0;
        }
        String predictor = parts.get(0).predictor();
        return parts.get(0)
                .level()
                .map(label -> sums.column(new ModelSums.FactorLevel(predictor, label)))
                .orElseGet(() -> 1 + numeric.indexOf(predictor));
    }
}
