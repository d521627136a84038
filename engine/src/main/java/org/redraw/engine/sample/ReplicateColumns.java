package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ReplicateMethod;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Settings;

/**
 * The columns of a file's replicate weights.
 *
 * @param scale turns the sum of the replicates' squared errors into a variance
 */
public record ReplicateColumns(List<String> names, ReplicateMethod method, double scale) {
    static Optional<ReplicateColumns> of(Roles roles, Settings settings) {
        List<String> names = roles.numericMatches(DesignOptions.REPLICATE_WEIGHTS);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        if (names.size() < 2) {
            throw new InputException("Option " + DesignOptions.REPLICATE_WEIGHTS + " names one column, '" + names.get(0)
                    + "'. Name all of the file's replicate weights.");
        }
        ReplicateMethod method = settings.get(DesignOptions.REPLICATE_METHOD);
        double count = names.size();
        double scale =
                switch (method) {
                    case BOOTSTRAP -> 1 / (count - 1);
                    case JACKKNIFE -> (count - 1) / count;
                    case PAIRED_JACKKNIFE -> 1;
                    case BRR -> 1 / count;
                    case FAY -> 1 / count / Math.pow(1 - settings.get(DesignOptions.FAY), 2);
                    case SUCCESSIVE_DIFFERENCE -> 4 / count;
                };
        return Optional.of(new ReplicateColumns(
                names, method, settings.get(DesignOptions.REPLICATE_SCALE).orElse(scale)));
    }
}
