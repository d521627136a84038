package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** One statistic of one column in one cell: the usable rows of the current block, and the sums of the earlier ones. */
final class Tally {
    private final StatisticSpec spec;
    private final SumForm form;
    private final String column;
    private final Optional<String> with;
    private final PowerSums data;
    private final Moments observed;
    private @Nullable Moments replicates;

    private double[] x = {};
    private double[] y = {};

    /** Each usable row's place in the block, so that all columns give a row the same weight. */
    private int[] places = {};

    private int size;
    private long rows;
    private long zeros;
    private long ones;
    private final Signs signsX = new Signs();
    private final Signs signsY = new Signs();

    // Each is 0 until the data give it.
    private double unitX;
    private double unitY;
    private double base;

    private Optional<String> fault = Optional.empty();

    /** Which signs a column has shown. */
    private static final class Signs {
        private boolean negative;
        private boolean positive;

        double[] see(double[] values) {
            for (double value : values) {
                negative |= value < 0;
                positive |= value > 0;
            }
            return values;
        }

        boolean areMixed() {
            return negative && positive;
        }
    }

    Tally(StatisticSpec spec, String column, Optional<String> with) {
        this.spec = spec;
        this.form = spec.sums().orElseThrow();
        this.column = column;
        this.with = with;
        this.data = new PowerSums(3 * form.degree(), with.isPresent());
        this.observed = new Moments(SumFunction.kind(form), 1);
    }

    double bytesPerRow() {
        return Integer.BYTES + Double.BYTES * (with.isPresent() ? 2 : 1);
    }

    double bytesOfReplicates(int count) {
        return SumFunction.kind(form).bytes(count);
    }

    void resize(int capacity) {
        x = Arrays.copyOf(x, capacity);
        y = with.isPresent() ? Arrays.copyOf(y, capacity) : x;
        places = Arrays.copyOf(places, capacity);
    }

    /** Takes rows of a batch, of which the first has this place in the block. */
    void take(Table batch, int[] offered, int place) {
        Column first = batch.column(column);
        Column second = with.map(batch::column).orElse(first);
        int[] usable = new int[offered.length];
        int count = 0;
        for (int index = 0; index < offered.length; index++) {
            if (!first.isMissing(offered[index]) && !second.isMissing(offered[index])) {
                places[size + count] = place + index;
                usable[count++] = offered[index];
            }
        }
        rows += count;
        if (fault.isEmpty()) {
            try {
                store(batch, first, second, Arrays.copyOf(usable, count));
            } catch (UndefinedException undefined) {
                fault = Optional.of(undefined.reason());
                size = 0;
            }
        }
    }

    private void store(Table batch, Column first, Column second, int[] usable) {
        double[] values = signsX.see(Measurements.first(batch, spec, first, usable));
        if (with.isPresent()) {
            System.arraycopy(signsY.see(Measurements.second(batch, spec, second, usable)), 0, y, size, usable.length);
        }
        for (double value : values) {
            zeros += value == 0 ? 1 : 0;
            ones += value == 1 ? 1 : 0;
            x[size++] = form == SumForm.GEOMETRIC_MEAN ? logarithm(value) : value;
        }
    }

    /** Relative to the first value, which keeps the digits of values that are close together. */
    private double logarithm(double value) {
        base = base == 0 ? value : base;
        return Math.abs(value - base) < base / 2
                ? StrictMath.log1p((value - base) / base)
                : StrictMath.log(value) - StrictMath.log(base);
    }

    /** Adds the block to the data's own sums, and readies it for the replicates. */
    void closeBlock(int replicateCount) {
        if (replicates == null) {
            replicates = new Moments(SumFunction.kind(form), replicateCount);
        }
        if (size > 0) {
            unitX = scale(x, unitX);
            unitY = with.isPresent() ? scale(y, unitY) : 1;
            data.add(x, y, size);
            observed.add(0, isWeighted() ? y : Vectors.ones(size), x, y, size);
        }
    }

    /** The first block that is not all 0 sets a power of two that brings the column near 1, lest its powers overflow. */
    private double scale(double[] values, double known) {
        double largest = known > 0
                ? 0
                : Arrays.stream(values, 0, size).map(Math::abs).max().orElse(0);
        double unit = largest == 0 ? known : Math.scalb(1.0, -Math.getExponent(largest));
        for (int row = 0; row < size; row++) {
            values[row] *= unit;
        }
        return unit;
    }

    private boolean isWeighted() {
        return form == SumForm.WEIGHTED_MEAN;
    }

    /** Adds the closed block to one replicate, given a weight for each of its places. */
    void resample(int slot, double[] weights, int blockSize, double[] spare) {
        boolean direct = size == blockSize && !isWeighted();
        for (int row = 0; !direct && row < size; row++) {
            spare[row] = weights[places[row]] * (isWeighted() ? y[row] : 1);
        }
        Objects.requireNonNull(replicates).add(slot, direct ? weights : spare, x, y, size);
    }

    void openBlock() {
        size = 0;
    }

    /** Those without a missing value. */
    long rows() {
        return rows;
    }

    long ones() {
        return ones;
    }

    /** For data of zeros and ones, the count of the rarer; else infinite. */
    double rarestEvent() {
        return zeros + ones == rows ? (double) Math.min(zeros, ones) : Double.POSITIVE_INFINITY;
    }

    /** Throws {@link UndefinedException} if a row held a value that the statistic cannot take. */
    SummedStatistic outcome() {
        fault.ifPresent(reason -> {
            throw new UndefinedException(reason);
        });
        SumFunction statistic = function(form);
        Moments sums = Objects.requireNonNull(replicates);
        double value = statistic.value(observed, 0);
        return new SummedStatistic(
                value, statistic.tolerance(value), statistic.influence(value), slot -> statistic.value(sums, slot));
    }

    private SumFunction function(SumForm of) {
        return new SumFunction(of, data, unitX == 0 ? 1 : unitX, unitY == 0 ? 1 : unitY, base);
    }

    /** For the automatic interval. */
    Sampled sampled() {
        SummedStatistic outcome = outcome();
        Optional<Events> events = Optional.of(
                        new Events((double) ones / rows, (double) rows, form == SumForm.SUM ? (double) rows : 1))
                .filter(any -> spec.isAdditive() && zeros + ones == rows);
        return new SampledSums(
                spec.scale(),
                outcome.value(),
                outcome.influence(),
                rows,
                events,
                spec.lowest() < 0 && (spec.power() > 1 || signsX.areMixed()),
                spec.numerator().map(this::quotient));
    }

    private Sampled.Pair quotient(StatisticSpec numerator) {
        SumFunction above = function(numerator.sums().orElseThrow());
        double top = above.value(observed, 0);
        Sampled first = part(top, above.influence(top), numerator.lowest() < 0 && signsX.areMixed());
        if (with.isPresent()) {
            InfluenceMoments ofY =
                    InfluenceMoments.of(data, data.sdY() / above.unitY(), new InfluenceMoments.Monomial(1, 0, 1));
            return new Sampled.Pair(
                    first,
                    part(data.meanY() / above.unitY(), ofY, signsY.areMixed()),
                    () -> asCorrelation(data.standardized(1, 1)));
        }
        SumFunction below = function(SumForm.MEAN);
        double bottom = below.value(observed, 0);
        return new Sampled.Pair(
                first,
                part(bottom, below.influence(bottom), signsX.areMixed()),
                () -> asCorrelation(data.standardized(3, 0) / Math.sqrt(data.standardized(4, 0) - 1)));
    }

    private static double asCorrelation(double value) {
        return Double.isFinite(value) ? Math.max(-1, Math.min(1, value)) : 0;
    }

    private Sampled part(double value, InfluenceMoments influence, boolean eitherSign) {
        return new SampledSums(
                Optional.of(IntervalScale.LINEAR),
                value,
                influence,
                rows,
                Optional.empty(),
                eitherSign,
                Optional.empty());
    }
}
