package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RandomStream;

/** The maps of the rows to themselves that a scheme uses: permutations or any maps, all of them if they are few. */
final class RowMaps {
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
        // An enumeration reads the choices that a draw makes at random from the digits of the replicate's number.
        UniformRandomProvider random = stream.generator(replicate);
        int digits = replicate;
        Arrays.setAll(map, row -> row);
        for (int row = 0; row < size; row++) {
            int choices = replacing ? size : size - row;
            int choice;
            if (enumerated) {
                choice = digits % choices;
                digits /= choices;
            } else {
                choice = random.nextInt(choices);
            }
            if (replacing) {
                map[row] = choice;
            } else {
                int chosen = map[row + choice];
                map[row + choice] = map[row];
                map[row] = chosen;
            }
        }
    }

    /** Fills the target with the values composed with a map. */
    static void apply(int[] map, double[] values, double[] target) {
        for (int row = 0; row < map.length; row++) {
            target[row] = values[map[row]];
        }
    }
}
