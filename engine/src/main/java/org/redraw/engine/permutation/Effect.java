package org.redraw.engine.permutation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Superiority;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Quantities;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.ColumnSpec;

/** What is estimated beside one test, and its interval. */
final class Effect {
    static final ColumnSpec SUPERIORITY = Fields.number("P(X > Y)");

    /** Where two rows tie more often than this, a shift of the one sample is no model of the other. */
    private static final double MOST_TIED_PAIRS = 0.1;

    private static final int FEWEST_ROWS_TO_JUDGE_TIES = 10;

    private final PermutationDesign design;
    private final TermData data;
    private final Values values;
    private final Trials trials;
    private final ShiftedTests tests;
    private @Nullable ShiftInterval shifts;

    Effect(ShiftedTests tests, TermData data) {
        this.tests = tests;
        this.design = tests.design();
        this.data = data;
        this.values = tests.values();
        this.trials = tests.trials();
    }

    /** For the column Estimate, which for a statistic that estimates nothing is its value before any rescaling. */
    double estimate(double observed) {
        if (design.isOmnibus(values) || design.spec().is(Statistic.Trait.TEST_ONLY)) {
            PermutationDesign unscaled = design.isPivotal() ? design.with(Correction.NONE) : design.locating();
            return design.rescaling().isEmpty()
                    ? observed
                    : unscaled.test(values.shiftedExactly(design.nullValue()), trials)
                            .observed()
                            .value();
        }
        double plain = Estimate.of(design.spec(), values).value();
        if (!design.estimatesWithinStrata()) {
            return plain;
        }
        if (design.kind() != PermutationDesign.Kind.ASSOCIATION) {
            return design.hasKnownCentre() ? shifts().quickEstimate() : shifts().estimate();
        }
        StudentizedAssociation within = new StudentizedAssociation(design.spec(), values, design.strata());
        return design.spec().is(PermutationForm.COVARIANCE) ? within.covariance() : within.correlation();
    }

    private ShiftInterval shifts() {
        if (shifts == null) {
            shifts = new ShiftInterval(tests);
        }
        return shifts;
    }

    /** Tells the writer what is estimated and tested, and returns the interval if one is wanted. */
    Interval describe(ResultWriter out, Quantities words, boolean bounded, Notes notes, Runner runner) {
        if (design.isOmnibus(values) || !design.hasShift()) {
            out.with(row -> row.text(Gloss.HYPOTHESIS, design.hypothesis()));
            if (design.isOmnibus(values)) {
                out.with(row -> Gloss.estimate(row, Double.NaN));
            }
            return Interval.NONE;
        }
        if (bounded) {
            IntervalRules.remarkOnOwn(design.settings().get(IntervalOptions.INTERVAL), notes);
        }
        if (tiesVoidTheShift()) {
            return superiority(out, words, bounded, notes);
        }
        double shift = bounded ? shifts().estimate() : shifts().quickEstimate();
        out.with(row -> Gloss.estimate(row, shift).number(Gloss.NULL_VALUE, design.nullValue()));
        if (!bounded) {
            return Interval.NONE;
        }
        out.with(row -> row.number(Fields.SHIFT, shift));
        return ofRareEvents(out.tails(), notes).orElseGet(() -> invert(shift, out.tails(), notes, runner));
    }

    /** Shifted zeros are no model of more or fewer events. */
    private Optional<Interval> ofRareEvents(Tails tails, Notes notes) {
        StatisticSpec located = design.locating().spec();
        if (design.isStratified() || !located.is(PermutationForm.MEAN)) {
            return Optional.empty();
        }
        Automatic automatic = Automatic.of(
                new TermData(data.sample(), located, data.columnsInRun(), data.timed(), data.paired()), tails);
        return automatic.replaces("shift's", notes) ? automatic.interval(notes) : Optional.empty();
    }

    private boolean tiesVoidTheShift() {
        if (!design.spec().is(PermutationForm.RANK_SUM)
                || values.samples() != 2
                || design.nullValue() != 0
                || values.smallestSample() < FEWEST_ROWS_TO_JUDGE_TIES) {
            return false;
        }
        Distribution sorted = new Distribution(values.x());
        double pairs = 0;
        int equalBefore = 0;
        for (int rank = 1; rank < sorted.size(); rank++) {
            equalBefore = sorted.at(rank) == sorted.at(rank - 1) ? equalBefore + 1 : 0;
            pairs += equalBefore;
        }
        return pairs > MOST_TIED_PAIRS * sorted.size() * (sorted.size() - 1) / 2;
    }

    private Interval superiority(ResultWriter out, Quantities words, boolean bounded, Notes notes) {
        Superiority chance = Superiority.of(
                design.strata().map(strata -> strata.split(values)).orElse(List.of(values)));
        String within = design.isStratified() ? " within strata" : "";
        Quantity quantity = new Quantity(
                "P(X > Y)" + within,
                "chance that " + Heading.quoted(words.column()) + " is higher in the first of two samples ("
                        + words.comparison().words() + ")" + within + ", with ties as half,",
                0.5);
        out.named(out.heading().of(quantity), design.method(trials.isExact() ? "exact " : "random "))
                .with(row -> Gloss.estimate(row, chance.estimate())
                        .number(Gloss.NULL_VALUE, 0.5)
                        .number(SUPERIORITY, chance.estimate()));
        notes.remark("So many values tie that a shift has no meaning. P(X > Y) is the chance that a row of the first"
                + " sample exceeds one of the second, with ties as half.");
        return bounded ? chance.interval(out.tails()) : Interval.NONE;
    }

    private Interval invert(double shift, Tails tails, Notes notes, Runner runner) {
        Limits limits = shifts().limits(shift, tails, runner);
        if (design.settings().get(HypothesisOptions.TWO_SIDED) == TwoSidedRule.ABSOLUTE) {
            notes.remark("The interval inverts the test with a doubled tail.");
        }
        if (limits.lower().value() == Double.NEGATIVE_INFINITY && limits.upper().value() == Double.POSITIVE_INFINITY) {
            notes.remark("No shift can be rejected at this level.");
        }
        return Interval.of("shift, by inverting the test", limits);
    }
}
