package org.redraw.engine.variation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Rounding;

/** A statistic on each resample of a scheme, with each resample's own standard error if that was asked for. */
public final class Replication {
    private final double[] values;
    private final double[] errors;
    private double observedError = Double.NaN;
    private String errorSource = "";

    /** What to resample, how, and how often. */
    public record Job(
            Estimate estimate, Units units, Scheme scheme, RandomStream stream, int replicates, Recorder recorder) {
        public Job(Estimate estimate, Units units, Scheme scheme, RandomStream stream, int replicates) {
            this(estimate, units, scheme, stream, replicates, Recorder.NONE);
        }
    }

    private Replication(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
    }

    private Replication(int replicates, boolean studentized) {
        this(new double[replicates], new double[studentized ? replicates : 0]);
    }

    /** Replicates that were computed elsewhere; the source says where their standard errors, if any, came from. */
    public static Replication given(Recorder.Series series, double observedError, String errorSource) {
        Replication replication = new Replication(series.values(), series.errors());
        replication.observedError = observedError;
        replication.errorSource = errorSource;
        return replication;
    }

    public static Replication plain(Job job, Runner runner) {
        Optional<Shortcut> mean = DirectMean.of(job);
        if (mean.isPresent()) {
            return by(mean.get(), job, runner);
        }
        Replication replication = new Replication(job.replicates(), false);
        replication.fill(job, runner, job.units().rows(), Optional::empty);
        return replication;
    }

    /** Takes the values from a shortcut in place of the job's scheme. */
    public static Replication by(Shortcut shortcut, Job job, Runner runner) {
        Replication replication = new Replication(job.replicates(), false);
        double[] values = replication.values;
        job.recorder()
                .fill(
                        List.of(new Recorder.Series(values)),
                        runner,
                        shortcut.cost(),
                        () -> replicate -> values[replicate] =
                                job.estimate().snap(shortcut.draw(job.stream().generator(replicate))));
        return replication;
    }

    /** The resamples are those of {@link #plain}: an inner bootstrap draws only after its resample is complete. */
    public static Replication studentized(Job job, int innerReplicates, Runner runner) {
        Replication replication = new Replication(job.replicates(), true);
        boolean nested = !JackknifeError.suits(job.estimate());
        IntFunction<InnerError> error =
                draws -> nested ? new NestedError(job.units(), draws, runner) : new JackknifeError(job.units());
        replication.errorSource = (nested ? "a bootstrap" : "the jackknife") + " within each resample";
        // The data's own error scales the whole interval, so it gets as many draws as the outer bootstrap.
        replication.observedError = error.apply(Math.max(innerReplicates, job.replicates()))
                .of(
                        new Resample(job.estimate(), job.units()),
                        job.stream().once("observed error").generator(0));
        long cost = (long) job.units().rows() * (nested ? innerReplicates : 2);
        replication.fill(job, runner, cost, () -> Optional.of(error.apply(innerReplicates)));
        return replication;
    }

    private void fill(Job job, Runner runner, long cost, Supplier<Optional<InnerError>> innerErrors) {
        job.recorder().fill(List.of(new Recorder.Series(values, errors)), runner, cost, () -> {
            Resample resample = new Resample(job.estimate(), job.units());
            Optional<InnerError> error = innerErrors.get();
            return replicate -> {
                UniformRandomProvider random = job.stream().generator(replicate);
                job.scheme().draw(replicate, random, resample);
                values[replicate] = job.estimate().snap(resample.evaluate());
                if (error.isPresent()) {
                    errors[replicate] = error.get().of(resample, random);
                }
            };
        });
    }

    /** NaN where the statistic is undefined. */
    public double[] values() {
        return values;
    }

    /** NaN unless studentized. */
    public double error(int replicate) {
        return errors.length == 0 || !Double.isFinite(errors[replicate]) ? Double.NaN : errors[replicate];
    }

    /** The same kind of standard error, on the data. */
    public double observedError() {
        return observedError;
    }

    /** Names the source of the standard errors, for the notes. */
    public String errorSource() {
        return "Studentized by " + errorSource + ".";
    }

    /** Each replicate's distance from a centre, in its own standard errors. It is infinite where that error is 0. */
    public double[] pivots(double centre, double tolerance) {
        double[] pivots = new double[values.length];
        Arrays.setAll(pivots, replicate -> {
            double distance = Rounding.snap(values[replicate] - centre, 0, tolerance);
            return distance == 0 && error(replicate) == 0 ? 0 : distance / error(replicate);
        });
        return pivots;
    }
}
