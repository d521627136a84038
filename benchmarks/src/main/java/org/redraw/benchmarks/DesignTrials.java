package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.codes;
import static org.redraw.benchmarks.Simulated.column;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Surveys and tables of counts, from populations whose truth is known. */
final class DesignTrials {
    private static final String WEIGHTS = " --columns x --sampling-weights w";
    private static final String BOOTSTRAP = "bootstrap --replicates 199" + WEIGHTS + " --strata h --clusters c";
    private static final String JACKKNIFE = "jackknife" + WEIGHTS + " --strata h --clusters c";
    private static final String COUNTS = "bootstrap --replicates 399 --columns x --counts n";
    private static final int HALF_SAMPLES = 16;

    /** The share of a row's variance that its cluster makes. */
    private static final double SHARED = 0.1;

    private final List<Trial> trials = new ArrayList<>();

    private DesignTrials() {}

    /**
     * A survey of a standard normal trait, of which x is a function.
     *
     * @param tilt how strongly it oversamples high values; the weights undo that, and have this sd on the log scale
     * @param ofClusters the same sd of a further factor, which each cluster's weights share
     */
    private record Survey(int strata, int clusters, int rows, double tilt, double ofClusters) {
        Function<SplittableRandom, Table> of(DoubleUnaryOperator trait) {
            return random -> new Table(draw(trait, random));
        }

        List<Column> draw(DoubleUnaryOperator trait, SplittableRandom random) {
            int size = strata * clusters * rows;
            double[] x = new double[size];
            double[] weights = new double[size];
            double effect = 0;
            double factor = 0;
            for (int row = 0; row < size; row++) {
                effect = row % rows == 0 ? random.nextGaussian() : effect;
                factor = row % rows == 0 ? ofClusters * random.nextGaussian() : factor;
                double own = tilt + random.nextGaussian();
                x[row] = trait.applyAsDouble(Math.sqrt(SHARED) * effect + Math.sqrt(1 - SHARED) * own);
                weights[row] = Math.exp(factor - tilt * own + (tilt * tilt - ofClusters * ofClusters) / 2);
            }
            return new ArrayList<>(List.of(
                    new NumberColumn("x", x),
                    new NumberColumn("w", weights),
                    codes("h", size, row -> row / (clusters * rows)),
                    codes("c", size, row -> row / rows % clusters),
                    column("g", size, row -> random.nextDouble() < 0.15 ? 0 : 1)));
        }

        /** With Fay's replicate weights, from the columns of a Hadamard matrix. */
        Table withReplicates(SplittableRandom random) {
            List<Column> columns = draw(z -> z, random);
            Column weights = columns.get(1);
            IntStream.range(0, HALF_SAMPLES)
                    .forEach(half -> columns.add(column("r" + half, weights.size(), place -> {
                        int cluster = place / rows;
                        return weights.number(place)
                                * (0.5 + (Integer.bitCount(half & (1 + cluster / 2)) + cluster) % 2);
                    })));
            return new Table(columns);
        }
    }

    static TrialStudy study() {
        DesignTrials all = new DesignTrials();
        all.surveys();
        all.hardSurveys();
        all.counts();
        return new TrialStudy(
                "design-trials", "The default intervals of Bootstrap and Jackknife on surveys and counts.", all.trials);
    }

    private void surveys() {
        Survey usual = new Survey(15, 2, 12, 0.5, 0);
        String median = " --statistic median";
        add(
                "15 strata of 2 clusters of 12 rows, normal",
                0,
                usual.of(z -> z),
                BOOTSTRAP,
                JACKKNIFE,
                BOOTSTRAP + median,
                BOOTSTRAP + " --group g",
                BOOTSTRAP + " --samples g");
        add("the same, its sd", 1, usual.of(z -> z), BOOTSTRAP + " --statistic sd");
        add("the same, its IQR", 2 * Normal.quantile(0.75), usual.of(z -> z), BOOTSTRAP + " --statistic iqr");
        add("the same, log-normal", Math.exp(0.5), usual.of(Math::exp), BOOTSTRAP, JACKKNIFE);
        add("the same, its total", 360 * Math.exp(0.5), usual.of(Math::exp), BOOTSTRAP + " --statistic sum");
        add("the same, 3% events", 0.03, usual.of(z -> z > Normal.quantile(0.97) ? 1 : 0), BOOTSTRAP, JACKKNIFE);
        add(
                "the same, 16 replicate weights",
                0,
                usual::withReplicates,
                "bootstrap" + WEIGHTS + " --replicate-weights r* --replicate-method fay");
        add("4 strata of 50 rows, normal", 0, new Survey(4, 50, 1, 0.5, 0).of(z -> z), BOOTSTRAP, JACKKNIFE);
        add("3 strata of 2 clusters of 30 rows, normal", 0, new Survey(3, 2, 30, 0.5, 0).of(z -> z), BOOTSTRAP);
    }

    private void hardSurveys() {
        add(
                "15 strata of 2 clusters, whose weights differ by a factor of e",
                0,
                new Survey(15, 2, 12, 0.5, 1).of(z -> z),
                BOOTSTRAP,
                JACKKNIFE);
        add(
                "4 strata of 50 rows, very unequal weights",
                0,
                new Survey(4, 50, 1, 1, 0).of(z -> z),
                BOOTSTRAP,
                JACKKNIFE);
        add(
                "15 strata of 2 clusters, log-normal, large values undersampled",
                Math.exp(0.5),
                new Survey(15, 2, 12, -0.5, 0).of(Math::exp),
                BOOTSTRAP,
                JACKKNIFE);
        add(
                "15 strata of 2 clusters, 3% events, undersampled",
                0.03, new Survey(15, 2, 12, -0.5, 0).of(z -> z > Normal.quantile(0.97) ? 1 : 0), BOOTSTRAP);
    }

    private void counts() {
        add(
                "200 geometric counts of mean 4",
                4,
                random -> geometric(200, 0.2, random),
                COUNTS,
                "jackknife --columns x --counts n");
        add("a billion geometric counts of mean 4", 4, random -> geometric(1_000_000_000, 0.2, random), COUNTS);
        add(
                "the same, their median",
                3,
                random -> geometric(1_000_000_000, 0.2, random),
                COUNTS + " --statistic median");
        add("a billion trials, 4 events expected", 4e-9, random -> geometric(1_000_000_000, 1 - 4e-9, random), COUNTS);
    }

    /** How often each number of failures before a success occurs. */
    private static Table geometric(long size, double chance, SplittableRandom random) {
        List<Long> counts = new ArrayList<>();
        RandomStream stream = RandomStream.of(random.nextLong());
        for (long left = size; left > 0; left -= counts.get(counts.size() - 1)) {
            counts.add(BinomialDraws.draw(left, chance, stream.generator(counts.size())));
        }
        return new Table(List.of(
                column("x", counts.size(), value -> value),
                column("n", counts.size(), value -> counts.get(value).doubleValue())));
    }

    private void add(String data, double truth, Function<SplittableRandom, Table> draw, String... commands) {
        for (String command : commands) {
            trials.add(Trial.ofInterval(data, command, draw, 0, truth));
        }
    }
}
