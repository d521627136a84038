package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.statistic.Values;

/** An estimate over all rows that mixes the strata's differences into its own, as in Simpson's paradox. */
public final class UnevenStrata {
    /** The share of a sample that would have to change strata for the two to be spread alike. */
    private static final double HARMLESS_IMBALANCE = 0.1;

    private UnevenStrata() {}

    /** For a contrast of two samples. A survey is of its whole population, whatever the strata. The remedy starts a sentence. */
    public static void check(Sample sample, String remedy, Notes notes) {
        Values values = sample.values();
        if (values.samples() != 2
                || !sample.isStratified()
                || sample.units().survey().isPresent()) {
            return;
        }
        double[] weights = values.rowWeights();
        Map<Integer, Double> gaps = new HashMap<>();
        for (int part = 0; part < 2; part++) {
            double total =
                    Arrays.stream(weights, values.start(part), values.end(part)).sum();
            for (int row = values.start(part); row < values.end(part); row++) {
                gaps.merge(sample.stratum(row), (part == 0 ? 1 : -1) * weights[row] / total, Double::sum);
            }
        }
        if (gaps.values().stream().mapToDouble(Math::abs).sum() / 2 > HARMLESS_IMBALANCE) {
            warn("The samples are spread unevenly over the strata", remedy, notes);
        }
    }

    /** Cause and remedy each start a sentence. */
    public static void warn(String cause, String remedy, Notes notes) {
        notes.warn(
                Concern.SCHEME,
                cause + ", and this estimate does not allow for that. " + remedy + ", or name the strata in option "
                        + RunOptions.GROUP + ".");
    }
}
