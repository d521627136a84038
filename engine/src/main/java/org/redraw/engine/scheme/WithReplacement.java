package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Units;

/** Draws units independently within each cell: the ordinary, the cluster and the m-out-of-n bootstrap. */
public final class WithReplacement implements UnitMap, Reweighting {
    private final Units units;
    private final int[] draws;
    private final Multinomial[] cells;
    private final boolean blocked;

    public WithReplacement(Units units) {
        this(units, units.sizes());
    }

    /** Takes this many draws from each cell. */
    public WithReplacement(Units units, int[] draws) {
        this.units = units;
        this.draws = draws;
        this.cells = IntStream.range(0, units.cells())
                .mapToObj(cell -> new Multinomial(units.start(cell), units.size(cell), draws[cell]))
                .toArray(Multinomial[]::new);
        this.blocked = Arrays.stream(cells).anyMatch(Multinomial::isBlocked);
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        if (!blocked) {
            for (Multinomial cell : cells) {
                cell.list(random, drawn);
            }
            return;
        }
        // Shuffling only after the last cell is drawn keeps the units those that count() gives.
        double[] counts = new double[units.count()];
        count(random, counts);
        for (int cell = 0; cell < cells.length; cell++) {
            int[] members = new int[draws[cell]];
            repeat(counts, units.start(cell), units.end(cell), members);
            Subsets.shuffle(members, 0, members.length, random);
            Arrays.stream(members).forEach(drawn);
        }
    }

    /** Writes each unit of a range as often as it is counted. */
    public static void repeat(double[] counts, int from, int to, int[] members) {
        int place = 0;
        for (int unit = from; unit < to; unit++) {
            for (int copy = 0; copy < counts[unit]; copy++) {
                members[place++] = unit;
            }
        }
    }

    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.weigh(counts -> count(random, counts));
    }

    /** Adds 1 to a unit's count each time that {@link #map} would list it. */
    @Override
    public void count(UniformRandomProvider random, double[] counts) {
        for (Multinomial cell : cells) {
            cell.count(random, counts);
        }
    }

    public int draws(int cell) {
        return draws[cell];
    }

    /** One for each cell. Called in order, they draw what {@link #map} lists. */
    public List<DrawnSums> sums(double[] values) {
        return Arrays.stream(cells).map(cell -> cell.summing(values)).toList();
    }
}
