package org.redraw.engine.sample;

import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.StatisticSpec;

/** Puts into words what is estimated of one column, and of the samples or the second column that go with it. */
public record Quantities(Selection selection, String column, Comparison comparison) {
    public Quantity of(StatisticSpec spec) {
        String label = spec.label();
        String whole = label + (spec.statistic() == Statistic.PROPORTION ? " in " : " of ") + Heading.quoted(column);
        if (selection.isTwoColumns()) {
            return new Quantity(label, whole + spec.joiner().words() + second());
        }
        if (!selection.hasSamples()) {
            return ofOneSample(label, whole);
        }
        boolean ratio = spec.contrast() == Contrast.RATIO;
        String relation = ratio ? "ratio of " : "difference in ";
        return new Quantity(
                relation + label, relation + "the " + whole + " (" + comparison.words() + ")", ratio ? 1 : 0);
    }

    /** Hodges and Lehmann's estimate, which goes with a test of ranks. */
    public Quantity ofRanks() {
        return selection.hasSamples()
                ? new Quantity(
                        "Hodges-Lehmann shift",
                        "Hodges-Lehmann shift in " + Heading.quoted(column) + " (" + comparison.words() + ")")
                : ofOneSample("pseudo-median", "pseudo-median of " + Heading.quoted(column));
    }

    private Quantity ofOneSample(String label, String whole) {
        if (!selection.isPaired()) {
            return new Quantity(label, whole);
        }
        String name = label + " of paired differences";
        return new Quantity(
                name,
                selection.design().has(Role.PAIRS)
                        ? name + " in " + Heading.quoted(column) + " (" + comparison.words() + ")"
                        : name + " (" + Heading.quoted(column) + " minus " + second() + ")");
    }

    private String second() {
        return Heading.quoted(selection.with().orElseThrow());
    }
}
