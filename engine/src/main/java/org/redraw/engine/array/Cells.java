package org.redraw.engine.array;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;

/** The cells of a two-way array that are not empty, row by row. Its size follows the values, not rows x columns. */
final class Cells {
    /** The first position of each cell, and then the number of values. */
    final int[] starts;
    /** The first cell of each row, and then the number of cells. */
    final int[] rowStarts;

    final int[] columnOf;
    final double[] sizes;
    final double[] squaredSizes;
    final double[] ones;

    final int rows;
    final int columns;

    Cells(Observations data) {
        this.starts = data.cellStarts();
        this.rowStarts = Arrays.stream(data.rowStarts())
                .map(start -> Arrays.binarySearch(starts, start))
                .toArray();
        this.columnOf = Arrays.stream(starts, 0, count())
                .map(start -> data.columns()[start])
                .toArray();
        this.sizes = IntStream.range(0, count())
                .mapToDouble(cell -> starts[cell + 1] - starts[cell])
                .toArray();
        this.squaredSizes = Arrays.stream(sizes).map(size -> size * size).toArray();
        this.ones = Vectors.ones(count());
        this.rows = rowStarts.length - 1;
        this.columns = Arrays.stream(columnOf).max().orElse(-1) + 1;
    }

    int count() {
        return starts.length - 1;
    }

    long empty() {
        return (long) rows * columns - count();
    }

    long repeated() {
        return Arrays.stream(sizes).filter(size -> size > 1).count();
    }

    boolean hasRepeats() {
        return starts[count()] > count();
    }

    /** Whether every cell holds one value. Row i and column j are then at position {@code i * columns + j}. */
    boolean isComplete() {
        return empty() == 0 && !hasRepeats();
    }

    /** Such as "2 empty cells and 1 repeated cell". */
    String flaws() {
        return Stream.of(
                        empty() > 0 ? Notes.count(empty(), "empty cell") : "",
                        hasRepeats() ? Notes.count(repeated(), "repeated cell") : "")
                .filter(flaw -> !flaw.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
