package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** The coverage of each bootstrap scheme's default interval. */
final class SchemeCoverage implements Study {
    private static final int SIMULATIONS = 4000;

    private record Case(String options, Population population, List<Integer> sizes) {}

    @Override
    public String name() {
        return "scheme-coverage";
    }

    @Override
    public String purpose() {
        return "The coverage of each bootstrap scheme's default 95% interval, on data that suit it and data that do not.";
    }

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String scheme : List.of(
                "balanced",
                "bayesian",
                "smoothed",
                "smoothed --statistic median",
                "m-out-of-n",
                "subsampling",
                "parametric",
                "parametric --family gamma")) {
            if (!scheme.endsWith("gamma")) {
                cases.add(new Case(scheme, Population.NORMAL, List.of(15, 100)));
            }
            cases.add(new Case(scheme, Population.SKEWED, List.of(15, 100)));
        }
        for (String scheme :
                List.of("ordinary", "cluster --clusters c", "cluster --clusters c --interval studentized")) {
            cases.add(new Case(scheme, Population.CLUSTERED, List.of(50, 250)));
        }
        for (String scheme : List.of("ordinary", "moving-block", "circular-block", "stationary-block")) {
            cases.add(new Case(scheme, Population.SERIAL, List.of(100, 1000)));
        }
        return cases;
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table = new MarkdownTable("--scheme", "Data", "n", "Coverage", "Warned");
        for (Case each : cases()) {
            Command command = Command.of("bootstrap --columns x --replicates 999 --scheme " + each.options());
            Population population = each.population();
            double truth = each.options().contains("median") ? population.median : population.mean;
            for (int rows : each.sizes()) {
                List<Verdict> verdicts = Simulations.run(
                        scale.of(SIMULATIONS),
                        rows,
                        random -> Verdict.ofInterval(
                                command.simulate(Population.table(population.draw(rows, random)), random), 0, truth));
                table.row(
                        each.options(),
                        population.label,
                        rows,
                        Verdict.coverage(verdicts),
                        Verdict.share(verdicts, Verdict::warned).value());
            }
        }
        table.print(out);
    }
}
