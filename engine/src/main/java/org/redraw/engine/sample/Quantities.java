package org.redraw.engine.sample;

import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.StatisticSpec;

/** Puts into words what is estimated of one column, and of the samples or the second column that go with it. */
public record Quantities(Selection selection, String column, Comparison comparison) {
    private static final String PAIRED = " of paired differences";

    public Quantity of(StatisticSpec spec) {
        String label = spec.label();
        if (spec.formula().isPresent()) {
            return ofFormula(spec, spec.formula().get());
        }
        String subject = (spec.value().isPresent() ? " in " : " of ") + Heading.quoted(column);
        if (selection.isTwoColumns()) {
            subject += spec.joiner().words() + second();
        }
        if (!selection.hasSamples()) {
            Quantity plain = ofOneSample(
                    spec.value().isPresent() ? "difference in " + label : label + PAIRED, label, label + subject);
            boolean shifts = selection.isPaired() && spec.is(Statistic.Trait.ODD);
            return shifts ? new Quantity(plain.name(), plain.phrase(), 0) : plain;
        }
        return compared(spec.contrast(), label, label + subject);
    }

    private Quantity ofFormula(StatisticSpec spec, Formula formula) {
        String lead = formula.inputs().get(0).column();
        String whole = "value of " + formula.text() + (lead.equals(column) ? "" : " for " + Heading.quoted(column));
        return selection.hasSamples()
                ? compared(spec.contrast(), formula.text(), whole)
                : ofOneSample(formula.text() + PAIRED, formula.text(), whole);
    }

    private Quantity compared(Contrast contrast, String label, String whole) {
        String relation =
                switch (contrast) {
                    case DIFFERENCE -> "difference in ";
                    case RATIO -> "ratio of ";
                    case RELATIVE_CHANGE -> "relative change in ";
                    case STANDARDIZED, ODDS_RATIO, SUPERIORITY -> "";
                };
        return new Quantity(
                relation + label,
                (relation.isEmpty() ? "" : relation + "the ") + whole + " (" + comparison.words() + ")",
                contrast.neutral());
    }

    /** Hodges and Lehmann's estimate, which goes with a test of ranks. */
    public Quantity ofRanks() {
        return selection.hasSamples()
                ? new Quantity(
                        "Hodges-Lehmann shift",
                        "Hodges-Lehmann shift in " + Heading.quoted(column) + " (" + comparison.words() + ")")
                : ofOneSample("pseudo-median" + PAIRED, "pseudo-median", "pseudo-median of " + Heading.quoted(column));
    }

    private Quantity ofOneSample(String name, String label, String whole) {
        if (!selection.isPaired()) {
            return new Quantity(label, whole);
        }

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
