package org.redraw.engine.regression;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.diagnosis.ErrorShape;
import org.redraw.engine.diagnosis.ModelDiagnosis;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.FitterReader;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/** One group's model and targets, and where its results go. */
public final class GroupFit {
    /** Of Pearson's residuals. Below it, a count that looks wild among zeros is one that the model expects. */
    private static final double OVERDISPERSED = 1.3;

    private final Context context;
    private final LinearModel model;
    private final Sample sample;
    private final IntFunction<String> unitLabels;
    private final Units units;
    private final Estimands targets;
    private final FitChecks checks;

    private final ModelDiagnosis diagnosis;
    private final ErrorShape shape;

    /**
     * Where a group's fit stands in its run.
     *
     * @param groups how many the run has
     * @param timed whether the table looks like a time series
     */
    record Context(
            FitterReader reader,
            Fitter fitter,
            Settings settings,
            Run run,
            Runner runner,
            GroupKey group,
            Notes notes,
            int groups,
            boolean timed,
            Optional<NewRows> newRows) {}

    GroupFit(Context context, LinearModel model) {
        this.context = context;
        this.model = model;
        this.sample = context.reader().models().sample(model);
        this.units = sample.units();
        this.unitLabels = sample.unitLabels();
        this.targets = new Estimands(model, context.settings().get(TargetOptions.FUNCTIONS));
        this.checks = new FitChecks(this);
        this.diagnosis = new ModelDiagnosis(
                model, sample, context.groups() * targets.defined().size(), context.timed());
        ModelType type = fitter().method().type();
        if (type != ModelType.LINEAR) {
            diagnosis.linearizes(
                    fitter().leastSquares().design(),
                    type == ModelType.REWEIGHTED || (type == ModelType.POISSON && model.sigma() > OVERDISPERSED));
        }
        this.shape = new ErrorShape(model);
        if (units.count() < 2) {
            throw new UndefinedException("All rows are in one cluster, which shows no variation between clusters.");
        }
    }

    /** The same group with a model of fewer rows. */
    public GroupFit with(LinearModel reduced) {
        return new GroupFit(context, reduced);
    }

    Fitter fitter() {
        return context.fitter();
    }

    /** What has to be refitted for each replicate, unless one least-squares fit gives every result. */
    ModelEffects effects() {
        return settings().get(FitterOptions.MEDIATOR).isEmpty()
                ? new FittedEffects(this, context.reader().table())
                : new MediatedEffects(this);
    }

    Optional<NewRows> newRows() {
        return context.newRows();
    }

    /** The least-squares fit; of another model, the linearized one. */
    public LinearModel model() {
        return model;
    }

    public boolean isClustered() {
        return sample.isClustered();
    }

    public String unitLabel(int unit) {
        return unitLabels.apply(unit);
    }

    /** The model's rows with their design, which turns a replicate's factors into weights. */
    public Sample sample() {
        return sample;
    }

    /** The clusters, or else the rows. */
    public Units units() {
        return units;
    }

    /** Of the t distribution for an estimate over its robust standard error. */
    public int degreesOfFreedom() {
        return checks.degreesOfFreedom();
    }

    public List<Estimand> targets() {
        return targets.defined();
    }

    public Heading heading(Estimand target) {
        return heading(target.name(), target.kind());
    }

    public Heading heading(String term, String kind) {
        String named = kind.equals(Estimands.COEFFICIENT) ? kind + " of " + Heading.quoted(term) : kind + " " + term;
        String response = settings().get(ModelOptions.RESPONSE).orElseThrow();
        return new Heading(context.group(), term, kind)
                .of(new Quantity(kind, named + " in the model of " + Heading.quoted(response)));
    }

    public FitChecks checks() {
        return checks;
    }

    ErrorShape shape() {
        return shape;
    }

    TermDiagnosis diagnosis(Sandwich term) {
        return new TermDiagnosis(diagnosis, shape, term, unit -> checks.describe(term, unit));
    }

    public String unitNoun() {
        return isClustered() ? "cluster" : "row";
    }

    public String group() {
        return context.group().label();
    }

    /** What holds for all targets. */
    public Notes notes() {
        return context.notes();
    }

    public Settings settings() {
        return context.settings();
    }

    public Run run() {
        return context.run();
    }

    public Runner runner() {
        return context.runner();
    }

    public RandomStream stream() {
        return run().stream(group());
    }

    /**
     * Lets workers fill these arrays, one place for each replicate, in a way that shards can record.
     *
     * @param term what the numbers belong to
     * @param random false for an enumeration, in which shards have no part
     */
    public Recorded recorded(String term, boolean random, List<double[]> numbers) {
        List<Heading> headings = IntStream.rangeClosed(1, numbers.size())
                .mapToObj(index -> new Heading(group(), term, "working value " + index))
                .toList();
        Recorder recorder = random ? run().recorder(headings) : Recorder.NONE;
        return (runner, cost, workers) ->
                recorder.fill(numbers.stream().map(Recorder.Series::new).toList(), runner, cost, workers);
    }

    /** Arrays that wait to be filled. */
    @FunctionalInterface
    public interface Recorded {
        void fill(Runner runner, long cost, Supplier<Runner.Worker> workers);
    }

    public String rowId(int row) {
        return sample.rowId(row);
    }

    /** Names a row in a sentence, by its ID and by its place in the input. */
    public String describe(int row) {
        return "row " + (sample.place(row) + 1) + " ('" + rowId(row) + "')";
    }

    public Refit refit() {
        return new Refit(model, runner()::checkCancelled);
    }

    /** Refuses at once if this many numbers for each target and replicate cannot be held. */
    public void requireMemory(int replicates, int numbersEach) {
        // A few more copies serve to sort one target's replicates, and a row of the Replicates table takes about 16.
        int further = 4 + (settings().get(RunOptions.REPLICATES_TABLE) ? 16 : 0);
        run().memory()
                .require(
                        (double) Double.BYTES
                                * replicates
                                * ((double) numbersEach * targets().size() + further),
                        () -> new Memory.Need(
                                "holding " + replicates + " replicates of "
                                        + Notes.count(targets().size(), "term"),
                                "Lower option " + RunOptions.REPLICATES + ", switch off option "
                                        + RunOptions.REPLICATES_TABLE));
    }

    /**
     * Reports the targets in turn. One that turns out undefined gets its reason, and sinks no other.
     *
     * @return the indices of those that have a standard error
     */
    public int[] report(String method, ObjIntConsumer<EstimandResult> body) {
        IntStream.Builder reported = IntStream.builder();
        for (int index = 0; index < targets().size(); index++) {
            runner().checkCancelled();
            EstimandResult report = new EstimandResult(this, targets().get(index), method);
            try {
                if (model.sigma() == 0) {
                    report.addExactFit();
                    continue;
                }
                report.diagnosis().checkDependence(report.notes());
                body.accept(report, index);
            } catch (UndefinedException undefined) {
                report.addUndefined(String.valueOf(undefined.getMessage()));
            }
            if (report.hasStandardError()) {
                reported.add(index);
            }
            report.addClassicalIntervals();
        }
        reportMissing(method);
        return reported.build().toArray();
    }

    /** Adds the rows of the targets that the model does not have. */
    void reportMissing(String method) {
        for (Estimands.Missing missing : targets.missing()) {
            new ResultWriter(run(), heading(missing.name(), missing.kind()), method)
                    .undefined(missing.reason(), notes());
        }
    }
}
