package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Result;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/** Repeats three experiments of Hall and Miller (2009), and judges each finding by two standard errors. */
final class RankFindings implements Study {
    private static final int TIED = 5;
    private static final List<Integer> SIZES = List.of(20, 40, 80, 140);

    @Override
    public String name() {
        return "rank-findings";
    }

    @Override
    public String purpose() {
        return "Whether Hall and Miller's findings on ties, on independent components and on the top five hold.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        ties(scale.of(200), out);
        schemes(scale.of(100), out);
        topFive(scale.of(25), out);
    }

    /** Their figure 2. */
    private static void ties(int simulations, PrintStream out) {
        double[] means = {1, 1, 1, 1, 1, 0, 0, 0, 0, 0};
        double[][] truth = new double[means.length][means.length];
        Arrays.setAll(
                truth,
                item -> Arrays.stream(means)
                        .map(mean -> mean == means[item] ? 1.0 / TIED : 0)
                        .toArray());
        List<String> fractions = List.of("1", "0.3", "auto");
        List<double[]> errors = Simulations.run(simulations, 1, random -> {
            Table table = SimulatedRanking.table(means, 1000, 1, 0, random);
            return fractions.stream()
                    .mapToDouble(fraction -> error(table, RankScheme.INDEPENDENT, fraction, truth, random))
                    .toArray();
        });
        out.println("Ties: five means at 1 and five at 0, n = 1000; " + simulations + " simulations.\n");
        MarkdownTable table = new MarkdownTable("Fraction", "Squared error", "Below that of n-out-of-n");
        for (int index = 0; index < fractions.size(); index++) {
            int column = index;
            table.row(
                    fractions.get(index),
                    Average.of(errors, each -> each[column]),
                    index == 0 ? "" : verdict(Average.of(errors, each -> each[0] - each[column])));
        }
        table.print(out);
    }

    /** Their figure 7. A shared error moves no rank, so the true ranks follow from the columns' own errors. */
    private static void schemes(int simulations, PrintStream out) {
        int rows = 50;
        double[] means = IntStream.rangeClosed(1, 200)
                .mapToDouble(item -> 1 - item / 199.0)
                .toArray();
        out.println("Schemes: n = 50, p = 200, n-out-of-n; " + simulations + " simulations.\n");
        MarkdownTable table =
                new MarkdownTable("Correlation", "Synchronous", "Independent", "Difference", "Independent is better");
        for (double correlation : List.of(0.0, 0.1, 0.3, 0.5, 0.8)) {
            double[][] truth = SimulatedRanking.trueProbabilities(
                    means, Math.sqrt((1 - correlation) / rows), 50_000, new SplittableRandom(2));
            List<double[]> errors = Simulations.run(simulations, 3, random -> {
                Table data = SimulatedRanking.table(means, rows, 1, correlation, random);
                return Stream.of(RankScheme.SYNCHRONOUS, RankScheme.INDEPENDENT)
                        .mapToDouble(scheme -> error(data, scheme, "1", truth, random))
                        .toArray();
            });
            Average gain = Average.of(errors, each -> each[0] - each[1]);
            table.row(
                    Double.toString(correlation),
                    Average.of(errors, each -> each[0]),
                    Average.of(errors, each -> each[1]),
                    gain,
                    verdict(gain));
        }
        table.print(out);
    }

    private static double error(
            Table table, RankScheme scheme, String fraction, double[][] truth, SplittableRandom random) {
        Result result =
                SimulatedRanking.rank(table, SimulatedRanking.settings(scheme, fraction, 999, truth.length), random);
        return SimulatedRanking.squaredError(SimulatedRanking.probabilities(result, truth.length), truth);
    }

    /** Their figure 11. */
    private static void topFive(int simulations, PrintStream out) {
        out.println("The top five: error in percent of the largest possible; " + simulations + " simulations.\n");
        MarkdownTable table = new MarkdownTable(Stream.of(
                        Stream.of("p", "Gap"),
                        SIZES.stream().map(rows -> "n = " + rows),
                        Stream.of("Lower at n = 140 than at 20"))
                .flatMap(part -> part)
                .toList());
        List<String> growths = List.of("500", "25 n", "1.25 n²");
        for (int power = 0; power < growths.size(); power++) {
            int growth = power;
            for (boolean shrinks : List.of(false, true)) {
                List<double[]> errors = Simulations.run(
                        simulations,
                        4,
                        random -> SIZES.stream()
                                .mapToDouble(rows -> topFiveError(rows, growth, shrinks, random))
                                .toArray());
                List<Object> cells = new ArrayList<>(List.of(growths.get(power), shrinks ? "shrinks" : "constant"));
                IntStream.range(0, SIZES.size()).forEach(index -> cells.add(Average.of(errors, each -> each[index])));
                cells.add(verdict(Average.of(errors, each -> each[0] - each[SIZES.size() - 1])));
                table.row(cells);
            }
        }
        table.print(out);
    }

    /** From n = m = 20, p = 500 and a gap of 0.1, m grows as n / log n, and the gap shrinks as the root of log n. */
    private static double topFiveError(int rows, int growth, boolean shrinks, SplittableRandom random) {
        double slowing = Math.log(20) / Math.log(rows);
        double gap = shrinks ? 0.1 * Math.sqrt(slowing) : 0.1;
        double[] means = new double[(int) Math.rint(500 * Math.pow(rows / 20.0, growth))];
        Arrays.setAll(means, item -> item < TIED ? 1 : random.nextDouble(1 - gap));
        Settings settings = SimulatedRanking.settings(RankScheme.INDEPENDENT, Double.toString(slowing), 199, 500);
        Result result = SimulatedRanking.rank(SimulatedRanking.table(means, rows, 0.25, 0, random), settings, random);
        double error = 0;
        double largest = 0;
        for (double[] probabilities : SimulatedRanking.probabilities(result, TIED)) {
            double cumulative = 0;
            for (int rank = 1; rank <= TIED; rank++) {
                double truth = (double) rank / TIED;
                cumulative += probabilities[rank - 1];
                error += Math.pow(cumulative - truth, 2);
                largest += truth * truth;
            }
        }
        return 100 * error / largest;
    }

    private static String verdict(Average gain) {
        if (Math.abs(gain.value()) <= 2 * gain.monteCarloError()) {
            return "undecided";
        }
        return gain.value() > 0 ? "holds" : "fails";
    }
}
