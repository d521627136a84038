package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Reweighting;

/** The pairs bootstrap of rows or clusters. A replicate adds up the drawn units' cross products in the orthonormal basis. */
class PairDraws implements ModelResampler {
    /** The units' cross products are tabulated up to this many numbers, and formed anew beyond it. */
    private static final long LARGEST_TABLE = 1 << 23;

    final GroupFit fit;
    final LinearModel model;
    final Units units;
    final Reweighting scheme;
    final int length;

    /** Whether a resample changes the absorbed effects, so that no sums can serve again. */
    private final boolean reabsorbs;

    private double @Nullable [][] known;

    PairDraws(GroupFit fit) {
        this.fit = fit;
        this.model = fit.model();
        this.units = fit.units();
        this.scheme = Reweighting.of(units);
        this.length = CrossProducts.length(model.rank());
        this.reabsorbs =
                model.effects().filter(effects -> !effects.areNestedIn(units)).isPresent();
    }

    static PairDraws of(GroupFit fit) {
        return PairBatches.suits(fit) ? new PairBatches(fit) : new PairDraws(fit);
    }

    /** Each unit's cross products; none if they would not fit, or not serve. */
    private synchronized double[][] table() {
        if (known == null) {
            known = new double[!reabsorbs && (long) units.count() * length <= LARGEST_TABLE ? units.count() : 0]
                    [length];
            for (int row = 0; known.length > 0 && row < model.size(); row++) {
                CrossProducts.addRow(known[units.unitOf(row)], model, row, 1);
            }
        }
        return known;
    }

    @Override
    public String method() {
        return (fit.isClustered() ? RegressionScheme.CLUSTER_PAIRS : RegressionScheme.PAIRS).label();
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
        return (long) (reabsorbs ? model.size() : units.count()) * length;
    }

    @Override
    public CoefficientDraw newReplicate() {
        return new Draw();
    }

    @Override
    public double standardError(double[] gradient) {
        double[] weights = model.rowWeights(gradient);
        return Vectors.length(model.pulls(units, row -> weights[row] * model.residuals()[row]));
    }

    @Override
    public void checkFit() {
        fit.notes()
                .remark("The variance is unconditional: X is resampled too. It allows for unequal variances and a"
                        + " misspecified mean"
                        + (fit.isClustered()
                                ? ", and for any dependence within the " + units.count() + " clusters."
                                : "."));
    }

    @Override
    public void requireTarget(EstimandResult report) {
        fit.checks().requireClusterResiduals(report.sandwich());
        report.diagnosis().checkOwnResiduals(report.notes());
    }

    private final class Draw implements CoefficientDraw {
        private final RandomStream stream = fit.stream();
        private final Refit refit = fit.refit();
        private final double[][] table = table();
        private final double[] counts = new double[units.count()];
        private final double[] weights = new double[units.count()];
        private final int[] drawn = new int[units.count()];
        private final double[] sums = new double[length];
        private final double[] spread = new double[length];
        private final double[] sensitivity = new double[model.rank()];
        private final double[][] scores = new double[fit.isClustered() || reabsorbs ? units.count() : 0][model.rank()];
        private int distinct;
        private boolean hasSpread;

        @Override
        public double[] draw(int replicate) {
            Arrays.fill(counts, 0);
            scheme.count(stream.generator(replicate), counts);
            distinct = 0;
            for (int unit = 0; unit < counts.length; unit++) {
                drawn[distinct] = unit;
                distinct += counts[unit] > 0 ? 1 : 0;
            }
            if (!reabsorbs) {
                addUp(counts, sums);
            }
            if (reabsorbs || !refit.solve(sums)) {
                refit.decompose(row -> counts[units.unitOf(row)]);
            }
            hasSpread = false;
            return refit.change();
        }

        /** The cross products of the drawn units, each with its weight. */
        private void addUp(double[] unitWeights, double[] total) {
            Arrays.fill(total, 0);
            if (table.length > 0) {
                Vectors.addPicked(total, unitWeights, table, drawn, distinct);
                return;
            }
            for (int row = 0; row < model.size(); row++) {
                if (counts[units.unitOf(row)] > 0) {
                    CrossProducts.addRow(total, model, row, unitWeights[units.unitOf(row)]);
                }
            }
        }

        @Override
        public boolean determines(Estimand target) {
            return target.isDeterminedBy(refit);
        }

        /** The resample's own sandwich, in which a unit that was drawn twice is two units. */
        @Override
        public double standardError(double[] gradient) {
            if (!hasSpread) {
                if (scores.length > 0) {
                    spreadOfClusters();
                } else {
                    spreadOfRows();
                }
                hasSpread = true;
            }
            refit.sensitivity(gradient, sensitivity);
            return Math.sqrt(Math.max(0, CrossProducts.quadraticForm(spread, sensitivity)));
        }

        private void spreadOfRows() {
            for (int index = 0; index < distinct; index++) {
                double residual = refit.ownResidual(drawn[index]);
                weights[drawn[index]] = counts[drawn[index]] / model.count(drawn[index]) * residual * residual;
            }
            addUp(weights, spread);
        }

        private void spreadOfClusters() {
            for (double[] score : scores) {
                Arrays.fill(score, 0);
            }
            for (int row = 0; row < model.size(); row++) {
                if (counts[units.unitOf(row)] > 0) {
                    Vectors.add(scores[units.unitOf(row)], refit.ownResidual(row), refit.ownBasis(row));
                }
            }
            Arrays.fill(spread, 0);
            for (int index = 0; index < distinct; index++) {
                CrossProducts.addSquare(
                        spread, scores[drawn[index]], counts[drawn[index]] / model.copies(units, drawn[index]));
            }
        }
    }
}
