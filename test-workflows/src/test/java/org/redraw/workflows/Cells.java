package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** A table whose cells are numbers or text, so that those of KNIME and of the command line can be compared exactly. */
public record Cells(List<String> header, List<List<Object>> rows) {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d*\\.?\\d+([eE][-+]?\\d+)?|Infinity|∞)");

    public static Cells read(Path csv) throws IOException {
        try (CSVParser parser = CSVParser.parse(csv, StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
            List<List<String>> lines =
                    parser.stream().map(line -> line.toList()).toList();
            return new Cells(
                    lines.get(0),
                    lines.stream()
                            .skip(1)
                            .map(line -> line.stream().map(Cells::parse).toList())
                            .toList());
        }
    }

    public static Cells of(BufferedDataTable table) {
        List<String> header =
                table.getDataTableSpec().stream().map(DataColumnSpec::getName).toList();
        List<List<Object>> rows = new ArrayList<>();
        table.forEach(row -> rows.add(IntStream.range(0, header.size())
                .mapToObj(column -> value(row.getCell(column)))
                .toList()));
        return new Cells(header, rows);
    }

    public List<Object> column(String name) {
        assertThat(header).contains(name);
        return rows.stream().map(row -> row.get(header.indexOf(name))).toList();
    }

    /** The table that KNIME's CSV Reader would give, for a file without missing values. */
    BufferedDataTable toStandIn() {
        BufferedDataContainer table = new ExecutionContext()
                .createDataContainer(new DataTableSpec(IntStream.range(0, header.size())
                        .mapToObj(column -> new DataColumnSpecCreator(
                                        header.get(column),
                                        rows.get(0).get(column) instanceof Double ? DoubleCell.TYPE : StringCell.TYPE)
                                .createSpec())
                        .toArray(DataColumnSpec[]::new)));
        for (int row = 0; row < rows.size(); row++) {
            table.addRowToTable(new DefaultRow(
                    "Row" + row,
                    rows.get(row).stream()
                            .map(value -> value instanceof Double number
                                    ? new DoubleCell(number)
                                    : new StringCell((String) value))
                            .map(DataCell.class::cast)
                            .toList()));
        }
        table.close();
        return table.getTable();
    }

    public void assertSameAs(Cells expected) {
        assertThat(header).isEqualTo(expected.header);
        assertThat(rows).isNotEmpty().hasSameSizeAs(expected.rows);
        for (int row = 0; row < rows.size(); row++) {
            assertThat(rows.get(row)).as("row %d of %s", row, header).isEqualTo(expected.rows.get(row));
        }
    }

    void assertCloseTo(Cells expected, List<String> columns) {
        assertThat(rows).isNotEmpty().hasSameSizeAs(expected.rows);
        for (int row = 0; row < rows.size(); row++) {
            for (String column : columns) {
                Object own = rows.get(row).get(header.indexOf(column));
                Object other = expected.rows.get(row).get(expected.header.indexOf(column));
                if (own instanceof Double number && other instanceof Double wanted) {
                    assertThat(number).as(column).isCloseTo(wanted, withinPercentage(1e-7));
                } else {
                    assertThat(own).as(column).isEqualTo(other);
                }
            }
        }
    }

    private static Object value(DataCell cell) {
        if (cell instanceof DoubleValue number) {
            return number.getDoubleValue() + 0.0;
        }
        return cell.isMissing() ? "" : parse(((StringValue) cell).getStringValue());
    }

    /** Adding 0 turns -0 into 0, which is how the command line writes it. KNIME writes infinity as its sign. */
    private static Object parse(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace("∞", "Infinity")) + 0.0 : text;
    }
}
