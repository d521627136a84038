package org.redraw.engine.replicates;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.DrawnSums;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** A mean or a sum, or the difference of two, added up as the rows are drawn. The resamples are the scheme's own. */
final class DirectMean implements Shortcut {
    /** The general way returns a constant resample's value to the last bit, which small samples may need. */
    private static final int AMPLE_ROWS = 256;

    /** With this many, of which at most half are equal, one resample in a billion is constant. */
    private static final int FEWEST_ROWS = 30;

    private final Estimate estimate;
    private final Units units;
    private final Values values;
    private final boolean total;
    private final double[] draws;

    /** Of the distances from each sample's first value, so that whole numbers add up exactly. */
    private final List<DrawnSums> cellSums;

    /** Each cell's mean of those distances. */
    private final double[] centres;

    private DirectMean(Estimate estimate, Units units, WithReplacement scheme) {
        this.estimate = estimate;
        this.units = units;
        this.values = estimate.values();
        this.total = estimate.spec().is(SumForm.SUM);
        this.draws = new double[units.samples()];
        this.centres = new double[units.cells()];
        double[] deviations = new double[units.count()];
        for (int cell = 0; cell < units.cells(); cell++) {
            draws[units.sampleOf(cell)] += scheme.draws(cell);
            for (int row = units.start(cell); row < units.end(cell); row++) {
                deviations[row] = values.x()[row] - origin(units.sampleOf(cell));
                centres[cell] += deviations[row] / units.size(cell);
            }
        }
        this.cellSums = scheme.sums(deviations);
    }

    static Optional<DirectMean> of(Replicator job) {
        StatisticSpec spec = job.estimate().spec();
        boolean suits = spec.isAdditive()
                && spec.contrast() == Contrast.DIFFERENCE
                && job.units().areRows()
                && (job.units().count() >= AMPLE_ROWS
                        || (job.units().count() >= FEWEST_ROWS
                                && job.units().cells() == 1
                                && new Distribution(job.estimate().values().x()).largestAtom() <= 0.5));
        return suits && job.scheme() instanceof WithReplacement scheme
                ? Optional.of(new DirectMean(job.estimate(), job.units(), scheme))
                : Optional.empty();
    }

    private double origin(int sample) {
        return values.x()[values.start(sample)];
    }

    @Override
    public double draw(UniformRandomProvider random) {
        double result = 0;
        int cell = 0;
        for (int sample = 0; sample < draws.length; sample++) {
            double sum = 0;
            while (cell < units.cells() && units.sampleOf(cell) == sample) {
                sum += cellSums.get(cell++).sum(random);
            }
            result += part(sample, sum);
        }
        return result;
    }

    /**
     * Writes the value with the jackknife's standard error, for a resample as large as the data.
     *
     * @return false, with nothing written, if the resample is so nearly constant that its sums have lost the error's digits
     */
    boolean drawStudentized(UniformRandomProvider random, Recorder.Series series, int replicate) {
        double[] sums = new double[2];
        double result = 0;
        double variance = 0;
        double uncentred = 0;
        int cell = 0;
        for (int sample = 0; sample < draws.length; sample++) {
            double share = total ? 1 : 1 / draws[sample];
            double sum = 0;
            for (; cell < units.cells() && units.sampleOf(cell) == sample; cell++) {
                cellSums.get(cell).sumAndSquares(random, centres[cell], sums);
                double size = units.size(cell);
                double drift = sums[0] - size * centres[cell];
                double factor = size > 1 ? share * share * size / (size - 1) : 0;
                sum += sums[0];
                variance += factor * (sums[1] - drift * drift / size);
                uncentred += factor * sums[1];
            }
            result += part(sample, sum);
        }
        if (!(variance > FloatingPoint.CANCELLATION * uncentred && Double.isFinite(uncentred))) {
            return false;
        }
        series.values()[replicate] = estimate.snap(result);
        series.errors()[replicate] = Math.sqrt(variance);
        return true;
    }

    /** What a sample adds to the result, given the sum of its cells. */
    private double part(int sample, double sum) {
        double whole = origin(sample) * draws[sample] + sum;
        double value = total ? whole / (draws[sample] / values.sampleSize(sample)) : whole / draws[sample];
        return sample == 0 ? value : -value;
    }

    @Override
    public long cost() {
        return units.count() / 4;
    }
}
