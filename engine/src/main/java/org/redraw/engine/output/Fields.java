package org.redraw.engine.output;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.TableSpec;

/** The columns of result tables that several analyses share. Their names never change. */
public final class Fields {
    public static final ColumnSpec GROUP = text("Group");
    public static final ColumnSpec TERM = text("Term");
    public static final ColumnSpec STATISTIC = text("Statistic");
    public static final ColumnSpec METHOD = text("Method");
    public static final ColumnSpec ESTIMATE = number("Estimate");
    public static final ColumnSpec BIAS = number("Bias");
    public static final ColumnSpec STD_ERROR = number("Std. Error");
    public static final ColumnSpec INTERVAL = text("Interval");
    public static final ColumnSpec LEVEL = number("Level");
    public static final ColumnSpec LOWER = number("Lower");
    public static final ColumnSpec UPPER = number("Upper");
    public static final ColumnSpec P_VALUE = number("P-Value");
    public static final ColumnSpec REPLICATES = integer("Replicates");
    public static final ColumnSpec SEED = integer("Seed");
    public static final ColumnSpec NOTES = text("Notes");
    public static final ColumnSpec WARNINGS = text("Warnings");
    public static final ColumnSpec ROWS = integer("Rows");

    public static final ColumnSpec CORRECTED = number("Corrected Estimate");
    public static final ColumnSpec LOWER_ERROR = number("Lower MC Error");
    public static final ColumnSpec UPPER_ERROR = number("Upper MC Error");
    public static final ColumnSpec REPLICATES_NEEDED = integer("Replicates Needed");
    public static final ColumnSpec DEGREES_OF_FREEDOM = number("Degrees of Freedom");
    public static final ColumnSpec UNDEFINED = integer("Undefined Replicates");
    public static final ColumnSpec ALTERNATIVE = text("Alternative");
    public static final ColumnSpec TEST_STATISTIC = number("Test Statistic");
    public static final ColumnSpec BH = number("BH P-Value");
    public static final ColumnSpec MAX_T = number("Max-T P-Value");
    public static final ColumnSpec ADJUSTED_P = number("Adjusted P-Value");
    public static final ColumnSpec SHIFT = number("Shift");
    public static final ColumnSpec PIECE = integer("Piece");
    public static final ColumnSpec RANK = integer("Rank");
    public static final ColumnSpec TOP = integer("Top K");
    public static final ColumnSpec TOP_PROBABILITY = number("Top K Probability");
    public static final ColumnSpec MAY_BE_BEST = text("May Be Best");
    public static final ColumnSpec MAY_BE_TOP = text("May Be in Top K");
    public static final ColumnSpec FRACTION = number("Fraction");
    public static final ColumnSpec ACCELERATION = number("Acceleration");
    public static final ColumnSpec PIVOT_ERROR = number("Studentizing Std. Error");
    public static final ColumnSpec RESAMPLE_SIZE = integer("Resample Size");
    public static final ColumnSpec BLOCK_LENGTH = integer("Block Length");
    public static final ColumnSpec PLAIN_COVERAGE = number("Percentile Coverage");
    public static final ColumnSpec BANDWIDTH = number("Bandwidth");
    public static final ColumnSpec ADJUSTED_VALUE = number("Adjusted Value");
    public static final ColumnSpec REPLICATE = integer("Replicate");
    public static final ColumnSpec VALUE = number("Value");
    public static final ColumnSpec ROW_ID = text("Row ID");

    private static final List<ColumnSpec> SUMMARY = List.of(
            GROUP,
            TERM,
            STATISTIC,
            METHOD,
            ESTIMATE,
            BIAS,
            STD_ERROR,
            INTERVAL,
            LEVEL,
            LOWER,
            UPPER,
            P_VALUE,
            REPLICATES,
            SEED,
            NOTES,
            ROWS);

    private Fields() {}

    /** Every summary starts with the same columns, so that summaries of different nodes can be stacked, and ends with Warnings. */
    public static TableSpec summary(List<ColumnSpec> more) {
        return new TableSpec(Stream.of(SUMMARY, more, List.of(WARNINGS))
                .flatMap(List::stream)
                .toList());
    }

    /** Whether a table is a full summary of any release. */
    public static boolean isSummary(TableSpec table) {
        return SUMMARY.stream().allMatch(column -> table.find(column.name()).isPresent());
    }

    public static TableSpec replicates(List<ColumnSpec> more) {
        return new TableSpec(Stream.concat(Stream.of(GROUP, TERM, STATISTIC, REPLICATE, VALUE), more.stream())
                .toList());
    }

    public static ColumnSpec text(String name) {
        return new ColumnSpec(name, ColumnType.TEXT);
    }

    public static ColumnSpec number(String name) {
        return new ColumnSpec(name, ColumnType.NUMBER);
    }

    public static ColumnSpec integer(String name) {
        return new ColumnSpec(name, ColumnType.INTEGER);
    }
}
