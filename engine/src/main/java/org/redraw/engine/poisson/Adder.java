package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Keeps the sums of some columns in one cell, and the usable rows of its current block until they are added. */
abstract class Adder {
    private final List<String> required;

    /** Each usable row's place in the block, so that all columns give a row the same weight. */
    private int[] places = {};

    private int size;

    /** A row is usable if it has all these columns. */
    Adder(List<String> required) {
        this.required = required;
    }

    /** Takes rows of a batch, which have the block's places from this one on. */
    final void take(Table batch, int[] offered, Block block, int place) {
        Column[] columns = required.stream().map(batch::column).toArray(Column[]::new);
        int[] usable = new int[offered.length];
        int count = 0;
        int complete = 0;
        for (int index = 0; index < offered.length; index++) {
            if (isComplete(columns, offered[index])) {
                complete++;
                if (block.count(place + index) > 0) {
                    places[size + count] = place + index;
                    usable[count++] = offered[index];
                }
            }
        }
        Totals totals = totals();
        totals.countComplete(complete, complete - count);
        if (totals.isDefined()) {
            try {
                store(batch, Arrays.copyOf(usable, count), size);
                size += count;
            } catch (UndefinedException undefined) {
                totals.fail(undefined.reason());
                size = 0;
            }
        }
    }

    private static boolean isComplete(Column[] columns, int row) {
        for (Column column : columns) {
            if (column.isMissing(row)) {
                return false;
            }
        }
        return true;
    }

    final void resize(int capacity) {
        places = Arrays.copyOf(places, capacity);
        makeRoom(capacity);
    }

    /** The usable rows of the block. */
    final int size() {
        return size;
    }

    final int place(int row) {
        return places[row];
    }

    final void openBlock() {
        size = 0;
    }

    /** Those that a waiting row takes. */
    abstract double bytesPerRow();

    abstract void makeRoom(int capacity);

    /** Keeps these rows' values from a position on. Throws {@link UndefinedException} if one cannot be used. */
    abstract void store(Table batch, int[] rows, int from);

    /** Adds the block to the data's own sums, and readies it for the replicates. */
    abstract void closeBlock(Block block);

    /** Adds the closed block to one replicate, given a weight for each of its places and two arrays to write on. */
    abstract void resample(int slot, double[] weights, double[][] spare);

    abstract Totals totals();
}
