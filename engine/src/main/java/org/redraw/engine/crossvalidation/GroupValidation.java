package org.redraw.engine.crossvalidation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.diagnosis.ErrorShape;
import org.redraw.engine.diagnosis.ModelDiagnosis;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.model.ModelReader;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Splits;
import org.redraw.engine.table.ColumnSpec;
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

    static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY, Fields.summary(List.of(APPARENT, OUT_OF_BAG, NO_INFORMATION, UNDEFINED)),
            Output.REPLICATES, Fields.replicates(List.of(REPEAT, Predictions.FOLD, HELD_OUT, UNDEFINED)),
            Output.PREDICTIONS, Predictions.SPEC);

    /** One row that holds more than this share of all squared errors decides the estimate. */
    private static final double DOMINANT_SHARE = 0.5;

    private static final int FEW_ROWS = 20;
    private static final double FEWEST_ROWS_PER_COEFFICIENT = 2.5;
    private static final String GROUPED_FOLDS =
            "Use scheme 'grouped' with each subject, batch or stretch of time as a cluster, since otherwise the error is too small.";
    private static final double BYTES_PER_ROW = 150;

    private final Table table;
    private final ModelColumns columns;
    private final ModelReader reader;
    private final Settings settings;
    private final Run run;
    private final Predictions predictions;
    private final int groups;
    private final boolean timed;

    GroupValidation(Table table, ModelColumns columns, Settings settings, Run run, int groups, boolean timed) {
        this.groups = groups;
        this.timed = timed;
        this.table = table;
        this.columns = columns;
        this.reader = new ModelReader(table, columns, run.memory());
        this.settings = settings;
        this.run = run;
        this.predictions = new Predictions(table, columns.response());
    }

    void analyse(Group group, Runner runner) {
        Notes notes = new Notes();
        List<ErrorMetric> metrics = settings.get(CrossValidationOptions.METRIC);
        predictions.label(group);
        try {
            LinearModel model = reader.fit(group, notes, runner);
            Sample sample = reader.sample(model);
            Units units = sample.units();
            Splits splits = splits(settings, units, notes);
            Validation validation = new Validation(model, units, splits, reserve(splits.count() * metrics.size()));
            validation.run(run.stream(group.label()), runner);
            predictions.add(validation);
            countGaps(validation, notes);
            new ModelDiagnosis(model, sample, groups, timed).checkDependence(model.residuals(), GROUPED_FOLDS, notes);
            if (splits.use() instanceof Splits.Redrawn
                    && ErrorEstimate.IN_BAG * model.size() < FEWEST_ROWS_PER_COEFFICIENT * model.rank()) {
                notes.warn(
                        Concern.SMALL_SAMPLE,
                        "A resample holds about " + Math.round(ErrorEstimate.IN_BAG * model.size())
                                + " different rows for " + model.rank()
                                + " coefficients, so the fits are unstable and the error may be far too large. Use leave-one-out.");
            }
            int firstRow = run.table(Output.SUMMARY).size();
            metrics.forEach(metric -> write(heading(group, metric), metric, validation, notes.copy()));
            if (run.wantsFigure()) {
                run.show(predictions.figure(
                        group,
                        IntStream.range(firstRow, firstRow + metrics.size())
                                .boxed()
                                .toList()));
            }
        } catch (UndefinedException undefined) {
            String method = settings.get(CrossValidationOptions.SCHEME).label();
            metrics.forEach(metric ->
                    new ResultWriter(run, heading(group, metric), method).undefined(undefined.reason(), notes));
        }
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
        return new Heading(group.key(), columns.response(), metric.label())
                .of(new Quantity(
                        metric.label(), metric.label() + " in predicting " + Heading.quoted(columns.response())));
    }

    private void countGaps(Validation validation, Notes notes) {
        Errors errors = validation.byRow();
        long predictionsAsked =
                IntStream.range(0, errors.size()).mapToLong(errors::heldOut).sum();
        long failed = failures(validation);
        if (failed == predictionsAsked) {
            throw new UndefinedException(
                    "No held-out row can be predicted: the training rows are too few for the model,"
                            + " or lack the held-out levels of a factor. Hold out fewer rows, or remove that factor.");
        }
        if (failed > 0) {
            List<String> rows = IntStream.range(0, errors.size())
                    .filter(row -> errors.failed(row) > 0)
                    .mapToObj(row -> rowId(validation, row))
                    .toList();
            notes.warn(
                    Concern.LOST_REPLICATES,
                    failed + " of " + predictionsAsked + " predictions are undefined (" + Notes.some(rows)
                            + "): the training rows lack a level, or cannot tell two predictors apart. The error rests on the"
                            + " others and may be too small. Merge rare levels, or use fewer predictors.");
        }
        long never = IntStream.range(0, errors.size())
                .filter(row -> errors.heldOut(row) == 0)
                .count();
        if (never > 0) {
            notes.warn(
                    Concern.FEW_REPLICATES,
                    "The error leaves out " + Notes.count(never, "row") + " that no replicate held out. Raise option "
                            + RunOptions.REPLICATES + ".");
        }
    }

    /** Returns whether it has warned. */
    private boolean warnOfDominantRow(Validation validation, Notes notes) {
        double[] weights = validation.model().design().weights();
        double total = 0;
        double largest = 0;
        int worst = 0;
        for (int row = 0; row < weights.length; row++) {
            double loss = weights[row] * validation.byRow().meanLoss(row, ErrorMetric.MSE);
            total += Double.isNaN(loss) ? 0 : loss;
            if (loss > largest) {
                largest = loss;
                worst = row;
            }
        }
        boolean dominates = weights.length >= FEW_ROWS && largest > DOMINANT_SHARE * total;
        if (dominates) {
            notes.warn(
                    Concern.OUTLIERS,
                    "Row '" + rowId(validation, worst) + "' alone makes " + Math.round(100 * largest / total)
                            + "% of the squared error, so that error and its standard error are unreliable. Check the row; the"
                            + " mean absolute error depends on it less.");
        }
        return dominates;
    }

    private String rowId(Validation validation, int row) {
        return table.rowId(validation.model().design().tableRows()[row]);
    }

    private static long failures(Validation validation) {
        return IntStream.range(0, validation.byRow().size())
                .mapToLong(validation.byRow()::failed)
                .sum();
    }

    private void write(Heading heading, ErrorMetric metric, Validation validation, Notes notes) {
        Splits splits = validation.splits();
        ErrorEstimate error = new ErrorEstimate(validation, metric, settings.get(CrossValidationOptions.SCHEME));
        ResultWriter out = new ResultWriter(run, heading, splits.method());
        if (!Double.isFinite(error.estimate())) {
            out.undefined("The squared errors overflow. Rescale the response.", notes);
            return;
        }
        if (metric == ErrorMetric.MAE || !warnOfDominantRow(validation, notes)) {
            new ErrorShape(validation.model()).checkLosses(error.lean(), metric == ErrorMetric.MAE, notes);
        }
        IntervalRules.remarkOnOwn(settings.get(IntervalOptions.INTERVAL), notes);
        notes.remark(
                "The standard error treats the errors of different "
                        + (settings.get(CrossValidationOptions.CLUSTERS).isPresent() ? "clusters" : "rows")
                        + " as independent, though they share training rows. It tends to be too small, and is no test between models.");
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
                .number(OUT_OF_BAG, splits.use() instanceof Splits.Redrawn ? error.heldOut() : Double.NaN)
                .number(NO_INFORMATION, error.noInformation())
                .integer(UNDEFINED, failures(validation));

        Errors folds = validation.byFold();
        for (int fold = 0; fold < folds.size(); fold++) {
            run.addReplicate(heading, fold, ErrorEstimate.inUnits(folds.meanLoss(fold, metric), metric))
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

    static Splits splits(Settings settings, Units units, Notes notes) {
        ValidationScheme scheme = settings.get(CrossValidationOptions.SCHEME);
        if (units.count() < 2) {
            throw new UndefinedException("All rows are in one cluster, so none can be held out. Choose another column"
                    + " for option " + CrossValidationOptions.CLUSTERS + ".");
        }
        return switch (scheme) {
            case LEAVE_ONE_OUT -> Splits.single(units);
            case K_FOLD, REPEATED, GROUPED ->
                Splits.dealt(units, false, scheme == ValidationScheme.REPEATED, settings, notes);
            case MONTE_CARLO -> Splits.monteCarlo(units.count(), settings);
            case BOOTSTRAP_632, BOOTSTRAP_632_PLUS -> Splits.redrawn(scheme.label(), units.count(), settings);
        };
    }
}
