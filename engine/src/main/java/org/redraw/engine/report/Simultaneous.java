package org.redraw.engine.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Multiplicity;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.Normal;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;

/**
 * One comparison in a family whose level holds for all of it at once.
 *
 * @param each the tails of this comparison's intervals
 * @param neutral the value that its p-value tests; NaN if none means "no difference"
 */
public record Simultaneous(Multiplicity multiplicity, int members, Tails whole, Tails each, double neutral) {
    /** In normal deviates. Further out, a level rounds to 1. */
    private static final double FURTHEST = 7.5;

    private static final int HALVINGS = 26;

    /** Empty unless the settings ask for a family. */
    public static Optional<Simultaneous> of(Selection selection, Term term) {
        Comparisons kind = selection.settings().get(StatisticOptions.COMPARISONS);
        if (kind == Comparisons.PLAIN) {
            return Optional.empty();
        }
        Tails whole = Tails.of(selection.settings());
        int members = term.comparisons();
        boolean independent = !selection.isPaired() && !selection.design().has(Role.CLUSTERS);
        Multiplicity multiplicity = kind == Comparisons.ALL_PAIRS && independent
                ? Multiplicity.ofPairs((int) Math.ceil(Math.sqrt(2.0 * members)), whole.alternative())
                : Multiplicity.of(members, whole.alternative());
        double neutral = term.heading().quantity().map(Quantity::neutral).orElse(Double.NaN);
        return Optional.of(new Simultaneous(multiplicity, members, whole, multiplicity.tails(whole), neutral));
    }

    void remark(Notes notes) {
        if (members > 1) {
            notes.remark("The level holds for all " + members + " comparisons at once.");
        }
    }

    void label(TableBuilder.Row row, Interval interval) {
        if (!interval.pieces().isEmpty()) {
            row.number(Fields.LEVEL, whole.level())
                    .text(Fields.INTERVAL, interval.name() + (members > 1 ? ", simultaneous" : ""));
        }
    }

    /**
     * Gives the rows of an interval the p-value at which it just reaches the neutral value.
     *
     * @param least the smallest one-sided p-value that the method can show
     * @param at the same interval with other tails
     */
    void test(List<TableBuilder.Row> rows, Interval interval, double least, Function<Tails, Interval> at) {
        if (Double.isNaN(neutral) || interval.pieces().isEmpty()) {
            return;
        }
        double rejected = Bisection.between(
                whole.alternative() == Alternative.TWO_SIDED ? 0 : FURTHEST,
                -FURTHEST,
                HALVINGS,
                deviate -> excludes(deviate, at));
        double sides = whole.alternative() == Alternative.TWO_SIDED ? 2 : 1;
        double p = Math.min(1, sides * Math.max(least, Normal.cumulative(rejected)));
        rows.forEach(row -> row.number(Fields.P_VALUE, p).number(Fields.ADJUSTED_P, multiplicity.adjust(p)));
    }

    /** Whether an end with this deviate's tail beyond it rejects. A tail above one half is the opposite end's. */
    private boolean excludes(double deviate, Function<Tails, Interval> at) {
        Alternative side = whole.alternative();
        if (deviate > 0) {
            side = side == Alternative.LESS ? Alternative.GREATER : Alternative.LESS;
        }
        double tail = Normal.cumulative(-Math.abs(deviate));
        Interval interval = at.apply(new Tails(1 - (side == Alternative.TWO_SIDED ? 2 : 1) * tail, side));
        boolean outside = !interval.pieces().isEmpty()
                && interval.pieces().stream()
                        .allMatch(ends ->
                                ends.lower().value() > neutral || ends.upper().value() < neutral);
        return outside == (deviate <= 0);
    }
}
