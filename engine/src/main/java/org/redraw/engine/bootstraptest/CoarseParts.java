package org.redraw.engine.bootstraptest;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.RareCells;
import org.redraw.engine.inference.Events;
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

    static Optional<CoarseParts> of(TermData data) {
        StatisticSpec spec = data.spec();
        Values values = data.values();
        if (spec.is(Statistic.Trait.ASSOCIATION)) {
            return Optional.of(
                            new CoarseParts(Concern.RARE_EVENTS, "A combination of the two columns' outcomes is rare"))
                    .filter(any -> RareCells.isIn(values));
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

    static Optional<CoarseParts> of(StatisticSpec part, Values values) {
        if (part.sums().isEmpty()) {
            return ofQuantile(part, values);
        }
        boolean rare = Events.rarest(values) < Events.FEWEST || samples(values).anyMatch(CoarseParts::isNearlyAllZeros);
        return rare
                ? Optional.of(
                        new CoarseParts(Concern.RARE_EVENTS, "A sample has fewer than " + Events.FEWEST + " events"))
                : Optional.empty();
    }

    /** Empty for any other statistic. */
    static Optional<CoarseParts> ofQuantile(StatisticSpec spec, Values values) {
        return spec.probability()
                .filter(share -> samples(values).anyMatch(each -> Ties.SEVERAL.areAt(each, share)))
                .map(any -> new CoarseParts(Concern.TIES, "Many rows share the value of the " + spec.label()));
    }

    private static Stream<Values> samples(Values values) {
        return IntStream.range(0, values.samples()).mapToObj(values::only);
    }

    private static boolean isNearlyAllZeros(Values sample) {
        double others = Frequencies.count(sample, 0, value -> value != 0);
        return others < Events.FEWEST && others < Frequencies.count(sample, 0, value -> value == 0);
    }

    /** For where no other test can stand in. */
    void warn(Notes notes) {
        notes.warn(
                concern,
                cause
                        + ", so the resamples vary too little and the p-value can be far too small. Use the permutation test, or test a plain mean or median.");
    }
}
