package org.redraw.engine.replicates;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.SumForm;

/**
 * What {@link DirectMean} gives, with the jackknife's standard error in each resample, from the sums of the drawn values
 * and of their squares. Threads share one.
 */
final class DirectStudentizedMean {
    private final Estimate estimate;
    private final Units units;
    private final RandomStream stream;

    /** Small samples add up their values once more, so that those are the plain replicates' to the last bit. */
    private final Optional<Shortcut> plain;

    /** Of the distances from each cell's mean. */
    private final List<BiConsumer<UniformRandomProvider, double[]>> cellSums;

    private DirectStudentizedMean(Replicator job, WithReplacement scheme) {
        this.estimate = job.estimate();
        this.units = job.units();
        this.stream = job.stream();
        this.plain = units.count() < DirectMean.AMPLE_ROWS ? DirectMean.of(job) : Optional.empty();

        double[] x = estimate.values().x();
        double[] deviations = new double[units.count()];
        for (int cell = 0; cell < units.cells(); cell++) {
            double first = x[units.start(cell)];
            double sum = 0;
            for (int row = units.start(cell); row < units.end(cell); row++) {
                sum += x[row] - first;
            }
            double mean = sum / units.size(cell);
            for (int row = units.start(cell); row < units.end(cell); row++) {
                deviations[row] = x[row] - first - mean;
            }
        }
        this.cellSums = scheme.sumsWithSquares(deviations);
    }

    static Optional<DirectStudentizedMean> of(Replicator job) {
        Units units = job.units();
        return DirectMean.of(job).isPresent()
                        && job.scheme() instanceof WithReplacement scheme
                        && IntStream.range(0, units.cells()).allMatch(cell -> scheme.draws(cell) == units.size(cell))
                ? Optional.of(new DirectStudentizedMean(job, scheme))
                : Optional.empty();
    }

    /** False, with nothing written, for a resample so nearly constant that its sums have lost the error's digits. */
    boolean draw(Recorder.Series series, int replicate) {
        UniformRandomProvider random = stream.generator(replicate);
        boolean total = estimate.spec().is(SumForm.SUM);
        double[] sums = new double[2];
        double change = 0;
        double variance = 0;
        double uncentred = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            cellSums.get(cell).accept(random, sums);
            double size = units.size(cell);
            double share = total ? 1 : 1.0 / units.sampleSize(units.sampleOf(cell));
            change += (units.sampleOf(cell) == 0 ? share : -share) * sums[0];
            if (size > 1) {
                double factor = share * share * size / (size - 1);
                variance += factor * (sums[1] - sums[0] * sums[0] / size);
                uncentred += factor * sums[1];
            }
        }
        if (!(variance > FloatingPoint.CANCELLATION * uncentred && Double.isFinite(uncentred))) {
            return false;
        }
        series.values()[replicate] = estimate.snap(
                plain.isPresent() ? plain.get().draw(stream.generator(replicate)) : estimate.value() + change);
        series.errors()[replicate] = Math.sqrt(variance);
        return true;
    }
}
