package org.redraw.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Units;

/** A column's labels in the rows of one model, as clusters of those rows. */
public record Levels(String name, Units units, IntFunction<String> labels) {
    static Levels of(Factor factor, int[] tableRows) {
        int[] codes = Arrays.stream(tableRows).map(factor::code).toArray();
        BitSet held = new BitSet();
        Arrays.stream(codes).forEach(held::set);
        int[] used = held.stream().toArray();
        if (used.length < factor.labels().size()) {
            Arrays.setAll(codes, row -> Arrays.binarySearch(used, codes[row]));
        }
        return new Levels(
                factor.name(), Units.ofClusters(codes), level -> factor.labels().get(used[level]));
    }

    public int count() {
        return units.count();
    }

    /** Whether this value is the same in all rows of each level. */
    boolean fix(IntToDoubleFunction value) {
        double[] seen = new double[count()];
        Arrays.fill(seen, Double.NaN);
        for (int row = 0; row < units.rows(); row++) {
            int level = units.unitOf(row);
            double own = value.applyAsDouble(row);
            if (own != seen[level] && !Double.isNaN(seen[level])) {
                return false;
            }
            seen[level] = own;
        }
        return true;
    }
}
