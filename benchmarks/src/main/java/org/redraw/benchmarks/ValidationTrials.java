package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Whether Cross-Validation's interval holds the score that the model of all rows has on new ones. */
final class ValidationTrials {
    private static final int NEW_ROWS = 2000;
    private static final String LOGISTIC = "--model logistic --metric ";
    private static final String OPTIMISM = " --scheme optimism --replicates 100";
    private static final String ROLLING = " --scheme rolling-origin";

    private final List<Trial> trials = new ArrayList<>();

    /** The rows of one simulation, followed by new ones. Drawing and judging take turns on one thread. */
    private static final ThreadLocal<Table> CONTINUED = new ThreadLocal<>();

    /** A response, given its linear predictor. */
    @FunctionalInterface
    private interface Outcome {
        DoubleUnaryOperator of(SplittableRandom random);
    }

    private ValidationTrials() {}

    static TrialStudy study() {
        ValidationTrials all = new ValidationTrials();
        all.classes();
        all.numbers();
        return new TrialStudy(
                "validation-trials",
                "Cross-Validation's intervals for other models, metrics and schemes.",
                List.copyOf(all.trials));
    }

    private static Outcome events(double intercept, double slope) {
        return random -> signal -> random.nextDouble() * (1 + Math.exp(-intercept - slope * signal)) < 1 ? 1 : 0;
    }

    private void classes() {
        Outcome common = events(-1, 1);
        for (String metric : List.of("auc", "brier", "log-loss", "f1")) {
            add("200 rows, 4 predictors, 30% events", 200, 4, common, LOGISTIC + metric, "");
        }
        add("200 rows, 4 predictors, 30% events", 200, 4, common, LOGISTIC + "auc", OPTIMISM);
        add("300 rows, 3 predictors, 5% events", 300, 3, events(-3.4, 1), LOGISTIC + "auc", "");
        add("300 rows, 3 predictors, 5% events", 300, 3, events(-3.4, 1), LOGISTIC + "brier", "");
        add("60 rows, 2 predictors, AUC 0.92", 60, 2, events(0, 3), LOGISTIC + "auc", "");
        for (String scheme : List.of("", " --scheme leave-one-out", OPTIMISM)) {
            add("100 rows, 3 useless predictors", 100, 3, events(-1, 0), LOGISTIC + "auc", scheme);
        }
        for (String scheme : List.of("", OPTIMISM)) {
            add("80 rows, 10 predictors, 30% events", 80, 10, common, LOGISTIC + "auc", scheme);
        }
    }

    private void numbers() {
        Outcome normal = random -> signal -> signal + random.nextGaussian();
        add("60 rows, 5 predictors, normal", 60, 5, normal, "--metric r-squared", "");
        add("60 rows, 5 predictors, normal", 60, 5, normal, "--metric mse", OPTIMISM);
        Outcome counts =
                random -> signal -> BinomialDraws.draw(1_000_000, Math.exp(1 + signal / 2) / 1e6, random::nextLong);
        for (String metric : List.of("deviance", "mse,mae")) {
            add("100 rows, 3 predictors, Poisson counts", 100, 3, counts, "--model poisson --metric " + metric, "");
        }
        add(
                "100 rows, 3 predictors, geometric counts",
                100,
                3,
                random -> signal -> Math.floor(random.nextExponential() * Math.exp(1 + signal / 2)),
                "--model poisson --metric deviance",
                "");
        add(
                "100 rows, 3 predictors, normal",
                100,
                3,
                normal,
                "--model quantile --quantile 0.9 --metric quantile-loss",
                "");
        add(
                "100 rows, 3 predictors, t errors, 3 df",
                100,
                3,
                random -> signal -> signal + Population.HEAVY_TAILED.draw(1, random)[0],
                "--model huber --metric mae",
                "");
        add("200 rows, 3 predictors, normal", 200, 3, normal, "--metric mse", ROLLING);
        add(
                "200 rows, 3 predictors, AR(0.7) errors",
                200,
                3,
                random -> {
                    double[] carried = {random.nextGaussian()};
                    return signal -> {
                        carried[0] = 0.7 * carried[0] + Math.sqrt(0.51) * random.nextGaussian();
                        return signal + carried[0];
                    };
                },
                "--metric mse",
                ROLLING);
    }

    /** The first of two rolling folds trains on the data and tests new rows, which gives the truth. */
    private void add(String data, int rows, int predictors, Outcome outcome, String model, String scheme) {
        String command = "cross-validation --response y " + model;
        Command onNewRows = Command.of(command + ROLLING + " --folds 2 --horizon " + NEW_ROWS + " --window " + rows);
        trials.add(new Trial(
                data,
                command + scheme,
                random -> {
                    Table all = draw(rows + 2 * NEW_ROWS, predictors, outcome, random);
                    CONTINUED.set(all);
                    return new Table(all.columns().stream()
                            .map(column -> Simulated.column(column.name(), rows, column::number))
                            .toList());
                },
                summary -> Verdict.ofInterval(
                        summary,
                        0,
                        onNewRows
                                .run(CONTINUED.get(), 0, 1)
                                .replicates()
                                .column("Value")
                                .number(0)),
                false));
    }

    /** Only the first predictor has an effect. */
    private static Table draw(int rows, int predictors, Outcome outcome, SplittableRandom random) {
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < predictors; column++) {
            columns.add(new NumberColumn("x" + column, Population.NORMAL.draw(rows, random)));
        }
        columns.add(new NumberColumn(
                "y",
                IntStream.range(0, rows)
                        .mapToDouble(columns.get(0)::number)
                        .map(outcome.of(random))
                        .toArray()));
        return new Table(columns);
    }
}
