package org.redraw.engine.regression;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.redraw.engine.fit.LikelihoodFit;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.StudentT;

/**
 * The values of an effect that the likelihood-ratio test accepts. The test holds the effect's linear part at each
 * distance from the estimate and fits the rest, which is exact for a coefficient. Its root is divided by a stretch, for
 * rows that vary more than the model says.
 */
final class ProfileInterval {
    private static final int MOST_STEPS = 40;
    private static final double PRECISION = 1e-6;

    /** In standard errors. */
    private static final double FIRST_STEP = 1;

    private static final double GROWTH = 1.6;

    private final LikelihoodFit held;
    private final Curve curve;
    private final double error;
    private final double stretch;

    /** The effect where its linear part is held at a distance. */
    @FunctionalInterface
    interface Curve {
        double at(LikelihoodFit fit, double distance);
    }

    /** The error is the likelihood's own. */
    ProfileInterval(LikelihoodFit held, Curve curve, double error, double stretch) {
        this.held = held;
        this.curve = curve;
        this.error = error;
        this.stretch = stretch;
    }

    /** Empty if a fit on the way fails. */
    Optional<Limits> limits(double degrees, Tails tails) {
        Limits limits = tails.limits(probability -> {
            double critical = StudentT.quantile(probability, degrees);
            double distance = reach(this::root, 0, critical);
            return End.exact(Double.isFinite(distance) ? value(distance) : distance);
        });
        return Optional.of(limits)
                .filter(found -> found.lower().value() <= found.upper().value());
    }

    /** The test's statistic for a value of the effect, signed like the estimate minus that value; NaN if none is found. */
    double statistic(double estimate, double value) {
        double distance = reach(this::value, estimate, value);
        return Double.isFinite(distance) ? -root(distance) : Double.NaN;
    }

    private double root(double distance) {
        return Math.copySign(Math.sqrt(held.hold(distance)), distance) / stretch;
    }

    private double value(double distance) {
        return Double.isNaN(held.hold(distance)) ? Double.NaN : curve.at(held, distance);
    }

    /** The distance at which a rising function goes from its start to a goal: infinite if it never does, NaN if it fails. */
    private double reach(DoubleUnaryOperator function, double start, double goal) {
        double side = Math.signum(goal - start);
        double near = 0;
        double far = side * FIRST_STEP * error * stretch;
        double nearGap = start - goal;
        double farGap = function.applyAsDouble(far) - goal;
        for (int step = 0; side * farGap < 0; step++) {
            if (step == MOST_STEPS / 2) {
                return side * Double.POSITIVE_INFINITY;
            }
            near = far;
            nearGap = farGap;
            far *= GROWTH;
            farGap = function.applyAsDouble(far) - goal;
        }
        // The rule of false position, which halves the gap of an end that stays (the Illinois method).
        for (int step = 0;
                step < MOST_STEPS && Math.abs(farGap) > PRECISION * Math.abs(goal - start) && side != 0;
                step++) {
            double next = far - farGap * (far - near) / (farGap - nearGap);
            double gap = function.applyAsDouble(next) - goal;
            boolean crossed = gap * farGap < 0;
            near = crossed ? far : near;
            nearGap = crossed ? farGap : nearGap / 2;
            far = next;
            farGap = gap;
        }
        return Double.isNaN(farGap) ? Double.NaN : far;
    }
}
