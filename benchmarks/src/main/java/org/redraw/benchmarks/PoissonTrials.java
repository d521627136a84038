package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.codes;
import static org.redraw.benchmarks.Simulated.column;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The Poisson scheme with clusters, counts, formulas and models, which is also what Spark runs on many rows. */
final class PoissonTrials {
    private static final String BOOTSTRAP = "bootstrap --replicates 499 --scheme poisson";
    private static final String BY_USER = BOOTSTRAP + " --clusters c";
    private static final String MODEL = "regression-bootstrap --replicates 499 --scheme poisson --response y";

    private final List<Trial> trials = new ArrayList<>();

    private PoissonTrials() {}

    static TrialStudy study() {
        PoissonTrials all = new PoissonTrials();
        all.statistics();
        all.models();
        return new TrialStudy(
                "poisson-trials",
                "The Poisson scheme with clusters, counts, formulas and regression.",
                List.copyOf(all.trials));
    }

    private void cover(String data, String command, Function<SplittableRandom, Table> draw, double truth) {
        trials.add(Trial.ofInterval(data, command, draw, 0, truth));
    }

    private void statistics() {
        String mean = BY_USER + " --columns y";
        for (int users : new int[] {12, 25, 60, 1200}) {
            cover(users + " users of 1 to 3 rows", mean, random -> users(random, users, user -> 1 + user % 3), 0);
        }
        cover(
                "100 users, of which 3 have half the rows",
                mean,
                random -> users(random, 100, user -> user < 3 ? 33 : 1),
                0);
        for (int rows : new int[] {60, 600}) {
            String sd = BOOTSTRAP + " --statistic sd";
            cover(
                    rows + " normal rows",
                    sd,
                    Simulated.samples((sample, random) -> new double[] {random.nextGaussian()}, rows),
                    1);
            cover(
                    rows + " log-normal rows",
                    sd,
                    Simulated.samples((sample, random) -> new double[] {Variates.logNormal(random)}, rows),
                    Population.VERY_SKEWED.sd);
        }
        Function<SplittableRandom, Table> many = random -> users(random, 200, user -> 1 + user % 3);
        cover("200 users, each in one arm", mean + " --samples arm", many, 0);
        cover("200 users, most in both arms", mean + " --samples visit --interval automatic", many, 0);
        cover("200 users, log-normal amounts", BY_USER + " --expression 100*sum(amount)/sum(one)", many, 100 * Math.E);
        cover(
                "150 counted rows",
                BOOTSTRAP + " --counts n --expression mean(y)/sd(y)",
                random -> {
                    double[] counts = new double[150];
                    for (int draw = 0; draw < 2000; draw++) {
                        counts[random.nextInt(counts.length)]++;
                    }
                    return new Table(List.of(column("y", 150, value -> value - 74.5), new NumberColumn("n", counts)));
                },
                0);
    }

    private void models() {
        for (int rows : new int[] {20, 40, 400}) {
            slope(rows + " normal rows", " --predictors x", random -> rows(random, rows, false));
        }
        slope("400 rows, log-normal x, errors that grow with it", " --predictors x", random -> rows(random, 400, true));
        slope(
                "20 of 220 rows, log-normal",
                " --predictors x",
                random -> SimulatedModels.groups(20, 220, x -> Variates.logNormal(random)));
        for (int users : new int[] {15, 40}) {
            slope(
                    users + " users, each in one arm",
                    " --predictors arm --clusters c",
                    random -> users(random, users, user -> 1 + user % 3));
        }
        for (int treated : new int[] {4, 8}) {
            slope(
                    "200 users, " + treated + " treated",
                    " --predictors first" + treated + " --clusters c",
                    random -> users(random, 200, user -> 1 + user % 3));
        }
    }

    private void slope(String data, String options, Function<SplittableRandom, Table> draw) {
        trials.add(Trial.ofInterval(data, MODEL + options, draw, 1, 0));
    }

    /** Half the variance of y lies between the users. No column has an effect on it. */
    private static Table users(SplittableRandom random, int users, IntUnaryOperator size) {
        int[] user = Simulated.owners(users, size);
        int rows = user.length;
        double[] effects = Simulated.draws(users, random::nextGaussian);
        double[] y = Simulated.perRow(rows, row -> effects[user[row]] + random.nextGaussian());
        return new Table(List.of(
                codes("c", user),
                new NumberColumn("y", y),
                column("amount", rows, row -> Math.exp(y[row])),
                codes("one", rows, row -> 1),
                codes("arm", rows, row -> user[row] % 2),
                codes("first4", rows, row -> user[row] < 4 ? 1 : 0),
                codes("first8", rows, row -> user[row] < 8 ? 1 : 0),
                codes("visit", rows, row -> row % 2)));
    }

    private static Table rows(SplittableRandom random, int rows, boolean skewed) {
        double[] x = Simulated.draws(rows, () -> skewed ? Variates.logNormal(random) : random.nextGaussian());
        return SimulatedModels.of(x, each -> (skewed ? each : 1) * random.nextGaussian());
    }
}
