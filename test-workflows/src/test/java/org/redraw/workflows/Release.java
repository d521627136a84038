package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What version 0.1.0 saved, and the tables that it gave. The folder's README.md describes the files. */
public final class Release {
    public static final String WORKFLOWS = "org.redraw.workflows.Release#workflows";
    public static final String VARIANTS = "org.redraw.workflows.Release#variants";

    static final Path FOLDER = Folders.MODULE.resolve("release-0.1.0");

    private Release() {}

    public static List<Workflow> workflows() throws IOException {
        return Folders.children(FOLDER.resolve("workflows")).stream()
                .map(Workflow::new)
                .toList();
    }

    public static List<Variant> variants() throws IOException {
        return Files.readAllLines(FOLDER.resolve("overrides.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Variant::parse)
                .toList();
    }

    public static Workflow executed() {
        return new Workflow(FOLDER.resolve("executed/Bootstrap"));
    }

    /** The folder of the tables that the workflow wrote. */
    public static Path tables(Workflow workflow) {
        return FOLDER.resolve("tables").resolve(workflow.toString());
    }

    /** The table has the file's columns in their places, perhaps more after them, and the file's rows. */
    public static void assertKept(Cells table, Path file) throws IOException {
        Cells kept = Cells.read(file);
        List<String> header = kept.header().subList(1, kept.header().size());
        assertThat(table.header()).as("columns of %s", file).startsWith(header.toArray(String[]::new));
        assertThat(table.rows().size())
                .as("rows of %s", file)
                .isEqualTo(number(kept.rows().get(kept.rows().size() - 1)));
        for (List<Object> row : kept.rows()) {
            List<Object> actual = table.rows().get(number(row) - 1);
            for (int column = 0; column < header.size(); column++) {
                String cell = "%s in row %d of %s".formatted(header.get(column), number(row), file);
                assertSameCell(actual.get(column), row.get(column + 1), cell);
            }
        }
    }

    /** Java leaves the last digits of exp and log to the platform, and those of a sum depend on its order. */
    private static void assertSameCell(Object actual, Object kept, String cell) {
        if (actual instanceof Double number && kept instanceof Double expected && Double.isFinite(expected)) {
            assertThat(number).as(cell).isCloseTo(expected, within(1e-13 + 1e-11 * Math.abs(expected)));
        } else {
            assertThat(actual).as(cell).isEqualTo(kept);
        }
    }

    private static int number(List<Object> keptRow) {
        return ((Double) keptRow.get(0)).intValue();
    }
}
