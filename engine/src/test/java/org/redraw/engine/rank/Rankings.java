package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;
import org.redraw.engine.testing.Tables;

/** Runs rank intervals and reads their tables by item. */
final class Rankings {
    static final String SCHOOLS = "value=normexam item=school ";
    static final String PUBLISHED = "estimate=e std-error=se ";

    private Rankings() {}

    static Result rank(Table table, String options) {
        return Runs.run(new RankIntervals(), table, options);
    }

    static double value(Result result, String item, String column) {
        return Runs.number(result, column, row(result, item));
    }

    static String notes(Result result, String item) {
        return Runs.text(result, "Notes", row(result, item));
    }

    private static int row(Result result, String item) {
        return Runs.textsIn(result.summary(), "Term").indexOf(item);
    }

    /** A column's numbers in one item's rows of a table. */
    static double[] valuesOf(Table table, String item, String column) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column("Term").text(row).equals(item))
                .mapToDouble(table.column(column)::number)
                .toArray();
    }

    /** The probability of each rank from 1 on. */
    static double[] probabilities(Result result, String item, int items) {
        Table distribution = result.table(Output.RANK_DISTRIBUTION);
        double[] ranks = valuesOf(distribution, item, "Rank");
        double[] given = valuesOf(distribution, item, "Probability");
        double[] probabilities = new double[items];
        for (int i = 0; i < ranks.length; i++) {
            probabilities[(int) ranks[i] - 1] = given[i];
        }
        return probabilities;
    }

    /** Estimates e with one standard error se and one size n; the items are Row0, Row1 and so on. */
    static Table published(double error, int size, double... estimates) {
        return Tables.table(
                Tables.numbers("e", estimates),
                Tables.numbers("se", Arrays.stream(estimates).map(each -> error).toArray()),
                Tables.numbers("n", Arrays.stream(estimates).map(each -> size).toArray()));
    }

    /** Columns x0, x1 and so on of normal values with sd 1 and these means. */
    static Table wide(long seed, int rows, double... means) {
        return new Table(IntStream.range(0, means.length)
                .mapToObj(index -> Tables.numbers(
                        "x" + index,
                        Arrays.stream(Tables.gaussian(seed * means.length + index, rows))
                                .map(noise -> noise + means[index])
                                .toArray()))
                .toList());
    }

    static List<List<String>> cells(Table table) {
        return table.spec().names().stream()
                .map(name -> Runs.textsIn(table, name))
                .toList();
    }
}
