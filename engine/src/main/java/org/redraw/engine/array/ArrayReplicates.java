package org.redraw.engine.array;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.pvalue.PValue;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.statistic.Values;

/** One target on the data and on each resample. */
final class ArrayReplicates {
    private final double tolerance;
    private final double estimate;
    private final double error;
    private final double[] values;
    private final double[] errors;
    private final OptionalDouble knownCentre;
    private final Distribution distribution;

    /** Throws {@link UndefinedException} if the target has no value on the data. */
    ArrayReplicates(
            Design design,
            Target target,
            boolean studentized,
            int count,
            RandomStream stream,
            Recorder recorder,
            Runner runner) {
        Reading observed = target.bind(design.sample(), studentized).get();
        if (!Double.isFinite(observed.value())) {
            throw new UndefinedException(target.whyUndefined());
        }
        this.tolerance = target.tolerance(design.data());
        this.estimate = target instanceof LibraryTarget library
                ? Estimate.of(library.formula(), Values.of(design.data().values()))
                        .value()
                : Rounding.snap(observed.value(), 0, tolerance);
        this.error = errorOf(observed);
        this.knownCentre = design.centre(estimate);
        this.values = new double[count];
        this.errors = new double[studentized ? count : 0];
        recorder.fill(
                List.of(new Recorder.Series(values, errors)),
                runner,
                design.data().size(),
                () -> {
                    ArraySample sample = design.sample();
                    Supplier<Reading> reader = target.bind(sample, studentized);
                    return replicate -> {
                        sample.draw(stream.generator(replicate));
                        Reading reading = reader.get();
                        double value = Rounding.snap(reading.value(), knownCentre.orElse(estimate), tolerance);
                        values[replicate] = Rounding.snap(value, estimate, tolerance);
                        if (studentized) {
                            errors[replicate] = errorOf(reading);
                        }
                    };
                });
        this.distribution = new Distribution(values);
    }

    private double errorOf(Reading reading) {
        return Rounding.snap(Math.sqrt(reading.variance()), 0, tolerance);
    }

    double estimate() {
        return estimate;
    }

    /** The standard error that studentizes the estimate; NaN if there is none. */
    double error() {
        return error;
    }

    int count() {
        return values.length;
    }

    /** NaN where the target is undefined. */
    double value(int replicate) {
        return values[replicate];
    }

    /** NaN unless studentized. */
    double error(int replicate) {
        return errors.length == 0 ? Double.NaN : errors[replicate];
    }

    Distribution distribution() {
        return distribution;
    }

    /** What the replicates estimate, as the estimate does the truth. */
    double centre() {
        return knownCentre.orElseGet(distribution::mean);
    }

    boolean isCentredOnEstimate() {
        return Math.abs(centre() - estimate) <= tolerance;
    }

    /** NaN if the centre is known only from the replicates themselves. */
    double bias() {
        return knownCentre.isPresent() ? distribution.meanMinus(centre()) : Double.NaN;
    }

    /** Each replicate minus the centre. For a contrast, that is its distribution if the treatment has no effect. */
    double[] deviations() {
        double centre = centre();
        return Arrays.stream(values).map(value -> value - centre).toArray();
    }

    /** Each deviation in its own standard errors; infinite where that error is 0. */
    double[] pivots() {
        double[] pivots = deviations();
        Arrays.setAll(pivots, at -> pivots[at] == 0 && errors[at] == 0 ? 0 : pivots[at] / errors[at]);
        return pivots;
    }

    /** For the hypothesis that the target is 0. */
    PValue pValue(Alternative alternative, boolean studentized) {
        double unit = studentized ? error : 1;
        return PValue.of(
                studentized ? pivots() : deviations(),
                estimate / unit,
                0,
                tolerance / unit,
                alternative,
                TwoSidedRule.DOUBLED,
                false);
    }
}
