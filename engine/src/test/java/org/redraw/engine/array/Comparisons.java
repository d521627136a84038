package org.redraw.engine.array;

import static org.redraw.engine.testing.Runs.textsIn;

import java.util.List;
import java.util.function.Supplier;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.table.Table;

/** Reads the Scheme Comparison. */
final class Comparisons {
    static final ArrayEstimand CONTRAST = new TreatmentContrast(new Comparison(List.of(0, 1), "a - b", "a - b"));

    private Comparisons() {}

    static double varianceInUse(ArrayDesign design) {
        return design.comparison().schemes().stream()
                .filter(SchemeComparison.Entry::used)
                .findFirst()
                .orElseThrow()
                .variance();
    }

    static double variance(Result result, String scheme) {
        return Double.parseDouble(cell(result, scheme, "Variance"));
    }

    static String cell(Result result, String scheme, String column) {
        Table table = result.table(Output.SCHEME_COMPARISON);
        return table.column(column).text(textsIn(table, "Scheme").indexOf(scheme));
    }

    /**
     * Over all draws of a design's sampler: the mean and the mean square of the target's distance from a centre, and
     * the mean of its studentizing variance.
     */
    static double[] moments(ArrayDesign design, ArrayEstimand target, double centre, double... cuts) {
        ArraySample sample = design.sample();
        Supplier<Reading> reader = target.bind(sample, true);
        return EveryDraw.expect(
                random -> {
                    sample.draw(random);
                    Reading reading = reader.get();
                    double distance = reading.value() - centre;
                    return new double[] {distance, distance * distance, reading.variance()};
                },
                cuts);
    }
}
