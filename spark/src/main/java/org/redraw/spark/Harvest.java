package org.redraw.spark;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.view.Page;

/** One run's result, in a form that travels. */
final class Harvest implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int index;
    private final Map<Output, byte[]> tables = new EnumMap<>(Output.class);
    private final byte[] fullSummary;
    private final List<String> warnings;
    private final int replicateRows;
    private final @Nullable String page;

    /** Takes the place of its group among all, and whether there are no others. */
    Harvest(int index, Result result, boolean alone) {
        this.index = index;
        result.tables()
                .forEach((output, table) -> tables.put(output, Rows.of(table).pack()));
        this.fullSummary = result.fullSummary() == result.summary()
                ? Objects.requireNonNull(tables.get(Output.SUMMARY))
                : Rows.of(result.fullSummary()).pack();
        this.warnings = result.warnings();
        this.replicateRows =
                tables.containsKey(Output.REPLICATES) ? result.replicates().rowCount() : 0;
        this.page = alone ? Page.data(result.view()) : null;
    }

    static Harvest unpack(byte[] bytes) {
        return Bytes.read(bytes, Harvest.class);
    }

    int index() {
        return index;
    }

    byte[] table(Output output) {
        return Objects.requireNonNull(tables.get(output));
    }

    byte[] fullSummary() {
        return fullSummary;
    }

    List<String> warnings() {
        return warnings;
    }

    int replicateRows() {
        return replicateRows;
    }

    /** The data of its view. */
    Optional<String> page() {
        return Optional.ofNullable(page);
    }
}
