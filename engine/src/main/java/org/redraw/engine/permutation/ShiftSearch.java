package org.redraw.engine.permutation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** Finds the shift at which a condition stops holding: by doubling steps, and then by bisection. */
final class ShiftSearch {
    /** No statistic changes its verdict this many ranges away from the data. */
    private static final double REACH = 1000;

    private static final double PRECISION = 1e-9;

    private final double step;
    private final double limit;
    private final double resolution;

    ShiftSearch(Values values) {
        Distribution data = new Distribution(values.x());
        double magnitude = Math.max(Math.abs(data.min()), Math.abs(data.max()));
        double range = data.isConstant() ? Math.max(1, magnitude) : data.max() - data.min();
        double quartiles = data.quantile(0.75) - data.quantile(0.25);
        this.step = 2 * (quartiles > 0 ? quartiles : range) / Math.sqrt(Frequencies.fewest(values));
        this.limit = REACH * range;
        this.resolution = Math.max(PRECISION * step, 8 * Math.ulp(magnitude));
    }

    /**
     * The far edge of a region that is open towards the opposite direction; infinite if it has none.
     *
     * @param direction 1 for an upper edge, -1 for a lower
     */
    double edge(double start, int direction, DoublePredicate holds) {
        boolean startsInside = holds.test(start);
        double away = startsInside ? direction : -direction;
        double near = start;
        double far = start + away * step;
        while (holds.test(far) == startsInside) {
            if (!(Math.abs(far - start) < limit)) {
                return away * Double.POSITIVE_INFINITY;
            }
            near = far;
            far = start + 2 * (far - start);
        }
        while (Math.abs(far - near) > Math.max(resolution, 2 * Math.ulp(far))) {
            double middle = near + (far - near) / 2;
            if (holds.test(middle) == startsInside) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return shortestNear(near + (far - near) / 2);
    }

    /** An edge is often a difference of two data values, and should read like one. */
    private double shortestNear(double edge) {
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.rangeClosed(1, 17)
                                .mapToDouble(digits -> new BigDecimal(edge)
                                        .round(new MathContext(digits))
                                        .doubleValue()))
                .filter(rounded -> Math.abs(rounded - edge) <= 4 * resolution)
                .findFirst()
                .orElse(edge);
    }

    /** A step this short has found the first few digits of an edge. */
    double closeStep() {
        return 1e-4 * step;
    }
}
