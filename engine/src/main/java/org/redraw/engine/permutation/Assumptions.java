package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.Asymmetry;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.inference.Events;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.BlockLength;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.NumberColumn;

/** Says which hypothesis a test is really of, and warns where the data contradict what it takes for granted. */
final class Assumptions {
    private static final String BOOTSTRAP = "the shifted, studentized bootstrap test";

    /** Below this many rows in a sample, studentizing does not suffice. */
    private static final int SMALL = 10;

    /** Two series with this product of autocorrelations make a correlation's variance a tenth larger. */
    private static final double HARMLESS_MEMORY = 0.05;

    /** Fewer labels than this are no cause for a warning, however few the rows. */
    private static final int FEW_LABELS = 10;

    private Assumptions() {}

    /** The flag says that a {@link StudentBound} allows for the spreads. */
    static void note(Moves moves, PermutationDesign design, boolean bounded, Notes notes) {
        TermData data = moves.data();
        notes.remark("Null hypothesis: " + hypothesis(design) + (design.isStratified() ? " in each stratum." : "."));
        if (design.spec().is(Statistic.Trait.LABELS)) {
            checkLabels(data, notes);
        } else if (design.kind() == PermutationDesign.Kind.SIGNS) {
            checkSigns(design, data, notes);
        } else if (bounded) {
            checkBounded(design, data.values(), notes);
        } else if (design.kind() == PermutationDesign.Kind.LABELS
                && (design.locates() || design.comparesAComposite())) {
            checkSpreads(design, data.values(), notes);
        }
        checkDesign(moves, design, notes);
    }

    private static void checkDesign(Moves moves, PermutationDesign design, Notes notes) {
        TermData data = moves.data();
        if (design.isClustered() && data.values().samples() > 1) {
            UnequalSpreads.checkClusterSizes(data.sample(), notes);
        }
        if (design.isOfSeries()) {
            new SharedMemory(data.sample()).check(moves.blockLength(), notes);
        } else if (design.deals().isEmpty()
                && design.settings().get(DesignOptions.COUNTS).isEmpty()) {
            checkOrder(design, data, notes);
        }
        if (design.deals().isPresent() && design.isStratified() && design.isPivotal()) {
            notes.remark("The statistic is that of the values less their stratum's mean.");
        }
    }

    private static void checkOrder(PermutationDesign design, TermData data, Notes notes) {
        Values values = data.values();
        if (design.kind() != PermutationDesign.Kind.ASSOCIATION) {
            new Diagnosis(data).checkOrder(TestFamily.DEPENDENCE_REMEDY, notes);
        } else if (memory(values.x()) * memory(values.y()) > HARMLESS_MEMORY) {
            // Permuting either of two columns gives the same test, so it holds if one of them has independent rows.
            new Diagnosis(data)
                    .checkOrder(
                            "For two time series, use the scheme 'circular-shifts'; for batches, name them in option "
                                    + PermutationOptions.STRATA + ".",
                            notes);
        }
    }

    private static void checkLabels(TermData data, Notes notes) {
        int labels = LabelTable.mostLabels(data.values());
        if (labels > FEW_LABELS && 2L * labels > data.sample().observations()) {
            notes.warn(
                    Concern.SCHEME,
                    "Most of the " + labels
                            + " labels occur only once or twice, so chi-square can hardly find a difference. Merge labels, or test a statistic of numbers.");
        }
    }

    private static String hypothesis(PermutationDesign design) {
        String value = NumberColumn.format(design.nullValue());
        boolean rescaled = design.testsTheStatisticAlone();
        String shift = design.nullValue() == 0 ? "" : ", but for a shift of " + value;
        return switch (design.kind()) {
            case SIGNS ->
                design.spec().is(PermutationForm.SIGN)
                        ? "values above and below " + value + " are equally likely"
                        : (rescaled ? "a mean of " : "symmetry about ") + value;
            case ASSOCIATION -> rescaled ? "no correlation, whatever the spreads" : "independence";
            case LABELS ->
                (rescaled
                                ? (design.locates()
                                        ? "one location, whatever the spreads"
                                        : "one value of the " + design.spec().label() + ", whatever else differs")
                                : "one distribution")
                        + shift;
        };
    }

    /** The autocorrelation of the ranks; 0 if chance explains it. */
    private static double memory(double[] series) {
        double correlation =
                BlockLength.autocorrelations(Ordering.midRanks(series)).applyAsDouble(1);
        return correlation * Math.sqrt(series.length) > 1.5 ? correlation : 0;
    }

    private static void checkSigns(PermutationDesign design, TermData data, Notes notes) {
        StatisticSpec spec = design.spec();
        double[] x = design.outline(data.values()).x();
        double centre = design.nullValue();
        Asymmetry asymmetry = new Asymmetry(x, centre);
        if (spec.is(PermutationForm.SIGN)) {
            checkTiesAtTheMedian(x, centre, notes);
        } else if (isRare(x, centre)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: zeros and ones are not symmetric about " + NumberColumn.format(centre)
                            + ", so this test can reject a true share. Use the bootstrap test.");
        } else if (spec.is(PermutationForm.RANK_SUM)) {
            boolean tied = Arrays.stream(x).filter(value -> value == centre).count() > 1;
            asymmetry.check(
                    tied ? "the bootstrap test of the median" : "the statistic 'sign'", data.columnsInRun(), notes);
        } else if (spec.probability().isEmpty() && design.correction() == Correction.NONE) {
            asymmetry.checkMean(
                    design.deals().isPresent() ? "the bootstrap test" : "the statistic 't', or the bootstrap test",
                    data.columnsInRun(),
                    notes);
        }
    }

    private static boolean isRare(double[] x, double share) {
        return share > 0
                && share < 1
                && share != 0.5
                && x.length * Math.min(share, 1 - share) < Events.FEWEST
                && Arrays.stream(x).allMatch(value -> value == 0 || value == 1);
    }

    /** The sign test drops the ties, and may then reject the very value that the median has. */
    private static void checkTiesAtTheMedian(double[] x, double centre, Notes notes) {
        double above = (double) Arrays.stream(x).filter(value -> value > centre).count();
        double below = (double) Arrays.stream(x).filter(value -> value < centre).count();
        double lead = Math.abs(above - below);
        if (lead > 1.25 * Math.sqrt(above + below)
                && Math.max(above, below) < x.length / 2.0 + Math.sqrt(x.length)
                && x.length - above - below > Math.sqrt(x.length)) {
            notes.warn(
                    Concern.TIES,
                    "Ties: the sign test leaves out the many values that equal " + NumberColumn.format(centre)
                            + ", so a small p-value does not show that the median differs from it. For the median, use the bootstrap test.");
        }
    }

    /** Student's t holds its level on a few values only if they are not skewed, which so few cannot show. */
    private static void checkBounded(PermutationDesign design, Values values, Notes notes) {
        notes.remark(
                "The smaller sample is the wider, which makes permuting reject too often; so the p-value is at least that of Student's t.");
        if (design.outline(values).smallestSample() < SMALL) {
            checkSpreads(design, values, notes);
        }
    }

    private static void checkSpreads(PermutationDesign design, Values values, Notes notes) {
        StatisticSpec spec = design.spec();
        boolean robust = allowsForSpreads(design, values.samples());
        Values outline = design.outline(values);
        boolean large = areLarge(design, values);
        if ((robust && large) || (!design.isClustered() && Corrections.isDichotomous(values))) {
            return;
        }
        UnequalSpreads spreads = new UnequalSpreads(outline);
        String remedy = values.samples() > 2 ? BOOTSTRAP + " on two samples at a time" : BOOTSTRAP;
        if (design.isClustered() && !large && UnequalSpreads.checkSmallest(outline, remedy, notes)) {
            return;
        }
        if (!spec.isSmooth()) {
            spreads.checkQuantiles(remedy, notes);
        } else {
            boolean tHelps = !robust
                    && large
                    && !spec.is(PermutationForm.WELCH_T)
                    && design.asked().contrast() == Contrast.DIFFERENCE;
            spreads.check(tHelps ? "the statistic 't'" : remedy, notes);
        }
    }

    private static boolean allowsForSpreads(PermutationDesign design, int samples) {
        return design.testsTheStatisticAlone()
                || (design.spec().is(PermutationForm.WELCH_T)
                        && samples == 2
                        && design.strata().isEmpty());
    }

    /** Unequal clusters count as fewer. */
    private static boolean areLarge(PermutationDesign design, Values values) {
        return design.deals()
                .map(deals -> IntStream.range(0, deals.hands())
                        .allMatch(hand -> deals.degrees(deals.observed(), hand) + 1.5 >= SMALL))
                .orElse(values.smallestSample() >= SMALL);
    }
}
