package org.redraw.engine.regression;

import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.WidenedT;

/** An interval with the p-value of the test that it inverts, and a remark on why and how it ran. */
public record Substitute(Interval interval, double pValue, String remark) {
    static Substitute student(
            String name, double estimate, double nullValue, double error, double degrees, Tails tails, String remark) {
        return new Substitute(
                Interval.student(name, estimate, error, degrees, tails),
                tails.studentP((estimate - nullValue) / error, degrees),
                remark);
    }

    static Substitute of(WidenedT widened, double nullValue, Tails tails) {
        return new Substitute(
                widened.interval(tails),
                widened.pValue(nullValue, tails),
                "The errors are skewed and few rows carry this term, so the interval is widened towards their long tail.");
    }
}
