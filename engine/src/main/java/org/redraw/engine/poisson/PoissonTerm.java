package org.redraw.engine.poisson;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.TermIntervals;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;

/** One result of the Poisson bootstrap, from its sums to its summary rows. */
final class PoissonTerm {
    private static final IntervalRules RULES = IntervalRules.of(BootstrapScheme.POISSON);

    private final Term term;
    private final Selection selection;
    private final Settings settings;
    private final Run run;
    private final Recorder recorder;
    private final ResultWriter out;
    private final Notes notes = new Notes();

    PoissonTerm(Term term, Selection selection, Run run) {
        this.term = term;
        this.selection = selection;
        this.settings = selection.settings();
        this.run = run;
        this.recorder = run.recorder(List.of(term.heading()));
        this.out = new ResultWriter(run, term.heading(), BootstrapSummary.method(BootstrapScheme.POISSON, false));
    }

    /** The group's cells come by their codes in the samples column; without that column, the one cell has code 0. */
    void analyse(Map<Integer, Cell> cells, Optional<Factor> samples) {
        BootstrapSummary.attempt(out, RULES, notes, () -> {
            List<Tally> tallies = tallies(cells, samples);
            if (TermIntervals.writeIfInfinite(out, () -> automatic(tallies), term.spec(), notes)) {
                return;
            }
            SummedStatistic outcome = outcome(tallies);
            out.estimate(outcome.value());
            resample(outcome, tallies);
        });
    }

    private List<Tally> tallies(Map<Integer, Cell> cells, Optional<Factor> samples) {
        List<Integer> codes = samples.isPresent() ? term.comparison().codes() : List.of(0);
        List<Tally> tallies = codes.stream()
                .map(cells::get)
                .filter(Objects::nonNull)
                .map(cell -> cell.tally(term))
                .toList();
        long offered = Stream.concat(codes.stream(), Stream.of(Factor.MISSING))
                .map(cells::get)
                .filter(Objects::nonNull)
                .mapToLong(Cell::rows)
                .sum();
        CompleteRows.count(rows(tallies), offered, notes);
        for (int code : codes) {
            Cell cell = cells.get(code);
            if (cell == null || cell.tally(term).rows() == 0) {
                throw SampleDesign.emptySample(samples.orElseThrow().labels().get(code));
            }
        }
        return tallies;
    }

    private Automatic automatic(List<Tally> tallies) {
        return Automatic.of(term.spec(), tallies.stream().map(Tally::sampled).toList(), out.tails());
    }

    private static long rows(List<Tally> tallies) {
        return tallies.stream().mapToLong(Tally::rows).sum();
    }

    private SummedStatistic outcome(List<Tally> tallies) {
        StatisticSpec spec = term.spec();
        SummedStatistic first = tallies.get(0).outcome();
        SummedStatistic outcome =
                tallies.size() == 1 ? first : first.against(tallies.get(1).outcome(), spec.contrast());
        Measurements.warnIfAbsent(spec, () -> tallies.stream().allMatch(tally -> tally.ones() == 0), notes);
        Estimate.requireDefined(spec, tallies.size(), outcome.value(), outcome::rounding);
        return outcome;
    }

    private void resample(SummedStatistic outcome, List<Tally> tallies) {
        long fewest = tallies.stream().mapToLong(Tally::rows).min().orElseThrow();
        if (fewest < 2) {
            throw new UndefinedException("A sample of one row shows no variation to resample.");
        }
        double tolerance = outcome.tolerance();
        double[] values = new double[settings.get(RunOptions.REPLICATES)];
        Recorder.Series series = new Recorder.Series(values);
        recorder.fill(
                List.of(series),
                run.runner().span(0, 0),
                1,
                () -> replicate -> values[replicate] = FloatingPoint.snapOrInfinite(
                        outcome.replicates().applyAsDouble(slotOf(replicate)), outcome.value(), tolerance));
        Replicates replicates = new Replicates(outcome.value(), tolerance, Draws.of(values));
        TermIntervals intervals =
                new TermIntervals(RULES, term.spec(), tallies.size(), Optional.of(automatic(tallies)), settings, notes);
        if (!replicates.distribution().isConstant()) {
            diagnose(tallies);
        }
        double rarest = tallies.stream().mapToDouble(Tally::rarestEvent).min().orElseThrow();
        double acceleration = outcome.influence().acceleration();
        IntervalMethods methods = new IntervalMethods(replicates, out.tails()).accelerated(own -> acceleration);
        boolean accelerates = Double.isFinite(acceleration);
        intervals.write(
                out.rows(rows(tallies)),
                methods,
                accelerates
                        ? intervals.types()
                        : IntervalRules.withoutAcceleration(
                                intervals.types(), "The sums leave too few digits for BCa's acceleration", notes),
                own -> methods.expanded(accelerates ? IntervalType.BCA : IntervalType.BC, (double) fewest, own),
                notes,
                (interval, own) -> {
                    SmallSample.checkRows(term.spec(), fewest, rarest, interval.accuracy(), own);
                    interval.pieces().forEach(limits -> limits.warnOfImpossibleEnds(term.spec(), tallies.size(), own));
                });
    }

    private int slotOf(int replicate) {
        return run.recomputed().isEmpty() ? replicate : Collections.binarySearch(run.recomputed(), replicate);
    }

    private void diagnose(List<Tally> tallies) {

        ManyDimensions.check(selection.columns().size(), rows(tallies), notes);
        notes.remark("The checks for outliers, heavy tails and dependence need all rows at once, and did not run.");
    }
}
