package org.redraw.engine.poisson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.Skew;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.inference.Skewness;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.Simultaneous;
import org.redraw.engine.report.TermIntervals;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;

/** One result of the Poisson bootstrap, from its sums to its summary rows. */
final class PoissonTerm {

    private static final IntervalRules RULES = IntervalRules.of(BootstrapScheme.POISSON);

    private final Term term;
    private final Selection selection;
    private final Settings settings;
    private final PoissonPass pass;
    private final boolean clustered;
    private final Recorder recorder;
    private final ResultWriter out;
    private final Notes notes = new Notes();

    PoissonTerm(Term term, Selection selection, PoissonPass pass) {
        this.term = term;
        this.selection = selection;
        this.settings = selection.settings();
        this.pass = pass;
        this.clustered = pass.weighting().clusters().isPresent();
        this.recorder = pass.run().recorder(List.of(term.heading()));
        this.out = new ResultWriter(pass.run(), term.heading(), pass.weighting().method())
                .among(Simultaneous.of(selection, term));
    }

    /** The group's cells come by their codes in the samples column; without that column, the one cell has code 0. */
    void analyse(Map<Integer, Cell<Tally>> cells, Optional<Factor> labels) {
        BootstrapSummary.attempt(out, RULES, notes, () -> {
            List<SummedSample> samples = samples(cells, labels);
            Deletions deletions = new Deletions(
                    samples.stream().map(each -> each.sums().slots()).toList());
            List<SummedStatistic> parts =
                    samples.stream().map(each -> each.outcome(deletions)).toList();
            StatisticSpec spec = term.spec();
            SummedStatistic outcome = parts.size() == 1
                    ? parts.get(0)
                    : spec.contrast() == Contrast.STANDARDIZED
                            ? samples.get(0).standardizedAgainst(samples.get(1), deletions)
                            : parts.get(0).against(parts.get(1), spec.contrast());
            Automatic automatic = automatic(samples, parts, outcome).counting(fewest(samples));
            if (TermIntervals.writeIfInfinite(out, () -> automatic, spec, notes)) {
                return;
            }
            Measurements.warnIfAbsent(
                    spec,
                    () -> !selection.isPaired()
                            && spec.formula().isEmpty()
                            && samples.stream().allMatch(each -> each.sums().ones() == 0),
                    notes);
            Estimate.requireDefined(spec, samples.size(), outcome.value(), outcome::rounding);
            out.estimate(outcome.value());
            resample(outcome, samples, automatic);
        });
    }

    private List<SummedSample> samples(Map<Integer, Cell<Tally>> cells, Optional<Factor> labels) {
        List<Integer> codes = labels.isPresent() ? term.comparison().codes() : List.of(0);
        Map<Integer, SummedSample> found = new HashMap<>();
        codes.forEach(code ->
                Optional.ofNullable(cells.get(code)).ifPresent(cell -> found.put(code, pass.sample(cell, term))));
        long offered = Stream.concat(codes.stream(), Stream.of(Factor.MISSING))
                .map(cells::get)
                .filter(Objects::nonNull)
                .mapToLong(Cell::rows)
                .sum();
        Totals.remarkOnRows(found.values().stream().map(SummedSample::sums).toList(), offered, pass.weighting(), notes);
        return codes.stream()
                .map(code -> Optional.ofNullable(found.get(code))
                        .filter(sample ->
                                sample.sums().rows() > 0 || !sample.sums().isDefined())
                        .orElseThrow(() -> SampleDesign.emptySample(
                                labels.orElseThrow().labels().get(code))))
                .toList();
    }

    /** Clusters may have rows in both samples, so the jackknife takes the samples together. */
    private Automatic automatic(List<SummedSample> samples, List<SummedStatistic> parts, SummedStatistic outcome) {
        StatisticSpec spec = term.spec();
        List<Sampled> each =
                samples.stream().map(sample -> sample.sampled(out.tails())).toList();
        if (outcome.deletions().count() == 0 || samples.size() == 1) {
            return Automatic.of(spec, each, out.tails());
        }
        Sampled.Pair pair =
                new Sampled.Pair(each.get(0), each.get(1), () -> parts.get(0).correlation(parts.get(1)));
        boolean ratio = spec.contrast() == Contrast.RATIO;
        Sampled joint = new SampledSums(
                spec.scale()
                        .map(any -> ratio || spec.contrast() == Contrast.ODDS_RATIO
                                ? IntervalScale.LOGARITHM
                                : IntervalScale.LINEAR),
                scale -> outcome.on(scale, fewest(samples)),
                Optional.empty(),
                true,
                Optional.of(pair).filter(any -> ratio));
        return Automatic.ofRelated(spec, joint, pair, out.tails());
    }

    private static double fewest(List<SummedSample> samples) {
        return samples.stream().mapToDouble(SummedSample::units).min().orElseThrow();
    }

    private void resample(SummedStatistic outcome, List<SummedSample> samples, Automatic automatic) {
        if (!samples.stream().allMatch(SummedSample::varies)) {
            throw new UndefinedException(
                    "A sample of one " + (clustered ? "cluster" : "row") + " shows no variation to resample.");
        }
        Replicates replicates = replicates(outcome);
        TermIntervals intervals =
                new TermIntervals(RULES, term.spec(), samples.size(), Optional.of(automatic), settings, notes);
        long rows = samples.stream().mapToLong(each -> each.sums().rows()).sum();
        if (!replicates.distribution().isConstant()) {
            ManyDimensions.check(selection.columns().size(), rows, notes);
            pass.remarkOnLimits(notes);
        }
        if (samples.stream().anyMatch(SummedSample::isOpenTotal)) {
            notes.warn(
                    Concern.SCHEME,
                    "One pass cannot count the clusters that a resample draws, so the sum's error is that of a random"
                            + " number of clusters, and too large for a fixed one. Add up each cluster's rows first, or use"
                            + " the scheme 'cluster'.");
        }
        samples.forEach(each -> each.check(notes));
        boolean lacksScore = term.spec().formula().isPresent() || (selection.isTwoColumns() && samples.size() == 2);
        if (lacksScore && samples.stream().anyMatch(each -> each.fewestEvents() < Events.FEWEST)) {
            SmallSample.warnOfEvents("Compare the plain means, or use the permutation test.", notes);
        }
        double acceleration = outcome.acceleration();
        IntervalMethods methods = new IntervalMethods(replicates, out.tails()).accelerated(own -> acceleration);
        boolean accelerates = Double.isFinite(acceleration);
        intervals.write(
                out.rows(rows),
                methods,
                accelerates
                        ? intervals.types()
                        : IntervalRules.withoutAcceleration(
                                intervals.types(),
                                outcome.deletions().count() > 0
                                                || term.spec().formula().isPresent()
                                                || term.spec().contrast() == Contrast.STANDARDIZED
                                        ? "The sums give no jackknife for BCa's acceleration"
                                        : "The sums leave too few digits for BCa's acceleration",
                                notes),
                own -> methods.expanded(accelerates ? IntervalType.BCA : IntervalType.BC, fewest(samples), own),
                notes,
                (interval, own) -> check(interval, outcome, samples, own));
    }

    private Replicates replicates(SummedStatistic outcome) {
        double tolerance = outcome.tolerance();
        double[] values = new double[settings.get(RunOptions.REPLICATES)];
        recorder.fill(
                List.of(new Recorder.Series(values)),
                pass.run().runner().span(0, 0),
                1,
                () -> replicate -> values[replicate] = FloatingPoint.snapOrInfinite(
                        outcome.replicates().applyAsDouble(pass.slotOf(replicate)), outcome.value(), tolerance));
        return new Replicates(outcome.value(), tolerance, Draws.of(values));
    }

    private void check(Interval interval, SummedStatistic outcome, List<SummedSample> samples, Notes own) {
        double rarest =
                samples.stream().mapToDouble(SummedSample::rarestEvent).min().orElseThrow();
        SmallSample.checkSums(
                term.spec(), fewest(samples), clustered ? "equal cluster" : "row", rarest, interval.accuracy(), own);
        Skew.checkSums(
                term.spec(),
                Skewness.ofAcceleration(outcome.acceleration(), fewest(samples)),
                Double.isFinite(rarest),
                clustered ? "cluster" : "row",
                interval.accuracy(),
                own);
        interval.pieces().forEach(limits -> limits.warnOfImpossibleEnds(term.spec(), samples.size(), own));
    }
}
