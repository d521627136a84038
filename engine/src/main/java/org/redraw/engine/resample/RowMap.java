package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One resample as numbers of the table's rows, so that a host can carry cells of any type. Do not change its arrays. */
public final class RowMap {
    private final int[] rows;
    private final int[] donors;
    private final int[] counts;
    private final int[] copies;
    private final IntPredicate leftOut;
    private final IntUnaryOperator columnCopies;
    private final IntToDoubleFunction amounts;

    /**
     * Takes rows of a table of the given size.
     *
     * @param usable the rows that could have been drawn
     * @param columnCopies in a two-way array, how often a row's column of the array was drawn; else 1
     */
    RowMap(int[] rows, int[] donors, int tableRows, BitSet usable, IntUnaryOperator columnCopies) {
        int[] seen = new int[tableRows];
        this.rows = rows;
        this.donors = donors;
        this.copies = new int[rows.length];
        for (int place = 0; place < rows.length; place++) {
            copies[place] = ++seen[rows[place]];
        }
        Arrays.fill(seen, 0);
        Arrays.stream(donors).forEach(row -> seen[row]++);
        this.counts = seen;
        this.leftOut = row -> seen[row] == 0 && usable.get(row);
        this.columnCopies = columnCopies;
        this.amounts = row -> seen[row];
    }

    private RowMap(RowMap map, IntPredicate leftOut, IntToDoubleFunction amounts) {
        this.amounts = amounts;
        this.rows = map.rows;
        this.donors = map.donors;
        this.counts = map.counts;
        this.copies = map.copies;
        this.leftOut = leftOut;
        this.columnCopies = map.columnCopies;
    }

    /** For a model that is scored on the rows of another map, or on its own. */
    RowMap holdingOut(RowMap tested) {
        return new RowMap(this, row -> tested.counts[row] > 0, amounts);
    }

    /** With a count or a weight for each of the table's rows. Those that get 0 stay, and count as left out too. */
    RowMap with(double[] byRow) {
        return new RowMap(this, row -> counts[row] > 0 && byRow[row] == 0, row -> byRow[row]);
    }

    /** A row's count or sampling weight in the resample, where a column is {@link Resampler#reweighed}; else its weight. */
    public double amount(int row) {
        return amounts.applyAsDouble(row);
    }

    /** For each place of the resample, the row that gives the columns which stay. */
    public int[] rows() {
        return rows;
    }

    /** For each place, the row that gives the columns which move. */
    public int[] donors() {
        return donors;
    }

    /** Rising. */
    public int[] leftOut() {
        return IntStream.range(0, counts.length).filter(leftOut).toArray();
    }

    /** How often a row's values are in the resample. */
    public int weight(int row) {
        return counts[row];
    }

    /** 1 at the first place that has this row, 2 at the second, and so on. */
    public int occurrence(int place) {
        return copies[place];
    }

    /** Which copy of its cluster, block or row of the array a place belongs to, counted from 1. */
    int copy(int place) {
        return (copies[place] - 1) / columnCopies.applyAsInt(rows[place]) + 1;
    }

    int columnCopy(int place) {
        return (copies[place] - 1) % columnCopies.applyAsInt(rows[place]) + 1;
    }
}
