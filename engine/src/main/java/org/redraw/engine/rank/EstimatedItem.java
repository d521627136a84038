package org.redraw.engine.rank;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.inference.Leeway;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;

/** A published estimate, resampled from the normal distribution that its standard error gives. */
record EstimatedItem(
        String label, PublishedRow cells, String estimateColumn, String errorColumn, Optional<String> sizeColumn)
        implements RankedItem {
    @Override
    public Observation observe(RandomStream pilot, Runner runner, Notes notes) {
        return published();
    }

    private Observation published() {
        double estimate = cells.number(estimateColumn, value -> true, "It has to be finite.");
        double error =
                cells.number(errorColumn, value -> value >= 0, "A standard error has to be finite and at least 0.");
        int size =
                sizeColumn.map(name -> cells.count(name, 1, Integer.MAX_VALUE)).orElse(0);
        return new Observation(estimate, error, 0, size, size == 0 ? Pools.UNKNOWN : Pools.of(size));
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> resampler(double fraction) {
        Observation published = published();
        double share =
                published.rows() == 0 ? fraction : (double) published.pools().drawn(fraction) / published.rows();
        double spread = published.standardError() / Math.sqrt(share);
        return random -> published.estimate()
                + spread * ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    @Override
    public Leeway leeway(Observation observation, Notes notes) {

        return Leeway.student(
                observation.estimate(),
                observation.standardError(),
                observation.rows() > 1 ? observation.rows() - 1 : Double.POSITIVE_INFINITY);
    }
}
