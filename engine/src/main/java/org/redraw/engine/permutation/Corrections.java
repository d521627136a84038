package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.Asymmetry;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * Chooses a test's correction. A choice looks at sizes, spreads and shapes, and never at the effect under test, so one
 * choice serves every shift. Where the plain statistic holds its level it stays, being exact and more familiar.
 *
 * <p>A t becomes Welch's F among several unlike samples, and Hall's t under skew or unequal spreads. Unequal spreads
 * studentize quantiles, trimmed means and rank sums, and a spread that follows the other column a correlation. Composite
 * statistics are always studentized, by the jackknife.
 */
final class Corrections {
    /** A sample's own spread says too little below this. */
    private static final int FEWEST_ROWS = 5;

    private static final int FEWEST_BEYOND_A_QUANTILE = 3;
    private static final int FEWEST_PAIRS = 10;

    /** Below this, unequal sizes and spreads mislead even a permuted t. */
    private static final int SMALL = 20;
    /** Below this, they do so if the smaller sample is much the wider. */
    private static final int LARGE = 50;

    /** A variance that is understated by this factor raises a size of 0.05 to 0.068. */
    private static final double HARMLESS = 1.15;

    /** Samples whose sizes differ by no more than this factor count as equally large. */
    private static final double BALANCED = 1.2;

    /** On coarser values a quantile's standard error is often 0. */
    private static final double LARGEST_ATOM = 0.15;

    private Corrections() {}

    static Correction choose(PermutationDesign design, TermData data) {
        if (design.spec().is(Statistic.Trait.LABELS) || design.isRatio()) {
            return Correction.NONE;
        }
        if (design.comparesAComposite()) {
            return design.spec().is(PermutationForm.RANK_CORRELATION)
                            && design.deals().isEmpty()
                    ? Correction.ALIGNED
                    : byJackknife(design.spec(), data);
        }
        if (design.deals().isPresent()) {
            return ofDeals(design, data);
        }
        return switch (design.kind()) {
            case SIGNS ->
                design.spec().is(PermutationForm.WELCH_T)
                                && new Asymmetry(data.values().x(), design.nullValue()).callsForCorrection()
                        ? Correction.SKEW
                        : Correction.NONE;
            case ASSOCIATION -> ofAssociation(design, data);
            case LABELS -> ofSamples(design, data.values());
        };
    }

    private static Correction ofAssociation(PermutationDesign design, TermData data) {
        int rows = data.values().size();
        boolean summed = design.spec().permutations().isPresent();
        // Kendall's tau is misled by what misleads Spearman's correlation.
        StatisticSpec judged = summed ? design.spec() : StatisticSpec.of(Statistic.SPEARMAN);
        // In normal data the ratio varies by 2 / sqrt(n), so the limit is three quarters of a standard error.
        return rows >= FEWEST_PAIRS
                        && (summed || !design.isStratified())
                        && new StudentizedAssociation(judged, data.values(), design.levels(rows)).varianceRatio()
                                > Math.max(HARMLESS, 1 + 1.5 / Math.sqrt(rows))
                ? Correction.STUDENTIZED
                : Correction.NONE;
    }

    /** Wherever the jackknife gives each sample's error at little cost. */
    private static Correction byJackknife(StatisticSpec spec, TermData data) {
        Values first = data.values().only(0);
        return spec.isSmooth()
                        && data.units().smallestSample() >= Math.max(FEWEST_ROWS, spec.fewestRows() + 2)
                        && spec.bind(first).deletionChanges(Vectors.ones(first.size()), new double[first.size()])
                ? Correction.STUDENTIZED
                : Correction.NONE;
    }

    private static Correction ofDeals(PermutationDesign design, TermData data) {
        StatisticSpec spec = design.spec();
        if (design.kind() != PermutationDesign.Kind.LABELS) {
            return design.kind() == PermutationDesign.Kind.SIGNS ? Correction.NONE : byJackknife(spec, data);
        }
        if (spec.permutations().isPresent()) {
            return ofDealtSums(design, data);
        }
        if (design.isClustered()
                && spec.probability().isPresent()
                && data.units().smallestSample() >= FEWEST_ROWS
                && hasAnError(spec, data.values())) {
            return Correction.STUDENTIZED;
        }
        Correction own = byJackknife(spec, data);
        return own == Correction.NONE && design.locates() && design.isStratified() ? Correction.ALIGNED : own;
    }

    /** Few clusters seldom show that their spreads differ, so unlike samples of them are corrected in any case. */
    private static Correction ofDealtSums(PermutationDesign design, TermData data) {
        StatisticSpec spec = design.spec();
        Values outline = design.outline(data.values());
        boolean two = outline.samples() == 2;
        boolean unlike = design.isClustered()
                && outline.smallestSample() > 1
                && !areAlike(design.deals().orElseThrow());
        if (spec.is(PermutationForm.WELCH_T)) {
            return unlike ? Correction.STUDENTIZED : two ? Correction.NONE : ofSeveralMeans(outline);
        }
        return spec.is(PermutationForm.RANK_SUM)
                        && two
                        && !design.isStratified()
                        && ((unlike && outline.smallestSample() >= FEWEST_ROWS) || callsForStudentizing(spec, outline))
                ? Correction.STUDENTIZED
                : Correction.NONE;
    }

    /** Whether the samples have about equally many clusters, of about one size. */
    private static boolean areAlike(Deals deals) {
        DoubleSummaryStatistics degrees = IntStream.range(0, deals.hands())
                .mapToDouble(hand -> deals.degrees(deals.observed(), hand) + 1)
                .summaryStatistics();
        return degrees.getMax() <= BALANCED * degrees.getMin() && deals.units() <= BALANCED * degrees.getSum();
    }

    private static Correction ofSamples(PermutationDesign design, Values values) {
        StatisticSpec spec = design.spec();
        if (spec.permutations().isEmpty()) {
            return ofEstimator(design, values);
        }
        if (design.strata().isPresent()) {
            if (spec.is(PermutationForm.WELCH_T) && design.strata().get().callForStudentizing()) {
                return Correction.STUDENTIZED;
            }
            // A linear statistic of two samples differs from its aligned form by a constant.
            return design.isPivotal() || values.samples() > 2 ? Correction.ALIGNED : Correction.NONE;
        }
        if (isDichotomous(values)) {
            return Correction.NONE;
        }
        if (spec.is(PermutationForm.WELCH_T)) {
            return values.samples() > 2 ? ofSeveralMeans(values) : ofTwoMeans(values);
        }
        return spec.is(PermutationForm.RANK_SUM) && values.samples() == 2 && callsForStudentizing(spec, values)
                ? Correction.STUDENTIZED
                : Correction.NONE;
    }

    /** Samples of only two values have one distribution if they have one mean. */
    static boolean isDichotomous(Values values) {
        return Arrays.stream(values.x()).distinct().limit(3).count() < 3;
    }

    private static Correction ofEstimator(PermutationDesign design, Values values) {
        if (!design.locates()) {
            return Correction.NONE;
        }
        if (callsForStudentizing(design.spec(), design.aligned(values))) {
            return Correction.STUDENTIZED;
        }
        return design.isStratified() ? Correction.ALIGNED : Correction.NONE;
    }

    private static boolean callsForStudentizing(StatisticSpec spec, Values values) {
        return hasAnError(spec, values) && new UnequalSpreads(values).callForStudentizing();
    }

    private static boolean hasAnError(StatisticSpec spec, Values values) {
        int rows = values.smallestSample();
        return rows >= FEWEST_ROWS
                && spec.probability()
                        .map(share -> (rows + 1) * Math.min(share, 1 - share) >= FEWEST_BEYOND_A_QUANTILE
                                && new Distribution(values.x()).largestAtom() <= LARGEST_ATOM)
                        .orElse(true);
    }

    /** Equal sizes protect the pooled F against the differences in spread that are too small to show. */
    private static Correction ofSeveralMeans(Values values) {
        int smallest = values.smallestSample();
        int largest = IntStream.range(0, values.samples())
                .map(values::sampleSize)
                .max()
                .orElseThrow();
        return smallest > 1
                        && largest >= FEWEST_ROWS
                        && (largest > BALANCED * smallest || new UnequalSpreads(values).areLikely())
                ? Correction.STUDENTIZED
                : Correction.NONE;
    }

    private static Correction ofTwoMeans(Values values) {
        int smallest = values.smallestSample();
        if (smallest < FEWEST_ROWS) {
            return Correction.NONE;
        }
        boolean fragile = (smallest < SMALL && 2 * smallest < values.size()) || Asymmetry.skewsADifference(values);
        return (smallest < LARGE && StudentBound.isSmallerWider(values))
                        || (fragile && new UnequalSpreads(values).areLikely())
                ? Correction.SKEW
                : Correction.NONE;
    }
}
