package org.redraw.engine.run;

import java.util.Optional;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.table.TableSpec;

/** Estimates what the parts that all analyses share take of the heap, and refuses what cannot fit. */
final class Footprint {
    /** A replicate, its standard error, and the sorted copies that intervals and the histogram are made from. */
    private static final double REPLICATE_BYTES = 56;

    /** A result's heading and key, its entries among the warnings, and its row of the compact summary. */
    static final double HEADING_BYTES = 400;

    /** Typical of a result's notes. */
    static final double NOTES_BYTES = 250;

    /** Row numbers and codes for the groups. */
    private static final double INDEX_BYTES = 32;

    /** One result's copy of its values, its weights, and the orders that checks and jackknives work on. */
    private static final double WORKING_BYTES = 128;

    private Footprint() {}

    static double rowBytes(TableSpec spec) {
        return spec.columns().stream()
                .mapToDouble(column -> column.type().isNumeric() ? Double.BYTES : Integer.BYTES)
                .sum();
    }

    /** With groups, the size of the largest is not known before the rows are read. */
    static double workingBytesPerRow(Settings settings) {
        return INDEX_BYTES + (settings.get(RunOptions.GROUP).isEmpty() ? WORKING_BYTES : 0);
    }

    /** For one result's replicates. The Replicates table takes the first result whole, however long it is. */
    static double replicateBytes(int count, Optional<TableSpec> table) {
        return count
                * (REPLICATE_BYTES
                        + TableBuilder.GROWTH * table.map(Footprint::rowBytes).orElse(0.0));
    }
}
