package org.redraw.engine.permutation;

import org.redraw.engine.choice.Statistic;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.diagnosis.Asymmetry;
import org.redraw.engine.diagnosis.Dependence;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.table.NumberColumn;

/** Says which hypothesis a test is really of, and warns where the data contradict what it takes for granted. */
final class Assumptions {
    private Assumptions() {}

    static void note(Design design, Sample sample, Notes notes) {
        String value = NumberColumn.format(
                design.settings().get(HypothesisOptions.NULL_VALUE).orElse(0.0));
        notes.remark("Null hypothesis: "
                + switch (design.kind()) {
                    case SIGNS -> "symmetry about " + value;
                    case ASSOCIATION -> "independence";
                    case LABELS -> "one distribution" + (value.equals("0") ? "" : ", but for a shift of " + value);
                }
                + (design.isStratified() ? " in each stratum." : "."));
        if (design.kind() == Design.Kind.SIGNS) {
            Asymmetry.check(sample, notes);
        } else if (design.hasShift() && !design.isStratified()) {
            UnequalSpreads.check(sample.values(), design.statistic() == Statistic.T, "the statistic 't'", notes);
        }
        Dependence.check(new Subject(sample, design.formula(), Units.of(sample)), notes);
    }
}
