package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.regression.GroupFit;

/**
 * The wild bootstrap of rows with counts. Each copy has a multiplier of its own, but a fit needs only their sum, and its
 * standard error the sum of their squares too.
 */
final class CountedWild extends Wild {
    private final double[] counts;

    CountedWild(GroupFit fit) {
        super(fit);
        this.counts = fit.model().design().counts().orElseThrow();
    }

    @Override
    public CoefficientDraw newReplicate() {
        FixedDesign.Worker worker = design().newWorker();
        double[] sums = new double[counts.length];
        double[] squares = new double[counts.length];
        double[] spreads = new double[counts.length];
        return new CoefficientDraw() {
            private boolean hasSpreads;

            @Override
            public double[] draw(int replicate) {
                multipliers.fillSums(replicate, counts, sums, squares);
                Arrays.setAll(worker.errors(), row -> scaled[row] * sums[row] / counts[row]);
                hasSpreads = false;
                return worker.fit();
            }

            @Override
            public double standardError(double[] gradient) {
                if (!hasSpreads) {
                    double[] residuals = worker.residuals();
                    Arrays.setAll(spreads, row -> {
                        double amongCopies =
                                Math.max(0, squares[row] - sums[row] * sums[row] / counts[row]) / counts[row];
                        return stretches[row]
                                * Math.sqrt((residuals[row] * residuals[row] + scaled[row] * scaled[row] * amongCopies)
                                        / counts[row]);
                    });
                    hasSpreads = true;
                }
                return Vectors.lengthOfProduct(worker.rowWeights(gradient), spreads);
            }
        };
    }
}
