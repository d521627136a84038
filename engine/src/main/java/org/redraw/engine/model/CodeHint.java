package org.redraw.engine.model;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Units;

/** Numeric predictors that look like labels, as the numbers of sites or regions do. */
final class CodeHint {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(^|[^a-z])(id|code|site|region|state|country|county|district|zip|group|type|category|race|"
                    + "school|firm|store|hospital|cent(er|re)|subject|patient|block|batch|cluster|industry)$");

    private static final int FEWEST_LEVELS = 3;
    private static final double SIGNIFICANT = 0.001;

    private CodeHint() {}

    /** Hints at one whose name suggests labels, or that counts up from 0 or 1 with effects that follow no line. */
    static void check(String name, double[] values, LinearModel fit, Notes notes) {
        if (!Arrays.stream(values).allMatch(value -> value == (int) value && value >= 0)) {
            return;
        }
        boolean isNamedSo = LABEL.matcher(name).find();
        double largest = Vectors.largest(values);
        if (!isNamedSo && 2 * largest > values.length) {
            return;
        }
        Units levels = Units.ofClusters(Factor.withoutGaps(
                Arrays.stream(values).mapToInt(value -> (int) value).toArray()));
        if (levels.count() < FEWEST_LEVELS || 2 * levels.count() > values.length) {
            return;
        }
        boolean jumps = (isNamedSo || largest <= levels.count()) && followsNoLine(levels, fit);
        String hint = "The numbers in '" + name + "' look like codes, but enter as a quantity. If they are labels, add"
                + " it to option " + ModelOptions.CATEGORICAL + ".";
        if (isNamedSo && jumps) {
            notes.warn(Concern.MISFIT, hint);
        } else if (isNamedSo || jumps) {
            notes.remark(hint);
        }
    }

    /** The F test of the residuals' means by level. */
    private static boolean followsNoLine(Units levels, LinearModel fit) {
        double[] sums = levels.sums(row -> fit.root(row) * fit.residuals()[row] / fit.sigma());
        double[] weights = levels.sums(row -> fit.root(row) * fit.root(row));
        double between = IntStream.range(0, sums.length)
                .mapToDouble(level -> sums[level] * sums[level] / weights[level])
                .sum();
        double further = levels.count() - 2;
        double left = fit.residualDegrees() - further;
        double unexplained = Math.max(0, 1 - between / fit.residualDegrees());
        return left > 0 && Beta.regularizedBeta(unexplained, left / 2, further / 2) < SIGNIFICANT;
    }
}
