package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;

/** One result's data, as the checks see them. */
public record Subject(Sample sample, Formula formula, Units units) {
    /** The columns that the statistic averages. */
    List<double[]> columns() {
        Values values = sample.values();
        if (formula.statistic() == Statistic.GEOMETRIC_MEAN) {
            return List.of(Arrays.stream(values.x()).map(Math::log).toArray());
        }
        return formula.is(Statistic.Trait.TWO_COLUMNS) ? List.of(values.x(), values.y()) : List.of(values.x());
    }

    /** For each column in each sample, the rows' distances from their median. */
    List<Distances> distances() {
        Values values = sample.values();
        return columns().stream()
                .flatMap(column -> IntStream.range(0, values.samples())
                        .mapToObj(part -> new Distances(column, values.start(part), values.end(part))))
                .toList();
    }

    /** The highest power of the data that the statistic averages; 0 if their size hardly matters to it. */
    int power() {
        if (formula.is(Statistic.Trait.RESISTANT) || formula.is(Statistic.Trait.EXTREME)) {
            return 0;
        }
        return switch (formula.statistic()) {
            case VARIANCE, POPULATION_VARIANCE, SD, COEFFICIENT_OF_VARIATION, PEARSON, COVARIANCE -> 2;
            case SKEWNESS -> 3;
            case KURTOSIS -> 4;
            default -> 1;
        };
    }

    /** Runs the checks that look at the data alone, for a method that takes the units as independent. */
    public void checkData(Notes notes) {
        SmallSample.check(this, notes);
        WildValues.check(this, notes);
        Dependence.check(this, notes);
    }
}
