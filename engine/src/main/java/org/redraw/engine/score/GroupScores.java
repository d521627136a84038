package org.redraw.engine.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.MetricIntervals;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;

/** All metrics of all models in one group, from its rows to its summary rows. */
final class GroupScores {
    private static final double REPLICATES_SHARE = 0.9;

    /** A model's replicates, their copy with ties made exact, and its predictions, thresholds and parts. */
    private static final double BYTES_PER_REPLICATE = 16;

    private static final double BYTES_PER_ROW = 28;

    private final Group group;
    private final Contests contests;
    private final int looks;
    private final Run run;
    private final RandomStream stream;
    private final Notes notes = new Notes();

    /** One model under one metric, and the place for its replicates. */
    private record Scoring(Contest contest, Contest.Entry entry, Recorder.Series series) {}

    /** The run has so many results that get the same checks. */
    GroupScores(Group group, Contests contests, int looks, Run run) {
        this.group = group;
        this.contests = contests;
        this.looks = looks;
        this.run = run;
        this.stream = run.stream(group.label());
    }

    void analyse(SampleDesign design, ScoreColumns columns, Runner runner) {
        ScoredRows rows;
        List<List<Scoring>> cells;
        try {
            rows = new ScoredRows(
                    design, design.rows(group.rows(), columns.all(), notes), columns.truth(), contests.classes());
            rows.whole().units().requireVariation(rows.whole(), notes);
            rows.whole().describe(notes);
            MetricIntervals.checkStrata(rows.whole().units(), notes);
            cells = resample(rows, runner.span(0, REPLICATES_SHARE));
        } catch (UndefinedException undefined) {
            for (Contest contest : contests.all()) {
                Stream.concat(
                                contest.entries().stream().map(entry -> contest.heading(group.key(), entry)),
                                contest.duels().stream().map(duel -> contest.heading(group.key(), duel)))
                        .forEach(heading ->
                                new ResultWriter(run, heading, "bootstrap").undefined(undefined.reason(), notes));
            }
            return;
        }
        new CurveBands(rows, stream.once("bands"), run).show(group, contests.all(), runner.span(REPLICATES_SHARE, 1));
        for (List<Scoring> ofContest : cells) {
            report(ofContest, rows, runner);
        }
    }

    /** Metrics that draw the rows alike share their resamples, and so do all models. */
    private List<List<Scoring>> resample(ScoredRows rows, Runner runner) {
        int replicates = run.settings().get(RunOptions.REPLICATES);
        long series = contests.all().stream()
                .mapToLong(contest -> contest.entries().size())
                .sum();
        int models = contests.all().stream()
                .mapToInt(contest -> contest.entries().size())
                .max()
                .orElse(0);
        run.memory()
                .require(
                        BYTES_PER_REPLICATE * series * replicates
                                + BYTES_PER_ROW * (models - 1) * rows.whole().size(),
                        () -> new Memory.Need(
                                replicates + " replicates of " + Notes.count(series, "score"),
                                "Choose fewer models or metrics, lower option " + RunOptions.REPLICATES));
        List<List<Scoring>> cells = contests.all().stream()
                .map(contest -> contest.entries().stream()
                        .map(entry -> new Scoring(contest, entry, new Recorder.Series(new double[replicates])))
                        .toList())
                .toList();
        Map<Sample, List<Scoring>> bySample = cells.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        cell -> rows.sampleFor(cell.contest().metric()), LinkedHashMap::new, Collectors.toList()));
        int step = 0;
        for (Map.Entry<Sample, List<Scoring>> alike : bySample.entrySet()) {
            fill(alike.getKey(), alike.getValue(), rows, runner.step(step++, bySample.size()));
        }
        return cells;
    }

    private void fill(Sample sample, List<Scoring> cells, ScoredRows rows, Runner runner) {
        List<List<Scoring>> byModel = List.copyOf(cells.stream()
                .collect(Collectors.groupingBy(cell -> rows.of(cell.entry()), LinkedHashMap::new, Collectors.toList()))
                .values());
        List<Supplier<UnaryOperator<double[]>>> bound = byModel.stream()
                .map(own -> rows.of(own.get(0).entry())
                        .bindAll(own.stream().map(cell -> cell.contest().spec()).toList()))
                .toList();
        Supplier<IntFunction<double[]>> resamples = ScoredRows.resamples(sample, stream);
        Recorder recorder = run.recorder(cells.stream()
                .map(cell -> cell.contest().heading(group.key(), cell.entry()))
                .toList());
        recorder.fill(cells.stream().map(Scoring::series).toList(), runner, (long) sample.size() * cells.size(), () -> {
            IntFunction<double[]> resample = resamples.get();
            List<UnaryOperator<double[]>> models =
                    bound.stream().map(Supplier::get).toList();
            return replicate -> {
                double[] weights = resample.apply(replicate);
                for (int model = 0; model < models.size(); model++) {
                    double[] values = models.get(model).apply(weights);
                    for (int metric = 0; metric < values.length; metric++) {
                        byModel.get(model).get(metric).series().values()[replicate] = values[metric];
                    }
                }
            };
        });
    }

    private void report(List<Scoring> cells, ScoredRows rows, Runner runner) {
        Contest contest = cells.get(0).contest();
        Notes common = notes.copy();
        contests.remark(contest.metric(), common);
        ScoreChecks checks = new ScoreChecks(contest, rows, contests.classes(), looks);
        ScoreWriter writer = new ScoreWriter(contest, rows, checks, run);
        Map<Integer, ModelScore> scores = new HashMap<>();
        List<Notes> ofModels = new ArrayList<>();
        for (Scoring cell : cells) {
            runner.checkCancelled();
            int place = ofModels.size();
            Notes own = common.copy();
            ofModels.add(own);
            writer.attempt(contest.heading(group.key(), cell.entry()), own, out -> {
                checks.checkColumn(cell.entry(), own);
                ModelScore score = ModelScore.of(
                        contest.spec(),
                        rows.of(cell.entry()),
                        rows,
                        cell.series().values(),
                        parts -> checks.checkRows(cell.entry(), parts, own));
                scores.put(place, score);
                writer.model(out, score, own.copy());
            });
        }
        for (Contest.Duel duel : contest.duels()) {
            runner.checkCancelled();
            ModelScore first = scores.get(duel.first());
            ModelScore second = scores.get(duel.second());
            // What casts doubt on a model casts it on its differences too.
            Notes own = ofModels.get(duel.first()).copy();
            own.addAll(ofModels.get(duel.second()));
            writer.attempt(contest.heading(group.key(), duel), own, out -> {
                if (first == null || second == null) {
                    out.add(Interval.NONE, own);
                } else {
                    writer.difference(out, first.minus(second), contests.comparisons(contest.metric()), own);
                }
            });
        }
    }
}
