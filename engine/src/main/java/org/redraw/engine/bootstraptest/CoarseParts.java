package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * A part of a formula, a ratio's numerator or a cell of two outcomes whose resamples vary too little.
 *
 * @param cause a sentence without its end
 */
record CoarseParts(Concern concern, String cause) {
    private static final int FEWEST_EVENTS = 10;
    private static final int FEWEST_IN_A_CELL = 5;

    static Optional<CoarseParts> of(TermData data) {
        StatisticSpec spec = data.spec();
        Values values = data.values();
        if (spec.is(Statistic.Trait.ASSOCIATION)) {
            return Optional.of(
                            new CoarseParts(Concern.RARE_EVENTS, "A combination of the two columns' outcomes is rare"))
                    .filter(any -> hasARareCell(values));
        }
        if (spec.formula().isEmpty()) {
            return spec.is(SumForm.RATIO_OF_MEANS) || spec.is(SumForm.WEIGHTED_MEAN)
                    ? of(StatisticSpec.of(Statistic.MEAN), values)
                    : Optional.empty();
        }
        Formula formula = spec.formula().get();
        return formula.used()
                .flatMap(part -> of(part.spec(), formula.values(part, values)).stream())
                .findFirst();
    }

    private static Optional<CoarseParts> of(StatisticSpec part, Values values) {
        List<Values> samples =
                IntStream.range(0, values.samples()).mapToObj(values::only).toList();
        if (part.probability()
                .filter(share -> samples.stream().anyMatch(each -> Ties.SEVERAL.areAt(each, share)))
                .isPresent()) {
            return Optional.of(new CoarseParts(Concern.TIES, "Many rows share the value of the " + part.label()));
        }
        boolean outcomes = Arrays.stream(values.x()).allMatch(value -> value == 0 || value == 1);
        return Optional.of(new CoarseParts(Concern.RARE_EVENTS, "A sample has fewer than " + FEWEST_EVENTS + " events"))
                .filter(any -> part.sums().isPresent()
                        && samples.stream()
                                .anyMatch(each -> isNearlyAll(each, 0) || (outcomes && isNearlyAll(each, 1))));
    }

    /** Of two columns that have two values each. */
    private static boolean hasARareCell(Values values) {
        if (!Stream.of(values.x(), values.y())
                .allMatch(column -> Arrays.stream(column).distinct().limit(3).count() == 2)) {
            return false;
        }
        double[] cells = new double[4];
        for (int row = 0; row < values.size(); row++) {
            cells[(values.x()[row] == values.x()[0] ? 0 : 2) + (values.y()[row] == values.y()[0] ? 0 : 1)] +=
                    Frequencies.of(values, row);
        }
        return Arrays.stream(cells).anyMatch(count -> count < FEWEST_IN_A_CELL);
    }

    private static boolean isNearlyAll(Values sample, double usual) {
        double others = Frequencies.count(sample, 0, value -> value != usual);
        return others < FEWEST_EVENTS && others < Frequencies.count(sample, 0, value -> value == usual);
    }

    /** For where no other test can stand in. */
    void warn(Notes notes) {
        notes.warn(
                concern,
                cause
                        + ", so the resamples vary too little and the p-value can be far too small. Use the permutation test, or test a plain mean or median.");
    }
}
