package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.sample.Units;

/** Draws with replacement from units that stand for several, in a time that follows the units and not their copies. */
public final class CountedDraws implements Reweighting {
    /** Up to this many copies a unit, drawing each is quicker than a binomial number for the unit. */
    private static final int MOST_COPIES_TO_LIST = 8;

    private static final int LONGEST_LIST = 1 << 26;

    private final Units units;
    private final long[] draws;

    /** For each cell, the unit of each copy; empty where the copies are many. */
    private final int[][] owners;

    public CountedDraws(Units units) {
        this(units, IntStream.range(0, units.cells()).mapToLong(units::total).toArray());
    }

    /** Takes this many draws from each cell. */
    public CountedDraws(Units units, long[] draws) {
        this.draws = draws;

        this.units = units;

        this.owners = IntStream.range(0, units.cells()).mapToObj(this::owners).toArray(int[][]::new);
    }

    private int[] owners(int cell) {
        if (units.total(cell) > Math.min(LONGEST_LIST, (long) MOST_COPIES_TO_LIST * units.size(cell))) {
            return new int[0];
        }
        int[] listed = new int[(int) units.total(cell)];
        int place = 0;
        for (int unit = units.start(cell); unit < units.end(cell); unit++) {
            int end = place + (int) units.copies(unit);
            Arrays.fill(listed, place, end, unit);
            place = end;
        }
        return listed;
    }

    /** A unit's factor is how often each of its copies is drawn, on average. */
    @Override
    public void count(UniformRandomProvider random, double[] unitFactors) {
        for (int cell = 0; cell < owners.length; cell++) {
            int[] listed = owners[cell];
            if (listed.length == 0) {
                deal(units, cell, units::copies, draws[cell], random, unitFactors);
                continue;
            }
            for (long left = draws[cell]; left > 0; left--) {
                unitFactors[listed[random.nextInt(listed.length)]]++;
            }
        }
        for (int unit = 0; unit < units.count(); unit++) {
            unitFactors[unit] /= units.copies(unit);
        }
    }

    /** Writes a multinomial draw for one cell, whose units have these sizes, which add up to its total. */
    public static void deal(
            Units units,
            int cell,
            IntToDoubleFunction size,
            long draws,
            UniformRandomProvider random,
            double[] counts) {
        long left = draws;
        double mass = (double) units.total(cell);
        for (int unit = units.start(cell); unit < units.end(cell) && left > 0; unit++) {
            double own = size.applyAsDouble(unit);
            long drawn = BinomialDraws.draw(left, own / mass, random);
            counts[unit] = (double) drawn;
            left -= drawn;
            mass -= own;
        }
    }
}
