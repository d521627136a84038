package org.redraw.engine.rank;

import java.util.Collections;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;

/**
 * An item that is measured in rows, and resampled from them.
 *
 * @param synchronous whether it draws the same rows of the panel as every other item
 */
record SampledItem(String label, Column column, Panel panel, Criterion criterion, boolean synchronous)
        implements RankedItem {
    private static final int PILOT_REPLICATES = 200;

    @Override
    public Observation observe(RandomStream pilot, Runner runner, Notes notes) {
        Panel own = panel.completeIn(column, notes);
        if (Collections.min(own.sizes()) < criterion.fewest()) {
            throw new UndefinedException("The " + criterion.label() + " needs at least " + criterion.fewest() + " rows"
                    + (own.sizes().size() > 1 ? " in each class." : "."));
        }
        Values values = criterion.read(column, own);
        Measure measure = criterion.bind(values);
        Measure.Observed summary = measure.summarize(notes);
        double error = values.size() < 2
                ? Double.NaN
                : summary.standardError().orElseGet(() -> pilotError(measure, own, pilot, runner));
        if (synchronous && own.rows().length < panel.rows().length) {
            notes.remark("A drawn row counts only for the items that have a value in it.");
        }
        return new Observation(
                summary.estimate(), error, summary.tolerance(), values.size(), pools(synchronous ? panel : own));
    }

    private double pilotError(Measure measure, Panel own, RandomStream pilot, Runner runner) {
        DrawnRows resample = new DrawnRows(pools(own), 1, null);
        double[] replicates = new double[PILOT_REPLICATES];
        for (int replicate = 0; replicate < PILOT_REPLICATES; replicate++) {
            runner.checkCancelled();
            replicates[replicate] = measure.of(resample.draw(pilot.generator(replicate)));
        }
        Distribution distribution = new Distribution(replicates);
        return distribution.size() < 2 ? Double.NaN : distribution.sd();
    }

    private Pools pools(Panel drawnFrom) {
        return new Pools(drawnFrom.sizes(), criterion.fewest());
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> resampler(double fraction) {
        Panel own = panel.completeIn(column, new Notes());
        ToDoubleFunction<DrawnRows> measure = criterion.onResamples(column, own);
        DrawnRows resample = synchronous && own.rows().length < panel.rows().length
                ? new DrawnRows(pools(panel), fraction, panel.placesIn(column))
                : new DrawnRows(pools(own), fraction, null);
        return random -> resample.draw(random).size() == 0 ? Double.NaN : measure.applyAsDouble(resample);
    }

    @Override
    public RandomStream stream(RandomStream group) {
        return synchronous ? group : RankedItem.super.stream(group);
    }
}
