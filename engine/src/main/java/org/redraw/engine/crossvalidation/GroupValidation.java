package org.redraw.engine.crossvalidation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.FitterColumns;
import org.redraw.engine.fit.FitterReader;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.scheme.Splits;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Validates the model of each group and writes the tables. */
final class GroupValidation {
    private static final ColumnSpec APPARENT = Fields.number("Apparent Error");
    private static final ColumnSpec OUT_OF_BAG = Fields.number("Out-of-Bag Error");
    private static final ColumnSpec NO_INFORMATION = Fields.number("No-Information Error");
    private static final ColumnSpec UNDEFINED = Fields.integer("Undefined Predictions");
    private static final ColumnSpec REPEAT = Fields.integer("Repeat");
    private static final ColumnSpec HELD_OUT = Fields.integer("Held-Out Rows");

    private static final ColumnSpec OPTIMISM = Fields.number("Optimism");

    private static final double BYTES_PER_ROW = 150;

    private final Table table;
    private final ModelColumns columns;
    private final FitterReader reader;
    private final ValidationScheme scheme;
    private final Optional<Factor> strata;
    private final Settings settings;
    private final Run run;
    private final Predictions predictions;
    private final int groups;
    private final boolean timed;

    GroupValidation(Table table, FitterColumns columns, Settings settings, Run run, int groups, boolean timed) {
        this.groups = groups;
        this.timed = timed;
        this.table = table;
        this.columns = columns.model();
        this.reader = new FitterReader(table, columns, run.memory(), false);
        this.scheme = settings.get(CrossValidationOptions.SCHEME);
        this.strata = settings.get(CrossValidationOptions.STRATA).map(name -> new Factor(table.column(name)));
        this.settings = settings;
        this.run = run;
        this.predictions = new Predictions(table, reader.response(), isLogistic());
    }

    static Map<Output, TableSpec> outputs(Settings settings) {
        List<ColumnSpec> summary = new ArrayList<>(List.of(APPARENT, OUT_OF_BAG, NO_INFORMATION, UNDEFINED));
        if (settings.get(CrossValidationOptions.SCHEME) == ValidationScheme.OPTIMISM) {
            summary.add(OPTIMISM);
        }
        return Map.of(
                Output.SUMMARY, Fields.summary(summary),
                Output.REPLICATES, Fields.replicates(List.of(REPEAT, Predictions.FOLD, HELD_OUT, UNDEFINED)),
                Output.PREDICTIONS, Predictions.SPEC);
    }

    void analyse(Group group, Runner runner) {
        Notes notes = new Notes();
        List<ErrorMetric> metrics = Grader.metrics(settings);
        predictions.label(group);
        try {
            Fitter fitter = reader.read(group, notes, runner);
            LinearModel model = fitter.leastSquares();
            Sample sample = reader.models().sample(model);
            HeldRows held = HeldRows.of(sample, strata(model), settings, notes);
            Validation validation = new Validation(
                    fitter,
                    held,
                    new Grader(model.design(), settings),
                    scheme,
                    reserve(held.splits().count() * metrics.size()));
            validation.run(run.stream(group.label()), runner);
            predictions.add(validation);
            new ValidationChecks(validation, table).ofModel(sample, groups, timed, notes);
            int firstRow = run.table(Output.SUMMARY).size();
            metrics.forEach(metric -> write(heading(group, metric), metric, validation, notes.copy()));
            if (run.wantsFigure()) {
                List<Integer> rows = IntStream.range(firstRow, firstRow + metrics.size())
                        .boxed()
                        .toList();
                run.show(
                        isLogistic()
                                ? predictions.calibration(group, validation, rows)
                                : predictions.figure(group, rows));
            }
        } catch (UndefinedException undefined) {
            metrics.forEach(metric ->
                    new ResultWriter(run, heading(group, metric), scheme.label()).undefined(undefined.reason(), notes));
        }
    }

    private boolean isLogistic() {
        return settings.get(FitterOptions.MODEL) == ModelType.LOGISTIC;
    }

    /** Each row's, from 0. The rows without a value make a stratum of their own. */
    private Optional<int[]> strata(LinearModel model) {
        if (strata.isPresent()) {
            return Optional.of(Arrays.stream(model.design().tableRows())
                    .map(strata.get()::code)
                    .map(code -> code == Factor.MISSING ? 0 : code + 1)
                    .toArray());
        }
        return isLogistic() && settings.get(CrossValidationOptions.STRATIFY)
                ? Optional.of(Arrays.stream(model.design().response())
                        .mapToInt(outcome -> (int) outcome)
                        .toArray())
                : Optional.empty();
    }

    private boolean reserve(long rows) {
        if (settings.get(RunOptions.REPLICATES_TABLE)) {
            run.memory()
                    .require(
                            BYTES_PER_ROW * rows,
                            () -> new Memory.Need(
                                    "a Replicates table of " + rows + " rows",
                                    "Switch off option " + RunOptions.REPLICATES_TABLE));
        }
        return run.reserveReplicates((int) rows);
    }

    void finish() {
        predictions.writeTo(run.table(Output.PREDICTIONS));
    }

    private Heading heading(Group group, ErrorMetric metric) {
        String label = metric.score()
                .map(score -> new MetricSpec(score, 1, settings.get(ScoreOptions.SPECIFICITY)).label())
                .orElse(metric.label());
        return new Heading(group.key(), columns.response(), label)
                .of(new Quantity(label, label + " in predicting " + Heading.quoted(columns.response())));
    }

    private String method(Validation validation) {
        FitMethod fitted = validation.fitter().method();
        return validation.splits().method() + (fitted.type() == ModelType.LINEAR ? "" : ", " + fitted.label());
    }

    private static String whyUndefined(ErrorMetric metric, Validation validation) {
        if (metric == ErrorMetric.LOG_LOSS || metric == ErrorMetric.DEVIANCE) {
            return "The " + metric.label()
                    + " is infinite: a separated fit gives a held-out row's outcome no chance. Switch on option "
                    + FitterOptions.FIRTH + ", or choose another metric.";
        }
        return metric.score().isPresent()
                ? validation.grader().spec(metric).whyUndefined()
                : "The squared errors overflow. Rescale the response.";
    }

    private void write(Heading heading, ErrorMetric metric, Validation validation, Notes notes) {
        Splits splits = validation.splits();
        Performance error = metric.score().isPresent()
                ? new ScoreEstimate(validation, metric, scheme)
                : new ErrorEstimate(validation, metric, scheme);
        ValidationChecks checks = new ValidationChecks(validation, table);
        ResultWriter out = new ResultWriter(run, heading, method(validation));
        if (!Double.isFinite(error.estimate())) {
            out.undefined(whyUndefined(metric, validation), notes);
            return;
        }
        checks.ofMetric(metric, error, scheme, notes);
        IntervalRules.remarkOnOwn(settings.get(IntervalOptions.INTERVAL), notes);
        if (metric.isOfClasses()) {
            notes.remark("A row is predicted to be positive from a chance of "
                    + NumberColumn.format(settings.get(CrossValidationOptions.THRESHOLD)) + ".");
        }
        String units = validation.held().roll()
                ? "stretches of time"
                : settings.get(CrossValidationOptions.CLUSTERS).isPresent() ? "clusters" : "rows";
        notes.remark(
                error instanceof ScoreEstimate
                        ? "The standard error allows roughly for fits that share training rows, and is no test between models."
                        : "The standard error treats the errors of different " + units
                                + " as independent, though they share training rows. It tends to be too small, and is no test between models.");
        if (scheme == ValidationScheme.OPTIMISM) {
            out.with(row -> row.number(OPTIMISM, error.apparent() - error.estimate()));
        }
        out.estimate(error.estimate())
                .rows(validation.model().size())
                .with(new ResultWriter.Spread(Double.NaN, error.standardError(), splits.count(), 0, splits.random()))
                .add(
                        error.interval(
                                out.tails(),
                                settings.get(IntervalOptions.INTERVAL).contains(IntervalType.AUTOMATIC)),
                        notes)
                .get(0)
                .number(Fields.LEVEL, out.tails().level())
                .number(APPARENT, error.apparent())
                .number(
                        OUT_OF_BAG,
                        validation.held().areRedrawn() && scheme != ValidationScheme.OPTIMISM
                                ? error.heldOut()
                                : Double.NaN)
                .number(NO_INFORMATION, error.noInformation())
                .integer(UNDEFINED, checks.failures());

        Errors folds = validation.byFold();
        for (int fold = 0; fold < folds.size(); fold++) {
            run.addReplicate(heading, fold, validation.ofFold(metric, fold))
                    .integer(
                            REPEAT,
                            fold / splits.folds()
                                    + (long) settings.get(RunOptions.FIRST_REPLICATE)
                                            .orElse(1))
                    .integer(Predictions.FOLD, fold % splits.folds() + 1L)
                    .integer(HELD_OUT, folds.heldOut(fold))
                    .integer(UNDEFINED, folds.failed(fold));
        }
    }
}
