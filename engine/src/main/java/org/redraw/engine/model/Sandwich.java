package org.redraw.engine.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * What the units' residuals show of the variance of one combination of the coefficients. Each unit's pull is stretched
 * by what the fit hides of it, so the variance is unbiased if the errors are independent and alike. That is HC2 for rows,
 * and CR2 for clusters within which the predictors are constant (Bell and McCaffrey 2002).
 */
public final class Sandwich {
    private static final double NEGLIGIBLE = 1e-10;
    private static final double ROUNDING_SHARE = 1e-16;

    /** From here on, or beyond so many operations, a lower bound serves for the degrees of freedom. */
    private static final double MANY_DEGREES = 1000;

    private static final double MOST_OPERATIONS = 2e9;

    private final LinearModel model;
    private final Units units;
    private final double length;

    /** The rows' weights in the estimate, scaled to length 1. */
    private final double[] weights;

    /** For each axis and cluster, the weights times the basis; empty for rows. */
    private final double[][] overlaps;

    /** The same with the absorbed effects, where those span clusters. */
    private final Optional<EffectOverlaps.Pieces> pieces;

    private final double[] shares;

    /** For each unit, the part of its share that the residuals show; 0 if the model fits it exactly. */
    private final double[] visible;

    private double degrees = Double.NaN;
    private double stretch = 1;

    public Sandwich(LinearModel model, Units units, double[] contrast) {
        this.model = model;
        this.units = units;
        this.weights = model.rowWeights(contrast);
        this.length = Vectors.length(model.direction(contrast));
        Vectors.scale(weights, 1 / length);
        this.overlaps = units.areRows() ? new double[0][] : model.weightSums(units, contrast);
        Arrays.stream(overlaps).forEach(axis -> Vectors.scale(axis, 1 / length));
        this.shares = units.sums(row -> weights[row] * weights[row]);
        this.pieces = units.areRows() ? Optional.empty() : pieces();
        double[] absorbed = pieces.map(EffectOverlaps.Pieces::squares)
                .orElseGet(() -> new double[units.areRows() ? 0 : units.count()]);
        this.visible = IntStream.range(0, units.count())
                .mapToDouble(unit -> 1 - hidden(unit, absorbed))
                .map(part -> part > NEGLIGIBLE ? part : 0)
                .toArray();
    }

    private double hidden(int unit, double[] absorbed) {
        if (units.areRows()) {
            return model.leverage(unit);
        }
        double[] overlap = overlap(unit);
        return (Vectors.dot(overlap, overlap) + absorbed[unit]) / shares[unit];
    }

    private double[] overlap(int unit) {
        double[] overlap = new double[model.rank()];
        Arrays.setAll(
                overlap, axis -> units.areRows() ? weights[unit] * model.basis(unit)[axis] : overlaps[axis][unit]);
        return overlap;
    }

    /** The rows' weights in the estimate, over their {@link #length}. Do not change the array. */
    public double[] weights() {
        return weights;
    }

    public Units units() {
        return units;
    }

    /** Makes the pulls add up to a variance that knows more of the design. */
    public void stretchTo(double standardError) {
        double own = standardError();
        stretch *= own > 0 ? standardError / own : 1;
    }

    public double stretch() {
        return stretch;
    }

    public double length() {
        return length;
    }

    /** Each row's part in the estimate's error, as its residual shows it. */
    public double[] influences() {
        double[] influences = new double[weights.length];
        Vectors.multiply(weights, model.residuals(), influences);
        Vectors.scale(influences, length);
        return influences;
    }

    /** Each unit's stretched part in the estimate's error. */
    public double[] pulls() {
        double[] influences = influences();
        double[] pulls = model.pulls(units, row -> influences[row]);
        Arrays.setAll(pulls, unit -> visible[unit] > 0 ? stretch * pulls[unit] / Math.sqrt(visible[unit]) : 0);
        return pulls;
    }

    public double standardError() {
        return Vectors.length(pulls());
    }

    /** The share of one copy of a unit in the estimate's variance, if the errors are independent and alike. */
    public double share(int unit) {
        return shares[unit] / model.copies(units, unit);
    }

    public int heaviestUnit() {
        return IntStream.range(0, shares.length).reduce(0, (best, unit) -> share(unit) > share(best) ? unit : best);
    }

    /** The units that the estimate rests on, though their residuals show nothing. */
    public int[] blindUnits() {
        return IntStream.range(0, shares.length)
                .filter(unit -> visible[unit] == 0 && shares[unit] > ROUNDING_SHARE)
                .toArray();
    }

    /**
     * The mean of a sandwich over the true variance, if the errors are independent and alike.
     *
     * @param power 1 for raw residuals, 0 for these, and -1 for deleted ones
     */
    public double expectedShare(int power) {
        return IntStream.range(0, shares.length)
                .filter(unit -> visible[unit] > 0)
                .mapToDouble(unit -> shares[unit] * Math.pow(visible[unit], power))
                .sum();
    }

    /** Bell and McCaffrey's: those of the chi-square whose first two moments this variance has under normal errors. */
    public double degreesOfFreedom() {
        if (Double.isNaN(degrees)) {
            double least = NEGLIGIBLE * Vectors.largest(shares);
            int[] counted = IntStream.range(0, shares.length)
                    .filter(unit -> visible[unit] > 0 && shares[unit] > least)
                    .toArray();
            double squaredMean = Math.pow(expectedShare(0), 2);
            // The squares in a row of a projection add up to its diagonal entry, which bounds the covariances.
            double bound = squaredMean
                    / Arrays.stream(counted)
                            .mapToDouble(unit -> shares[unit] * share(unit) / visible[unit])
                            .sum();
            boolean isCostly = counted.length * Math.pow(model.rank(), 3) > MOST_OPERATIONS
                    || (spansEffects() && !EffectOverlaps.canPair(units));
            double found = bound > MANY_DEGREES || isCostly
                    ? bound
                    : squaredMean / (halfVariance(counted) + ofEffects(counted));
            degrees = counted.length == 0 ? 1 : Math.max(1, found);
        }
        return degrees;
    }

    /** Adds up the squared covariances of all pairs of pulls, in one pass and without a matrix of units. */
    private double halfVariance(int[] counted) {
        double[] earlier = new double[CrossProducts.length(model.rank())];
        double sum = 0;
        for (int unit : counted) {
            double[] overlap = overlap(unit);
            double copies = model.copies(units, unit);
            double times = 1 / (visible[unit] * copies);
            sum += shares[unit] * share(unit)
                    + (1 - 1 / copies) * Math.pow(Vectors.dot(overlap, overlap) * times, 2)
                    + 2 * CrossProducts.quadraticForm(earlier, overlap) * times;
            CrossProducts.addSquare(earlier, overlap, times);
        }
        return sum;
    }

    private Optional<EffectOverlaps.Pieces> pieces() {
        return model.overlaps(units).map(all -> all.of(weights));
    }

    private boolean spansEffects() {
        return model.effects()
                .filter(effects -> units.areRows() || model.overlaps(units).isPresent())
                .isPresent();
    }

    /** What the absorbed effects add to those squares. */
    private double ofEffects(int[] counted) {
        Optional<EffectOverlaps.Pieces> all = pieces.or(this::pieces);
        if (all.isEmpty()) {
            return 0;
        }
        double[][] products = all.get().products(all.get());
        double[][] own = Arrays.stream(counted).mapToObj(this::overlap).toArray(double[][]::new);
        double sum = 0;
        for (int i = 0; i < counted.length; i++) {
            double copies = model.copies(units, counted[i]);
            for (int j = 0; j <= i; j++) {
                double product = products[counted[i]][counted[j]];
                double pairs = j < i ? 2 : 1 - 1 / copies;
                sum += pairs
                        * product
                        * (product + 2 * Vectors.dot(own[i], own[j]))
                        / (visible[counted[i]] * copies * visible[counted[j]] * model.copies(units, counted[j]));
            }
        }
        return sum;
    }
}
