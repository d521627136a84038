package org.redraw.engine.replicates;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.statistic.Estimate;

/** Computes a statistic on the resamples of a scheme. */
public record Replicator(
        Estimate estimate, Units units, Scheme scheme, RandomStream stream, int replicates, Recorder recorder) {
    public Draws plain(Runner runner) {
        return DirectMean.of(this).map(mean -> by(mean, runner)).orElseGet(() -> {
            double[] values = new double[replicates];
            fill(new Recorder.Series(values), runner, units.rows(), Optional::empty, Optional.empty());
            return Draws.of(values);
        });
    }

    /** Takes the values from a shortcut in place of the scheme. */
    public Draws by(Shortcut shortcut, Runner runner) {
        double[] values = new double[replicates];
        recorder.fill(
                List.of(new Recorder.Series(values)),
                runner,
                shortcut.cost(),
                () -> replicate -> values[replicate] = estimate.snap(shortcut.draw(stream.generator(replicate))));
        return Draws.of(values);
    }

    /** The resamples are those of {@link #plain}: an inner bootstrap draws only after its resample is complete. */
    public Draws studentized(int innerReplicates, Runner runner) {
        if (units.survey().isPresent()) {
            throw new IllegalStateException("A survey's replicate of one unit in a stratum has no error of its own.");
        }
        boolean nested = !JackknifeError.suits(estimate);
        IntFunction<InnerError> error =
                draws -> nested ? new NestedError(units, draws, runner) : new JackknifeError(units);
        // The data's own error scales the whole interval, so it gets as many draws as the outer bootstrap.
        double observed = error.apply(Math.max(innerReplicates, replicates))
                .of(new Resample(estimate, units), stream.once("observed error").generator(0));
        Recorder.Series series = new Recorder.Series(new double[replicates], new double[replicates]);
        Optional<DirectMean> direct = DirectMean.of(this);
        long cost = direct.isPresent() ? direct.get().cost() : (long) units.rows() * (nested ? innerReplicates : 2);
        fill(series, runner, cost, () -> Optional.of(error.apply(innerReplicates)), direct);
        return new Draws(
                series.values(),
                series.errors(),
                observed,
                (nested ? "a bootstrap" : "the jackknife") + " within each resample",
                false);
    }

    /**
     * For the double bootstrap: the chance that a resample of each resample falls below the estimate. They are a series
     * of their own, and so take another recorder.
     */
    public double[] innerShares(Recorder own, Runner runner) {
        Optional<double[]> scores = SaddlepointShare.scores(estimate, units);
        Optional<InnerShare> ofQuantile = QuantileShare.of(estimate, units);
        long passes = scores.isPresent() || ofQuantile.isPresent() ? 4 : SequentialShare.USUAL_DRAWS;
        double[] shares = new double[replicates];
        own.fill(List.of(new Recorder.Series(shares)), runner, passes * units.rows(), () -> {
            Resample resample = new Resample(estimate, units);
            InnerShare share = scores.isPresent()
                    ? new SaddlepointShare(units, scores.get())
                    : ofQuantile.orElseGet(() -> new SequentialShare(estimate, units, runner));
            return replicate -> {
                UniformRandomProvider random = stream.generator(replicate);
                scheme.draw(replicate, random, resample);
                shares[replicate] = share.of(resample, random);
            };
        });
        return shares;
    }

    private void fill(
            Recorder.Series series,
            Runner runner,
            long cost,
            Supplier<Optional<InnerError>> innerErrors,
            Optional<DirectMean> direct) {
        recorder.fill(List.of(series), runner, cost, () -> {
            Resample resample = new Resample(estimate, units);
            Optional<InnerError> error = innerErrors.get();
            return replicate -> {
                if (direct.isPresent()
                        && direct.get().drawStudentized(stream.generator(replicate), series, replicate)) {
                    return;
                }
                UniformRandomProvider random = stream.generator(replicate);
                scheme.draw(replicate, random, resample);
                series.values()[replicate] =
                        FloatingPoint.snapOrInfinite(resample.evaluate(), estimate.value(), estimate.tolerance());
                if (error.isPresent()) {
                    series.errors()[replicate] = error.get().of(resample, random);
                }
            };
        });
    }
}
