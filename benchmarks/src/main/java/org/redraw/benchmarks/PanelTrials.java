package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.with;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The regressions on panels, two-way clusters, frequency tables and surveys. The first slope, of x, is 0. */
final class PanelTrials {
    private static final String BOOTSTRAP = "regression-bootstrap --replicates 399";
    private static final String JACKKNIFE = "regression-jackknife";
    private static final String PERMUTATION = "residual-permutation --replicates 399";
    private static final String WILD_CLUSTER = BOOTSTRAP + " --scheme wild-cluster --clusters unit";
    private static final String CLUSTER_JACKKNIFE = JACKKNIFE + " --scheme delete-a-cluster --clusters unit";
    private static final String OF_UNITS = " --absorb unit";
    private static final String OF_BOTH = " --absorb unit,time";
    private static final String TWO_WAY = " --second-clusters time";
    private static final String SURVEY = " --sampling-weights w --strata stratum";

    private final List<Trial> trials = new ArrayList<>();

    /** A number for one unit at one time. */
    private interface Cell {
        double at(int unit, int time);
    }

    private PanelTrials() {}

    static TrialStudy study() {
        PanelTrials all = new PanelTrials();
        all.fixedEffects();
        all.differences();
        all.twoWay();
        all.designs();
        return new TrialStudy(
                "panel-trials",
                "The regressions with fixed effects, differences in differences, two-way clusters, counts and surveys.",
                List.copyOf(all.trials));
    }

    private void test(String data, Function<SplittableRandom, Table> draw, String... commands) {
        for (String command : commands) {
            trials.add(new Trial(
                    data,
                    command + " --response y --predictors x",
                    draw,
                    summary -> Verdict.ofTest(summary, command.contains("--absorb") ? 0 : 1),
                    true));
        }
    }

    private void fixedEffects() {
        test(
                "Clean: 30 units × 3 times",
                random -> related(random, 30, 3, false),
                BOOTSTRAP + OF_UNITS,
                BOOTSTRAP + " --scheme pairs" + OF_UNITS,
                JACKKNIFE + OF_BOTH,
                PERMUTATION + OF_BOTH);
        test(
                "40 units × 4 times, the errors grow with x",
                random -> related(random, 40, 4, true),
                BOOTSTRAP + OF_BOTH,
                JACKKNIFE + OF_BOTH,
                WILD_CLUSTER + OF_BOTH);
    }

    private void differences() {
        test(
                "15 of 30 units treated halfway through 10 times, AR(0.8) errors",
                random -> treated(random, 15, 30, 0.8),
                BOOTSTRAP + OF_BOTH,
                WILD_CLUSTER + OF_BOTH,
                CLUSTER_JACKKNIFE + OF_BOTH);
        for (int few : new int[] {3, 1}) {
            test(
                    "The same, " + few + " treated",
                    random -> treated(random, few, 30, 0.8),
                    WILD_CLUSTER + OF_BOTH,
                    CLUSTER_JACKKNIFE + OF_BOTH);
        }
        test(
                "Clean: 15 treated, independent errors",
                random -> treated(random, 15, 30, 0),
                BOOTSTRAP + OF_BOTH,
                WILD_CLUSTER + OF_BOTH);
    }

    private void twoWay() {
        test(
                "30 units × 12 times, x and errors have a part of each",
                random -> crossed(random, 30, 12, 1),
                WILD_CLUSTER,
                WILD_CLUSTER + TWO_WAY,
                CLUSTER_JACKKNIFE + TWO_WAY);
        test(
                "20 × 20, slopes vary by unit and by time",
                PanelTrials::varyingSlopes,
                WILD_CLUSTER + OF_BOTH + TWO_WAY,
                CLUSTER_JACKKNIFE + OF_BOTH + TWO_WAY);
        test(
                "Clean: 30 × 12, no such parts",
                random -> crossed(random, 30, 12, 0),
                WILD_CLUSTER + TWO_WAY,
                CLUSTER_JACKKNIFE + TWO_WAY);
    }

    private void designs() {
        test(
                "Clean: counts of 5 ratings at 4 doses, 200 in all",
                PanelTrials::counted,
                BOOTSTRAP + " --counts n",
                JACKKNIFE + " --counts n");
        test(
                "Survey: 15 strata × 2 clusters × 10 rows, log-normal weights",
                random -> survey(random, 15, 2, 10),
                BOOTSTRAP + SURVEY + " --clusters unit",
                JACKKNIFE + SURVEY + " --clusters unit");
        test(
                "Survey: 3 strata × 40 rows, log-normal weights",
                random -> survey(random, 3, 40, 1),
                BOOTSTRAP + SURVEY,
                JACKKNIFE + SURVEY);
    }

    /** The units' effects are part of x, so that a fit without them is biased. */
    private static Table related(SplittableRandom random, int units, int times, boolean unequal) {
        double[] effects = Population.NORMAL.draw(units, random);
        double[] own = Population.NORMAL.draw(units * times, random);
        return panel(
                units,
                times,
                (unit, time) -> effects[unit] + own[unit * times + time],
                (unit, time) -> 2 * effects[unit] + (unequal ? own[unit * times + time] : 1) * random.nextGaussian());
    }

    private static Table treated(SplittableRandom random, int treated, int units, double correlation) {
        double[] error = {0};
        return panel(units, 10, (unit, time) -> unit < treated && time >= 5 ? 1 : 0, (unit, time) -> {
            double kept = time == 0 ? 0 : correlation;
            error[0] = kept * error[0] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            return unit % 3 + time / 4.0 + error[0];
        });
    }

    private static Cell parts(SplittableRandom random, int units, int times, double size) {
        double[] ofUnits = Population.NORMAL.draw(units, random);
        double[] ofTimes = Population.NORMAL.draw(times, random);
        return (unit, time) -> size * (ofUnits[unit] + ofTimes[time]) + random.nextGaussian();
    }

    private static Table crossed(SplittableRandom random, int units, int times, double size) {
        Cell x = parts(random, units, times, size);
        return panel(units, times, x, parts(random, units, times, size));
    }

    private static Table varyingSlopes(SplittableRandom random) {
        double[] x = Population.NORMAL.draw(400, random);
        Cell slopes = parts(random, 20, 20, 1);
        return panel(
                20,
                20,
                (unit, time) -> x[20 * unit + time],
                (unit, time) -> 0.5 * slopes.at(unit, time) * x[20 * unit + time] + random.nextGaussian());
    }

    private static Table counted(SplittableRandom random) {
        double[] counts = new double[20];
        IntStream.range(0, 200).forEach(each -> counts[5 * (each % 4) + random.nextInt(5)]++);
        return with(panel(4, 5, (dose, rating) -> dose, (dose, rating) -> rating), new NumberColumn("n", counts));
    }

    /** Predictor and errors have a part of the cluster. */
    private static Table survey(SplittableRandom random, int strata, int clusters, int size) {
        int units = strata * clusters;
        double[] ofX = Population.NORMAL.draw(units, random);
        double[] ofY = Population.NORMAL.draw(units, random);
        Table rows = panel(
                units,
                size,
                (unit, row) -> ofX[unit] + random.nextGaussian(),
                (unit, row) -> 0.5 * ofY[unit] + random.nextGaussian());
        return with(
                rows,
                Simulated.codes("stratum", units * size, row -> row / size / clusters),
                Simulated.column("w", units * size, row -> Math.exp(0.7 * random.nextGaussian())));
    }

    private static Table panel(int units, int times, Cell x, Cell y) {
        int rows = units * times;
        return new Table(List.of(
                Simulated.codes("unit", rows, row -> row / times),
                Simulated.codes("time", rows, row -> row % times),
                Simulated.column("x", rows, row -> x.at(row / times, row % times)),
                Simulated.column("y", rows, row -> y.at(row / times, row % times))));
    }
}
