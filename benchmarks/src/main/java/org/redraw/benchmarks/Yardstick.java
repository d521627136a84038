package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/**
 * The automatic interval's one-sided bounds, judged as Zrimšek and Štrumbelj judge the bootstrap's ("Quantifying
 * Uncertainty: All We Need is the Bootstrap?", arXiv 2403.20182). A cell is a population, a statistic, a size and a level.
 */
final class Yardstick implements Study {
    /** Chance alone adds 1 / (2 ln 2 times this) bits to a cell's loss. */
    private static final int SIMULATIONS = 2000;

    private static final int SIMULATIONS_BESIDE_BCA = 200;

    /** Each end of these intervals is the bound of one cell. */
    private static final List<Double> LEVELS = List.of(0.95, 0.9, 0.5);

    private static final double LARGEST_LOSS = 25 * loss(0.945, 0.95);
    private static final List<String> KINDS = List.of("mean", "median", "outer quantiles", "sd", "correlation");

    /** The cells of one population, statistic and size. */
    private record Design(
            String kind,
            String population,
            String options,
            int rows,
            double truth,
            Function<SplittableRandom, Table> draw) {
        <T> List<T> simulate(int count, BiFunction<Table, SplittableRandom, T> judge) {
            return Simulations.run(
                    count, (population + rows).hashCode(), random -> judge.apply(draw.apply(random), random));
        }

        Command command(String more) {
            return Command.of("bootstrap --columns x --statistic " + options + " " + more);
        }
    }

    /**
     * How a design fared. The last three are of two-sided 95% intervals.
     *
     * @param width the median over data sets of the automatic interval's width over BCa's
     */
    private record Outcome(Design design, List<Double> losses, double covers, double bcaCovers, double width) {}

    @Override
    public String name() {
        return "yardstick";
    }

    @Override
    public String purpose() {
        return "The automatic interval on the 738 cells of a published comparison, and on other populations.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        List<Design> published = designs(KnownPopulation.PUBLISHED, List.of(8, 16, 32, 64), 0.05);
        // The published study has no figures for the correlation of 8 rows.
        List.of(16, 32, 64)
                .forEach(
                        rows -> published.add(correlation(KnownPopulation.PUBLISHED.get(0), 0.5 / Math.sqrt(2), rows)));
        report(published, scale, out);
        out.println(
                "On these cells Zrimšek and Štrumbelj's double bootstrap, the best in their study, fails 0.397 with a"
                        + " mean loss of 0.190 (computed from their results, which are under the MIT licence).\n");
        List<Integer> sizes = List.of(12, 25, 100);
        List<Design> others = designs(KnownPopulation.OTHERS, sizes, 0.1);
        KnownPopulation.OTHERS
                .subList(0, 2)
                .forEach(each -> sizes.forEach(rows -> others.add(correlation(each, 0.7, rows))));
        report(others, scale, out);
    }

    private static List<Design> designs(List<KnownPopulation> populations, List<Integer> sizes, double outer) {
        List<Design> designs = new ArrayList<>();
        for (KnownPopulation each : populations) {
            for (int rows : sizes) {
                Function<SplittableRandom, Table> draw =
                        random -> new Table(List.of(new NumberColumn("x", each.sample(rows, random))));
                designs.add(new Design("mean", each.name(), "mean", rows, each.mean(), draw));
                designs.add(new Design("median", each.name(), "median", rows, each.quantile(0.5), draw));
                designs.add(new Design("sd", each.name(), "sd", rows, each.sd(), draw));
                for (double share : List.of(outer, 1 - outer)) {
                    designs.add(new Design(
                            "outer quantiles",
                            each.name(),
                            "quantile --quantile " + share,
                            rows,
                            each.quantile(share),
                            draw));
                }
            }
        }
        return designs;
    }

    private static Design correlation(KnownPopulation of, double truth, int rows) {
        return new Design("correlation", of.name(), "pearson --with y", rows, truth, random -> {
            double[] x = of.sample(rows, random);
            double[] y = of.sample(rows, random);
            Arrays.setAll(y, row -> truth * x[row] + Math.sqrt(1 - truth * truth) * y[row]);
            return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
        });
    }

    private static void report(List<Design> designs, Scale scale, PrintStream out) {
        List<Outcome> outcomes =
                designs.stream().map(design -> outcome(design, scale)).toList();
        List<String> populations =
                designs.stream().map(Design::population).distinct().toList();
        MarkdownTable table = new MarkdownTable(
                "Cells of", "Cells", "Fail", "Mean loss", "95% covers", "BCa covers", "Width over BCa's");
        KINDS.forEach(kind -> row(table, kind, outcomes, design -> design.kind().equals(kind)));
        populations.forEach(
                name -> row(table, name, outcomes, design -> design.population().equals(name)));
        row(table, "all", outcomes, design -> true);
        table.print(out);
    }

    private static void row(MarkdownTable table, String name, List<Outcome> all, Predicate<Design> chosen) {
        List<Outcome> own =
                all.stream().filter(each -> chosen.test(each.design())).toList();
        List<Double> losses =
                own.stream().flatMap(each -> each.losses().stream()).toList();
        table.row(
                name,
                losses.size(),
                mean(losses, loss -> loss > LARGEST_LOSS ? 1 : 0),
                String.format(Locale.ROOT, "%.4f", mean(losses, loss -> loss)),
                mean(own, Outcome::covers),
                mean(own, Outcome::bcaCovers),
                String.format(Locale.ROOT, "%.2f", median(own, Outcome::width)));
    }

    private static Outcome outcome(Design design, Scale scale) {
        // The automatic interval of these statistics does not rest on the replicates, so a few serve.
        List<Command> commands = LEVELS.stream()
                .map(level -> design.command("--interval automatic --replicates 9 --level " + level))
                .toList();
        List<List<Table>> summaries = design.simulate(
                scale.of(SIMULATIONS),
                (table, random) -> commands.stream()
                        .map(each -> each.simulate(table, random).summary())
                        .toList());
        List<Double> losses = new ArrayList<>();
        for (int index = 0; index < LEVELS.size(); index++) {
            int level = index;
            double tail = (1 - LEVELS.get(level)) / 2;
            losses.add(loss(mean(summaries, each -> end(each.get(level), "Lower", 0) < design.truth() ? 0 : 1), tail));
            losses.add(loss(mean(summaries, each -> end(each.get(level), "Upper", 0) >= design.truth() ? 0 : 1), tail));
        }
        Command both = design.command("--interval bca,automatic --replicates 999");
        List<Table> beside = design.simulate(
                scale.of(SIMULATIONS_BESIDE_BCA),
                (table, random) -> both.simulate(table, random).summary());
        return new Outcome(
                design,
                losses,
                mean(summaries, each -> covers(each.get(0), design.truth())),
                mean(beside, each -> covers(each, design.truth())),
                median(beside, each -> width(each, 1) / width(each, 0)));
    }

    private static double end(Table summary, String column, int row) {
        return summary.column(column).number(row);
    }

    /** A missing end counts as one that misses. */
    private static double covers(Table summary, double truth) {
        return end(summary, "Lower", 0) <= truth && truth <= end(summary, "Upper", 0) ? 1 : 0;
    }

    private static double width(Table summary, int row) {
        return end(summary, "Upper", row) - end(summary, "Lower", row);
    }

    /** The Kullback-Leibler divergence in bits. */
    private static double loss(double found, double nominal) {
        return (part(found, nominal) + part(1 - found, 1 - nominal)) / Math.log(2);
    }

    private static double part(double found, double nominal) {
        return found == 0 ? 0 : found * Math.log(found / nominal);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        double[] sorted = items.stream()
                .mapToDouble(value)
                .filter(each -> !Double.isNaN(each))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
