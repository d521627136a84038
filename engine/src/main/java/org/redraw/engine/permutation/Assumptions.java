package org.redraw.engine.permutation;

import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.Asymmetry;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.table.NumberColumn;

/** Says which hypothesis a test is really of, and warns where the data contradict what it takes for granted. */
final class Assumptions {
    private Assumptions() {}

    static void note(PermutationDesign design, TermData data, Notes notes) {
        String value = NumberColumn.format(
                design.settings().get(HypothesisOptions.NULL_VALUE).orElse(0.0));
        notes.remark("Null hypothesis: "
                + switch (design.kind()) {
                    case SIGNS -> "symmetry about " + value;
                    case ASSOCIATION -> "independence";
                    case LABELS -> "one distribution" + (value.equals("0") ? "" : ", but for a shift of " + value);
                }
                + (design.isStratified() ? " in each stratum." : "."));
        if (design.kind() == PermutationDesign.Kind.SIGNS) {
            Asymmetry.check(data, notes);
        } else if (design.hasShift() && !design.isStratified()) {
            UnequalSpreads.check(data.values(), design.statistic() == Statistic.T, "the statistic 't'", notes);
        }
        new Diagnosis(data)
                .checkOrder(
                        "Use the bootstrap with a block scheme for a time series, or with the cluster scheme for batches.",
                        notes);
    }
}
