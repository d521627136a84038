package org.redraw.engine.poisson;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.columns.CompleteRows;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Selection;
import org.redraw.engine.columns.Term;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.BootstrapReport;
import org.redraw.engine.inference.Replicated;
import org.redraw.engine.inference.ValidIntervals;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.variation.Replication;

/** One result of the Poisson bootstrap, from its sums to its summary rows. */
final class PoissonTerm {
    private final Term term;
    private final Selection selection;
    private final Settings settings;
    private final Run run;
    private final Recorder recorder;
    private final BootstrapReport report;
    private final Notes notes = new Notes();
    private final List<IntervalType> types;

    PoissonTerm(Term term, Selection selection, Run run) {
        this.term = term;
        this.selection = selection;
        this.settings = selection.settings();
        this.run = run;
        this.recorder = run.recorder(List.of(term.heading()));
        this.report = new BootstrapReport(
                run, term.heading(), ValidIntervals.method(BootstrapScheme.POISSON, false), settings);
        this.types = ValidIntervals.of(settings.get(BootstrapOptions.INTERVAL), BootstrapScheme.POISSON, notes);
    }

    /** The group's cells come by their codes in the samples column; without that column, the one cell has code 0. */
    void analyse(Map<Integer, Cell> cells, Optional<Factor> samples) {
        double value = Double.NaN;
        try {
            List<Tally> tallies = tallies(cells, samples);
            Outcome outcome = outcome(tallies);
            value = outcome.value();
            resample(outcome, tallies);
        } catch (UndefinedException undefined) {
            for (IntervalType type : types) {
                report.undefined(type, notes, undefined, value);
            }
        }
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
                throw Terms.emptySample(samples.orElseThrow().labels().get(code));
            }
        }
        return tallies;
    }

    private static long rows(List<Tally> tallies) {
        return tallies.stream().mapToLong(Tally::rows).sum();
    }

    private Outcome outcome(List<Tally> tallies) {
        Formula formula = term.formula();
        Outcome first = tallies.get(0).outcome();
        Outcome outcome =
                tallies.size() == 1 ? first : first.against(tallies.get(1).outcome(), formula.contrast());
        if (tallies.stream().allMatch(tally -> tally.ones() == 0)) {
            formula.value().ifPresent(value -> Terms.warnOfAbsent(value, notes));
        }
        Estimate.requireDefined(formula, tallies.size(), outcome.value(), outcome::rounding);
        return outcome;
    }

    private void resample(Outcome outcome, List<Tally> tallies) {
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
                () -> replicate -> values[replicate] = Rounding.snap(
                        outcome.replicates().applyAsDouble(slotOf(replicate)), outcome.value(), tolerance));
        Replicated replicated = Replicated.of(
                new Replicated.Anchor(outcome.value(), tolerance),
                Scaling.NONE,
                Replication.given(series, Double.NaN, ""),
                outcome.value());
        diagnose(replicated.distribution(), tallies, fewest);
        double acceleration = outcome.influence().acceleration();
        for (IntervalType type : possibleTypes(acceleration)) {
            Notes own = notes.copy();
            report.interval(
                            type,
                            replicated,
                            type == IntervalType.BCA ? acceleration : Double.NaN,
                            own,
                            limits -> limits.warnOfImpossibleEnds(term.formula(), tallies.size(), own))
                    .integer(Fields.ROWS, rows(tallies));
        }
        report.finish(replicated);
    }

    private int slotOf(int replicate) {
        return run.recomputed().isEmpty() ? replicate : Collections.binarySearch(run.recomputed(), replicate);
    }

    private List<IntervalType> possibleTypes(double acceleration) {
        if (Double.isFinite(acceleration) || !types.contains(IntervalType.BCA)) {
            return types;
        }
        notes.remark("The sums leave too few digits for BCa's acceleration; the BC interval replaces it.");
        return types.stream()
                .map(type -> type == IntervalType.BCA ? IntervalType.BC : type)
                .distinct()
                .toList();
    }

    private void diagnose(Distribution distribution, List<Tally> tallies, long fewest) {
        notes.countUndefined(distribution.undefined(), settings.get(RunOptions.REPLICATES));
        if (distribution.isConstant()) {
            notes.warnOfEqualReplicates();
            return;
        }
        double rarest = tallies.stream().mapToDouble(Tally::rarestEvent).min().orElseThrow();
        SmallSample.checkRows(term.formula(), fewest, () -> rarest, notes);
        ManyDimensions.check(selection.columns().size(), rows(tallies), notes);
        notes.remark("The checks for outliers, heavy tails and dependence need all rows at once, and did not run.");
    }
}
