package org.redraw.engine.replicates;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** A mean or a sum, or the difference of two, added up as the rows are drawn. The resamples are the scheme's own. */
final class DirectMean implements Shortcut {
    /** The general way returns a constant resample's value to the last bit, which small samples may need. */
    static final int AMPLE_ROWS = 256;

    /** With this many, of which at most half are equal, one resample in a billion is constant. */
    private static final int FEWEST_ROWS = 30;

    private final Units units;
    private final Values values;
    private final boolean total;
    private final double[] draws;
    private final List<ToDoubleFunction<UniformRandomProvider>> cellSums;

    private DirectMean(Estimate estimate, Units units, WithReplacement scheme) {
        this.units = units;
        this.values = estimate.values();
        this.total = estimate.spec().is(SumForm.SUM);
        this.draws = new double[units.samples()];
        double[] deviations = new double[units.count()];
        for (int cell = 0; cell < units.cells(); cell++) {
            draws[units.sampleOf(cell)] += scheme.draws(cell);
            for (int row = units.start(cell); row < units.end(cell); row++) {
                deviations[row] = values.x()[row] - origin(units.sampleOf(cell));
            }
        }
        this.cellSums = scheme.sums(deviations);
    }

    static Optional<Shortcut> of(Replicator job) {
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
                sum += cellSums.get(cell++).applyAsDouble(random);
            }
            double whole = origin(sample) * draws[sample] + sum;
            double value = total ? whole / (draws[sample] / values.sampleSize(sample)) : whole / draws[sample];
            result += sample == 0 ? value : -value;
        }
        return result;
    }

    @Override
    public long cost() {
        return units.count() / 4;
    }
}
