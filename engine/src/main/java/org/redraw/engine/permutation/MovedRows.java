package org.redraw.engine.permutation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.JackknifeSquares;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * Any statistic, evaluated anew on rows that have moved: whole rows between samples, or the second column against the
 * first. It is plain, or over the jackknife's error. An instance belongs to one thread.
 */
final class MovedRows extends Locations implements TestStatistic {
    private final Values values;
    private final boolean studentized;
    private final List<double[]> columns;
    private final List<Part> parts = new ArrayList<>();
    private final double[] sizes;

    /** One sample's own copy of the columns, with the statistic bound to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(List<double[]> columns, Estimator estimator, double[] ones, double[] changes) {}

    MovedRows(StatisticSpec spec, Values values, boolean studentized) {
        super(values.samples(), 2 * values.samples() * roundingError(spec, values));
        this.values = values;
        this.studentized = studentized;
        this.columns = values.columns();
        this.sizes = IntStream.range(0, values.samples())
                .mapToDouble(values::sampleSize)
                .toArray();
        for (int sample = 0; sample < sizes.length; sample++) {
            Values own = values.only(sample);
            parts.add(new Part(
                    own.columns(), spec.bind(own), Vectors.ones(own.size()), new double[studentized ? own.size() : 0]));
        }
    }

    private static double roundingError(StatisticSpec spec, Values values) {
        return IntStream.range(0, values.samples())
                .mapToObj(values::only)
                .mapToDouble(own -> spec.bind(own).roundingError(Vectors.ones(own.size())))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    @Override
    public double evaluate(int[] order) {
        for (int sample = 0; sample < sizes.length; sample++) {
            Part part = parts.get(sample);
            for (int column = sizes.length == 1 ? 1 : 0; column < columns.size(); column++) {
                move(columns.get(column), order, values.start(sample), part.columns.get(column));
            }
            part.estimator.reload();
            locations[sample] = part.estimator.evaluate(part.ones);
            if (!Double.isFinite(locations[sample])) {
                return Double.NaN;
            }
            if (studentized) {
                part.estimator.deletionChanges(part.ones, part.changes);
                variances[sample] = JackknifeSquares.ofRows(part.changes);
            }
        }
        return studentized ? studentized() : plain(sizes);
    }

    private static void move(double[] column, int[] order, int from, double[] target) {
        for (int row = 0; row < target.length; row++) {
            target[row] = column[order[from + row]];
        }
    }

    @Override
    public double tolerance(int[] order) {
        double value = evaluate(order);
        return studentized ? toleranceOf(value) : plainTolerance(sizes);
    }

    @Override
    public double centre() {
        return 0;
    }
}
