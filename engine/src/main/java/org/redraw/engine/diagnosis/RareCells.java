package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** A correlation of two columns with two values each, of which one combination hardly occurs. */
public final class RareCells {
    private static final int FEWEST = 5;

    private RareCells() {}

    public static boolean isIn(Values values) {
        if (!hasTwoValues(values.x()) || !hasTwoValues(values.y())) {
            return false;
        }
        double[] cells = new double[4 * values.samples()];
        for (int sample = 0; sample < values.samples(); sample++) {
            for (int row = values.start(sample); row < values.end(sample); row++) {
                int cell = (values.x()[row] == values.x()[0] ? 0 : 2) + (values.y()[row] == values.y()[0] ? 0 : 1);
                cells[4 * sample + cell] += Frequencies.of(values, row);
            }
        }
        return Arrays.stream(cells).anyMatch(count -> count < FEWEST);
    }

    private static boolean hasTwoValues(double[] column) {
        return Arrays.stream(column)
                        .map(value -> value + 0.0)
                        .distinct()
                        .limit(3)
                        .count()
                < 3;
    }

    static void check(Values values, Notes notes) {
        if (isIn(values)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: one combination of the two columns occurs fewer than " + FEWEST
                            + " times, so this method"
                            + " understates the uncertainty. Use the odds ratio, Cramér's V or the permutation test.");
        }
    }
}
