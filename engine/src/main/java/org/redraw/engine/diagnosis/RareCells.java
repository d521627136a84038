package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** A correlation of two columns of zeros and ones, of which one combination hardly occurs. */
final class RareCells {
    private static final int FEWEST = 5;

    private RareCells() {}

    static void check(Values values, Notes notes) {
        double[] cells = new double[4 * values.samples()];
        for (int sample = 0; sample < values.samples(); sample++) {
            for (int row = values.start(sample); row < values.end(sample); row++) {
                double x = values.x()[row];
                double y = values.y()[row];
                if ((x != 0 && x != 1) || (y != 0 && y != 1)) {
                    return;
                }
                cells[4 * sample + (int) (2 * x + y)] += Frequencies.of(values, row);
            }
        }
        if (Arrays.stream(cells).anyMatch(count -> count < FEWEST)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: one combination of the two columns occurs fewer than " + FEWEST
                            + " times, so this method"
                            + " understates the uncertainty. Use the odds ratio, Cramér's V or the permutation test.");
        }
    }
}
