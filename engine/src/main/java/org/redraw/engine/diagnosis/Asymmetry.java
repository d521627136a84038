package org.redraw.engine.diagnosis;

import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;

/** A skewed sample, which contradicts a test that flips signs wherever its centre is. */
public final class Asymmetry {
    private static final double FALSE_ALARMS = 0.02;
    /** On coarser values the median jumps, and parts from the mean without any skew. */
    private static final double LARGEST_ATOM = 0.25;

    private Asymmetry() {}

    /** Miao, Gel and Gastwirth's test: the mean's distance from the median, in mean distances from the median. */
    public static void check(TermData data, Notes notes) {
        double[] x = data.values().x();
        Distribution values = new Distribution(x);
        double spread = Math.sqrt(Math.PI / 2)
                * new Distances(x, 0, x.length).distribution().mean();
        double z = values.meanMinus(values.quantile(0.5)) / spread * Math.sqrt(x.length / (Math.PI / 2 - 1));
        if (values.largestAtom() <= LARGEST_ATOM
                && Math.abs(z) > -Normal.quantile(FALSE_ALARMS / 2 / data.columnsInRun())) {
            notes.warn(
                    Concern.SKEW,
                    "The values are skewed, but flipping signs assumes symmetry, so this test can reject a true mean or"
                            + " median. Use the bootstrap test.");
        }
    }
}
