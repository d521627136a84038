package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.PermutationScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Quantities;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * What is rearranged, and by which statistic the arrangements are compared. Strata, deals and correction are one term's.
 *
 * @param asked what is estimated
 * @param spec what is permuted
 * @param strata empty where there are deals, which know their own
 */
record PermutationDesign(
        Kind kind,
        StatisticSpec asked,
        StatisticSpec spec,
        Settings settings,
        Optional<StrataLayout> strata,
        Optional<Deals> deals,
        Correction correction) {

    enum Kind {
        /** Rows change samples. */
        LABELS,
        /** Values, or paired differences, change signs. */
        SIGNS,
        /** The second column changes rows. */
        ASSOCIATION
    }

    /** Infers the kind from the columns' roles, and refuses what does not go with it. */
    static PermutationDesign of(Selection selection) {
        Kind kind = selection.hasSamples() ? Kind.LABELS : selection.isTwoColumns() ? Kind.ASSOCIATION : Kind.SIGNS;
        Settings settings = selection.settings();
        StatisticSpec asked = selection.specs().get(0);
        PermutationDesign design = new PermutationDesign(
                kind, asked, permuted(asked, selection), settings, Optional.empty(), Optional.empty(), Correction.NONE);
        if (kind == Kind.ASSOCIATION && !asked.is(Statistic.Trait.ASSOCIATION) && !asked.is(Statistic.Trait.LABELS)) {
            throw new InputException("The " + asked.label()
                    + " measures no association, so rearranging one column does not test it. Compare it between the samples of option "
                    + StatisticOptions.SAMPLES + ", or use the bootstrap test.");
        }
        if (kind == Kind.LABELS && design.spec().is(PermutationForm.SIGN)) {
            throw new InputException("The statistic 'sign' tests one sample or pairs. Match the rows with option "
                    + HypothesisOptions.PAIRS + ", or use 'median' or 'rank-sum' for independent samples.");
        }
        if (kind == Kind.SIGNS && !design.statistic().is(Statistic.Trait.ODD)) {
            throw new InputException("One sample, or paired differences, cannot be tested by the statistic '"
                    + design.statistic().word() + "'. Choose from "
                    + Notes.some(Arrays.stream(Statistic.values())
                            .filter(each -> each.is(Statistic.Trait.ODD))
                            .map(Statistic::word)
                            .toList())
                    + ", or name independent samples in option "
                    + StatisticOptions.SAMPLES + ".");
        }

        return design;
    }

    /**
     * Every contrast is neutral just where the difference is 0, so the difference is tested, with its corrections. Only
     * the ratio of a plain statistic is permuted itself.
     */
    private static StatisticSpec permuted(StatisticSpec asked, Selection selection) {
        if (asked.is(Statistic.Trait.LABELS)) {
            return StatisticSpec.of(Statistic.CHI_SQUARE);
        }
        StatisticSpec difference = asked.with(Contrast.DIFFERENCE);
        boolean byT = asked.statistic() == Statistic.MEAN
                || (asked.is(SumForm.MEAN) && selection.design().has(Role.CLUSTERS));
        return switch (asked.contrast()) {
            case DIFFERENCE -> asked;
            case RATIO -> isComposite(asked) ? difference : asked;
            case SUPERIORITY -> StatisticSpec.of(Statistic.RANK_SUM);
            case ODDS_RATIO -> selection.design().has(Role.CLUSTERS) ? StatisticSpec.of(Statistic.T) : difference;
            case RELATIVE_CHANGE, STANDARDIZED -> byT ? StatisticSpec.of(Statistic.T) : difference;
        };
    }

    private static boolean isComposite(StatisticSpec spec) {
        return spec.is(Statistic.Trait.TWO_COLUMNS) || spec.formula().isPresent() || spec.statistic() == Statistic.GINI;
    }

    /** Whether samples are compared in a statistic of several others, whose variance differs with theirs. */
    boolean comparesAComposite() {
        return kind == Kind.LABELS && isComposite(spec);
    }

    /** Whether the samples may differ in all but the statistic. */
    boolean testsTheStatisticAlone() {
        return correction == Correction.STUDENTIZED
                || correction == Correction.SKEW
                || (correction == Correction.ALIGNED && comparesAComposite());
    }

    /** Whether another statistic is permuted than the one that is estimated. */
    boolean substitutes() {
        return !asked.equals(spec);
    }

    /** The design for one term's data. */
    PermutationDesign fittedTo(TermData data, Optional<Deals> dealt) {
        Optional<StrataLayout> own =
                isStratified() && dealt.isEmpty() ? Optional.of(new StrataLayout(data.sample())) : Optional.empty();
        PermutationDesign plain = new PermutationDesign(kind, asked, spec, settings, own, dealt, Correction.NONE);
        return plain.with(Corrections.choose(plain, data));
    }

    PermutationDesign with(Correction other) {
        return new PermutationDesign(kind, asked, spec, settings, strata, deals, other);
    }

    double nullValue() {
        return settings.get(HypothesisOptions.NULL_VALUE).orElse(0.0);
    }

    Values aligned(Values values) {
        return strata.map(each -> each.levels.aligned(values)).orElse(values);
    }

    /** Of single rows. */
    StrataLevels levels(int rows) {
        return strata.map(each -> each.levels).orElseGet(() -> StrataLevels.ofOne(rows));
    }

    /** Plain rows with the samples' spreads and shapes. */
    Values outline(Values values) {
        return deals.map(each -> Outline.of(each, values)).orElseGet(() -> aligned(values));
    }

    boolean shiftsInACircle() {
        return PermutationOptions.SHIFTS_IN_A_CIRCLE.holds(settings);
    }

    boolean shufflesBlocks() {
        return settings.get(PermutationOptions.SCHEME) == PermutationScheme.BLOCKS;
    }

    boolean isOfSeries() {
        return shiftsInACircle() || shufflesBlocks();
    }

    boolean isClustered() {
        return settings.get(HypothesisOptions.CLUSTERS).isPresent();
    }

    Statistic statistic() {
        return spec.statistic();
    }

    boolean isRatio() {
        return spec.contrast() == Contrast.RATIO;
    }

    boolean isStratified() {
        return settings.get(PermutationOptions.STRATA).isPresent();
    }

    /** Whether the arrangements have a known middle; unbalanced strata move it away from 0. */
    boolean hasKnownCentre() {
        return !isStratified() || (spec.is(Statistic.Trait.LINEAR) && !comparesAComposite());
    }

    /** Whether the statistic is on one scale whatever the column. */
    boolean isPivotal() {
        return spec.is(Statistic.Trait.TEST_ONLY)
                && !spec.is(Statistic.Trait.RESISTANT)
                && !spec.is(Statistic.Trait.LABELS);
    }

    /** Whether the statistic compares where the bulk of the values lies. */
    boolean locates() {
        return (spec.is(Statistic.Trait.TEST_ONLY) && !spec.is(Statistic.Trait.LABELS))
                || (spec.is(Statistic.Trait.LOCATION) && !spec.is(Statistic.Trait.EXTREME));
    }

    boolean hasShift() {
        return PermutationOptions.HAS_SHIFT.holds(settings);
    }

    /** More than two samples differ in no direction and by no one amount, so any setting that asks for those needs two. */
    Comparison.Arity arity() {
        boolean directed = settings.get(PermutationOptions.SHIFT_INTERVAL) == Effort.ALWAYS
                || Stream.of(
                                StatisticOptions.ALTERNATIVE,
                                StatisticOptions.CONTRAST,
                                HypothesisOptions.NULL_VALUE,
                                HypothesisOptions.TWO_SIDED)
                        .anyMatch(settings.changed()::contains);

        return kind != Kind.LABELS || directed || statistic() == Statistic.SUM
                ? Comparison.Arity.TWO
                : Comparison.Arity.ANY;
    }

    /** Whether only large values speak against the null hypothesis. */
    boolean isOmnibus(int samples) {
        return samples > 2 || statistic() == Statistic.F || spec.is(Statistic.Trait.LABELS);
    }

    /** The test of these values as they are. */
    Hypothesis test(Values values, Trials trials) {
        if (deals.isEmpty()) {
            return new RowStatistics(this, values, trials).test();
        }
        Supplier<DealtStatistic> statistic = DealtStatistic.of(this, deals.get(), values);
        return new Hypothesis(trials, statistic.get().observed(), () -> trials.ofDeals(deals.get(), statistic));
    }

    /** The name in the Statistic column. */
    String label(int samples) {
        return substitutes() ? asked.label() : permutedLabel(samples);
    }

    /** Names the test statistic. */
    String axis(int samples) {
        return rescaling().map(word -> word + " ").orElse("") + permutedLabel(samples);
    }

    private String permutedLabel(int samples) {
        return switch (statistic()) {
            case RANK_SUM -> kind == Kind.SIGNS ? "signed rank sum" : samples > 2 ? "Kruskal-Wallis H" : "rank sum";
            case SIGN -> "positive signs";
            case CHI_SQUARE -> spec.label();
            case T, POOLED_T, F ->
                samples <= 2
                        ? spec.label()
                        : correction != Correction.STUDENTIZED ? "F" : strata.isPresent() ? "Wald's F" : "Welch's F";
            default -> (samples > 2 ? "dispersion of the " : "") + spec.label();
        };
    }

    /** The design whose statistic estimates the shift. */
    PermutationDesign locating() {
        if (isPivotal()) {
            return new PermutationDesign(
                    kind, asked, StatisticSpec.of(Statistic.MEAN), settings, strata, deals, Correction.NONE);
        }
        return with(
                isStratified() && !hasKnownCentre() && correction != Correction.NONE
                        ? Correction.ALIGNED
                        : Correction.NONE);
    }

    /** Whether the shift's estimate is not simply the statistic on the data. */
    boolean searchesForShift() {
        return statistic() == Statistic.RANK_SUM
                || (isStratified() && (hasKnownCentre() || correction != Correction.NONE));
    }

    /** Whether the estimate is free of the strata's imbalance. */
    boolean estimatesWithinStrata() {
        return isStratified()
                && !isRatio()
                && !spec.is(PermutationForm.SUM)
                && (locates() || hasKnownCentre())
                && locating().searchesForShift();
    }

    /** What is estimated beside the test; nothing if only large values count. */
    Optional<Quantity> quantity(Quantities words, int samples) {
        if (spec.is(Statistic.Trait.LABELS)) {
            return Optional.of(strength(words));
        }
        if (isOmnibus(samples)) {
            return Optional.empty();
        }
        if (substitutes()) {
            return Optional.of(words.of(asked));
        }
        PermutationDesign locating = locating();
        Quantity plain = statistic() == Statistic.RANK_SUM
                ? words.ofRanks()
                : words.of(spec.is(PermutationForm.SIGN) ? StatisticSpec.of(Statistic.MEDIAN) : locating.spec());
        return Optional.of(
                estimatesWithinStrata()
                        ? new Quantity(plain.name() + " within strata", plain.phrase() + " within strata")
                        : plain);
    }

    private static Quantity strength(Quantities words) {
        StatisticSpec strength = StatisticSpec.of(Statistic.CRAMERS_V);
        return words.selection().hasSamples()
                ? new Quantity(
                        strength.label(),
                        strength.label() + " of " + Heading.quoted(words.column()) + " by "
                                + Heading.quoted(words.selection().samples().orElseThrow()) + " ("
                                + words.comparison().name() + ")")
                : words.of(strength);
    }

    /** The null hypothesis of a test that is not of a shift, as a clause. */
    String hypothesis() {
        return switch (kind) {
                    case LABELS ->
                        correction == Correction.STUDENTIZED
                                ? "the samples have one " + (locates() ? "location" : "value of the " + spec.label())
                                : "the samples come from one distribution";
                    case SIGNS -> "the values are symmetric about 0";
                    case ASSOCIATION ->
                        "the columns are " + (correction == Correction.STUDENTIZED ? "uncorrelated" : "independent");
                }
                + (isStratified() ? " within each stratum" : "");
    }

    String method(String how) {
        return how
                + (isStratified() ? "stratified " : "")
                + (isClustered() ? "cluster " : shufflesBlocks() ? "block " : "")
                + (kind == Kind.SIGNS
                        ? "sign-flip test"
                        : shiftsInACircle() ? "circular-shift test" : "permutation test")
                + rescaling().map(word -> ", " + word).orElse("");
    }

    /** Names a correction that makes the test statistic another than the one in the column Statistic. */
    Optional<String> rescaling() {
        if (correction != Correction.STUDENTIZED) {
            return Optional.of("skew-corrected").filter(word -> correction == Correction.SKEW);
        }
        return isPivotal()
                ? deals.filter(two -> two.hands() == 2).map(two -> "normalized")
                : Optional.of("studentized");
    }
}
