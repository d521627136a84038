package org.redraw.engine.resample;

import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;

/**
 * The resamples of one table, by iteration: 0 is the data themselves, 1 to {@link #count} are the replicates, and any
 * further ones are the jackknife that BCa needs. Each is drawn when it is asked for, from the seed and its number alone.
 */
public final class Resamples {
    private final Frame frame;
    private final RowSampler sampler;
    private final Settings settings;
    private final long seed;
    private final Notes notes;

    Resamples(Frame frame, RowSampler sampler, Settings settings, long seed, Notes notes) {
        this.frame = frame;
        this.sampler = sampler;
        this.settings = settings;
        this.seed = seed;
        this.notes = notes;
    }

    public int count() {
        return sampler.count();
    }

    public long seed() {
        return seed;
    }

    public RowMap iteration(int iteration) {
        if (iteration == 0) {
            boolean scores = settings.get(ResampleOptions.SCHEME).purpose() == RowScheme.Purpose.VALIDATION;
            return scores ? frame.original().holdingOut(frame.original()) : frame.original();
        }
        return iteration <= count()
                ? sampler.maps().apply(iteration - 1)
                : frame.fixedReplicates(sampler.jackknife().orElseThrow().parts())
                        .apply(iteration - count() - 1);
    }

    /** One of the words original, resample and jackknife. */
    public String role(int iteration) {
        return iteration == 0 ? "original" : iteration <= count() ? "resample" : "jackknife";
    }

    /** The number of an iteration's replicate in the whole job, of which this may be a shard; 0 if it is no replicate. */
    public int replicate(int iteration) {
        return iteration == 0 || iteration > count()
                ? 0
                : settings.get(RunOptions.FIRST_REPLICATE).orElse(1) - 1 + iteration;
    }

    /** A seed for whatever is random within an iteration. It is the same in every shard that has this iteration. */
    public int seedWithin(int iteration) {
        int number = iteration > count() ? iteration - count() : replicate(iteration);
        return RandomStream.of(seed)
                .branch("within " + role(iteration))
                .generator(number)
                .nextInt(Integer.MAX_VALUE);
    }

    RowSampler sampler() {
        return sampler;
    }

    Notes notes() {
        return notes.copy();
    }

    int rows() {
        return frame.rows().length;
    }

    int observations() {
        return frame.observations();
    }

    /** Whether the resamples differ in a column of counts or weights alone. */
    boolean reweighs() {
        return frame.isReweighed();
    }

    boolean isShard() {
        return settings.get(RunOptions.FIRST_REPLICATE).isPresent();
    }
}
