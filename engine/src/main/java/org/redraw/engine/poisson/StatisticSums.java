package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import org.redraw.engine.statistic.SumForm;

/** The sums of one statistic in one sample: those of the data, of each replicate, and perhaps of each unit. */
final class StatisticSums extends Totals {
    private static final long serialVersionUID = 1L;

    private final SumForm form;
    private final boolean twoColumns;
    private final PowerSums data;
    private final Moments observed;
    private final Moments replicates;

    /** Both stay empty unless the units are followed. */
    private final UnitSlots slots = new UnitSlots();

    private final Moments units;

    private long rows;
    private long zeros;
    private long ones;
    private final Signs signsX = new Signs();
    private final Signs signsY = new Signs();

    // Each is 0 until the data give it.
    private double unitX;
    private double unitY;
    private double base;

    /** Which signs a column has shown. */
    private static final class Signs implements Serializable {
        private static final long serialVersionUID = 1L;

        private boolean negative;
        private boolean positive;

        void see(double value) {
            negative |= value < 0;
            positive |= value > 0;
        }

        void merge(Signs other) {
            negative |= other.negative;
            positive |= other.positive;
        }
    }

    StatisticSums(SumForm form, boolean twoColumns, int replicateCount, boolean byUnits, DoubleConsumer hold) {
        Moments.Kind kind = SumFunction.kind(form);
        hold.accept(kind.bytes(replicateCount) + (byUnits ? kind.bytes(UnitSlots.SLOTS) + UnitSlots.BYTES : 0));
        this.form = form;
        this.twoColumns = twoColumns;
        this.data = new PowerSums(3 * form.degree(), twoColumns);
        this.observed = new Moments(kind, 1);
        this.replicates = new Moments(kind, replicateCount, byUnits);
        this.units = new Moments(kind, byUnits ? UnitSlots.SLOTS : 0);
    }

    /** Adds as many rows as there are counts to all but the replicates, and leaves their values as those take them. */
    void add(double[] x, double[] y, double[] counts, IntToLongFunction keys) {
        int size = counts.length;
        for (int row = 0; row < size; row++) {
            long count = (long) counts[row];
            rows += count;
            zeros += x[row] == 0 ? count : 0;
            ones += x[row] == 1 ? count : 0;
            signsX.see(x[row]);
            signsY.see(y[row]);
            x[row] = form == SumForm.GEOMETRIC_MEAN ? logarithm(x[row]) : x[row];
        }
        unitX = scale(x, size, unitX);
        unitY = twoColumns ? scale(y, size, unitY) : 1;
        data.add(x, y, counts);
        double[] weights = counts.clone();
        if (isWeighted()) {
            Arrays.setAll(weights, row -> counts[row] * y[row]);
        }
        observed.add(0, weights, x, y, size);
        for (int row = 0; units.slots() > 0 && row < size; row++) {
            long key = keys.applyAsLong(row);
            int own = slots.add(key, counts[row]);
            units.addRow(UnitSlots.bucket(key), weights[row], x[row], y[row]);
            if (own >= 0) {
                units.addRow(own, weights[row], x[row], y[row]);
            }
        }
    }

    /** Relative to the first value, which keeps the digits of values that are close together. */
    private double logarithm(double value) {
        base = base == 0 ? value : base;
        return Math.abs(value - base) < base / 2
                ? StrictMath.log1p((value - base) / base)
                : StrictMath.log(value) - StrictMath.log(base);
    }

    /** The first block that is not all 0 sets a power of two that brings the column near 1, lest its powers overflow. */
    private static double scale(double[] values, int size, double known) {
        double largest = known > 0
                ? 0
                : Arrays.stream(values, 0, size).map(Math::abs).max().orElse(0);
        double unit = largest == 0 ? known : unitFor(largest);
        for (int row = 0; row < size; row++) {
            values[row] *= unit;
        }
        return unit;
    }

    private static double unitFor(double largest) {
        return Math.scalb(1.0, -Math.getExponent(largest));
    }

    @Override
    void mergeSums(Totals more, DoubleConsumer hold) {
        StatisticSums other = (StatisticSums) more;
        double shift = other.base == 0 ? 0 : logarithm(other.base);
        double commonX = coarser(coarser(unitX, other.unitX), shift == 0 ? 0 : unitFor(shift));
        double commonY = coarser(unitY, other.unitY);
        convert(commonX, commonY, 0);
        other.convert(commonX, commonY, shift);
        data.merge(other.data);
        observed.merge(0, other.observed, 0);
        for (int slot = 0; slot < replicates.slots(); slot++) {
            replicates.merge(slot, other.replicates, slot);
        }
        if (units.slots() > 0) {
            slots.merge(other.slots, (slot, from) -> units.merge(slot, other.units, from));
        }
        rows += other.rows;
        zeros += other.zeros;
        ones += other.ones;
        signsX.merge(other.signsX);
        signsY.merge(other.signsY);
    }

    private static double coarser(double unit, double other) {
        return unit == 0 || other == 0 ? Math.max(unit, other) : Math.min(unit, other);
    }

    /** Changes the units, and adds a constant to x. A column without a unit holds only zeros. */
    private void convert(double toX, double toY, double shift) {
        double byX = unitX == 0 ? 1 : toX / unitX;
        double byY = unitY == 0 ? 1 : toY / unitY;
        data.convert(byX, byY, shift * toX);
        for (Moments sums : List.of(observed, replicates, units)) {
            sums.convert(isWeighted() ? byY : 1, byX, byY, shift * toX);
        }
        unitX = toX;
        unitY = toY;
    }

    boolean isWeighted() {
        return form == SumForm.WEIGHTED_MEAN;
    }

    SumFunction function(SumForm of) {
        return new SumFunction(of, data, unitX == 0 ? 1 : unitX, unitY == 0 ? 1 : unitY, base);
    }

    Moments observed() {
        return observed;
    }

    Moments replicates() {
        return replicates;
    }

    UnitSlots slots() {
        return slots;
    }

    Moments units() {
        return units;
    }

    @Override
    long rows() {
        return rows;
    }

    long zeros() {
        return zeros;
    }

    long ones() {
        return ones;
    }

    /** For data of zeros and ones, the count of the rarer; else infinite. */
    double rarestEvent() {
        return zeros + ones == rows ? (double) Math.min(zeros, ones) : Double.POSITIVE_INFINITY;
    }

    /** Whether the first column, at 0, or the last has values of both signs. */
    boolean hasBothSigns(int column) {
        Signs signs = column == 0 ? signsX : signsY;
        return signs.negative && signs.positive;
    }
}
