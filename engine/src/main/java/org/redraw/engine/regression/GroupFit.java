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
import org.redraw.engine.diagnosis.SharedPeriods;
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
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;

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
    private final Optional<SharedPeriods> panel;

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
        this.targets =
                new Estimands(model.namedCoefficients(), context.settings().get(TargetOptions.FUNCTIONS));
        this.checks = new FitChecks(this);
        this.diagnosis = new ModelDiagnosis(
                model, sample, context.groups() * targets.defined().size(), context.timed());
        ModelType type = fitter().method().type();
        if (type != ModelType.LINEAR) {
            diagnosis.linearizes(fitter().leastSquares().design(), type == ModelType.REWEIGHTED || isOverdispersed());
        }
        this.shape = new ErrorShape(model);
        FitChecks.requireClusters(units.count());
        this.panel = isClustered()
                        && !isSurvey()
                        && checks.twoWay().isEmpty()
                        && !model.design().isFrequencyTable()
                ? SharedPeriods.of(
                        model, units, fitter().leastSquares().design().response(), context.timed())
                : Optional.empty();
    }

    /** The same group with a model of fewer rows. */
    public GroupFit with(LinearModel reduced) {
        return new GroupFit(context, reduced);
    }

    Fitter fitter() {
        return context.fitter();
    }

    /** Whether the model is Poisson's, but of amounts or of counts that vary clearly more. */
    boolean isOverdispersed() {
        return fitter().method().type() == ModelType.POISSON
                && (model.sigma() > OVERDISPERSED
                        || !fitter().leastSquares().design().hasWholeResponse());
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

    public boolean isSurvey() {
        return units.survey().isPresent();
    }

    /** Whether a survey's file brings its replicates. */
    public boolean hasReplicateWeights() {
        return units.supplied().isPresent();
    }

    public String unitLabel(int unit) {
        return unitLabels.apply(unit);
    }

    /** Names one of the {@link FixedReplicates}: the file's column, or the unit that it deletes. */
    String replicateLabel(int replicate) {
        return units.supplied().map(file -> file.name(replicate)).orElseGet(() -> unitLabel(replicate));
    }

    /** The model's rows with their design, which turns a replicate's factors into weights. */
    public Sample sample() {
        return sample;
    }

    /** Some of those rows, by their places in the model. */
    Sample sample(IntStream rows) {
        return context.reader().models().sample(rows.map(sample::tableRow).toArray());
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

    ModelWriter writer() {
        return new ModelWriter(run(), context.group(), context.reader().subject());
    }

    public Heading heading(Estimand target) {
        return writer().heading(target);
    }

    public Heading heading(String term, String kind) {
        return writer().heading(term, kind);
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

    /** Whether rows or clusters that are taken as independent are not, to the harm of a term. */
    void checkDependence(Sandwich term, Notes notes) {
        diagnosis(term).checkDependence(notes);
        String remedy = AbsorbRules.allowsSecondClusters(settings(), newRows().isPresent())
                ? "Name the column of the periods or items in option " + RegressionOptions.SECOND_CLUSTERS + "."
                : "Add the column of the periods or items to the model, as a categorical predictor.";
        panel.ifPresent(periods -> periods.check(term, remedy, notes));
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
                checkDependence(report.sandwich(), report.notes());
                body.accept(report, index);
            } catch (UndefinedException undefined) {
                report.addUndefined(undefined.reason());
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
        writer().missing(targets, method, notes());
    }
}
