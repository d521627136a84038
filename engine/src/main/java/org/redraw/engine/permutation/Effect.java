package org.redraw.engine.permutation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.UnevenStrata;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Superiority;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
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
    static final ColumnSpec CRAMERS_V = Fields.number("Cramér's V");

    /** Where two rows tie more often than this, a shift of the one sample is no model of the other. */
    private static final double MOST_TIED_PAIRS = 0.1;

    private static final int FEWEST_ROWS_TO_JUDGE_TIES = 10;

    /** By how much the strata may move a correlation. */
    private static final double HARMLESS_CONFOUNDING = 0.1;

    private final PermutationDesign design;
    private final TermData data;
    private final Values values;
    private final boolean pairsOutcomes;
    private final double observed;
    private final Tails tails;
    private final Trials trials;
    private final ShiftedTests tests;
    private @Nullable ShiftInterval shifts;

    Effect(ShiftedTests tests, Moves moves, double observed, Tails tails) {
        this.observed = observed;
        this.tails = tails;
        this.tests = tests;
        this.design = tests.design();
        this.data = moves.data();
        this.pairsOutcomes = moves.pairsOutcomes();
        this.values = tests.values();
        this.trials = tests.trials();
    }

    /** For the column Estimate, which for a statistic that estimates nothing is its value before any rescaling. */
    double estimate() {
        if (design.substitutes()) {
            return design.asked().is(Statistic.Trait.LABELS) ? cramersV() : unchecked(design.asked());
        }
        if (design.isOmnibus(values.samples()) || design.spec().is(Statistic.Trait.TEST_ONLY)) {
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
        StudentizedAssociation within = new StudentizedAssociation(design.spec(), values, design.levels(values.size()));
        return design.spec().is(PermutationForm.COVARIANCE) ? within.covariance() : within.correlation();
    }

    /** A contrast without a value, such as an odds ratio with an empty cell, still has its test. */
    private double unchecked(StatisticSpec spec) {
        double value = spec.bind(values).evaluate(Vectors.ones(values.size()));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double cramersV() {
        return Math.min(
                1, Math.sqrt(observed / (double) data.sample().observations() / (LabelTable.fewerLabels(values) - 1)));
    }

    private ShiftInterval shifts() {
        if (shifts == null) {
            shifts = new ShiftInterval(tests);
        }
        return shifts;
    }

    /** Tells the writer what is estimated and tested, and returns the interval if one is wanted. */
    Interval describe(ResultWriter out, Quantities words, boolean bounded, Notes notes, Runner runner) {
        boolean omnibus = design.isOmnibus(values.samples());
        if (design.isStratified() && !omnibus && (design.substitutes() || !design.estimatesWithinStrata())) {
            checkStrata(notes);
        }
        if (omnibus || !design.hasShift()) {
            return withoutShift(out, notes);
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
        if (pairsOutcomes) {
            return automatic(design.locating().spec(), notes);
        }
        return ofRareEvents(notes).orElseGet(() -> invert(shift, notes, runner));
    }

    private Interval withoutShift(ResultWriter out, Notes notes) {
        boolean omnibus = design.isOmnibus(values.samples());
        boolean estimated = !omnibus
                && (design.substitutes()
                        || design.comparesAComposite()
                        || design.settings().get(PermutationOptions.STATISTIC) == Statistic.EXPRESSION);
        if (!estimated
                || !(design.spec().is(Statistic.Trait.TEST_ONLY)
                        || design.spec().isAdditive()
                        || design.testsTheStatisticAlone())) {
            out.with(row -> row.text(Gloss.HYPOTHESIS, design.hypothesis()));
        } else {
            out.with(row ->
                    row.number(Gloss.NULL_VALUE, design.asked().contrast().neutral()));
        }
        if (design.spec().is(Statistic.Trait.LABELS)) {
            out.with(row -> Gloss.estimate(row, cramersV()).number(CRAMERS_V, cramersV()));
        } else if (omnibus) {
            out.with(row -> Gloss.estimate(row, Double.NaN));
        }
        return estimated ? automatic(design.asked(), notes) : Interval.NONE;
    }

    /** Of an estimate over all rows, for which no test is inverted. */
    private Interval automatic(StatisticSpec spec, Notes notes) {
        requireOneDirection(spec);
        if (Double.isNaN(unchecked(spec))) {
            notes.remark(spec.whyUndefined(values.samples()));
        }

        if (design.settings().get(PermutationOptions.SHIFT_INTERVAL) == Effort.NEVER
                || data.units().smallestSample() < 2) {
            return Interval.NONE;
        }
        try {
            TermData own = dataOf(spec);
            Optional<Interval> interval = Automatic.of(own, tails).interval(notes);
            interval.ifPresent(found -> new Diagnosis(own).check(found, notes));
            interval.ifPresent(any -> notes.remark(
                    "The interval is the bootstrap's automatic one, and can disagree with a p-value near the level."));
            return interval.orElse(Interval.NONE);
        } catch (UndefinedException undefined) {
            notes.remark(undefined.reason());
            return Interval.NONE;
        }
    }

    private TermData dataOf(StatisticSpec spec) {
        return new TermData(data.sample(), spec, data.columnsInRun(), data.timed(), data.paired());
    }

    /** Over a negative reference, a larger ratio is a smaller difference. */
    private void requireOneDirection(StatisticSpec spec) {
        boolean relative = spec.contrast() == Contrast.RATIO || spec.contrast() == Contrast.RELATIVE_CHANGE;
        if (relative
                && tails.alternative() != Alternative.TWO_SIDED
                && Estimate.of(spec, values.only(1)).value() < 0) {
            throw new UndefinedException(
                    "The second sample's " + spec.label() + " is negative, so a one-sided test of the "
                            + spec.contrast().label() + " has no clear direction. Test the difference.");
        }
    }

    /** For an estimate over all rows, beside a test within strata. */
    private void checkStrata(Notes notes) {
        if (values.samples() == 2) {
            UnevenStrata.check(data.sample(), "Use the difference of means", notes);
        } else if (Math.abs(rankCorrelation(design.levels(values.size()))
                        - rankCorrelation(StrataLevels.ofOne(values.size())))
                > HARMLESS_CONFOUNDING) {
            UnevenStrata.warn("The strata differ in both columns", "Use Spearman's correlation", notes);
        }
    }

    private double rankCorrelation(StrataLevels within) {
        return new StudentizedAssociation(StatisticSpec.of(Statistic.SPEARMAN), values, within).correlation();
    }

    /** Shifted zeros are no model of more or fewer events. */
    private Optional<Interval> ofRareEvents(Notes notes) {
        StatisticSpec located = design.locating().spec();
        if (design.isStratified() || !located.is(PermutationForm.MEAN)) {
            return Optional.empty();
        }
        Automatic automatic = Automatic.of(dataOf(located), tails);
        return automatic.replaces("shift's", notes) ? automatic.interval(notes) : Optional.empty();
    }

    private boolean tiesVoidTheShift() {
        if (!design.spec().is(PermutationForm.RANK_SUM)
                || values.samples() != 2
                || design.nullValue() != 0
                || (values.weights().isEmpty() && values.smallestSample() < FEWEST_ROWS_TO_JUDGE_TIES)) {
            return false;
        }
        Ordering rising = new Ordering(values.x(), 0, values.size());
        double[] counts = values.rowWeights();
        double pairs = 0;
        double equalBefore = 0;
        for (int rank = 0; rank < counts.length; rank++) {
            double own = counts[rising.row(rank)];
            equalBefore = rank > 0 && rising.sorted()[rank] == rising.sorted()[rank - 1] ? equalBefore : 0;
            pairs += own * (equalBefore + (own - 1) / 2);
            equalBefore += own;
        }
        double all = (double) data.sample().observations();
        return pairs > MOST_TIED_PAIRS * all * (all - 1) / 2;
    }

    private Interval superiority(ResultWriter out, Quantities words, boolean bounded, Notes notes) {
        StatisticSpec overAllRows = StatisticSpec.of(Statistic.MEAN).with(Contrast.SUPERIORITY);
        Optional<Superiority> ofRows = design.deals().isPresent()
                ? Optional.empty()
                : Optional.of(Superiority.of(
                        design.strata().map(strata -> strata.split(values)).orElse(List.of(values))));
        double chance = ofRows.map(Superiority::estimate).orElseGet(() -> unchecked(overAllRows));
        if (design.isStratified() && ofRows.isEmpty()) {
            checkStrata(notes);
        }
        String within = design.strata().isPresent() ? " within strata" : "";
        Quantity quantity = new Quantity(
                "P(X > Y)" + within,
                "chance that " + Heading.quoted(words.column()) + " is higher in the first of two samples ("
                        + words.comparison().words() + ")" + within + ", with ties as half,",
                0.5);
        out.named(out.heading().of(quantity), tests.method())
                .with(row -> Gloss.estimate(row, chance)
                        .number(Gloss.NULL_VALUE, 0.5)
                        .number(SUPERIORITY, chance));
        notes.remark("So many values tie that a shift has no meaning. P(X > Y) is the chance that a row of the first"
                + " sample exceeds one of the second, with ties as half.");
        return bounded
                ? ofRows.map(known -> known.interval(tails)).orElseGet(() -> automatic(overAllRows, notes))
                : Interval.NONE;
    }

    private Interval invert(double shift, Notes notes, Runner runner) {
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
