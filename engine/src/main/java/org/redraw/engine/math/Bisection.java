package org.redraw.engine.math;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. */
public final class Bisection {
    private static final int HALVINGS = 60;
    private static final int DOUBLINGS = 50;

    private Bisection() {}

    /** It holds on the side of {@code inside}, and neither end is tried. */
    public static double between(double inside, double outside, DoublePredicate holds) {
        return between(inside, outside, HALVINGS, holds);
    }

    /** With fewer steps, for a condition that is costly. */
    public static double between(double inside, double outside, int halvings, DoublePredicate holds) {
        double kept = inside;
        double rejected = outside;
        for (int step = 0; step < halvings; step++) {
            double middle = kept / 2 + rejected / 2;
            if (holds.test(middle)) {
                kept = middle;
            } else {
                rejected = middle;
            }
        }
        return kept;
    }

    /** Searches in the direction of a first step; infinite if the condition holds however far out. */
    public static double outwards(double inside, double step, DoublePredicate holds) {
        for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
            double outside = inside + Math.scalb(step, doubling);
            if (!holds.test(outside)) {
                return between(inside, outside, holds);
            }
        }
        return Math.copySign(Double.POSITIVE_INFINITY, step);
    }
}
