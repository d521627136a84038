package org.redraw.engine.statistic;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;

/** Builds the estimator of each contrast between two samples. */
final class Contrasts {
    private static final Expression CHANGE = Parser.of("r - 1", "r");
    private static final Expression ODDS = Parser.of("p * (1 - q) / ((1 - p) * q)", "p", "q");
    private static final Expression COHEN =
            Parser.of("(a - b) / sqrt((m * u + n * v) / (m + n - 2))", "a", "b", "u", "v", "m", "n");

    private Contrasts() {}

    /** Takes the statistic's estimator on any one sample. */
    static Estimator bind(Contrast contrast, Values values, Function<Slice, Estimator> statistic) {
        Function<Contrast, Estimator> plain = kind ->
                new TwoSamples(values, statistic.apply(values.slice(0)), statistic.apply(values.slice(1)), kind);
        return switch (contrast) {
            case DIFFERENCE, RATIO -> plain.apply(contrast);
            case RELATIVE_CHANGE ->
                new Combination(
                        CHANGE, List.of(new Combination.Operand(plain.apply(Contrast.RATIO), 0, values.size(), 0)));
            case ODDS_RATIO -> ofBoth(ODDS, values, List.of(statistic));
            case STANDARDIZED ->
                ofBoth(
                        COHEN,
                        values,
                        List.of(
                                statistic,
                                rows -> new MomentStatistic(rows, MomentStatistic.Kind.POPULATION_VARIANCE),
                                TotalWeight::new));
            case SUPERIORITY -> Concordance.superiority(values);
        };
    }

    /** The formula's unknowns are each statistic of the first sample and then of the second. */
    private static Estimator ofBoth(Expression formula, Values values, List<Function<Slice, Estimator>> statistics) {
        return new Combination(
                formula,
                statistics.stream()
                        .flatMap(statistic -> Stream.of(values.slice(0), values.slice(1))
                                .map(rows -> new Combination.Operand(statistic.apply(rows), rows)))
                        .toList());
    }
}
