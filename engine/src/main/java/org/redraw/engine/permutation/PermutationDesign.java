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
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** What is rearranged, and by which statistic the arrangements are compared. */
record PermutationDesign(Kind kind, StatisticSpec spec, Settings settings) {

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
        PermutationDesign design = new PermutationDesign(kind, selection.specs().get(0), settings);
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
        return spec.is(Statistic.Trait.TEST_ONLY) && statistic() != Statistic.RANK_SUM;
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

    /** Prepares the data once; a table of sums is made only while it is needed, being four times as large. */
    Statistics bind(Values values, Arrangements arrangements) {
        if (kind == Kind.ASSOCIATION && spec.permutations().isEmpty()) {
            return new Statistics(() -> new GeneralAssociation(spec, values), Optional::empty);
        }
        if (kind == Kind.ASSOCIATION) {
            Association association = new Association(spec, values, arrangements);
            return new Statistics(() -> association, Optional::empty);
        }
        Pool pool = Pool.of(values, kind == Kind.SIGNS, spec.is(PermutationForm.RANK_SUM));
        if (isRatio() || spec.permutations().isEmpty()) {
            return new Statistics(() -> new GeneralStatistic(spec, pool), Optional::empty);
        }
        PermutationForm form = spec.permutations().get();
        Supplier<TestStatistic> general = () -> new SampleSums(form, pool, arrangements);
        return new Statistics(
                general,
                () -> !isPivotal() && arrangements instanceof TwoSampleSplits splits
                        ? Optional.of(
                                new SplitSums(form, pool, splits, general.get().evaluate(splits.identity())))
                        : Optional.empty());
    }

    /** The name in the Statistic column. */
    String label(int samples) {
        return switch (statistic()) {
            case RANK_SUM -> kind == Kind.SIGNS ? "signed rank sum" : samples > 2 ? "Kruskal-Wallis H" : "rank sum";
            case T, POOLED_T, F -> samples > 2 ? "F" : spec.label();
            default -> (samples > 2 ? "dispersion of the " : "") + spec.label();
        };
    }

    /** The design whose statistic estimates the shift. */
    PermutationDesign locating() {
        return isPivotal() ? new PermutationDesign(kind, StatisticSpec.of(Statistic.MEAN), settings) : this;
    }

    /** Whether the shift's estimate is not simply the statistic on the data. */
    boolean searchesForShift() {
        return statistic() == Statistic.RANK_SUM || (isStratified() && hasKnownCentre());
    }

    /** What is estimated beside the test; nothing if only large values count. */
    Optional<Quantity> quantity(Quantities words, int samples) {
        if (samples > 2 || statistic() == Statistic.F) {
            return Optional.empty();
        }
        PermutationDesign locating = locating();
        Quantity plain = statistic() == Statistic.RANK_SUM ? words.ofRanks() : words.of(locating.spec());
        return Optional.of(
                hasShift() && isStratified() && locating.searchesForShift()
                        ? new Quantity(plain.name() + " within strata", plain.phrase() + " within strata")
                        : plain);
    }

    /** The null hypothesis of a test that is not of a shift, as a clause. */
    String hypothesis() {
        return switch (kind) {
                    case LABELS -> "the samples come from one distribution";
                    case SIGNS -> "the values are symmetric about 0";
                    case ASSOCIATION -> "the columns are independent";
                }
                + (isStratified() ? " within each stratum" : "");
    }

    String method(String how) {
        return how
                + (isStratified() ? "stratified " : "")
                + (kind == Kind.SIGNS ? "sign-flip test" : "permutation test");
    }
}
