package org.redraw.engine.math;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** Subsets and orders of the numbers from 0: counted, listed and drawn. */
public final class Subsets {
    private Subsets() {}

    /** The binomial coefficient: exact up to 10^14, and infinite where a double overflows. */
    public static double count(int size, int chosen) {
        double count = chosen < 0 || chosen > size ? 0 : 1;
        for (int i = 0; i < Math.min(chosen, size - chosen) && Double.isFinite(count); i++) {
            count = Math.rint(count / (i + 1) * (size - i));
        }
        return count;
    }

    /** n to the power 2/3, rounded up: a size that grows without bound, but ever more slowly than n. */
    public static int intermediateSize(int size) {
        return (int) Math.ceil(Math.cbrt((double) size * size) - 1e-9);
    }

    /** Lists, rising, the subset with this index in lexicographic order. The count has to fit an int. */
    public static void list(int size, int chosen, long index, IntConsumer member) {
        long subsets = (long) count(size, chosen);
        long rest = index;
        int needed = chosen;
        for (int item = 0; needed > 0; item++) {
            long withItem = subsets * needed / (size - item);
            if (rest < withItem) {
                member.accept(item);
                needed--;
                subsets = withItem;
            } else {
                rest -= withItem;
                subsets -= withItem;
            }
        }
    }

    /** Lists a random subset, rising. */
    public static void draw(int size, int chosen, UniformRandomProvider random, IntConsumer member) {
        int needed = chosen;
        for (int item = 0; needed > 0; item++) {
            if (random.nextInt(size - item) < needed) {
                member.accept(item);
                needed--;
            }
        }
    }

    /** Puts a stretch of an array in random order. */
    public static void shuffle(int[] items, int from, int to, UniformRandomProvider random) {
        for (int place = from; place < to - 1; place++) {
            int other = place + random.nextInt(to - place);
            int item = items[other];
            items[other] = items[place];
            items[place] = item;
        }
    }
}
