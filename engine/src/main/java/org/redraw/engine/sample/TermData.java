package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * One term's rows, with the statistic to compute on them.
 *
 * @param columnsInRun how many columns are analysed, this one among them
 * @param timed whether the table looks like a time series
 * @param paired whether the values are differences within pairs
 */
public record TermData(Sample sample, StatisticSpec spec, int columnsInRun, boolean timed, boolean paired) {
    public Values values() {
        return sample.values();
    }

    public Units units() {
        return sample.units();
    }

    /** With each row as often as it is counted. The sentence names the way out if the copies are too many. */
    public TermData expanded(String way) {
        return new TermData(
                sample.expanded(spec.is(Statistic.Trait.TWO_COLUMNS) || spec.is(Statistic.Trait.LABELS), way),
                spec,
                columnsInRun,
                timed,
                paired);
    }

    /** Throws {@link UndefinedException} if the statistic has no value. */
    public Estimate estimate() {
        return Estimate.of(spec, values());
    }

    /** The columns that the statistic averages. */
    public List<double[]> columns() {
        if (spec.formula().isPresent()) {
            Formula formula = spec.formula().get();
            return formula.inputs().stream()
                    .map(input -> formula.numbers(input, values()))
                    .toList();
        }
        if (spec.is(SumForm.GEOMETRIC_MEAN)) {
            return List.of(Arrays.stream(values().x()).map(Math::log).toArray());
        }
        return spec.is(Statistic.Trait.TWO_COLUMNS) ? List.of(values().x(), values().y()) : List.of(values().x());
    }
}
