package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.scheme.Arrangements;

/**
 * The signs of those pairs whose two outcomes differ, as in McNemar's test. The others add no arrangement, so far more
 * pairs can be enumerated; but no shift of the values can be tested.
 */
record DiscordantFlips(int positions, List<Integer> discordant) implements Arrangements {
    static DiscordantFlips of(double[] differences) {
        return new DiscordantFlips(
                differences.length,
                IntStream.range(0, differences.length)
                        .filter(pair -> differences[pair] != 0)
                        .boxed()
                        .toList());
    }

    /** Where no pair differs, the data are still both of two arrangements. */
    @Override
    public double count() {
        return Math.scalb(1.0, Math.max(1, discordant.size()));
    }

    @Override
    public void list(int index, int[] order) {
        Arrays.setAll(order, position -> position);
        for (int place = 0; place < discordant.size(); place++) {
            order[discordant.get(place)] += (index >>> place & 1) * positions;
        }
    }

    @Override
    public void draw(UniformRandomProvider random, int[] order) {
        new SignFlips(positions).draw(random, order);
    }

    @Override
    public double[] expected(double[] values) {
        return new SignFlips(positions).expected(values);
    }
}
