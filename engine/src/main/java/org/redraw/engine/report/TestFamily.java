package org.redraw.engine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.inference.FalseDiscoveries;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.inference.PValue;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** Writes the tests of one group, and adjusts their p-values together. */
public final class TestFamily {
    /** For a test of rows that resemble their neighbours. */
    public static final String DEPENDENCE_REMEDY = "Name any batches in option " + HypothesisOptions.CLUSTERS
            + "; for a time series, use the bootstrap with a block scheme.";

    private static final ColumnSpec EXTREME_COUNT = Fields.integer("Extreme Count");
    private static final ColumnSpec P_LOWER = Fields.number("P-Value Lower");
    private static final ColumnSpec P_UPPER = Fields.number("P-Value Upper");

    private final Run run;
    private final TwoSidedRule rule;
    private final double level;
    private final int members;
    private final List<Tested> tests = new ArrayList<>();

    /** A test's summary rows, still open, and its p-value. */
    public record Tested(List<TableBuilder.Row> rows, double pValue) {
        public void set(ColumnSpec column, double value) {
            rows.forEach(row -> row.number(column, value));
        }
    }

    public TestFamily(Run run, Settings settings, int members) {
        this.members = members;
        this.run = run;
        this.rule = settings.get(HypothesisOptions.TWO_SIDED);
        this.level = settings.get(RunOptions.LEVEL);
    }

    /** The tables of a test, with any columns of its own. */
    public static Map<Output, TableSpec> outputs(ColumnSpec... own) {
        Stream<ColumnSpec> shared = Stream.of(
                Fields.ALTERNATIVE,
                Fields.TEST_STATISTIC,
                EXTREME_COUNT,
                P_LOWER,
                P_UPPER,
                Fields.UNDEFINED,
                Fields.BH);
        return Map.of(
                Output.SUMMARY,
                Fields.summary(Stream.of(shared, Arrays.stream(own), Stream.of(Fields.ADJUSTED_P))
                        .flatMap(columns -> columns)
                        .toList()),
                Output.REPLICATES,
                Fields.replicates(List.of()));
    }

    /**
     * Writes a row for each interval. Throws {@link UndefinedException}, with nothing written, if no replicate is defined.
     *
     * @param axis names the test statistic
     */
    public Tested add(
            ResultWriter out,
            String axis,
            NullDistribution nulls,
            Alternative alternative,
            Notes notes,
            List<Interval> intervals) {
        return add(out, axis, nulls, alternative, 0, notes, intervals);
    }

    /** The same for a test whose p-value is at least that of another. */
    public Tested add(
            ResultWriter out,
            String axis,
            NullDistribution nulls,
            Alternative alternative,
            double least,
            Notes notes,
            List<Interval> intervals) {
        PValue p = nulls.pValue(alternative, rule);
        int replicates = nulls.replicates().length;
        if (p.total() == 0) {
            throw new UndefinedException("The statistic is undefined in every replicate. Use more rows.");
        }
        notes.countUndefined(replicates - p.total(), replicates);
        if (least <= p.value()) {
            remarkOnResolution(p, out.family(), notes);
        }
        out.with(row -> row.integer(EXTREME_COUNT, p.extreme())
                .number(P_LOWER, Math.max(least, p.lower(level)))
                .number(P_UPPER, Math.max(least, p.upper(level))));
        if (!nulls.exact()) {
            out.with(row -> row.integer(Fields.SEED, run.seed()));
        }
        return write(out, new Verdict(axis, alternative, rule, Math.max(least, p.value())), nulls, notes, intervals);
    }

    /** For a t whose replicates give only its standard error, and whose p-value is Student's. */
    public Tested addStudent(
            ResultWriter out, NullDistribution pivots, double degrees, Notes notes, Interval interval) {
        Tails tails = Tails.of(run.settings());
        Verdict verdict = new Verdict(
                "t", tails.alternative(), TwoSidedRule.ABSOLUTE, tails.studentP(pivots.observed(), degrees));
        return write(out, verdict, pivots, notes, List.of(interval));
    }

    private record Verdict(String axis, Alternative alternative, TwoSidedRule rule, double pValue) {}

    private Tested write(
            ResultWriter out, Verdict verdict, NullDistribution nulls, Notes notes, List<Interval> intervals) {
        Alternative alternative = verdict.alternative();
        out.with(row -> row.number(Fields.P_VALUE, verdict.pValue())
                .number(Fields.LEVEL, level)
                .integer(Fields.REPLICATES, nulls.replicates().length)
                .text(
                        Fields.ALTERNATIVE,
                        alternative.label()
                                + (alternative == Alternative.TWO_SIDED
                                        ? " (" + verdict.rule().label() + ")"
                                        : ""))
                .text(Gloss.TEST, verdict.axis())
                .number(Fields.TEST_STATISTIC, nulls.observed())
                .integer(
                        Fields.UNDEFINED,
                        Arrays.stream(nulls.replicates()).filter(Double::isNaN).count()));
        out.family()
                .ifPresent(family -> out.with(row ->
                        row.number(Fields.ADJUSTED_P, family.multiplicity().adjust(verdict.pValue()))));
        tests.add(new Tested(
                intervals.stream()
                        .flatMap(interval -> out.add(interval, notes).stream())
                        .toList(),
                verdict.pValue()));
        out.list(nulls.replicates(), (row, replicate) -> {});
        out.show(rows -> Figures.histogram(
                out.heading(),
                rows,
                verdict.axis() + " under the null hypothesis",
                new Distribution(nulls.replicates()),
                Double.isFinite(nulls.observed())
                        ? List.of(new Figure.Marker("Observed", nulls.observed()))
                        : List.of(),
                List.of(),
                nulls.tails(alternative, verdict.rule())));
        return tests.get(tests.size() - 1);
    }

    private void remarkOnResolution(PValue p, Optional<Simultaneous> family, Notes notes) {
        double size = 1 - level;
        DoubleUnaryOperator adjusted =
                own -> family.map(all -> all.multiplicity().adjust(own)).orElse(own);
        double smallest =
                adjusted.applyAsDouble(new PValue(p.exact() ? 1 : 0, p.total(), p.factor(), p.exact()).value());
        String name = family.isPresent() ? "adjusted p-value" : "p-value";
        String trials = "With " + Notes.count(p.total(), p.exact() ? "arrangement" : "replicate");
        String more = wayToMore(p);
        // Under the absolute rule an arrangement ties with its mirror image.
        boolean atFloor = p.exact() ? p.extreme() * p.factor() <= 2 : p.extreme() == 0;
        if (smallest > size + 1e-12) {
            notes.warn(
                    Concern.FEW_REPLICATES,
                    trials + " the " + name + " cannot fall below " + Notes.rounded(smallest)
                            + ", so a large one is no evidence for the null hypothesis. To test at this level, "
                            + more);
        } else if (atFloor && family.isEmpty() && p.value() <= size && p.value() * members > size + 1e-12) {
            String text = trials + " this p-value cannot fall below " + Notes.rounded(p.value())
                    + ", so the BH p-value finds an effect only if "
                    + (long) Math.ceil(p.value() * members / size - 1e-9)
                    + " of the " + members + " tests are as clear. "
                    + (run.table(Output.SUMMARY).has(Fields.MAX_T) ? "Use the max-T p-value, or " : "To find fewer, ")
                    + more;
            if (p.exact()) {
                notes.warn(Concern.FEW_REPLICATES, text);
            } else {
                notes.remark(text);
            }
        } else if (adjusted.applyAsDouble(p.lower(level)) < size && size < adjusted.applyAsDouble(p.upper(level))) {
            notes.remark("Another seed could move the " + name + " across " + Notes.rounded(size)
                    + "; more replicates would settle it.");
        }
    }

    private String wayToMore(PValue p) {
        return p.exact()
                ? "collect more "
                        + (run.settings().get(HypothesisOptions.CLUSTERS).isPresent() ? "clusters." : "rows.")
                : "raise option " + RunOptions.REPLICATES + ".";
    }

    /** Adds Benjamini and Hochberg's p-values, if there are several tests. */
    public void adjust() {
        double[] adjusted = FalseDiscoveries.adjust(
                tests.stream().mapToDouble(Tested::pValue).toArray());
        for (int test = 0; adjusted.length > 1 && test < adjusted.length; test++) {
            tests.get(test).set(Fields.BH, adjusted[test]);
        }
    }
}
