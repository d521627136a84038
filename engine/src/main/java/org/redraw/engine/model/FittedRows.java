package org.redraw.engine.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;

/** The rows of one model, with the labels that get no columns. */
final class FittedRows {
    private final int[] inTable;
    private final Optional<Column> counting;
    private final boolean haveCopies;
    private final Optional<double[]> counts;
    private final List<Factor> absorbing;
    private final List<Factor> crossing;
    private final List<Levels> absorbed;
    private final List<Levels> crossed;

    FittedRows(
            int[] inTable,
            Optional<Column> counting,
            boolean haveCopies,
            List<Factor> absorbing,
            List<Factor> crossing) {
        this.counting = counting;
        this.haveCopies = haveCopies;
        this.counts = counting.map(
                column -> Arrays.stream(inTable).mapToDouble(column::number).toArray());
        this.inTable = inTable;
        this.absorbing = absorbing;
        this.crossing = crossing;
        this.absorbed = AbsorbedEffects.essential(levels(absorbing));
        this.crossed = levels(crossing);
    }

    private List<Levels> levels(List<Factor> factors) {
        return factors.stream().map(factor -> Levels.of(factor, inTable)).toList();
    }

    int[] inTable() {
        return inTable;
    }

    /** Empty unless a row stands for several. */
    Optional<double[]> counts() {
        return counts;
    }

    /** Whether the table has counts, also if its rows are repeated here. */
    boolean haveCopies() {
        return haveCopies;
    }

    List<Levels> absorbed() {
        return absorbed;
    }

    List<Levels> crossed() {
        return crossed;
    }

    FittedRows select(int[] some) {
        return new FittedRows(
                Arrays.stream(some).map(row -> inTable[row]).toArray(), counting, haveCopies, absorbing, crossing);
    }

    /** A row that is alone in a level tells nothing of the coefficients, and would only swell the count of clusters. */
    FittedRows withoutSingletons(Notes notes) {
        BitSet alone = singletons();
        if (alone.isEmpty()) {
            return this;
        }
        if (alone.cardinality() == inTable.length) {
            throw new UndefinedException("The absorbed effects fit every row exactly, since no level keeps two rows."
                    + " Name columns with fewer levels in option " + RegressionOptions.ABSORB + ".");
        }
        notes.remark("Left out " + Notes.count(alone.cardinality(), "row") + " that an absorbed effect fits alone.");
        return select(IntStream.range(0, inTable.length)
                .filter(row -> !alone.get(row))
                .toArray());
    }

    /** Leaving one out may leave another alone. Once a level has a single row, the sum of its rows' numbers names it. */
    private BitSet singletons() {
        List<double[]> sizes =
                absorbed.stream().map(factor -> factor.units().sums(row -> 1)).toList();
        List<double[]> sums =
                absorbed.stream().map(factor -> factor.units().sums(row -> row)).toList();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int factor = 0; factor < sizes.size(); factor++) {
            for (int level = 0; level < sizes.get(factor).length; level++) {
                if (sizes.get(factor)[level] == 1) {
                    waiting.add((int) sums.get(factor)[level]);
                }
            }
        }
        BitSet alone = new BitSet();
        while (!waiting.isEmpty()) {
            int row = waiting.remove();
            for (int factor = 0; !alone.get(row) && factor < sizes.size(); factor++) {
                int level = absorbed.get(factor).units().unitOf(row);
                sums.get(factor)[level] -= row;
                if (--sizes.get(factor)[level] == 1) {
                    waiting.add((int) sums.get(factor)[level]);
                }
            }
            alone.set(row);
        }
        return alone;
    }
}
