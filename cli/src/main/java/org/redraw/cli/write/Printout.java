package org.redraw.cli.write;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.View;

/** A result for reading in a terminal. */
public final class Printout {
    private static final int MOST_FURTHER_ROWS = 20;

    private Printout() {}

    /** The full summary, and any further table that is short. */
    public static void print(Result result, PrintWriter out) {
        List<List<String>> paragraphs = new ArrayList<>();
        paragraphs.add(List.of(result.view().title()));
        paragraphs.addAll(new TextTable(result.summary()).paragraphs());
        result.tables().forEach((output, table) -> {
            if (prints(result, output)) {
                String name = output.name().replace('_', ' ');
                paragraphs.add(List.of(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT)));
                paragraphs.addAll(new TextTable(table).paragraphs());
            }
        });
        result.warnings().stream()
                .filter(warning -> !isAmongNotes(warning, result.summary().column("Notes")))
                .forEach(warning -> paragraphs.add(paragraph("Warning: ", warning)));
        write(paragraphs, out);
    }

    /** The answer with its warnings, the compact summary, and the methods, which name the seed. */
    public static void printCompact(Result result, PrintWriter out) {
        View view = result.view();
        List<List<String>> paragraphs = new ArrayList<>();
        paragraphs.add(paragraph("", view.answer().orElse(view.title())));
        List<String> warnings = result.warnings();
        for (int index = 0; index < warnings.size(); index++) {
            String lead = warnings.size() > 1 ? "Warning " + (index + 1) + ": " : "Warning: ";
            paragraphs.add(paragraph(lead, warnings.get(index)));
        }
        paragraphs.addAll(new TextTable(view.withoutWarnings(result.compactSummary())).paragraphs());
        view.methods().ifPresent(methods -> paragraphs.add(paragraph("", methods)));
        write(paragraphs, out);
    }

    private static List<String> paragraph(String lead, String text) {
        return Terminal.wrapped(lead, Terminal.inert(text), TextTable.WIDTH);
    }

    private static void write(List<List<String>> paragraphs, PrintWriter out) {
        for (int index = 0; index < paragraphs.size(); index++) {
            if (index > 0) {
                out.println();
            }
            paragraphs.get(index).forEach(out::println);
        }
    }

    /** Whether the full printout has this further table. */
    public static boolean prints(Result result, Output output) {
        Table table = result.table(output);
        return output != Output.SUMMARY
                && output != Output.REPLICATES
                && table.rowCount() > 0
                && table.rowCount() <= MOST_FURTHER_ROWS
                && (output == Output.NEW_PREDICTIONS
                        || table.spec().find("Row ID").isEmpty());
    }

    /** A warning starts with the results that it concerns, in brackets, unless it concerns all. */
    private static boolean isAmongNotes(String warning, Column notes) {
        String text = warning.replaceFirst("(?s)^\\[.*?] ", "");
        return IntStream.range(0, notes.size()).anyMatch(row -> notes.text(row).contains(text));
    }
}
