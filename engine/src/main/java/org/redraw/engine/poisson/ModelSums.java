package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.TextColumn;

/**
 * The cross products of a linear model's columns in one group: those of the data, of each replicate, and of each unit.
 * Each set is a lower triangle by rows. Its columns are the constant, the numbers less their origins, and then an
 * indicator for each level of a factor, in the order in which they turn up.
 */
final class ModelSums extends Totals {
    private static final long serialVersionUID = 1L;
    private static final double ROUNDING = 1e-11;

    /** Near the middle of each dense column, so that a large mean costs no digits; 0 for the constant. */
    private final double[] origins;

    private final Map<FactorLevel, Integer> levels = new LinkedHashMap<>();
    private final UnitSlots slots = new UnitSlots();
    private final int replicates;

    /** Those of the replicates, then that of the data, then those of the units. */
    private final double[][] triangles;

    private long rows;
    private long weightless;

    record FactorLevel(String factor, String label) implements Serializable {}

    /** The constant is among the dense columns. */
    ModelSums(int dense, int replicates, boolean byUnits) {
        this.origins = new double[dense];
        this.replicates = replicates;
        this.triangles = new double[replicates + 1 + (byUnits ? UnitSlots.SLOTS : 0)][0];
    }

    /** One cross product, once a constant is added to each of its columns. */
    static double product(double[] triangle, int first, double byFirst, int second, double bySecond) {
        return triangle[CrossProducts.at(first, second)]
                + byFirst * triangle[CrossProducts.at(second, 0)]
                + bySecond * (triangle[CrossProducts.at(first, 0)] + byFirst * triangle[0]);
    }

    int column(FactorLevel level) {
        return levels.computeIfAbsent(level, unseen -> width());
    }

    private int width() {
        return origins.length + levels.size();
    }

    /** Makes room for the levels that have turned up. */
    void grow(DoubleConsumer hold) {
        double length = width() * (width() + 1.0) / 2;
        if (length > triangles[0].length) {
            hold.accept(Double.BYTES * (length - triangles[0].length) * triangles.length);
            Arrays.setAll(triangles, index -> Arrays.copyOf(triangles[index], (int) length));
        }
    }

    void count(long used, long ofWeightZero) {
        rows += used;
        weightless += ofWeightZero;
    }

    /** Only before the first row. */
    void setOrigin(int column, double origin) {
        origins[column] = origin;
    }

    double origin(int column) {
        return column < origins.length ? origins[column] : 0;
    }

    @Override
    void mergeSums(Totals more, DoubleConsumer hold) {
        ModelSums other = (ModelSums) more;
        if (other.rows > 0) {
            if (rows == 0) {
                System.arraycopy(other.origins, 0, origins, 0, origins.length);
            }
            int[] own = IntStream.range(0, other.width()).toArray();
            other.levels.forEach((level, column) -> own[column] = column(level));
            grow(hold);
            double[] shifts = new double[own.length];
            Arrays.setAll(shifts, column -> other.origin(column) - origin(own[column]));
            for (int index = 0; index <= replicates; index++) {
                add(triangles[index], other.triangles[index], own, shifts);
            }
            if (followsUnits()) {
                slots.merge(other.slots, (slot, from) -> add(unit(slot), other.unit(from), own, shifts));
            }
        }
        count(other.rows, other.weightless);
    }

    private static void add(double[] target, double[] source, int[] own, double[] shifts) {
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; j <= i; j++) {
                target[CrossProducts.at(own[i], own[j])] += product(source, i, shifts[i], j, shifts[j]);
            }
        }
    }

    /**
     * The fewest rows on one side of an indicator that hold one outcome of a response of zeros and ones. For any other
     * response it is 0 if one side adds up to nothing, and else infinite. The response is the last dense column.
     */
    double rarestOutcome() {
        int response = origins.length - 1;
        double all = raw(0, 0);
        double events = raw(response, 0);
        boolean binary = isIndicator(response);
        double rarest = binary ? Math.min(events, all - events) : Double.POSITIVE_INFINITY;
        for (int column = 1; column < width(); column++) {
            double size = raw(column, 0);
            if (column == response || !isIndicator(column) || Math.min(size, all - size) <= ROUNDING * all) {
                continue;
            }
            double inside = raw(column, response);
            double fewer = Math.min(Math.abs(inside), Math.abs(events - inside));
            if (binary) {
                rarest = Math.min(rarest, Math.min(fewer, Math.min(size - inside, (all - size) - (events - inside))));
            } else if (fewer <= ROUNDING * Math.abs(events)) {
                rarest = 0;
            }
        }
        return rarest * ((double) rows / all);
    }

    /** Values that are their own squares are zeros and ones. */
    private boolean isIndicator(int column) {
        return Math.abs(raw(column, column) - raw(column, 0)) <= ROUNDING * raw(column, column);
    }

    /** The data's cross product of two columns as they came. */
    private double raw(int first, int second) {
        return product(observed(), first, origin(first), second, origin(second));
    }

    double[] replicate(int slot) {
        return triangles[slot];
    }

    double[] observed() {
        return triangles[replicates];
    }

    double[] unit(int slot) {
        return triangles[replicates + 1 + slot];
    }

    boolean followsUnits() {
        return triangles.length > replicates + 1;
    }

    UnitSlots slots() {
        return slots;
    }

    /** The labels of a factor that the usable rows hold, sorted. */
    List<String> labels(String factor) {
        String[] held = levels.keySet().stream()
                .filter(level -> level.factor().equals(factor))
                .map(FactorLevel::label)
                .toArray(String[]::new);
        return new Factor(new TextColumn(factor, held)).labels();
    }

    @Override
    long rows() {
        return rows;
    }

    /** Those that were left out for a weight of 0. */
    long weightless() {
        return weightless;
    }
}
