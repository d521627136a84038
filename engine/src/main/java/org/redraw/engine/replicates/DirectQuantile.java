package org.redraw.engine.replicates;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * A quantile of an ordinary resample, or the difference of two, in constant time. A resample's k-th value is the data's
 * quantile function at the k-th of n sorted uniforms, which is a ratio of sums of exponentials.
 */
public final class DirectQuantile implements Shortcut {
    /** Below this, resamples are quick enough to build, and so stay the same in every node. */
    private static final int FEWEST_ROWS = 1000;

    private final List<Distribution> samples;
    private final double probability;

    DirectQuantile(Values values, double probability) {
        this.probability = probability;
        this.samples = IntStream.range(0, values.samples())
                .mapToObj(part -> new Distribution(values.x(part)))
                .toList();
    }

    /** For the ordinary scheme. Its draws have that scheme's exact distribution, but are not its resamples. */
    public static Optional<Shortcut> of(Estimate estimate, Units units) {
        StatisticSpec spec = estimate.spec();
        boolean suits = spec.contrast() == Contrast.DIFFERENCE
                && units.areRows()
                && !units.haveCopies()
                && units.cells() == units.samples()
                && units.count() >= FEWEST_ROWS;
        return spec.probability().filter(share -> suits).map(share -> new DirectQuantile(estimate.values(), share));
    }

    @Override
    public double draw(UniformRandomProvider random) {
        double first = quantile(samples.get(0), random);
        return samples.size() == 1 ? first : first - quantile(samples.get(1), random);
    }

    private double quantile(Distribution data, UniformRandomProvider random) {
        int size = data.size();
        double position = (size - 1) * probability;
        int rank = Math.min(size - 2, (int) position);
        double below = gamma(rank + 1, random);
        double between = gamma(1, random);
        double perRow = (below + between + gamma(size - rank - 1, random)) / size;
        double lower = data.at(Math.min(size - 1, (int) (below / perRow)));
        double upper = data.at(Math.min(size - 1, (int) ((below + between) / perRow)));
        return lower + (position - rank) * (upper - lower);
    }

    private static double gamma(int shape, UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }

    @Override
    public long cost() {
        return 100;
    }
}
