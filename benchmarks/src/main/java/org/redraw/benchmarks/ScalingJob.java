package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/**
 * A command whose cost is measured at several sizes.
 *
 * @param line as on the command line; COLUMNS and REPLICATES stand for those of the size
 */
record ScalingJob(String line) {
    private static final String MODEL = " --response y --predictors COLUMNS";
    private static final String DRAWS = " --replicates REPLICATES";
    private static final String VALUES = " --columns COLUMNS";

    /** What is made ten times as large. */
    enum Dimension {
        ROWS,
        COLUMNS,
        GROUPS,
        REPLICATES;

        /** The other dimensions are small, lest their cost hide a quadratic part in this one. */
        Size base(Scale scale) {
            return switch (this) {
                case ROWS -> new Size(50 * scale.of(80), 2, 1, 50);
                case COLUMNS -> new Size(500, scale.of(10), 1, 50);
                case GROUPS -> new Size(100, 2, scale.of(30), 50);
                case REPLICATES -> new Size(200, 2, 1, scale.of(1000));
            };
        }
    }

    /** The rows are those of each group. */
    record Size(int rows, int columns, int groups, int replicates) {
        Size tenfold(Dimension dimension) {
            return switch (dimension) {
                case ROWS -> new Size(10 * rows, columns, groups, replicates);
                case COLUMNS -> new Size(rows, 10 * columns, groups, replicates);
                case GROUPS -> new Size(rows, columns, 10 * groups, replicates);
                case REPLICATES -> new Size(rows, columns, groups, 10 * replicates);
            };
        }

        List<String> names() {
            return IntStream.rangeClosed(1, columns)
                    .mapToObj(column -> "x" + column)
                    .toList();
        }

        /**
         * Normal columns x1, x2 and so on, a response y, two samples g, clusters c of 5 rows and samples s of 50, the
         * place k within a cluster, and the row's number within its group. The numbers of labels grow with the rows.
         */
        Table table() {
            int total = rows * groups;
            SplittableRandom random = new SplittableRandom(1);
            List<Column> all = new ArrayList<>();
            names().forEach(name -> all.add(new NumberColumn(name, Population.NORMAL.draw(total, random))));
            double[] y = Population.NORMAL.draw(total, random);
            Arrays.setAll(y, row -> y[row] + all.get(0).number(row) + (row % 100 == 0 ? 20 : 0));
            all.add(new NumberColumn("y", y));
            all.add(Simulated.codes("group", total, row -> row / rows));
            all.add(Simulated.codes("number", total, row -> row % rows));
            all.add(Simulated.codes("g", total, row -> row % 2));
            all.add(Simulated.codes("c", total, row -> row % rows / 5));
            all.add(Simulated.codes("s", total, row -> row % rows / 50));
            all.add(Simulated.codes("k", total, row -> row % 5));
            return new Table(all);
        }
    }

    static List<ScalingJob> all() {
        return Stream.of(
                        "bootstrap" + VALUES + DRAWS,
                        "bootstrap --statistic mad" + VALUES + DRAWS,
                        "bootstrap --statistic spearman --with y" + VALUES + DRAWS,
                        "bootstrap --interval studentized" + VALUES + DRAWS,
                        "bootstrap --scheme poisson" + VALUES + DRAWS,
                        "bootstrap --scheme cluster --clusters c" + VALUES + DRAWS,
                        "bootstrap --scheme stationary-block" + VALUES + DRAWS,
                        "bootstrap --samples s --reference 0" + VALUES + DRAWS,
                        "jackknife --statistic mad" + VALUES,
                        "jackknife --statistic spearman --with y" + VALUES,
                        "jackknife --scheme delete-a-group --clusters c --statistic sd,median" + VALUES,
                        "jackknife --scheme delete-d" + VALUES + DRAWS,
                        "permutation-test --samples g" + VALUES + DRAWS,
                        "permutation-test --samples s --statistic f" + VALUES + DRAWS,
                        "bootstrap-test --samples g" + VALUES + DRAWS,
                        "rank --item c --value x1" + DRAWS,
                        "rank" + VALUES + DRAWS,
                        "cross-validation --scheme leave-one-out" + MODEL,
                        "cross-validation --scheme 632-plus" + MODEL + DRAWS,
                        "score --truth g --metric auc,average-precision,mcc --threshold 0 --reference x1 --predictions COLUMNS"
                                + DRAWS,
                        "one-way --block c --value COLUMNS" + DRAWS,
                        "two-way --row c --column k --value COLUMNS" + DRAWS,
                        "regression-bootstrap --scheme wild" + MODEL + DRAWS,
                        "regression-bootstrap --scheme pairs" + MODEL + DRAWS,
                        "regression-bootstrap --scheme wild-cluster --clusters c" + MODEL + DRAWS,
                        "regression-jackknife" + MODEL,
                        "regression-jackknife --scheme delete-a-cluster --clusters c" + MODEL,
                        "residual-permutation" + MODEL + DRAWS,
                        "residual-permutation --reduce automatic" + MODEL + DRAWS,
                        "residual-permutation --scheme conditional --reduce stable-ranks" + MODEL + DRAWS,
                        "resample --layout weights" + DRAWS,
                        "summarize --replicate-column number" + VALUES)
                .map(ScalingJob::new)
                .toList();
    }

    String name() {
        return line.replaceAll(" --response y| --\\S+ (COLUMNS|REPLICATES)", "");
    }

    boolean has(Dimension dimension) {
        return switch (dimension) {
            case ROWS -> true;
            case GROUPS -> command(new Size(1, 2, 1, 2)).analysis().options().contains(RunOptions.GROUP);
            case COLUMNS, REPLICATES -> line.contains(dimension.name());
        };
    }

    /** Seeded, and without the Replicates table, whose limit would bend the figures. */
    Command command(Size size) {
        Command typed = Command.of(line.replace("COLUMNS", String.join(",", size.names()))
                        .replace("REPLICATES", Integer.toString(size.replicates()))
                + (size.groups() > 1 ? " --group group" : ""));
        List<Option<?>> options = typed.analysis().options();
        Settings settings = typed.settings();
        settings = options.contains(RunOptions.SEED) ? settings.with(RunOptions.SEED, Optional.of(1L)) : settings;
        settings = options.contains(RunOptions.REPLICATES_TABLE)
                ? settings.with(RunOptions.REPLICATES_TABLE, false)
                : settings;
        return new Command(typed.analysis(), settings);
    }
}
