package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/**
 * The wild sample, fitted by weighted least squares with the inverse squares of the adjusted residuals. In that weighted
 * problem a row's error is its multiplier, with the residual's sign.
 */
final class Srivastava extends Multiplied {
    private final LinearModel weighted;
    private final FixedDesign design;
    private final double[] errors;
    private final double unit;

    Srivastava(GroupFit fit) {
        super(fit);
        LinearModel model = fit.model();
        double[] scaled = model.residuals(ResidualScale.LEVERAGE);
        double noise = Math.max(model.rounding(), 1e-10 * model.sigma());
        List<String> zero = IntStream.range(0, scaled.length)
                .filter(row -> Math.abs(scaled[row]) <= noise)
                .mapToObj(fit::describe)
                .toList();
        if (!zero.isEmpty()) {
            throw new UndefinedException("Srivastava's variant divides by each residual, which is 0 in "
                    + Notes.some(zero) + ". Use scheme 'wild'.");
        }
        this.unit = model.sigma();
        double[] weights = IntStream.range(0, scaled.length)
                .mapToDouble(row -> model.design().weights()[row] * Math.pow(model.sigma() / scaled[row], 2))
                .toArray();
        this.weighted = new LinearModel(model.design().withWeights(weights), fit.runner()::checkCancelled);
        if (!weighted.names().equals(model.names())) {
            throw new UndefinedException(
                    "A residual is so near to 0 that Srivastava's weighted fit is singular. Use scheme 'wild'.");
        }
        this.design = new FixedDesign(weighted);
        this.errors = Arrays.stream(scaled)
                .map(residual -> Math.copySign(model.sigma(), residual))
                .toArray();
    }

    @Override
    public String method() {
        return RegressionScheme.SRIVASTAVA.label() + ", " + multipliers.label();
    }

    @Override
    public CoefficientDraw newReplicate() {
        FixedDesign.Worker worker = design.newWorker();
        return new CoefficientDraw() {
            @Override
            public double[] draw(int replicate) {
                multipliers.fill(replicate, worker.errors());
                Vectors.multiply(worker.errors(), errors, worker.errors());
                return worker.fit();
            }

            @Override
            public double standardError(double[] gradient) {
                return Srivastava.this.standardError(gradient);
            }
        };
    }

    @Override
    public double standardError(double[] gradient) {
        return unit * Vectors.length(weighted.direction(gradient));
    }

    @Override
    public void checkFit() {
        fit.notes().remark(CONDITIONAL);
        fit.notes()
                .warn(
                        Concern.SCHEME,
                        "Srivastava's variance is far too small: on Wu's test design it averages 0.27 of the true variance."
                                + " Use scheme 'wild' for a result to rely on.");
    }

    @Override
    public Optional<Substitute> substitute(EstimandResult report, boolean automatic) {
        return automatic ? Optional.of(report.substitutes().robust()) : Optional.empty();
    }
}
