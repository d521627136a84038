package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The simultaneous confidence sets of Rank Intervals: a data set is covered if every item's set holds all its true ranks. */
final class RankSetTrials {
    private static final String SETS = "rank --replicates 399 --interval simultaneous";
    private static final String LONG = SETS + " --value x --item g";
    private static final int[] UNEQUAL = {10, 15, 30, 60, 200, 10, 15, 30, 60, 200};

    private final List<Trial> trials = new ArrayList<>();

    private RankSetTrials() {}

    static TrialStudy study() {
        RankSetTrials all = new RankSetTrials();
        all.means();
        all.otherStatistics();
        all.leaderboards();
        all.published();
        return new TrialStudy(
                "rank-sets",
                "Whether the simultaneous sets of Rank Intervals tell equal items apart.",
                List.copyOf(all.trials));
    }

    private void means() {
        equal("10 equal items × 30 rows, normal", LONG, samples(Population.NORMAL, sizes(10, 30), item -> 1));
        equal("10 × 5 rows, normal", LONG, samples(Population.NORMAL, sizes(10, 5), item -> 1));
        for (Population population :
                List.of(Population.NORMAL, Population.SKEWED, Population.VERY_SKEWED, Population.HEAVY_TAILED)) {
            equal(
                    "10 of 10 to 200 rows, sd 1 to 4, " + population.label,
                    LONG,
                    samples(population, UNEQUAL, item -> 1 + item % 4));
        }
        equal("10 of 10 to 200 rows, log-normal", LONG, samples(Population.VERY_SKEWED, UNEQUAL, item -> 1));
        equal(
                "2 × 30 rows, sd 1 and 5, log-normal",
                LONG,
                samples(Population.VERY_SKEWED, sizes(2, 30), item -> 1 + 4 * item));
        equal(
                "10 of 5 to 40 rows, sd 1 to 4, log-normal",
                LONG,
                samples(Population.VERY_SKEWED, new int[] {5, 8, 12, 20, 40, 5, 8, 12, 20, 40}, item -> 1 + item % 4));
        equal(
                "6 of 3 to 10 rows, sd 6 to 1, exponential",
                LONG,
                samples(Population.SKEWED, new int[] {3, 4, 5, 6, 8, 10}, item -> 6 - item));
        equal(
                "10 of 10 to 200 rows, 80% zeros, else log-normal",
                LONG,
                random ->
                        items(UNEQUAL, item -> () -> random.nextDouble() < 0.8 ? 0 : Math.exp(random.nextGaussian())));
        equal(
                "10 of 10 to 200 rows, 5% events",
                LONG, random -> items(UNEQUAL, item -> () -> random.nextDouble() < 0.05 ? 1 : 0));
        trials.add(new Trial(
                "10 × 30 rows, normal, two standard errors apart",
                LONG,
                random -> items(sizes(10, 30), item -> () -> random.nextGaussian() - 2 * item / Math.sqrt(30)),
                summary -> judge(summary, term -> Integer.parseInt(term) + 1, term -> Integer.parseInt(term) + 1),
                false));
    }

    private void otherStatistics() {
        equal(
                "10 of 10 to 200 rows, log-normal",
                LONG + " --statistic median",
                samples(Population.VERY_SKEWED, UNEQUAL, item -> 1));
        equal(
                "10 of 10 to 200 rows, log-normal",
                LONG + " --statistic trimmed-mean",
                samples(Population.VERY_SKEWED, UNEQUAL, item -> 1));
        equal(
                "10 of 10 to 200 rows, exponential",
                LONG + " --statistic gini",
                random -> items(UNEQUAL, item -> random::nextExponential));
        equal(
                "10 × 40 ratings of 1 to 4",
                LONG + " --statistic median",
                random -> items(sizes(10, 40), item -> () -> random.nextInt(1, 5)));
        equal(
                "10 of 10 to 200 rows, exponential",
                LONG + " --statistic sd",
                samples(Population.SKEWED, UNEQUAL, item -> 1));
    }

    private void leaderboards() {
        equal(
                "10 models on 100 cases, 85% right, correlated",
                SETS, random -> wide(10, 100, random, z -> z < 1.04 ? 1 : 0));
        equal("10 models on 8 cases, half right, correlated", SETS, random -> wide(10, 8, random, z -> z < 0 ? 1 : 0));
        equal("10 models on 20 cases, normal, correlated", SETS, random -> wide(10, 20, random, z -> z));
        equal("10 models on 50 cases, log-normal, correlated", SETS, random -> wide(10, 50, random, Math::exp));
        equal(
                "10 models on 50 cases, log-normal, correlated",
                SETS + " --statistic median",
                random -> wide(10, 50, random, Math::exp));
        equal(
                "10 columns and a response, 30 rows, correlated",
                SETS + " --statistic pearson --response x0",
                random -> wide(11, 30, random, z -> z));
    }

    private void published() {
        for (int count : new int[] {30, 600}) {
            equal(
                    count + " estimates, errors 1 to 4",
                    SETS + " --estimate a --std-error b",
                    random -> pairs(count, item -> (1 + item % 4) * random.nextGaussian(), item -> 1 + item % 4));
        }
        equal(
                "30 counts of 5 to 2,000 trials, rate 2%",
                SETS + " --successes a --trials b",
                random -> pairs(
                        30,
                        item -> random.doubles(trialsOf(item))
                                .filter(u -> u < 0.02)
                                .count(),
                        RankSetTrials::trialsOf));
    }

    private static int trialsOf(int item) {
        return new int[] {5, 20, 100, 500, 2000}[item % 5];
    }

    /** Tied items may each have any rank. */
    private void equal(String data, String command, Function<SplittableRandom, Table> draw) {
        trials.add(new Trial(
                data, command, draw, summary -> judge(summary, term -> 1, term -> summary.rowCount()), false));
    }

    private static Verdict judge(Table summary, ToIntFunction<String> best, ToIntFunction<String> worst) {
        boolean wrong = false;
        boolean warned = false;
        double ranks = 0;
        for (int row = 0; row < summary.rowCount(); row++) {
            String term = summary.column("Term").text(row);
            double lower = summary.column("Lower").number(row);
            double upper = summary.column("Upper").number(row);
            wrong |= !(lower <= best.applyAsInt(term) && worst.applyAsInt(term) <= upper);
            warned |= Verdict.warns(summary, row);
            ranks += upper - lower + 1;
        }
        return new Verdict(wrong, warned, ranks / summary.rowCount());
    }

    private static int[] sizes(int items, int rows) {
        return IntStream.generate(() -> rows).limit(items).toArray();
    }

    /** With one mean, and the population's spread times a factor. */
    private static Function<SplittableRandom, Table> samples(
            Population population, int[] sizes, IntToDoubleFunction factor) {
        return random -> items(
                sizes, item -> () -> factor.applyAsDouble(item) * (population.draw(1, random)[0] - population.mean));
    }

    private static Table items(int[] sizes, IntFunction<DoubleSupplier> values) {
        return Population.table(IntStream.range(0, sizes.length)
                .mapToObj(item -> Simulated.draws(sizes[item], values.apply(item)))
                .toArray(double[][]::new));
    }

    /** Each cell is a function of a normal number, and those of a row have a correlation of 0.64. */
    private static Table wide(int columns, int rows, SplittableRandom random, DoubleUnaryOperator cell) {
        double[] cases = Population.NORMAL.draw(rows, random);
        return new Table(IntStream.range(0, columns)
                .<Column>mapToObj(column -> new NumberColumn(
                        "x" + column,
                        Arrays.stream(cases)
                                .map(shared -> cell.applyAsDouble(0.8 * shared + 0.6 * random.nextGaussian()))
                                .toArray()))
                .toList());
    }

    private static Table pairs(int items, IntToDoubleFunction first, IntToDoubleFunction second) {
        return new Table(List.of(Simulated.column("a", items, first), Simulated.column("b", items, second)));
    }
}
