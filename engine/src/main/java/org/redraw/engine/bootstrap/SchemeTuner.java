package org.redraw.engine.bootstrap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.FamilyCheck;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Balanced;
import org.redraw.engine.scheme.Bayesian;
import org.redraw.engine.scheme.BlockLength;
import org.redraw.engine.scheme.Blocks;
import org.redraw.engine.scheme.Families;
import org.redraw.engine.scheme.FittedFamily;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Generated;
import org.redraw.engine.scheme.KernelDensity;
import org.redraw.engine.scheme.Population;
import org.redraw.engine.scheme.Reweighting;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.scheme.SmallerResamples;
import org.redraw.engine.statistic.Estimate;

/** Sets a scheme up for one result: fits its model, or chooses its size or block length. */
final class SchemeTuner {
    private final Settings settings;
    private final Estimated known;
    private final Estimate estimate;
    private final Units units;
    private final Notes notes;

    SchemeTuner(Settings settings, Estimated known, Notes notes) {
        this.settings = settings;
        this.known = known;
        this.estimate = known.estimate();
        this.units = known.units();
        this.notes = notes;
    }

    TunedScheme prepare(BootstrapScheme scheme, RandomStream stream) {
        return switch (scheme) {
            case ORDINARY, CLUSTER -> TunedScheme.of(Reweighting.of(units));
            case SURVEY ->
                TunedScheme.of(
                        units.supplied().isPresent() ? new FixedReplicates(units) : Reweighting.of(units),
                        row -> row.number(Fields.DEGREES_OF_FREEDOM, units.designDegrees()));
            case BALANCED -> TunedScheme.of(new Balanced(units, settings.get(RunOptions.REPLICATES), stream));
            case BAYESIAN -> {
                notes.remark("The percentile interval is a credible interval, and the standard error a posterior sd.");
                yield TunedScheme.of(new Bayesian(units));
            }
            case POISSON -> throw new IllegalStateException("The Poisson scheme has a pass of its own.");
            case SMOOTHED -> smoothed();
            case PARAMETRIC -> parametric(stream);
            case M_OUT_OF_N -> smaller(true);
            case SUBSAMPLING -> smaller(false);
            case MOVING_BLOCK, CIRCULAR_BLOCK, STATIONARY_BLOCK -> blocks(scheme);
        };
    }

    private TunedScheme smoothed() {
        List<Population> models = new ArrayList<>();
        Set<Double> bandwidths = new HashSet<>();
        units.byCell(estimate.values().x()).forEach(data -> {
            double bandwidth = settings.get(BootstrapOptions.BANDWIDTH).orElseGet(() -> KernelDensity.silverman(data));
            bandwidths.add(bandwidth);
            models.add(new KernelDensity(data, bandwidth, settings.get(BootstrapOptions.KEEP_VARIANCE)));
        });
        Scheme scheme = new Generated(units, models);
        if (bandwidths.size() == 1) {
            return TunedScheme.of(scheme, row -> row.number(Fields.BANDWIDTH, Collections.min(bandwidths)));
        }
        notes.remark("Each sample and stratum has its own bandwidth, from " + Notes.rounded(Collections.min(bandwidths))
                + " to " + Notes.rounded(Collections.max(bandwidths)) + ".");
        return TunedScheme.of(scheme);
    }

    private TunedScheme parametric(RandomStream stream) {
        Family family = settings.get(BootstrapOptions.FAMILY);
        List<double[]> cells = units.byCell(estimate.values().x());
        List<FittedFamily> fits =
                cells.stream().map(data -> Families.fit(family, data)).toList();
        notes.remark("The fit has "
                + Notes.some(fits.stream()
                        .map(fit -> fits.size() == 1 ? fit.parameters() : "(" + fit.parameters() + ")")
                        .toList())
                + ".");
        Scaling scaling =
                new FamilyCheck(family, units, cells, fits, stream.once("family")).apply(estimate.spec(), notes);
        return new TunedScheme(new Generated(units, List.copyOf(fits)), scaling, row -> {});
    }

    private TunedScheme smaller(boolean replacing) {
        SmallerResamples smaller = SmallerResamples.of(units, replacing, settings, notes);
        double rate = settings.get(BootstrapOptions.RATE);
        if (estimate.spec().is(Statistic.Trait.EXTREME)) {
            notes.warn(
                    Concern.UNSMOOTH,
                    rate == 0.5
                            ? "The error of a min or max rarely shrinks like a mean's. For data with a sharp bound, set option "
                                    + BootstrapOptions.RATE + " to 1."
                            : "The result holds only if the population has a bound, which the "
                                    + estimate.spec().label() + " nears at the given rate.");
        }
        return new TunedScheme(
                smaller.scheme(), smaller.scaling(), row -> row.integer(Fields.RESAMPLE_SIZE, smaller.size()));
    }

    /** To first order a statistic is the mean of its rows' influences, so their memory is the one that matters. */
    private TunedScheme blocks(BootstrapScheme scheme) {
        boolean stationary = scheme == BootstrapScheme.STATIONARY_BLOCK;
        Optional<double[]> influences = known.influence()
                .filter(deletions -> Double.isFinite(deletions.acceleration()))
                .map(Influence::influences);
        List<double[]> series = units.byCell(influences.orElse(estimate.values().x()));
        int length = settings.get(BootstrapOptions.BLOCK_LENGTH).orElseGet(() -> automaticLength(series, stationary));
        return new TunedScheme(
                Blocks.of(scheme, units, length),
                Scaling.NONE,
                row -> row.integer(Fields.BLOCK_LENGTH, length),
                Optional.of(new SeriesError(
                        units, series, influences.isPresent() && estimate.spec().isSmooth(), length, stationary)));
    }

    private int automaticLength(List<double[]> series, boolean stationary) {
        notes.remark("The block length follows Politis and White's rule.");
        return (int) Math.round(series.stream()
                .mapToDouble(cell -> BlockLength.optimal(cell, stationary))
                .max()
                .orElseThrow());
    }
}
