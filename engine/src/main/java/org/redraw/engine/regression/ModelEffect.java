package org.redraw.engine.regression;

import java.util.List;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.output.Heading;

/**
 * One result of a model that is refitted for each replicate.
 *
 * @param estimate not finite if the result does not exist
 * @param nullValue what its p-value tests
 * @param levers to first order, its error is the sum of theirs
 * @param isSecondary whether another row answers the question, so that the headline passes this one over
 */
record ModelEffect(Heading heading, double estimate, double nullValue, List<Lever> levers, boolean isSecondary) {
    /** A combination of one linear or linearized model's coefficients. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lever(GroupFit fit, double[] gradient) {
        Sandwich sandwich() {
            return new Sandwich(fit.model(), fit.units(), gradient);
        }
    }

    /** Each row's part in the estimate's error. */
    double[] influences(int rows) {
        double[] sum = new double[rows];
        levers.forEach(lever -> Vectors.add(sum, 1, lever.sandwich().influences()));
        return sum;
    }
}
