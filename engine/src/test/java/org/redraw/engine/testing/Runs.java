package org.redraw.engine.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/** Runs analyses with options as the command line writes them, and reads their tables. */
public final class Runs {
    private Runs() {}

    public static Analysis analysis(String command) {
        return Analyses.all().stream()
                .filter(each -> each.command().equals(command))
                .findFirst()
                .orElseThrow();
    }

    /** Reads options such as {@code "statistic=mean interval=bca,basic"}; the seed is 1 unless they set it. */
    public static Settings settings(Analysis analysis, String options) {
        Settings settings = Settings.defaults();
        String seed = analysis.options().contains(RunOptions.SEED) ? "seed=1 " : "";
        for (String pair : (seed + options).strip().split("\\s+")) {
            String[] parts = pair.split("=", 2);
            Option<?> option = analysis.options().stream()
                    .filter(each -> each.key().equals(parts[0]))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No option " + parts[0]));
            settings = settings.withText(option, parts[1]);
        }
        return settings;
    }

    public static Result run(Analysis analysis, Table table, String options) {
        return run(analysis, table, options, 2);
    }

    public static Result run(Analysis analysis, Table table, String options, int threads) {
        return analysis.run(table, settings(analysis, options), Host.withThreads(threads));
    }

    /** A number in the summary's first row. */
    public static double number(Result result, String column) {
        return number(result, column, 0);
    }

    public static double number(Result result, String column, int row) {
        return result.summary().column(column).number(row);
    }

    /** A text in the summary's first row. */
    public static String text(Result result, String column) {
        return text(result, column, 0);
    }

    public static String text(Result result, String column, int row) {
        return result.summary().column(column).text(row);
    }

    public static double[] numbersIn(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(table.column(column)::number)
                .toArray();
    }

    public static List<String> textsIn(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }
}
