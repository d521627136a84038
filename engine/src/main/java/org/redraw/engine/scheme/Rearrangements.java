package org.redraw.engine.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Sample;

/** Rows that change places within their strata. Orders that only move rows within a sample count as one. */
public final class Rearrangements implements Arrangements {
    private final int[] identity;
    private final List<Stratum> strata = new ArrayList<>();

    /** With {@code ordered}, every position is a sample of its own. */
    public Rearrangements(Sample sample, boolean ordered) {
        this(sample.values().starts(), sample::stratum, ordered);
    }

    /** Takes the first position of each sample, and then the number of positions. */
    Rearrangements(int[] starts, IntUnaryOperator stratum, boolean ordered) {
        this.identity = IntStream.range(0, starts[starts.length - 1]).toArray();
        Map<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int position : identity) {
            members.computeIfAbsent(stratum.applyAsInt(position), code -> IntStream.builder())
                    .add(position);
        }
        for (IntStream.Builder builder : members.values()) {
            int[] positions = builder.build().toArray();
            IntStream parts = ordered
                    ? Arrays.stream(positions).map(position -> 1)
                    : IntStream.range(0, starts.length - 1)
                            .map(part -> Indices.countBelow(positions, starts[part + 1])
                                    - Indices.countBelow(positions, starts[part]));
            strata.add(new Stratum(positions, parts.filter(size -> size > 0).toArray()));
        }
    }

    @Override
    public int positions() {
        return identity.length;
    }

    @Override
    public double count() {
        double count = 1;
        for (Stratum stratum : strata) {
            int left = stratum.positions.length;
            for (int size : stratum.parts) {
                count *= Subsets.count(left, size);
                left -= size;
            }
        }
        return count;
    }

    /** Reads the index as digits, each of which picks one sample's rows from those that are left. */
    @Override
    public void list(int index, int[] order) {
        System.arraycopy(identity, 0, order, 0, identity.length);
        long rest = index;
        for (Stratum stratum : strata) {
            int[] filled = {0};
            for (int size : stratum.parts) {
                int start = filled[0];
                int left = stratum.positions.length - start;
                long choices = (long) Subsets.count(left, size);
                Subsets.list(left, size, rest % choices, member -> stratum.swap(order, filled[0]++, start + member));
                rest /= choices;
            }
        }
    }

    /** The last sample takes what is left, so the shuffle stops before it. */
    @Override
    public void draw(UniformRandomProvider random, int[] order) {
        System.arraycopy(identity, 0, order, 0, identity.length);
        for (Stratum stratum : strata) {
            int size = stratum.positions.length;
            int drawn = size - stratum.parts[stratum.parts.length - 1];
            for (int place = 0; place < drawn; place++) {
                stratum.swap(order, place, place + random.nextInt(size - place));
            }
        }
    }

    @Override
    public double[] expected(double[] values) {
        double[] expected = new double[identity.length];
        for (Stratum stratum : strata) {
            double mean = Arrays.stream(stratum.positions)
                    .mapToDouble(row -> values[row])
                    .average()
                    .orElseThrow();
            Arrays.stream(stratum.positions).forEach(position -> expected[position] = mean);
        }
        return expected;
    }

    /** A stratum's positions, and how many of them each sample has. */
    private static final class Stratum {
        private final int[] positions;
        private final int[] parts;

        Stratum(int[] positions, int[] parts) {
            this.positions = positions;
            this.parts = parts;
        }

        void swap(int[] order, int place, int other) {
            int row = order[positions[other]];
            order[positions[other]] = order[positions[place]];
            order[positions[place]] = row;
        }
    }
}
