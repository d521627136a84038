package org.redraw.engine.scheme;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.InputException;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.sample.Units;

/** Shuffles B copies of each cell and cuts them into B resamples (Davison, Hinkley and Schechtman 1986). */
public final class Balanced implements UnitMap {
    private final Units units;
    private final List<KeyedPermutation> shuffles;

    public Balanced(Units units, int replicates, RandomStream stream) {
        this.units = units;
        RandomStream keys = stream.branch("balance");
        this.shuffles = IntStream.range(0, units.cells())
                .mapToObj(cell -> new KeyedPermutation((long) units.size(cell) * replicates, keys.generator(cell)))
                .toList();
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        for (int cell = 0; cell < units.cells(); cell++) {
            KeyedPermutation shuffle = shuffles.get(cell);
            long size = units.size(cell);
            for (long place = replicate * size; place < (replicate + 1) * size; place++) {
                drawn.accept(units.start(cell) + (int) (shuffle.apply(place) % size));
            }
        }
    }

    public static void refuseShards(Settings settings) {
        if (settings.get(RunOptions.FIRST_REPLICATE).isPresent()) {
            throw new InputException(
                    "The scheme 'balanced' cannot run in shards: each resample depends on how many there are. Use the scheme 'ordinary', or leave out option "
                            + RunOptions.FIRST_REPLICATE + ".");
        }
    }
}
