package org.redraw.engine.inference;

import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** For a variance that is a sum or difference of mean squares, each of which has a chi-square interval in normal data. */
public final class SpreadInterval {
    public static final String NAME = "chi-square";

    private SpreadInterval() {}

    /** A mean square times its coefficient, which may be negative. */
    public record Part(double value, double degrees) {}

    /** Adds the parts' margins as errors add: by their squares. */
    public static Limits of(double estimate, List<Part> parts, Tails tails) {
        return tails.limits(probability -> {
            double squares = 0;
            for (Part part : parts) {
                double quantile = new ChiSquaredDistribution(null, part.degrees(), 1e-13)
                        .inverseCumulativeProbability(part.value() < 0 ? probability : 1 - probability);
                squares += Math.pow(part.value() * (part.degrees() / quantile - 1), 2);
            }
            return End.exact(estimate + Math.signum(probability - 0.5) * Math.sqrt(squares));
        });
    }
}
