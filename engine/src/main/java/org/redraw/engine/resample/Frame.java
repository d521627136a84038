package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.UnitMap;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.table.Table;

/** The rows that can be drawn, in the order that the schemes number them, and the way back to the table's rows. */
final class Frame {
    private final SampleDesign design;
    private final Table table;
    private final int[] rows;
    private final BitSet usable = new BitSet();

    /** Leaves out, and counts, the rows that have no place in the design. */
    Frame(SampleDesign design, Notes notes) {
        this.design = design;
        this.table = design.table();
        this.rows = design.rows(IntStream.range(0, table.rowCount()).toArray(), List.of(), notes);
        Arrays.stream(rows).forEach(usable::set);
    }

    /** Rising, or in the order of time if a column gives that. */
    int[] rows() {
        return rows;
    }

    Factor factor(Role role) {
        return design.factor(role).orElseThrow();
    }

    /** Throws {@link UndefinedException} if there are not two units to tell apart. */
    Parts parts(Notes notes) {
        Sample sample = design.sample(rows);
        sample.units().requireVariation(sample, notes);
        return new Parts(sample, sample.units());
    }

    /** The units, and the rows at their positions. */
    record Parts(Sample sample, Units units) {}

    RowMap original() {
        return isReweighed()
                ? withAmounts(
                        position -> rows[position],
                        design.caseWeights(rows).orElseThrow().values())
                : inOrder(rows);
    }

    boolean isReweighed() {
        return design.columns().reweighed().isPresent();
    }

    /** The sum of the counts, as far as an int reaches; without any, the rows. */
    int observations() {
        return design.caseWeights(rows)
                .filter(CaseWeights::areCounts)
                .map(counts -> (int) Arrays.stream(counts.values()).sum())
                .orElse(rows.length);
    }

    /** Every row, with its count or sampling weight times the factor that is written for its unit. */
    RowMap reweighed(Parts parts, Consumer<double[]> unitFactors) {
        double[] factors = new double[parts.units().count()];
        unitFactors.accept(factors);
        CaseWeights weights = parts.sample().weights().orElseThrow();
        double[] amounts = new double[rows.length];
        Arrays.setAll(
                amounts,
                position -> weights.times(position, factors[parts.units().unitOf(position)]));
        return withAmounts(parts.sample()::tableRow, amounts);
    }

    /** Leaves out each unit in turn, and of a counted row one copy; or takes each of a file's replicate weights. */
    IntFunction<RowMap> fixedReplicates(Parts parts) {
        FixedReplicates fixed = new FixedReplicates(parts.units());
        return isReweighed()
                ? replicate -> reweighed(parts, factors -> fixed.factors(replicate, factors))
                : deleted -> counted(parts, unit -> unit == deleted ? 0 : 1);
    }

    private RowMap withAmounts(IntUnaryOperator tableRow, double[] amounts) {
        double[] byRow = new double[table.rowCount()];
        IntStream.range(0, amounts.length)
                .forEach(position -> byRow[tableRow.applyAsInt(position)] = amounts[position]);
        return inOrder(rows).with(byRow);
    }

    RowMap inOrder(int[] drawn) {
        return moved(drawn, drawn);
    }

    RowMap moved(int[] staying, int[] donors) {
        return new RowMap(staying, donors, table.rowCount(), usable, row -> 1);
    }

    /** Each row as often as its unit, in the table's order, which a host can stream. */
    RowMap counted(Parts parts, IntUnaryOperator copiesOfUnit) {
        int[] counts = new int[table.rowCount()];
        for (int position = 0; position < rows.length; position++) {
            counts[parts.sample().tableRow(position)] =
                    copiesOfUnit.applyAsInt(parts.units().unitOf(position));
        }
        return crossed(row -> counts[row], row -> 1);
    }

    /** Each row as often as the product of two counts. */
    RowMap crossed(IntUnaryOperator copies, IntUnaryOperator columnCopies) {
        IntUnaryOperator count = row -> copies.applyAsInt(row) * columnCopies.applyAsInt(row);
        int[] drawn = new int
                [Math.toIntExact(Arrays.stream(rows).map(count).asLongStream().sum())];
        int filled = 0;
        for (int row : rows) {
            int end = filled + count.applyAsInt(row);
            Arrays.fill(drawn, filled, end, row);
            filled = end;
        }
        return new RowMap(drawn, drawn, table.rowCount(), usable, columnCopies);
    }

    /** Pairs of a row that stays and its donor, put in the table's order. A row's copies keep theirs. */
    RowMap paired(int[] staying, int[] donors) {
        int[] order = Indices.sortedBy(IntStream.range(0, staying.length).toArray(), place -> staying[place]);
        return moved(
                Arrays.stream(order).map(place -> staying[place]).toArray(),
                Arrays.stream(order).map(place -> donors[place]).toArray());
    }

    static int[] counts(int units, UnitMap scheme, int replicate, RandomStream stream) {
        int[] counts = new int[units];
        scheme.map(replicate, stream.generator(replicate), unit -> counts[unit]++);
        return counts;
    }
}
