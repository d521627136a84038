package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.rank.RankIntervals;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Wide tables of normal columns, and their rank intervals. A column's name is its index. */
final class SimulatedRanking {
    private SimulatedRanking() {}

    /** Columns with these means, one standard deviation, and one correlation between any two. */
    static Table table(double[] means, int rows, double sd, double correlation, SplittableRandom random) {
        double[] shared = DoubleStream.generate(random::nextGaussian)
                .limit(rows)
                .map(noise -> noise * sd * Math.sqrt(correlation))
                .toArray();
        double ownSd = sd * Math.sqrt(1 - correlation);
        List<NumberColumn> columns = new ArrayList<>();
        for (double mean : means) {
            double[] values = new double[rows];
            Arrays.setAll(values, row -> mean + shared[row] + ownSd * random.nextGaussian());
            columns.add(new NumberColumn(Integer.toString(columns.size()), values));
        }
        return new Table(columns);
    }

    static Settings settings(RankScheme scheme, String fraction, int replicates, int detailedItems) {
        return Settings.defaults()
                .with(RankOptions.SCHEME, scheme)
                .withText(RankOptions.FRACTION, fraction)
                .with(RunOptions.REPLICATES, replicates)
                .with(RankOptions.DETAILED_ITEMS, detailedItems)
                .with(RunOptions.REPLICATES_TABLE, false);
    }

    static Result rank(Table table, Settings settings, SplittableRandom random) {
        return new Command(new RankIntervals(), settings).simulate(table, random);
    }

    static int item(Table table, int row) {
        return Integer.parseInt(table.column("Term").text(row));
    }

    /** For each of the first columns, the resampled probability of each of as many first ranks. */
    static double[][] probabilities(Result result, int count) {
        Table distribution = result.table(Output.RANK_DISTRIBUTION);
        double[][] probabilities = new double[count][count];
        for (int row = 0; row < distribution.rowCount(); row++) {
            int item = item(distribution, row);
            int rank = (int) distribution.column("Rank").number(row);
            if (item < count && rank <= count) {
                probabilities[item][rank - 1] =
                        distribution.column("Probability").number(row);
            }
        }
        return probabilities;
    }

    /** The true probabilities of the empirical ranks, from fresh estimates with independent normal errors. */
    static double[][] trueProbabilities(double[] means, double standardError, int repeats, SplittableRandom random) {
        double[][] probabilities = new double[means.length][means.length];
        for (int repeat = 0; repeat < repeats; repeat++) {
            double[] estimates = Arrays.stream(means)
                    .map(mean -> mean + standardError * random.nextGaussian())
                    .toArray();
            double[] sorted = Arrays.stream(estimates).sorted().toArray();
            for (int item = 0; item < means.length; item++) {
                probabilities[item][means.length - 1 - Arrays.binarySearch(sorted, estimates[item])] += 1.0 / repeats;
            }
        }
        return probabilities;
    }

    static double squaredError(double[][] probabilities, double[][] truth) {
        double sum = 0;
        for (int item = 0; item < truth.length; item++) {
            for (int rank = 0; rank < truth.length; rank++) {
                sum += Math.pow(probabilities[item][rank] - truth[item][rank], 2);
            }
        }
        return sum;
    }
}
