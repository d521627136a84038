package org.redraw.engine.diagnosis;

import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** Many columns on few rows. */
public final class ManyDimensions {
    private static final int FEWEST_COLUMNS = 10;

    private ManyDimensions() {}

    public static void check(int columns, long rows, Notes notes) {
        if (columns >= FEWEST_COLUMNS && 2L * columns > rows) {
            notes.warn(
                    Concern.MANY_COLUMNS,
                    "Many dimensions: " + columns
                            + " columns rest on few rows. Each result holds alone, not jointly, and"
                            + " the most striking ones are likely to be chance. Use the permutation test's max-T p-values, or"
                            + " rank intervals.");
        }
    }
}
