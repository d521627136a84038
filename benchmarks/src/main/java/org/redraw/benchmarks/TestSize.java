package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redraw.engine.table.Table;

/** How often the tests reject equal means that are equal. */
final class TestSize implements Study {
    private static final int SIMULATIONS = 4000;
    private static final String PERMUTATION = "permutation-test --shift-interval never --enumerate never --statistic ";

    private record Test(String name, String command) {}

    private static final List<Test> OF_ONE = List.of(
            new Test("Sign flips, mean", PERMUTATION + "mean"),
            new Test("Sign flips, t", PERMUTATION + "t"),
            new Test("Shifted, studentized", "bootstrap-test"),
            new Test("Shifted, plain", "bootstrap-test --form plain"));
    private static final List<Population> UNEQUAL = List.of(Population.NORMAL, Population.SKEWED);
    private static final Test RANKS = new Test("Permuted ranks", PERMUTATION + "rank-sum");
    private static final List<Test> OF_TWO = List.of(
            new Test("Permuted mean", PERMUTATION + "mean"),
            new Test("Permuted t", PERMUTATION + "t"),
            RANKS,
            OF_ONE.get(2),
            OF_ONE.get(3),
            new Test("Pooled, studentized", "bootstrap-test --scheme pooled"),
            new Test("Pooled, plain", "bootstrap-test --scheme pooled --form plain"));

    @Override
    public String name() {
        return "test-size";
    }

    @Override
    public String purpose() {
        return "The size of Permutation Test and Bootstrap Test at the 5% level, with the share of runs that warn.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable one = table("One sample", OF_ONE);
        MarkdownTable two = table("Two samples", OF_TWO);
        for (Population population : Population.values()) {
            for (int rows : List.of(15, 100)) {
                one.row(row(
                        List.of(population.label, rows),
                        OF_ONE,
                        "--null-value " + population.mean,
                        scale,
                        random -> Population.table(population.draw(rows, random))));
            }
            for (int factor : UNEQUAL.contains(population) ? List.of(1, 3) : List.of(1)) {
                for (int rows : List.of(10, 30)) {
                    String label = population.label + (factor == 1 ? "" : ", sd 3 and 1");
                    List<Object> names = List.of(label, rows + " and " + 3 * rows);
                    List<Object> cells = row(
                            names, OF_TWO, "--samples g", scale, random -> population.twoSamples(rows, factor, random));
                    if (factor != 1 && population != Population.NORMAL) {
                        // Stretching skewed values about their mean moves their ranks, so that hypothesis is false.
                        cells.set(names.size() + OF_TWO.indexOf(RANKS), "");
                    }
                    two.row(cells);
                }
            }
        }
        one.print(out);
        two.print(out);
    }

    private static MarkdownTable table(String title, List<Test> tests) {
        return new MarkdownTable(
                Stream.concat(Stream.of(title, "n"), tests.stream().map(Test::name))
                        .toList());
    }

    private static List<Object> row(
            List<Object> names, List<Test> tests, String options, Scale scale, Function<SplittableRandom, Table> data) {
        List<Command> commands = tests.stream()
                .map(test -> Command.of(test.command() + " --columns x --replicates 399 " + options))
                .toList();
        List<List<Verdict>> simulations = Simulations.run(scale.of(SIMULATIONS), names.hashCode(), random -> {
            Table table = data.apply(random);
            return commands.stream()
                    .map(command -> Verdict.ofTest(command.simulate(table, random), 0))
                    .toList();
        });
        List<Object> cells = new ArrayList<>(names);
        for (int test = 0; test < tests.size(); test++) {
            List<Verdict> verdicts = Verdict.column(simulations, test);
            cells.add(Verdict.share(verdicts, Verdict::wrong) + " ("
                    + Math.round(100 * Verdict.share(verdicts, Verdict::warned).value()) + "%)");
        }
        return cells;
    }
}
