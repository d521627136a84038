package org.redraw.engine.permutation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.Simultaneous;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** The tests of one group's terms, adjusted as one family. */
final class PermutationFamily {

    static final Map<Output, TableSpec> OUTPUTS =
            TestFamily.outputs(Fields.MAX_T, Fields.SHIFT, Effect.SUPERIORITY, Effect.CRAMERS_V);

    /** An interval costs about eight tests. */
    private static final int MOST_INTERVALS_UNASKED = 100;

    /** Each test keeps its values until the family is adjusted. */
    private static final double KEPT_BYTES_PER_VALUE = 24;

    private final PermutationDesign design;
    private final Settings settings;
    private final Table table;
    private final Terms terms;
    private final List<Term> members;
    private final Run run;
    private final TestFamily family;
    private final RandomStream stream;

    /** A lone family of comparisons has its own adjustment, which agrees with its intervals. */
    private final boolean byMaxima;

    /** Terms with the same rows share their trials; missing values and several comparisons make more batches. */
    private final Map<Object, Batch> batches = new LinkedHashMap<>();

    private record Batch(Trials trials, MaxT maxT) {}

    PermutationFamily(PermutationDesign design, Table table, Terms terms, Group group, Run run) {
        this.table = table;
        this.design = design;
        this.settings = design.settings();
        this.terms = terms;
        this.members = terms.of(group);
        this.run = run;
        // A series has too few shifts to spend half of them on a second tail.
        this.family = new TestFamily(
                run,
                design.shiftsInACircle() ? settings.with(HypothesisOptions.TWO_SIDED, TwoSidedRule.ABSOLUTE) : settings,
                members.size());
        this.stream = run.stream(group.label());
        this.byMaxima = members.size()
                > (settings.get(StatisticOptions.COMPARISONS) == Comparisons.PLAIN ? 1 : terms.comparisons());
    }

    void analyse(Runner runner) {
        int columns = members.size() / terms.comparisons();
        int rows = members.get(0).group().rows().length;
        run.memory()
                .require(
                        KEPT_BYTES_PER_VALUE * columns * rows,
                        () -> new Memory.Need(
                                "the max-T adjustment of " + Notes.count(columns, "column") + " of " + rows + " rows",
                                "Name fewer in option " + StatisticOptions.COLUMNS));
        Runner testing = runner.span(0, byMaxima ? 0.6 : 1);
        for (int index = 0; index < members.size(); index++) {
            Term term = members.get(index);

            Notes notes = new Notes();
            Runner step = testing.step(index, members.size());
            ResultWriter out = new ResultWriter(run, heading(design, term), design.method(""))
                    .among(Simultaneous.of(terms.quantities(term).selection(), term));
            out.attempt(notes, () -> test(term, out, notes, step));
        }
        family.adjust();
        adjustByMaxima(runner.span(0.6, 1));
    }

    private Heading heading(PermutationDesign fitted, Term term) {
        int samples = design.kind() == PermutationDesign.Kind.LABELS
                ? term.comparison().samples()
                : 1;
        return new Heading(
                term.heading().key(),
                term.heading().term(),
                fitted.label(samples),
                fitted.quantity(terms.quantities(term), samples));
    }

    private Batch batch(Moves moves) {
        return batches.computeIfAbsent(members.size() > 1 ? moves.key() : List.of(), key -> {
            Trials trials = new Trials(
                    moves.arrangements(),
                    moves.rowsTouched(),
                    settings,
                    stream,
                    members.size(),
                    !run.recomputed().isEmpty());
            run.requireReplicates(
                    trials.count(),
                    trials.isExact()
                            ? "Set option " + PermutationOptions.ENUMERATE + " to 'never'"
                            : "Lower option " + RunOptions.REPLICATES);
            if (batches.isEmpty() && byMaxima) {
                trials.keep();
            }
            return new Batch(trials, new MaxT(trials));
        });
    }

    private void test(Term term, ResultWriter out, Notes notes, Runner runner) {
        TermData given = terms.extract(term, notes);
        given.sample().describe(notes);
        Moves moves = Moves.of(
                design, given, !table.column(term.column()).spec().type().isNumeric());
        TermData data = moves.data();
        Values values = data.values();
        Batch batch = batch(moves);
        Trials trials = batch.trials();
        PermutationDesign fitted = fit(term, moves, trials, notes);
        Heading heading = heading(fitted, term);
        ShiftedTests tests = new ShiftedTests(fitted, values, trials);
        Hypothesis hypothesis = tests.atNullValue();
        Recorder recorder = fitted.correction() == Correction.NONE
                ? run.recorder(List.of(heading))
                : run.correctedRecorder(List.of(heading));
        if (Double.isNaN(hypothesis.observed().value())) {
            throw new UndefinedException(
                    design.isClustered() && design.isPivotal() && data.units().smallestSample() < 2
                            ? "A sample of one cluster shows no variation. Use the statistic 'mean'."
                            : design.spec().whyUndefined(values.samples()));
        }
        Effect effect = new Effect(tests, moves, hypothesis.observed().value(), out.tails());
        double estimate = effect.estimate();
        boolean omnibus = design.isOmnibus(values.samples());
        boolean bounded = !omnibus && wantsInterval(notes);
        NullDistribution nulls = hypothesis.distribution(recorder, runner.span(0, bounded ? 0.2 : 1));
        out.named(heading, tests.method());
        Interval interval = effect.describe(out, terms.quantities(term), bounded, notes, runner.span(0.2, 1));
        tests.release();
        Assumptions.note(moves, fitted, tests.bound().isPresent(), notes);
        Alternative alternative = omnibus ? Alternative.GREATER : settings.get(StatisticOptions.ALTERNATIVE);
        out.estimate(estimate).rows(data.sample().observations());

        double least = tests.bound()
                .map(bound -> out.tails().pValue(nulls.observed(), bound::below))
                .orElse(0.0);
        TestFamily.Tested tested =
                family.add(out, fitted.axis(values.samples()), nulls, alternative, least, notes, List.of(interval));
        if (byMaxima) {
            batch.maxT()
                    .add(
                            again -> {
                                double[] replicates =
                                        hypothesis.distribution(recorder, again).replicates();
                                tests.release();
                                return replicates;
                            },
                            nulls,
                            fitted,
                            alternative,
                            tested);
        }
    }

    private PermutationDesign fit(Term term, Moves moves, Trials trials, Notes notes) {
        if (design.isPivotal()) {
            CompleteRows.requireSquarable(term.column(), moves.data().values().x());
        }
        PermutationDesign fitted = design.fittedTo(moves.data(), moves.deals(trials));
        return fitted.correction() != Correction.NONE
                        && !trials.isExact()
                        && run.mergesUncorrected(heading(fitted, term), notes)
                ? fitted.with(Correction.NONE)
                : fitted;
    }

    private boolean wantsInterval(Notes notes) {
        Effort effort = settings.get(PermutationOptions.SHIFT_INTERVAL);
        if (design.hasShift() && effort == Effort.AUTO && members.size() > MOST_INTERVALS_UNASKED) {
            notes.remark("For intervals, set option " + PermutationOptions.SHIFT_INTERVAL + " to 'always'.");
            return false;
        }
        return design.hasShift() && effort != Effort.NEVER;
    }

    /** Batches split the error rate in proportion to their tests, by Bonferroni's inequality. */
    private void adjustByMaxima(Runner runner) {
        double tests =
                batches.values().stream().mapToInt(batch -> batch.maxT().size()).sum();
        int index = 0;
        for (Batch batch : batches.values()) {
            MaxT maxT = batch.maxT();
            if (tests > 1) {
                maxT.adjust(runner.step(index++, batches.size()), (tested, p) -> {
                    tested.set(Fields.MAX_T, Math.min(1, Math.max(tested.pValue(), p * tests / maxT.size())));
                    if (maxT.size() < tests) {
                        tested.set(Gloss.BATCHED, 1);
                    }
                });
            }
        }
    }
}
