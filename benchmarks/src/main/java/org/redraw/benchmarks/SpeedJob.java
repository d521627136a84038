package org.redraw.benchmarks;

import org.redraw.engine.table.Table;

/** A job that Redraw and its peers all do. Its main method does one, for the time from a cold start. */
enum SpeedJob {
    MEAN("Mean, BCa", "Upper", 0, "bootstrap --columns x"),
    MEDIAN("Median, BCa", "Upper", 0, "bootstrap --columns x --statistic median"),
    PERMUTATION(
            "Permutation test of two means",
            "P-Value",
            0,
            "permutation-test --columns x --samples g --statistic mean --alternative less --shift-interval never"),
    PAIRS("Pairs bootstrap", "Std. Error", 1, regression("pairs")),
    WILD("Wild bootstrap", "Std. Error", 1, regression("wild"));

    final String label;
    private final String column;
    private final int row;
    private final String command;

    SpeedJob(String label, String column, int row, String command) {
        this.label = label;
        this.column = column;
        this.row = row;
        this.command = command;
    }

    /** The peer gives a covariance matrix only, which is all that the normal interval needs. */
    static String regression(String scheme) {
        return "regression-bootstrap --response y --predictors " + SpeedData.PREDICTORS
                + " --replicates 999 --interval normal --scheme " + scheme;
    }

    /** The number that the peers report too. */
    double run(Table table, int threads) {
        return Command.of(command)
                .run(table, 1, threads)
                .summary()
                .column(column)
                .number(row);
    }

    public static void main(String[] arguments) {
        System.out.println(valueOf(arguments[0]).run(SpeedData.table(SpeedData.ROWS), 2));
    }
}
