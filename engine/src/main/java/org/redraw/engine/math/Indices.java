package org.redraw.engine.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Arrays of row numbers. Parts that lie one after the other are given by their starts: each one's first place, then the total. */
public final class Indices {
    private Indices() {}

    /** The starts of parts of these sizes. */
    public static int[] starts(int parts, IntUnaryOperator size) {
        int[] starts = new int[parts + 1];
        for (int part = 0; part < parts; part++) {
            starts[part + 1] = starts[part] + size.applyAsInt(part);
        }
        return starts;
    }

    /** The starts of the runs of like places. */
    public static int[] runs(int places, IntPredicate differsFromPrevious) {
        return IntStream.rangeClosed(0, places)
                .filter(place -> place == 0 || place == places || differsFromPrevious.test(place))
                .toArray();
    }

    /** Cuts the items at these starts. */
    public static List<int[]> split(int[] items, int[] starts) {
        return IntStream.range(1, starts.length)
                .mapToObj(end -> Arrays.copyOfRange(items, starts[end - 1], starts[end]))
                .toList();
    }

    /** Items with equal keys keep their order. */
    public static int[] sortedBy(int[] items, IntUnaryOperator key) {
        long[] keys = new long[items.length];
        Arrays.setAll(keys, place -> (long) key.applyAsInt(items[place]) << Integer.SIZE | place);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(sorted -> items[(int) sorted]).toArray();
    }

    /** How many of some rising numbers, none of which repeats, lie below a bound. */
    public static int countBelow(int[] rising, int bound) {
        int found = Arrays.binarySearch(rising, bound);
        return found >= 0 ? found : -found - 1;
    }

    /** The part that holds a place, if none is empty. */
    public static int partOf(int[] starts, int place) {
        return countBelow(starts, place + 1) - 1;
    }
}
