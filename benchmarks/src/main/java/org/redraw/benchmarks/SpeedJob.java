package org.redraw.benchmarks;

import java.util.List;
import org.redraw.engine.table.Table;

/** A job that Redraw does with its default options, and that its peers do too. */
enum SpeedJob {
    MEAN("Bootstrap of a mean", 30_000, "bootstrap --columns x", "SciPy", "boot"),
    MEDIAN("Bootstrap of a median", SpeedData.ROWS, "bootstrap --columns x --statistic median", "SciPy"),
    GROUPS("Means of 2,000 groups", 100_000, "bootstrap --columns x --group small", "SciPy"),
    PERMUTATION("Permutation test", 100_000, "permutation-test --columns x --samples g", "SciPy", "coin"),
    PERMUTED_MEDIANS(
            "The same, of medians", 100_000, "permutation-test --columns x --samples g --statistic median", "SciPy"),
    AUC("AUC of a score", SpeedData.ROWS, "score --truth g --predictions score", "pROC"),
    WILD("Regression, wild", SpeedData.ROWS, "regression-bootstrap " + SpeedData.MODEL, "vcovBS"),
    PAIRS("Regression, pairs", SpeedData.ROWS, "regression-bootstrap --scheme pairs " + SpeedData.MODEL, "vcovBS");

    final String label;
    final int rows;
    final String command;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> peers;

    SpeedJob(String label, int rows, String command, String... peers) {
        this.label = label;
        this.rows = rows;
        this.command = command;
        this.peers = List.of(peers);
    }

    /** Only the columns that the job reads, so that no program spends time on others. */
    Table table() {
        Table all = SpeedData.table(rows);
        Command parsed = Command.of(command);
        return new Table(parsed.analysis().plan(all.spec(), parsed.settings()).inputColumns().stream()
                .map(all::column)
                .toList());
    }

    /** The number that the peers report too. */
    double run(Table table, int threads) {
        Table summary = Command.of(command).run(table, 1, threads).summary();
        return switch (this) {
            case MEAN, MEDIAN, GROUPS, AUC -> summary.column("Upper").number(0);
            case PERMUTATION, PERMUTED_MEDIANS -> summary.column("P-Value").number(0);
            case WILD, PAIRS -> summary.column("Std. Error").number(1);
        };
    }
}
