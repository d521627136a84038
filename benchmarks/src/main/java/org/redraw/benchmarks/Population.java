package org.redraw.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Sources of simulated data with known parameters. The table has the value x, the sample g and the cluster c. */
enum Population {
    NORMAL("normal", 0, 0, 1),
    SKEWED("exponential", 1, Math.log(2), 1),
    VERY_SKEWED("log-normal", Math.exp(0.5), 1, Math.sqrt(Math.E * (Math.E - 1))),
    HEAVY_TAILED("t, 3 df", 0, 0, Math.sqrt(3)),
    /** Sheppard's correction is exact here to eight digits. */
    TIED("rounded normal", 0, 0, Math.sqrt(13.0 / 12)),
    /** Clusters of five rows with an intraclass correlation of one half. */
    CLUSTERED("clustered", 0, 0, 1),
    /** Autoregressive with a coefficient of one half. */
    SERIAL("time series", 0, 0, 1);

    static final int CLUSTER_ROWS = 5;

    final String label;
    final double mean;
    final double median;
    final double sd;

    Population(String label, double mean, double median, double sd) {
        this.label = label;
        this.mean = mean;
        this.median = median;
        this.sd = sd;
    }

    /** The populations of independent rows. */
    static List<Population> independent() {
        return List.of(NORMAL, SKEWED, VERY_SKEWED, HEAVY_TAILED, TIED);
    }

    double[] draw(int rows, SplittableRandom random) {
        double[] x = new double[rows];
        double carried = random.nextGaussian();
        for (int row = 0; row < rows; row++) {
            double z = random.nextGaussian();
            x[row] = switch (this) {
                case NORMAL -> z;
                case SKEWED -> random.nextExponential();
                case VERY_SKEWED -> Math.exp(z);
                case HEAVY_TAILED ->
                    z / Math.sqrt((2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2)) / 3);
                case TIED -> Math.rint(z);
                case CLUSTERED -> {
                    carried = row % CLUSTER_ROWS == 0 ? random.nextGaussian() : carried;
                    yield (carried + z) / Math.sqrt(2);
                }
                case SERIAL -> {
                    carried = carried / 2 + z * Math.sqrt(0.75);
                    yield carried;
                }
            };
        }
        return x;
    }

    /** One sample, or several after each other. */
    static Table table(double[]... samples) {
        double[] x = Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray();
        double[] g = IntStream.range(0, samples.length)
                .flatMap(sample -> IntStream.generate(() -> sample).limit(samples[sample].length))
                .asDoubleStream()
                .toArray();
        double[] c = IntStream.range(0, x.length)
                .map(row -> row / CLUSTER_ROWS)
                .asDoubleStream()
                .toArray();
        return new Table(List.of(new NumberColumn("x", x), new NumberColumn("g", g), new NumberColumn("c", c)));
    }

    /** Two samples with equal means: the first has a third of the rows, and its spread times a factor. */
    Table twoSamples(int firstRows, double factor, SplittableRandom random) {
        double[] first = Arrays.stream(draw(firstRows, random))
                .map(value -> mean + factor * (value - mean))
                .toArray();
        return table(first, draw(3 * firstRows, random));
    }
}
