package org.redraw.engine.array;

import java.util.function.Supplier;
import org.redraw.engine.choice.ArrayStatistic;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.sample.Comparison;

/** One treatment's mean minus another's. */
record TreatmentContrast(Comparison comparison) implements ArrayEstimand {
    @Override
    public String label() {
        return ArrayStatistic.CONTRAST.label();
    }

    @Override
    public Supplier<Reading> bind(ArraySample sample, boolean withVariance) {
        return sample::contrast;
    }

    @Override
    public double tolerance(Observations data) {
        return 2 * data.roundingError();
    }

    @Override
    public String whyUndefined() {
        return "The contrast is undefined: it needs values under both treatments. Name the treatments to compare in"
                + " option " + StatisticOptions.LABELS + ".";
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
