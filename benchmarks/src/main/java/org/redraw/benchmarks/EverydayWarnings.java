package org.redraw.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** How often the automatic interval warns on the data frames that come with R, as they are stored. */
final class EverydayWarnings implements Study {
    private static final int COLUMNS_EACH = 2;
    private static final List<String> KINDS = List.of("mean", "median", "sd", "slope");

    @Override
    public String name() {
        return "everyday-warnings";
    }

    @Override
    public String purpose() {
        return "The share of results on R's own data sets that warn, and of what. It needs Rscript.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        List<Table> tables = export();
        MarkdownTable shares = new MarkdownTable("Result", "Count", "Warn", "Of what");
        List<String> all = new ArrayList<>();
        for (String kind : KINDS) {
            List<String> warnings =
                    tables.stream().flatMap(table -> warnings(table, kind)).toList();
            shares.row(summary(kind, warnings));
            all.addAll(warnings);
        }
        shares.row(summary("all", all));
        shares.print(out);
    }

    private static List<Object> summary(String kind, List<String> warnings) {
        Map<String, Long> counts = warnings.stream()
                .flatMap(cell -> Stream.of(cell.split(", ")))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        return List.of(
                kind,
                warnings.size(),
                (double) warnings.stream().filter(cell -> !cell.isEmpty()).count() / warnings.size(),
                counts.entrySet().stream()
                        .map(count -> count.getKey() + " " + count.getValue())
                        .collect(Collectors.joining(", ")));
    }

    /** The first numeric columns each, and the slope of each of them on the last. */
    private static Stream<String> warnings(Table table, String kind) {
        List<String> numeric = table.columns().stream()
                .filter(column -> column.spec().type().isNumeric())
                .map(Column::name)
                .toList();
        boolean slope = kind.equals("slope");
        return numeric.stream()
                .limit(Math.max(0, Math.min(COLUMNS_EACH, numeric.size() - (slope ? 1 : 0))))
                .map(name -> {
                    String command = slope
                            ? "regression-bootstrap --response " + name + " --predictors "
                                    + numeric.get(numeric.size() - 1)
                            : "bootstrap --columns " + name + " --statistic " + kind;
                    return Command.of(command + " --interval automatic")
                            .run(table, 1, 1)
                            .summary()
                            .column("Warnings")
                            .text(slope ? 1 : 0);
                });
    }

    private static List<Table> export() {
        try {
            Path folder = Files.createDirectories(Path.of("benchmarks", "target", "datasets"));
            if (new ProcessBuilder("Rscript", "benchmarks/peers/datasets.R", folder.toString())
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("R could not write its data sets");
            }
            List<Table> tables = new ArrayList<>();
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.sorted().toList()) {
                    tables.add(read(file));
                }
            }
            return tables;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    /** The script marks text with a leading quote. */
    private static Table read(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        return new Table(IntStream.range(0, lines.get(0).length)
                .<Column>mapToObj(field -> {
                    String name = lines.get(0)[field];
                    String[] cells =
                            lines.stream().skip(1).map(line -> line[field]).toArray(String[]::new);
                    return cells[0].startsWith("'")
                            ? new TextColumn(name, cells)
                            : new NumberColumn(
                                    name,
                                    Stream.of(cells)
                                            .mapToDouble(Double::parseDouble)
                                            .toArray());
                })
                .toList());
    }
}
