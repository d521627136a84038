package org.redraw.engine.inference;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * A confidence set, with the name of the method that ran. Each number is NaN where the method has none.
 *
 * @param pieces none if the set does not exist
 * @param error the standard error that it is scaled by
 */
public record Interval(
        String name,
        Accuracy accuracy,
        List<Limits> pieces,
        double error,
        double degreesOfFreedom,
        double acceleration) {
    /** For a row that gives no interval and names none. */
    public static final Interval NONE = of("", List.of());

    public static Interval of(String name, List<Limits> pieces) {
        return new Interval(name, Accuracy.PLAIN, pieces, Double.NaN, Double.NaN, Double.NaN);
    }

    public static Interval of(String name, Limits limits) {
        return of(name, List.of(limits));
    }

    public static Interval student(String name, double centre, double error, double degrees, Tails tails) {
        return new Interval(
                name,
                Accuracy.STUDENT,
                List.of(IntervalFormulas.student(centre, error, degrees, tails)),
                error,
                degrees,
                Double.NaN);
    }

    /** False for one that a formula gives from the data. */
    public boolean restsOnReplicates() {
        return pieces.isEmpty()
                || pieces.stream()
                        .flatMap(limits -> Stream.of(limits.lower(), limits.upper()))
                        .anyMatch(end -> !Double.isNaN(end.monteCarloError()) || end.tail() < 0.5);
    }

    /** Cut off at the values that a statistic of this many samples can take. */
    public Interval within(StatisticSpec spec, int samples, Tails tails, Notes notes) {
        return mapped(limits -> limits.within(spec.lowest(samples), spec.highest(samples), tails, notes));
    }

    public Interval with(Accuracy known) {
        return new Interval(name, known, pieces, error, degreesOfFreedom, acceleration);
    }

    Interval accelerated(double by) {
        return new Interval(name, accuracy, pieces, error, degreesOfFreedom, by);
    }

    public Interval mapped(UnaryOperator<Limits> change) {
        return new Interval(
                name, accuracy, pieces.stream().map(change).toList(), error, degreesOfFreedom, acceleration);
    }
}
