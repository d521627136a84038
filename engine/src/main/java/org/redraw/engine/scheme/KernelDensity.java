package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;

/** The data blurred by a normal kernel (Silverman and Young 1987). */
public final class KernelDensity implements Population {
    private static final int ATOMS = 1_000_000;

    private final double[] centres;
    private final double spread;

    /** With {@code keepVariance}, draws are shrunk towards the mean until their variance is the plug-in variance. */
    public KernelDensity(double[] data, double bandwidth, boolean keepVariance) {
        Distribution sample = new Distribution(data);
        double mean = sample.mean();
        double sd = sample.sd() * Math.sqrt(1 - 1.0 / data.length);
        double shrinkage = keepVariance && bandwidth > 0 ? sd / Math.hypot(sd, bandwidth) : 1;
        this.centres = Arrays.stream(data)
                .map(value -> mean + shrinkage * (value - mean))
                .toArray();
        this.spread = shrinkage * bandwidth;
    }

    /** Silverman's rule, as R's {@code bw.nrd0}; 0 for constant data. */
    public static double silverman(double[] data) {
        Distribution sample = new Distribution(data);
        double robust = (sample.quantile(0.75) - sample.quantile(0.25)) / 1.34;
        return 0.9 * (robust > 0 ? Math.min(robust, sample.sd()) : sample.sd()) * Math.pow(data.length, -0.2);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> centres[random.nextInt(centres.length)] + spread * gaussian.sample();
    }

    @Override
    public List<Atom> atoms() {
        int points = Math.max(4, Math.min(200, ATOMS / centres.length));
        double[] kernel = IntStream.range(0, points)
                .mapToDouble(i -> Normal.quantile((i + 0.5) / points))
                .toArray();
        double scale = spread / Math.sqrt(Arrays.stream(kernel).map(z -> z * z).sum() / points);
        return Arrays.stream(centres)
                .boxed()
                .flatMap(centre -> Arrays.stream(kernel).mapToObj(z -> new Atom(centre + scale * z, 1)))
                .toList();
    }
}
