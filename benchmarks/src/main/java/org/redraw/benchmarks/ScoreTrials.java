package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Score Intervals on test sets of known models. */
final class ScoreTrials {
    private static final String SCORE = "score --truth y --replicates 199 --predictions ";
    private static final int DIFFERENCE = 2;

    private ScoreTrials() {}

    /**
     * Negative rows score as standard normal values under the models a, b and c, and positive ones are moved up. The
     * models' noise is correlated by 0.5, and b and c are equally good.
     *
     * @param size the rows of a cluster, which share their class and half of their variance
     * @param spread the positive rows' standard deviation
     */
    private record Markers(
            String words, int rows, int size, double prevalence, double shift, double other, double spread) {
        Table draw(SplittableRandom random) {
            double[][] columns = new double[5][rows];
            double shared = size > 1 ? Math.sqrt(0.5) : 0;
            for (int first = 0; first < rows; first += size) {
                boolean positive = random.nextDouble() < prevalence;
                double[] ofCluster = noise(random);
                for (int row = first; row < first + size; row++) {
                    double[] own = noise(random);
                    for (int model = 0; model < 3; model++) {
                        double value = shared * ofCluster[model] + Math.sqrt(1 - shared * shared) * own[model];
                        columns[model][row] = positive ? (model == 0 ? shift : other) + spread * value : value;
                    }
                    columns[3][row] = positive ? 1 : 0;
                    columns[4][row] = first;
                }
            }
            // Nobody would score a test set with fewer than two positive units.
            return Arrays.stream(columns[3]).sum() < 2 * size ? draw(random) : table("abcyi", index -> columns[index]);
        }

        private static double[] noise(SplittableRandom random) {
            double common = Population.NORMAL.draw(1, random)[0];
            return Arrays.stream(Population.NORMAL.draw(3, random))
                    .map(own -> (common + own) * Math.sqrt(0.5))
                    .toArray();
        }

        double auc(double moved) {
            return Normal.cumulative(moved / Math.hypot(1, spread));
        }

        /** The shares of all rows that are true and false positives. */
        private double[] flagged(double moved, double threshold) {
            return new double[] {
                prevalence * Normal.cumulative((moved - threshold) / spread),
                (1 - prevalence) * Normal.cumulative(-threshold)
            };
        }

        double f1(double moved, double threshold) {
            double[] flagged = flagged(moved, threshold);
            return 2 * flagged[0] / (flagged[0] + flagged[1] + prevalence);
        }

        double kappa(double threshold) {
            double[] flagged = flagged(shift, threshold);
            double all = flagged[0] + flagged[1];
            return 2 * (flagged[0] - all * prevalence) / (all + prevalence - 2 * all * prevalence);
        }

        /** The mean precision over the positive rows' quantiles. */
        double averagePrecision() {
            return IntStream.range(0, 10_000)
                    .mapToObj(step -> flagged(shift, shift + spread * Normal.quantile((step + 0.5) / 10_000)))
                    .mapToDouble(flagged -> flagged[0] / (flagged[0] + flagged[1]))
                    .average()
                    .orElseThrow();
        }

        Trial trial(String options, int row, double truth) {
            return Trial.ofInterval(words, SCORE + options, this::draw, row, truth);
        }

        Stream<Trial> usual(String more) {
            return Stream.of(
                    trial("a --metric auc" + more, 0, auc(shift)),
                    trial("a,b --metric auc" + more, DIFFERENCE, auc(shift) - auc(other)),
                    trial("a --metric f1 --threshold 1.5" + more, 0, f1(shift, 1.5)));
        }

        Stream<Trial> further() {
            return Stream.of(
                    trial("a --metric auc --interval percentile", 0, auc(shift)),
                    Trial.ofTest(words, SCORE + "b,c --metric auc", this::draw, DIFFERENCE),
                    trial("a,b --metric f1 --threshold 1.5", DIFFERENCE, f1(shift, 1.5) - f1(other, 1.5)),
                    trial("a --metric kappa --threshold 1.5", 0, kappa(1.5)),
                    trial("a --metric average-precision", 0, averagePrecision()),
                    trial(
                            "a --metric sensitivity-at-specificity",
                            0,
                            Normal.cumulative((shift - Normal.quantile(0.9)) / spread)));
        }
    }

    /** The truth is a prediction of variance 4, and an error of variance 1. */
    private static Stream<Trial> ofNumbers(String words, ToDoubleFunction<SplittableRandom> error, double meanSize) {
        Function<SplittableRandom, Table> draw = random -> {
            double[] predicted = Arrays.stream(Population.NORMAL.draw(100, random))
                    .map(value -> 2 * value)
                    .toArray();
            double[] truth = Arrays.stream(predicted)
                    .map(value -> value + error.applyAsDouble(random))
                    .toArray();
            return new Table(List.of(new NumberColumn("y", truth), new NumberColumn("a", predicted)));
        };
        return Stream.of(
                Trial.ofInterval(words, SCORE + "a --metric rmse", draw, 0, 1),
                Trial.ofInterval(words, SCORE + "a --metric mae", draw, 0, meanSize),
                Trial.ofInterval(words, SCORE + "a --metric r-squared", draw, 0, 0.8));
    }

    /** Four classes, of which each is half as common as the one before. A label is right at 0.8, and else one of the others. */
    private static Stream<Trial> ofClasses() {
        double[] shares = {8.0 / 15, 4.0 / 15, 2.0 / 15, 1.0 / 15};
        Function<SplittableRandom, Table> draw = random -> {
            double[] truth = random.ints(150, 1, 16)
                    .mapToDouble(ticket -> Integer.numberOfLeadingZeros(ticket) - 28)
                    .toArray();
            double[] label = Arrays.stream(truth)
                    .map(code -> random.nextDouble() < 0.8 ? code : (code + random.nextInt(1, 4)) % 4)
                    .toArray();
            return new Table(List.of(new NumberColumn("y", truth), new NumberColumn("a", label)));
        };
        double macro = Arrays.stream(shares)
                .map(share -> 1.6 * share / (1.8 * share + (1 - share) * 0.2 / 3))
                .average()
                .orElseThrow();
        String words = "150 rows of 4 unequal classes";
        return Stream.of(
                Trial.ofInterval(words, SCORE + "a --metric macro-f1", draw, 0, macro),
                Trial.ofInterval(words, SCORE + "a --metric balanced-accuracy", draw, 0, 0.8));
    }

    /** Each passage has its own chance of a right answer under each model, whose mean is 0.8. */
    private static Stream<Trial> ofPassages() {
        Function<SplittableRandom, Table> draw = random -> {
            List<double[]> rows = new ArrayList<>();
            for (int passage = 0; passage < 25; passage++) {
                double first = Math.pow(random.nextDouble(), 0.25);
                double second = Math.pow(random.nextDouble(), 0.25);
                for (int left = 1 + (int) (-8 * Math.log(1 - random.nextDouble())); left > 0; left--) {
                    int truth = random.nextInt(2);
                    rows.add(new double[] {
                        truth,
                        random.nextDouble() < first ? truth : 1 - truth,
                        random.nextDouble() < second ? truth : 1 - truth,
                        passage
                    });
                }
            }
            return Simulated.ofRows(rows, "y", "a", "b", "i");
        };
        String words = "25 passages of unequal length";
        return Stream.of(
                Trial.ofInterval(words, SCORE + "a --clusters i", draw, 0, 0.8),
                Trial.ofTest(words, SCORE + "a,b --clusters i", draw, DIFFERENCE));
    }

    /** The population has 5% positives, a recall of 0.8 and a specificity of 0.95. */
    private static Trial oversampled() {
        Function<SplittableRandom, Table> draw = random -> table(
                "ywsa",
                column -> IntStream.range(0, 200)
                        .mapToDouble(row -> switch (column) {
                            case 1 -> row < 100 ? 1 : 19;
                            case 3 -> random.nextDouble() < (row < 100 ? 0.8 : 0.05) ? 1 : 0;
                            default -> row < 100 ? 1 : 0;
                        })
                        .toArray());
        return Trial.ofInterval(
                "100 rows of each class, 5% positive in use",
                SCORE + "a --metric precision --sampling-weights w --strata s", draw, 0, 0.04 / (0.04 + 0.0475));
    }

    /** The weights have nothing to do with the scores. */
    private static Trial unevenlyWeighted() {
        Markers markers = new Markers("300 rows, 8% positive, log-normal weights", 300, 1, 0.08, 1.5, 1.5, 1);
        return Trial.ofInterval(
                markers.words(),
                SCORE + "a --metric auc --sampling-weights w",
                random -> Simulated.with(
                        markers.draw(random),
                        Simulated.column("w", markers.rows(), row -> Math.exp(1.1 * random.nextGaussian()))),
                0,
                markers.auc(markers.shift()));
    }

    /** Each letter names a column. */
    private static Table table(String names, IntFunction<double[]> values) {
        return new Table(IntStream.range(0, names.length())
                .<Column>mapToObj(index -> new NumberColumn(names.substring(index, index + 1), values.apply(index)))
                .toList());
    }

    static Study study() {
        Markers common = new Markers("120 rows, 35% positive", 120, 1, 0.35, 1.2, 0.8, 1);
        Markers rare = new Markers("300 rows, 3% positive", 300, 1, 0.03, 2, 1.5, 1);
        Markers spread = new Markers("300 rows, 4% positive, with twice the spread", 300, 1, 0.04, 3, 2, 2);
        Markers strong = new Markers("40 rows, AUC 0.99", 40, 1, 0.5, 3.3, 2.6, 1);
        Markers clustered = new Markers("30 patients of 6 rows", 180, 6, 0.4, 1.5, 1.2, 1);
        return new TrialStudy(
                "scores",
                "Score Intervals with common and rare positives, near a perfect score, in clusters, and for numbers.",
                Stream.of(
                                common.usual(""),
                                common.further(),
                                rare.usual(""),
                                rare.further(),
                                spread.usual(""),
                                strong.usual(""),
                                Stream.of(strong.trial(
                                        "a --metric auc --interval percentile", 0, strong.auc(strong.shift()))),
                                clustered.usual(" --clusters i"),
                                clustered.usual("").limit(1),
                                ofNumbers(
                                        "100 normal errors",
                                        random -> Population.NORMAL.draw(1, random)[0],
                                        Math.sqrt(2 / Math.PI)),
                                ofNumbers(
                                        "100 exponential errors",
                                        random -> -Math.log(1 - random.nextDouble()) - 1,
                                        2 / Math.E),
                                ofClasses(),
                                ofPassages(),
                                Stream.of(oversampled(), unevenlyWeighted()))
                        .flatMap(trials -> trials)
                        .toList());
    }
}
