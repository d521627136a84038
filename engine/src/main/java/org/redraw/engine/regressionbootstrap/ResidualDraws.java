package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.run.Notes;

/** The residual bootstrap: centred residuals are drawn with replacement and added to the fitted values. */
final class ResidualDraws implements ModelResampler {
    private final GroupFit fit;
    private final ResidualScale scale;
    private final FixedDesign design;
    private final double[] pool;

    ResidualDraws(GroupFit fit) {
        LinearModel model = fit.model();
        this.fit = fit;
        this.scale = fit.settings().get(RegressionBootstrapOptions.RESIDUALS);
        this.design = new FixedDesign(model);
        // A row of leverage 1 has residual 0 whatever its error is.
        double[] informative = Vectors.pick(
                model.residuals(scale),
                IntStream.range(0, model.size())
                        .filter(row -> !model.hasFullLeverage(row))
                        .toArray());
        double mean = Vectors.mean(informative);
        this.pool = Arrays.stream(informative).map(residual -> residual - mean).toArray();
    }

    @Override
    public String method() {
        return "residual, " + scale.label();
    }

    @Override
    public int count() {
        return fit.settings().get(RunOptions.REPLICATES);
    }

    @Override
    public boolean isEnumerated() {
        return false;
    }

    @Override
    public long cost() {
        return (long) fit.model().size() * fit.model().rank();
    }

    @Override
    public CoefficientDraw newReplicate() {
        FixedDesign.Worker worker = design.newWorker();
        RandomStream stream = fit.stream();
        return new CoefficientDraw() {
            @Override
            public double[] draw(int replicate) {
                UniformRandomProvider random = stream.generator(replicate);
                Arrays.setAll(worker.errors(), row -> pool[random.nextInt(pool.length)]);
                return worker.fit();
            }

            @Override
            public double standardError(double[] gradient) {
                double[] weights = worker.rowWeights(gradient);
                double[] residuals = worker.residuals();
                return Math.sqrt(
                        Vectors.dot(weights, weights) * Vectors.dot(residuals, residuals) / fit.degreesOfFreedom());
            }
        };
    }

    @Override
    public double standardError(double[] gradient) {
        return fit.model().sigma() * Vectors.length(fit.model().direction(gradient));
    }

    @Override
    public void checkFit() {
        fit.notes().remark(CONDITIONAL + " It assumes equal variances, and that the model's mean is right.");
    }

    @Override
    public void checkInterval(EstimandResult report, IntervalType type, Notes notes) {
        report.diagnosis().checkEqualVariances("The residual bootstrap", notes);
        if (type != IntervalType.STUDENTIZED) {
            double share = scale == ResidualScale.RAW
                    ? (double) fit.degreesOfFreedom() / fit.model().size()
                    : 1;
            TermDiagnosis.checkKnownError(share, fit.degreesOfFreedom(), notes);
        }
    }

    @Override
    public Optional<Substitute> substitute(EstimandResult report, boolean automatic) {
        return automatic ? report.substitutes().forUnequalVariances() : Optional.empty();
    }
}
