package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.Quantities;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** What is rearranged, and by which statistic the arrangements are compared. Strata and correction are one term's. */
record PermutationDesign(
        Kind kind, StatisticSpec spec, Settings settings, Optional<StrataLayout> strata, Correction correction) {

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
        PermutationDesign design =
                new PermutationDesign(kind, selection.specs().get(0), settings, Optional.empty(), Correction.NONE);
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

    /** The design for one term's data. */
    PermutationDesign fittedTo(TermData data) {
        Optional<StrataLayout> own = isStratified() ? Optional.of(new StrataLayout(data.sample())) : Optional.empty();
        PermutationDesign plain = new PermutationDesign(kind, spec, settings, own, Correction.NONE);
        return plain.with(Corrections.choose(plain, data));
    }

    PermutationDesign with(Correction other) {
        return new PermutationDesign(kind, spec, settings, strata, other);
    }

    double nullValue() {
        return settings.get(HypothesisOptions.NULL_VALUE).orElse(0.0);
    }

    Values aligned(Values values) {
        return strata.map(each -> each.aligned(values)).orElse(values);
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
        return !isStratified() || spec.is(Statistic.Trait.LINEAR);
    }

    /** Whether the statistic is on one scale whatever the column. */
    boolean isPivotal() {
        return spec.is(Statistic.Trait.TEST_ONLY) && !spec.is(Statistic.Trait.RESISTANT);
    }

    /** Whether the statistic compares where the bulk of the values lies. */
    boolean locates() {
        return spec.is(Statistic.Trait.TEST_ONLY)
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
    boolean isOmnibus(Values values) {
        return values.samples() > 2 || statistic() == Statistic.F;
    }

    Arrangements arrangements(Sample sample) {
        if (TwoSampleSplits.suits(sample)) {
            return new TwoSampleSplits(sample);
        }
        return kind == Kind.SIGNS ? new SignFlips(sample.size()) : new Rearrangements(sample, kind == Kind.ASSOCIATION);
    }

    /** The test of these values as they are. */
    Hypothesis test(Values values, Trials trials) {
        Supplier<TestStatistic> statistic = bind(values, trials.arrangements());
        Optional<TwoSampleSplits> ofRanks =
                trials.randomSplits().filter(any -> spec.is(PermutationForm.RANK_SUM) && correction == Correction.NONE);
        return new Hypothesis(
                trials,
                Observed.of(statistic.get(), trials.arrangements().identity()),
                () -> ofRanks.map(splits -> SubsetSums.ofRanks(pool(values).values, splits, trials))
                        .orElseGet(() -> trials.ofOrders(statistic)));
    }

    /** Prepares the data once, and makes a statistic for each thread. */
    private Supplier<TestStatistic> bind(Values values, Arrangements arrangements) {
        if (kind == Kind.ASSOCIATION) {
            return association(values, arrangements);
        }
        if (spec.is(PermutationForm.SIGN)) {
            Pool signs = Pool.ofSigns(values);
            return () -> new SampleSums(PermutationForm.RANK_SUM, signs, arrangements);
        }
        return correction == Correction.NONE ? plain(pool(values), arrangements) : corrected(values, arrangements);
    }

    private Pool pool(Values values) {
        return Pool.of(values, kind == Kind.SIGNS, spec.is(PermutationForm.RANK_SUM));
    }

    private Supplier<TestStatistic> association(Values values, Arrangements arrangements) {
        if (spec.permutations().isEmpty()) {
            return () -> new GeneralAssociation(spec, values);
        }
        TestStatistic shared = correction == Correction.STUDENTIZED
                ? new StudentizedAssociation(spec, values, strata)
                : new Association(spec, values, arrangements);
        return () -> shared;
    }

    private Supplier<TestStatistic> plain(Pool pool, Arrangements arrangements) {
        return () -> isRatio() || spec.permutations().isEmpty()
                ? new GeneralStatistic(spec, pool)
                : new SampleSums(spec.permutations().get(), pool, arrangements);
    }

    private Supplier<TestStatistic> corrected(Values values, Arrangements arrangements) {
        if (strata.isPresent() && spec.permutations().isPresent() && values.samples() <= StratifiedSums.MOST_SAMPLES) {
            Pool pool = pool(values);
            return () -> new StratifiedSums(
                    spec.permutations().get(), pool, strata.get(), correction == Correction.STUDENTIZED);
        }
        Pool pool = pool(aligned(values));
        if (correction == Correction.ALIGNED) {
            return plain(pool, arrangements);
        }
        return () -> isPivotal() ? new StudentizedMeans(pool) : new StudentizedOrder(spec, pool);
    }

    /** The name in the Statistic column. */
    String label(int samples) {
        return switch (statistic()) {
            case RANK_SUM -> kind == Kind.SIGNS ? "signed rank sum" : samples > 2 ? "Kruskal-Wallis H" : "rank sum";
            case SIGN -> "positive signs";
            case T, POOLED_T, F ->
                samples <= 2
                        ? spec.label()
                        : correction != Correction.STUDENTIZED ? "F" : isStratified() ? "Wald's F" : "Welch's F";
            default -> (samples > 2 ? "dispersion of the " : "") + spec.label();
        };
    }

    /** The design whose statistic estimates the shift. */
    PermutationDesign locating() {
        if (isPivotal()) {
            return new PermutationDesign(kind, StatisticSpec.of(Statistic.MEAN), settings, strata, Correction.NONE);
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
                && locating().searchesForShift();
    }

    /** What is estimated beside the test; nothing if only large values count. */
    Optional<Quantity> quantity(Quantities words, int samples) {
        if (samples > 2 || statistic() == Statistic.F) {
            return Optional.empty();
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

    /** The null hypothesis of a test that is not of a shift, as a clause. */
    String hypothesis() {
        return switch (kind) {
                    case LABELS ->
                        correction == Correction.STUDENTIZED
                                ? "the samples have one location"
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
                + (kind == Kind.SIGNS ? "sign-flip test" : "permutation test")
                + rescaling().map(word -> ", " + word).orElse("");
    }

    /** Names a correction that makes the test statistic another than the one in the column Statistic. */
    Optional<String> rescaling() {
        return correction == Correction.SKEW
                ? Optional.of("skew-corrected")
                : Optional.of("studentized").filter(word -> correction == Correction.STUDENTIZED && !isPivotal());
    }
}
