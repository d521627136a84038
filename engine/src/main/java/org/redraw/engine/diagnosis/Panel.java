package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/** Rows in the order of a time that several of them share. Their neighbours are strangers, so other views show their memory. */
final class Panel {
    /** Each series' own memory widens the null distribution, so this is far out. */
    private static final double CHANCE_ERRORS = 4;

    /** A smaller share added to the variance makes a standard error a tenth too small at most. */
    private static final double HARMLESS = 0.2;

    private final Units units;
    private final int[] times;
    private final int[] tableOrder;

    private Panel(Sample sample, int[] times) {
        this.units = sample.units();
        this.times = times;
        this.tableOrder = IntStream.range(0, units.cells())
                .flatMap(cell -> Arrays.stream(Indices.sortedBy(
                        IntStream.range(units.start(cell), units.end(cell)).toArray(), sample::tableRow)))
                .toArray();
    }

    static Optional<Panel> of(Sample sample) {
        return sample.order()
                .filter(any -> sample.units().areRows() && !sample.isCounted())
                .map(order -> IntStream.range(0, sample.size())
                        .map(row -> order.rank(sample.tableRow(row)))
                        .toArray())
                .filter(times -> Arrays.stream(times).distinct().count() < times.length)
                .map(times -> new Panel(sample, times));
    }

    /** Each cell's rows as they stand in the table, which may be unit by unit. */
    int[] tableOrder() {
        return tableOrder;
    }

    /** One cell's sum at each of its times, in their order. */
    double[] sumsByTime(int cell, double[] values) {
        int[] steps = Factor.withoutGaps(Arrays.copyOfRange(times, units.start(cell), units.end(cell)));
        return Units.ofClusters(steps).sums(row -> values[units.start(cell) + row]);
    }

    /** Whether the strata of a sample are high and low at the same times. The values have a mean of 0 in each. */
    boolean haveSharedShocks(double[] values) {
        Map<List<Integer>, double[]> powers = new HashMap<>();
        for (int cell = 0; cell < units.cells(); cell++) {
            int[] own = Arrays.stream(times, units.start(cell), units.end(cell))
                    .distinct()
                    .sorted()
                    .toArray();
            double[] sums = sumsByTime(cell, values);
            for (int step = 0; step < own.length; step++) {
                double square = sums[step] * sums[step];
                Vectors.add(
                        powers.computeIfAbsent(List.of(units.sampleOf(cell), own[step]), any -> new double[3]),
                        1,
                        new double[] {sums[step], square, square * square});
            }
        }
        double squares = 0;
        double products = 0;
        double variance = 0;
        for (double[] atTime : powers.values()) {
            squares += atTime[1];
            products += atTime[0] * atTime[0] - atTime[1];
            variance += 2 * (atTime[1] * atTime[1] - atTime[2]);
        }
        return products > Math.max(HARMLESS * squares, CHANCE_ERRORS * Math.sqrt(variance));
    }
}
