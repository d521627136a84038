package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A table that the release gave, and the cells that have been corrected since.
 *
 * @param name its path within the release's folders of tables and of corrections
 */
public record KeptTable(Path name) {
    /** A variable of the environment, because that also reaches the tests inside KNIME. */
    private static final boolean RECORDING = Boolean.parseBoolean(System.getenv("REDRAW_RECORD"));

    private static final String REWORDED_COLUMN = "Notes";

    private record Place(int row, String column) {
        static final Place ROW_COUNT = new Place(0, "(number of rows)");
    }

    private record Cell(Place place, Object released, Object today) {}

    /** Today's table starts with the release's columns, and has its values or their corrections. */
    public void assertMatches(Cells table) throws IOException {
        List<Cell> cells = cells(table);
        if (RECORDING) {
            recordCorrections(cells.stream()
                    .filter(cell -> !same(cell.today(), cell.released()))
                    .toList());
        }
        Map<Place, Object> corrections = corrections();
        assertThat(cells)
                .filteredOn(cell -> !same(cell.today(), corrections.getOrDefault(cell.place(), cell.released())))
                .as("cells of %s that differ from the release's, or from their recorded correction", name)
                .isEmpty();
    }

    private List<Cell> cells(Cells table) throws IOException {
        Cells kept = Cells.read(Release.FOLDER.resolve("tables").resolve(name));
        List<String> header = kept.header().subList(1, kept.header().size());
        assertThat(table.header()).as("columns of %s", name).startsWith(header.toArray(String[]::new));
        Object lastRow = kept.rows().get(kept.rows().size() - 1).get(0);
        List<Cell> cells = new ArrayList<>(
                List.of(new Cell(Place.ROW_COUNT, lastRow, (double) table.rows().size())));
        for (List<Object> released : kept.rows()) {
            int row = rowNumber(released);
            for (int column = 0; column < header.size() && row <= table.rows().size(); column++) {
                if (!header.get(column).equals(REWORDED_COLUMN)) {
                    Object today = table.rows().get(row - 1).get(column);
                    cells.add(new Cell(new Place(row, header.get(column)), released.get(column + 1), today));
                }
            }
        }
        return cells;
    }

    /** Java leaves the last digits of exp and log to the platform, and those of a sum depend on its order. */
    private static boolean same(Object actual, Object expected) {
        if (actual instanceof Double number && expected instanceof Double wanted && Double.isFinite(wanted)) {
            return Math.abs(number - wanted) <= 1e-13 + 1e-11 * Math.abs(wanted);
        }
        return actual.equals(expected);
    }

    private Path correctionsFile() {
        return Release.FOLDER.resolve("corrections").resolve(name);
    }

    private Map<Place, Object> corrections() throws IOException {
        Map<Place, Object> corrections = new HashMap<>();
        if (Files.exists(correctionsFile())) {
            for (List<Object> line : Cells.read(correctionsFile()).rows()) {
                corrections.put(new Place(rowNumber(line), (String) line.get(1)), line.get(3));
            }
        }
        return corrections;
    }

    private void recordCorrections(List<Cell> changed) throws IOException {
        Files.deleteIfExists(correctionsFile());
        if (changed.isEmpty()) {
            return;
        }
        Files.createDirectories(correctionsFile().getParent());
        StringBuilder csv = new StringBuilder();
        try (CSVPrinter file = new CSVPrinter(csv, CSVFormat.RFC4180)) {
            file.printRecord("#", "Column", "0.1.0", "Corrected");
            for (Cell cell : changed) {
                file.printRecord(cell.place().row(), cell.place().column(), cell.released(), cell.today());
            }
        }
        Files.writeString(correctionsFile(), csv.toString().replace("\r\n", "\n"));
    }

    private static int rowNumber(List<Object> line) {
        return ((Double) line.get(0)).intValue();
    }
}
