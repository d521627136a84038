package org.redraw.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Sources of simulated data with known parameters. The table has the value x, the sample g and the cluster c. */
enum Population {
    NORMAL("normal", 0, 0, 1),
    SKEWED("exponential", 1, Math.log(2), 1),
    VERY_SKEWED("log-normal", Math.exp(0.5), 1, Math.sqrt(Math.E * (Math.E - 1))),
    HEAVY_TAILED("t, 3 df", 0, 0, Math.sqrt(3)),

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
        return new Table(List.of(
                new NumberColumn("x", x),
                Simulated.codes("g", Simulated.owners(samples.length, sample -> samples[sample].length)),
                Simulated.codes("c", x.length, row -> row / CLUSTER_ROWS)));
    }
}
