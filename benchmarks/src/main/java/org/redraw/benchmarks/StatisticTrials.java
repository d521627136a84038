package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.samples;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.redraw.benchmarks.Simulated.Row;
import org.redraw.engine.table.Table;

/** Pairs, ratio metrics, formulas, measures of effect and association, and families of comparisons. */
final class StatisticTrials {
    private static final String BOOTSTRAP = "bootstrap --replicates 199 ";
    private static final String SAMPLES = "--columns x --samples g ";
    private static final String PAIRED = "--columns x --with y";

    /** R: pnorm(1 / sqrt(2)) and qnorm(0.9). */
    private static final double ONE_SD_APART = 0.7602499389;

    private static final double UPPER_DECILE = 1.2815515655;

    private StatisticTrials() {}

    static Study study() {
        return new TrialStudy(
                "statistic-trials",
                "Pairs, ratio metrics, formulas, effect sizes and families of comparisons.",
                trials());
    }

    static List<Trial> trials() {
        return Stream.of(
                        pairs(),
                        subjects(),
                        ratioMetrics(),
                        measures(),
                        contrasts(),
                        formulas(),
                        consistency(),
                        families())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Trial> pairs() {
        Row skewed = (sample, random) -> {
            double subject = 3 * random.nextGaussian();
            return new double[] {subject + random.nextExponential(), subject};
        };
        return List.of(
                automatic("24 normal pairs", PAIRED, samples(normalPair(0.8), 24), 0),
                automatic("24 pairs, exponential gains", PAIRED, samples(skewed, 24), 1),
                Trial.ofInterval(
                        "24 pairs, exponential gains",
                        "bootstrap --replicates 1999 " + PAIRED,
                        samples(skewed, 24),
                        0,
                        1),
                automatic(
                        "24 pairs, exponential gains",
                        PAIRED + " --statistic median",
                        samples(skewed, 24),
                        Math.log(2)),
                automatic(
                        "120 true/false pairs, 8% and 2% differ",
                        PAIRED, samples(StatisticTrials::rightOrWrong, 120), 0.06));
    }

    /** A table in long form, whose column id no option names. */
    private static List<Trial> subjects() {
        String unpaired = BOOTSTRAP + SAMPLES + "--interval automatic";
        return List.of(
                Trial.ofInterval(
                        "20 subjects before and after, r = 0.8", unpaired, random -> twice(20, 0.8, random), 0, 0),
                Trial.ofInterval(
                        "2 × 20 independent rows, numbered alike", unpaired, random -> twice(20, 0, random), 0, 0),
                automatic("40 subjects of 2 rows, r = 0.8", "--columns x", random -> twice(40, 0.8, random), 0));
    }

    private static Table twice(int subjects, double correlation, SplittableRandom random) {
        Table wide = samples(normalPair(correlation), subjects).apply(random);
        return new Table(List.of(
                Simulated.column(
                        "x",
                        2 * subjects,
                        row -> wide.columns().get(row / subjects).number(row % subjects)),
                Simulated.codes("g", 2 * subjects, row -> row / subjects),
                Simulated.codes("id", 2 * subjects, row -> row % subjects)));
    }

    private static double[] rightOrWrong(int sample, SplittableRandom random) {
        double u = random.nextDouble();
        return new double[] {u < 0.78 ? 1 : 0, u > 0.08 && u < 0.8 ? 1 : 0};
    }

    private static List<Trial> ratioMetrics() {
        String metric = PAIRED + " --samples g --statistic ratio-of-means";
        String change = metric + " --contrast relative-change";
        return List.of(
                automatic("2 × 200 users, 30% of sessions buy", metric, samples(shop(0.3, 0.3), 200, 200), 0),
                automatic(
                        "2 × 1,000 users, 4% and 2% buy",
                        metric, samples(shop(0.04, 0.02), 1000, 1000), 0.02 * Variates.LOG_NORMAL_MEAN),
                automatic("2 × 1,000 users, 4% and 2% buy", change, samples(shop(0.04, 0.02), 1000, 1000), 1),
                automatic("100 and 900 users, 10% buy", metric, samples(shop(0.1, 0.1), 100, 900), 0));
    }

    /** Each user has a geometric number of sessions, and each purchase a log-normal amount. */
    private static Row shop(double... buying) {
        return (sample, random) -> {
            int sessions = 1 + (int) (2 * random.nextExponential());
            double revenue = 0;
            for (int session = 0; session < sessions; session++) {
                revenue += random.nextDouble() < buying[sample] ? Math.exp(random.nextGaussian()) : 0;
            }
            return new double[] {revenue, sessions};
        };
    }

    private static List<Trial> measures() {
        String kendall = PAIRED + " --statistic kendall";
        String gini = "--columns x --statistic gini";
        String cramer = PAIRED + " --statistic cramers-v";
        Row twoCorrelations =
                (sample, random) -> normalPair(sample == 0 ? 0.8 : 0.3).draw(0, random);
        return List.of(
                automatic("15 normal rows, r = 0.5", kendall, samples(normalPair(0.5), 15), 1 / 3.0),
                automatic(
                        "40 normal rows, r = 0.9", kendall, samples(normalPair(0.9), 40), 2 * Math.asin(0.9) / Math.PI),
                automatic(
                        "2 × 30 rows, r = 0.8 and 0.3",
                        PAIRED + " --samples g --statistic pearson",
                        samples(twoCorrelations, 30, 30),
                        0.5),
                automatic("30 exponential rows", gini, samples(exponential(1), 30), 0.5),
                automatic("50 log-normal rows", gini, samples(logNormal(), 50), 2 * ONE_SD_APART - 1),
                automatic("500 log-normal rows", gini, samples(logNormal(), 500), 2 * ONE_SD_APART - 1),
                automatic("100 rows, 3 × 3, V = 0", cramer, samples(labels(3, 0), 100), 0),
                automatic("60 rows, 4 × 4, V = 0.3", cramer, samples(labels(4, 0.3), 60), 0.3),
                automatic("100 rows, 2 × 2, V = 0.9", cramer, samples(labels(2, 0.9), 100), 0.9));
    }

    /** The second label copies the first with a chance that equals V. */
    private static Row labels(int count, double copying) {
        return (sample, random) -> {
            int first = random.nextInt(count);
            return new double[] {first, random.nextDouble() < copying ? first : random.nextInt(count)};
        };
    }

    private static List<Trial> contrasts() {
        String cohen = SAMPLES + "--contrast standardized";
        String odds = SAMPLES + "--contrast odds-ratio";
        String higher = SAMPLES + "--contrast superiority";
        Row shifted = (sample, random) -> new double[] {random.nextExponential() - 0.8 * sample};
        return List.of(
                automatic("2 × 15 normal rows, d = 1", cohen, samples(normal(1, 1, 0, 1), 15, 15), 1),
                automatic("2 × 30 exponential rows, d = 0.8", cohen, samples(shifted, 30, 30), 0.8),
                automatic("10 and 40 normal rows, sd 3 and 1", cohen, samples(normal(0, 3, 0, 1), 10, 40), 0),
                automatic("2 × 50 rows, 40% and 20% events", odds, samples(events(0.4, 0.2), 50, 50), 8 / 3.0),
                automatic("2 × 100 rows, 10% and 2% events", odds, samples(events(0.1, 0.02), 100, 100), 49 / 9.0),
                automatic(
                        "2 × 30 exponential rows",
                        SAMPLES + "--contrast relative-change",
                        samples(exponential(1.5, 1), 30, 30),
                        0.5),
                automatic("2 × 15 normal rows, 1 sd apart", higher, samples(normal(1, 1, 0, 1), 15, 15), ONE_SD_APART),
                automatic("2 × 20 exponential rows, means 19 and 1", higher, samples(exponential(19, 1), 20, 20), 0.95),
                automatic("10 and 40 normal rows, sd 3 and 1", higher, samples(normal(0, 3, 0, 1), 10, 40), 0.5));
    }

    private static List<Trial> formulas() {
        String capability = "--expression (mean(x)-10)/(3*sd(x))";
        Row skewed = (sample, random) -> new double[] {12 + random.nextExponential()};
        Row weak = (sample, random) -> new double[] {1 + random.nextGaussian(), 0.3 + random.nextGaussian()};
        Row related = normalPair(0.8);
        return List.of(
                automatic("30 normal rows", capability, samples(normal(14, 1), 30), 4 / 3.0),
                automatic("50 exponential rows", capability, samples(skewed, 50), 1),
                automatic("50 exponential rows", "--expression var(x)/mean(x)", samples(exponential(1), 50), 1),
                automatic(
                        "50 exponential rows",
                        "--expression mean(x)-median(x)",
                        samples(exponential(1), 50),
                        1 - Math.log(2)),
                automatic(
                        "100 log-normal rows",
                        "--expression quantile(x,0.9)/quantile(x,0.1)",
                        samples(logNormal(), 100),
                        Math.exp(2 * UPPER_DECILE)),
                automatic("30 normal rows, r = 0.8", "--expression sd(x)/sd(y)", samples(related, 30), 1),
                automatic("30 normal rows, r = 0.8", "--expression cov(x,y)/var(x)", samples(related, 30), 0.8),
                automatic(
                        "30 rows, a denominator near 0",
                        "--expression 100*(mean(x)/mean(y)-1)",
                        samples(weak, 30),
                        700 / 3.0));
    }

    private static List<Trial> consistency() {
        String command =
                "two-way --replicates 199 --value y --row row --column column --statistic icc-consistency --interval automatic";
        return Stream.of(SimulatedArray.Shape.NORMAL, SimulatedArray.Shape.EXPONENTIAL)
                .map(shape -> Trial.ofInterval(
                        "30 × 4, " + shape.name().toLowerCase(Locale.ROOT) + " effects",
                        command,
                        random -> new SimulatedArray(30, 4, 1, 1, shape)
                                .draw(random, (row, column) -> 1, (row, column) -> 0, 0),
                        0,
                        0.5))
                .toList();
    }

    private static List<Trial> families() {
        String pairs = SAMPLES + "--comparisons all-pairs";
        String rest = SAMPLES + "--comparisons against-rest";
        Row spreads = (sample, random) -> new double[] {(4 - sample) * random.nextGaussian()};
        return List.of(
                family("5 × 20 normal rows", pairs, samples(normal(0, 1), 20, 20, 20, 20, 20)),
                family("8, 12, 20 and 40 rows, sd 4 to 1", pairs, samples(spreads, 8, 12, 20, 40)),
                family("15, 30, 30 and 60 exponential rows", pairs, samples(exponential(1), 15, 30, 30, 60)),
                family(
                        "4 × 30 exponential rows",
                        pairs + " --statistic median",
                        samples(exponential(1), 30, 30, 30, 30)),
                family("4 × 100 rows, 10% events", pairs, samples(events(0.1), 100, 100, 100, 100)),
                family("5 × 20 exponential rows", rest, samples(exponential(1), 20, 20, 20, 20, 20)));
    }

    private static Trial automatic(String data, String options, Function<SplittableRandom, Table> draw, double truth) {
        return Trial.ofInterval(data, BOOTSTRAP + options + " --interval automatic", draw, 0, truth);
    }

    /** The samples are alike, and a run is right if all its intervals hold 0. */
    private static Trial family(String data, String options, Function<SplittableRandom, Table> draw) {
        return new Trial(
                data,
                BOOTSTRAP + options,
                draw,
                summary -> Verdict.ofFamily(
                        summary, row -> Verdict.ofInterval(summary, row, 0).wrong()),
                false);
    }

    private static Row normalPair(double correlation) {
        return (sample, random) -> {
            double x = random.nextGaussian();
            return new double[] {x, correlation * x + Math.sqrt(1 - correlation * correlation) * random.nextGaussian()};
        };
    }

    /** Takes each sample's mean and sd. Like the next two, it repeats its list for further samples. */
    private static Row normal(double... moments) {
        IntUnaryOperator place = sample -> 2 * sample % moments.length;
        return (sample, random) -> new double[] {
            moments[place.applyAsInt(sample)] + moments[place.applyAsInt(sample) + 1] * random.nextGaussian()
        };
    }

    private static Row exponential(double... means) {
        return (sample, random) -> new double[] {means[sample % means.length] * random.nextExponential()};
    }

    private static Row events(double... shares) {
        return (sample, random) -> new double[] {random.nextDouble() < shares[sample % shares.length] ? 1 : 0};
    }

    private static Row logNormal() {
        return (sample, random) -> new double[] {Math.exp(random.nextGaussian())};
    }
}
