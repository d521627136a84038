package org.redraw.engine.poisson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.Table;

/**
 * The columns that decide a row's weight in the replicates.
 *
 * @param clusters rows with equal labels here get equal weights, wherever they stand
 * @param counts how many rows each stands for
 */
record Weighting(Optional<String> clusters, Optional<String> counts) {
    static Weighting of(DesignColumns design) {
        return new Weighting(design.get(Role.CLUSTERS), design.get(Role.COUNTS));
    }

    /** Refuses counts that are none, as every scheme does. */
    void check(Table batch) {
        if (counts.isPresent()) {
            new SampleDesign(batch, DesignColumns.NONE.with(Role.COUNTS, counts));
        }
    }

    /** These columns, and those that every usable row needs too. */
    List<String> with(List<String> measured) {
        return Stream.of(measured.stream(), clusters.stream(), counts.stream())
                .flatMap(names -> names)
                .toList();
    }

    /** As the column Method has it. It is one name for all designs, so that Summarize Replicates knows it. */
    String method() {
        return BootstrapSummary.method(BootstrapScheme.POISSON, false);
    }

    /** Whether each row belongs to one independent unit: its cluster, or itself. */
    boolean hasUnits() {
        return clusters.isPresent() || counts.isEmpty();
    }
}
