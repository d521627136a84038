package org.redraw.engine.regressionbootstrap;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;

/** Wu's wild bootstrap. Its ideal variance is HC2, or HC0 and HC3 with raw and deleted residuals. */
class Wild extends Multiplied {
    private final ResidualScale scale;
    private @Nullable FixedDesign design;
    final double[] scaled;
    final double[] stretches;

    Wild(GroupFit fit) {
        super(fit);
        LinearModel model = fit.model();
        this.scale = fit.settings().get(RegressionBootstrapOptions.RESIDUALS);

        this.scaled = model.residuals(scale);
        this.stretches = IntStream.range(0, model.size())
                .mapToDouble(row -> model.stretch(row, scale))
                .toArray();
    }

    @Override
    public String method() {
        return "wild, " + multipliers.label()
                + (scale == ResidualScale.LEVERAGE ? "" : ", " + scale.label() + " residuals");
    }

    @Override
    public CoefficientDraw newReplicate() {
        FixedDesign.Worker worker = design().newWorker();
        double[] stretched = new double[scaled.length];
        return new CoefficientDraw() {
            private boolean isStretched;

            @Override
            public double[] draw(int replicate) {
                multipliers.fill(replicate, worker.errors());
                Vectors.multiply(worker.errors(), scaled, worker.errors());
                isStretched = false;
                return worker.fit();
            }

            @Override
            public double standardError(double[] gradient) {
                if (!isStretched) {
                    Vectors.multiply(worker.residuals(), stretches, stretched);
                    isStretched = true;
                }
                return Vectors.lengthOfProduct(worker.rowWeights(gradient), stretched);
            }
        };
    }

    @Override
    public double standardError(double[] gradient) {
        double[] weights = fit.model().rowWeights(gradient);
        return Vectors.length(fit.model().pulls(units, row -> weights[row] * scaled[row]));
    }

    @Override
    public void checkFit() {
        fit.notes()
                .remark(CONDITIONAL + " It allows for unequal variances, and assumes that the model's mean is right.");
    }

    @Override
    public void requireTarget(EstimandResult report) {
        fit.checks().requireOwnResiduals(report.target());
        report.diagnosis().checkOwnResiduals(report.notes());
    }

    @Override
    public double varianceShare(Sandwich term) {
        return term.expectedShare(
                switch (scale) {
                    case RAW -> 1;
                    case LEVERAGE -> 0;
                    case DELETED -> -1;
                });
    }

    static Wild of(GroupFit fit) {
        if (fit.units().haveCopies()) {
            return new CountedWild(fit);
        }
        return SignBatches.suits(fit) ? new SignBatches(fit) : new Wild(fit);
    }

    /** Made when the first replicate is drawn, since batches do without. */
    final synchronized FixedDesign design() {
        if (design == null) {
            design = new FixedDesign(fit.model());
        }
        return design;
    }
}
