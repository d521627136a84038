package org.redraw.engine.residualpermutation;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RandomStream;

/** The maps of the rows to themselves that a scheme uses: permutations or any maps, all of them if they are few. */
final class RowMaps {
    private static final long HALF = 0xffffffffL;

    private final int size;
    private final boolean replacing;
    private final boolean enumerated;
    private final int count;
    private final RandomStream stream;

    RowMaps(int size, boolean replacing, int replicates, RandomStream stream) {
        double all = 1;
        for (int row = 0; row < size && all <= replicates; row++) {
            all *= replacing ? size : size - row;
        }
        this.size = size;
        this.replacing = replacing;
        this.enumerated = all <= replicates;
        this.count = enumerated ? (int) all : replicates;
        this.stream = stream;
    }

    int count() {
        return count;
    }

    boolean isEnumerated() {
        return enumerated;
    }

    void fill(int replicate, int[] map) {
        for (int row = 0; row < size; row++) {
            map[row] = row;
        }
        if (enumerated) {
            // The choices that a draw makes at random are the digits of the replicate's number.
            int digits = replicate;
            for (int row = 0; row < size; row++) {
                choose(map, row, digits % choices(row));
                digits /= choices(row);
            }
            return;
        }
        UniformRandomProvider random = stream.generator(replicate);
        int row = 0;
        while (row < size) {
            long word = random.nextLong();
            row = draw(map, row, word & HALF);
            row = row < size ? draw(map, row, word >>> Integer.SIZE) : row;
        }
    }

    private int choices(int row) {
        return replacing ? size : size - row;
    }

    /** Lemire's method, as in the generator's nextInt. Returns the next row, or the same if the bits are rejected. */
    private int draw(int[] map, int row, long bits) {
        int choices = choices(row);
        long product = bits * choices;
        if ((product & HALF) < choices && (product & HALF) < (HALF + 1) % choices) {
            return row;
        }
        choose(map, row, (int) (product >>> Integer.SIZE));
        return row + 1;
    }

    private void choose(int[] map, int row, int choice) {
        if (replacing) {
            map[row] = choice;
        } else {
            int chosen = map[row + choice];
            map[row + choice] = map[row];
            map[row] = chosen;
        }
    }

    /** Fills the target with the values composed with a map. */
    static void apply(int[] map, double[] values, double[] target) {
        for (int row = 0; row < map.length; row++) {
            target[row] = values[map[row]];
        }
    }
}
