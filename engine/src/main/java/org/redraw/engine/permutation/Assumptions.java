package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.diagnosis.Asymmetry;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.math.Ordering;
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

    private static final int FEWEST_EVENTS = 10;

    private Assumptions() {}

    static void note(PermutationDesign design, TermData data, Notes notes) {
        notes.remark("Null hypothesis: " + hypothesis(design) + (design.isStratified() ? " in each stratum." : "."));
        Values values = data.values();
        if (design.kind() == PermutationDesign.Kind.SIGNS) {
            checkSigns(design, data, notes);
        } else if (design.kind() == PermutationDesign.Kind.LABELS) {
            checkSpreads(design, values, notes);
        }
        // Permuting either of two columns gives the same test, so it holds if one of them has independent rows.
        if (design.kind() != PermutationDesign.Kind.ASSOCIATION
                || memory(values.x()) * memory(values.y()) > HARMLESS_MEMORY) {
            new Diagnosis(data)
                    .checkOrder(
                            "Use the bootstrap with a block scheme for a time series, or with the cluster scheme for batches.",
                            notes);
        }
    }

    private static String hypothesis(PermutationDesign design) {
        String value = NumberColumn.format(design.nullValue());
        boolean rescaled = design.correction() == Correction.STUDENTIZED || design.correction() == Correction.SKEW;
        String shift = design.nullValue() == 0 ? "" : ", but for a shift of " + value;
        return switch (design.kind()) {
            case SIGNS ->
                design.spec().is(PermutationForm.SIGN)
                        ? "values above and below " + value + " are equally likely"
                        : (rescaled ? "a mean of " : "symmetry about ") + value;
            case ASSOCIATION -> rescaled ? "no correlation, whatever the spreads" : "independence";
            case LABELS -> (rescaled ? "one location, whatever the spreads" : "one distribution") + shift;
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
        double[] x = data.values().x();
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
            asymmetry.checkMean("the statistic 't', or the bootstrap test", data.columnsInRun(), notes);
        }
    }

    private static boolean isRare(double[] x, double share) {
        return share > 0
                && share < 1
                && share != 0.5
                && x.length * Math.min(share, 1 - share) < FEWEST_EVENTS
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

    private static void checkSpreads(PermutationDesign design, Values values, Notes notes) {
        StatisticSpec spec = design.spec();

        boolean robust = design.correction() == Correction.STUDENTIZED
                || (spec.is(PermutationForm.WELCH_T) && values.samples() == 2 && !design.isStratified());
        if (!design.locates() || (robust && values.smallestSample() >= SMALL) || Corrections.isDichotomous(values)) {
            return;
        }
        UnequalSpreads spreads = new UnequalSpreads(design.aligned(values));
        String remedy = values.samples() > 2 ? BOOTSTRAP + " on two samples at a time" : BOOTSTRAP;
        if (spec.probability().isPresent()) {
            spreads.checkQuantiles(remedy, notes);
        } else {
            boolean tHelps = !robust
                    && !spec.is(PermutationForm.WELCH_T)
                    && !design.isRatio()
                    && values.smallestSample() >= SMALL;
            spreads.check(tHelps ? "the statistic 't'" : remedy, notes);
        }
    }
}
