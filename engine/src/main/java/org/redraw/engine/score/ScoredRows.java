package org.redraw.engine.score;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.metric.Predicted;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Reweighting;
import org.redraw.engine.table.Table;

/** One group's complete rows, class by class, with the models' predictions of them and the ways to resample them. */
final class ScoredRows {
    /** Satterthwaite's degrees of freedom are too few for values that are bounded, as most metrics' parts are. */
    private static final double STEADINESS = 1.5;

    private final Table table;
    private final String truth;
    private final Sample sample;
    private final int[] rows;
    private final double[] weights;
    private final Optional<Sample> byClass;
    private final int classes;
    private final Map<Contest.Entry, Predicted> predicted = new HashMap<>();

    ScoredRows(SampleDesign design, int[] complete, String truth, Optional<TruthClasses> known) {
        List<int[]> parts = known.map(each -> each.factor().split(complete)).orElse(List.of(complete));
        this.table = design.table();
        this.truth = truth;
        this.sample = design.sample(parts.stream().flatMapToInt(Arrays::stream).toArray());
        this.rows = IntStream.range(0, sample.size()).map(sample::tableRow).toArray();
        this.weights = new double[rows.length];
        sample.weigh(Vectors.ones(sample.units().count()), weights);
        this.classes = parts.size();
        // Strata and surveys say themselves what was fixed. A class of one unit would never vary.
        this.byClass = classes < 2 || sample.isStratified() || isSurvey()
                ? Optional.empty()
                : Optional.of(design.samples(parts))
                        .filter(apart -> apart.units().samples() > 1
                                && IntStream.range(0, apart.units().cells())
                                        .allMatch(cell -> apart.units().total(cell) > 1));
    }

    /** The rows as this metric draws them. Both ways list them in the same order. */
    Sample sampleFor(Metric metric) {
        // Against several other classes, these depend on the shares of those.
        boolean againstOthers = metric.input().isBinary() || metric == Metric.SPECIFICITY;
        boolean free = metric.ignoresPrevalence() || metric == Metric.SPECIFICITY;
        return byClass.filter(any -> free && (classes == 2 || !againstOthers)).orElse(sample);
    }

    /** The column's name. */
    String truth() {
        return truth;
    }

    /** With the classes' sizes free to vary. */
    Sample whole() {
        return sample;
    }

    boolean isSurvey() {
        return sample.units().survey().isPresent();
    }

    /** The rows' own: their counts or sampling weights, or ones. */
    double[] weights() {
        return weights;
    }

    Predicted of(Contest.Entry entry) {
        return predicted.computeIfAbsent(
                entry, any -> new Predicted(values(truth, entry.truth()), values(entry.column(), entry.prediction())));
    }

    private double[] values(String column, IntToDoubleFunction ofRow) {
        double[] values = Arrays.stream(rows).mapToDouble(ofRow).toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            CompleteRows.require(
                    table, table.column(column), rows, Double::isFinite, "Remove the row, or make the value missing.");
        }
        return values;
    }

    /** What gives one thread the rows' weights in each replicate. It fills the same array every time. */
    static Supplier<IntFunction<double[]>> resamples(Sample sample, RandomStream stream) {
        Reweighting scheme = Reweighting.of(sample.units());
        return () -> {
            double[] factors = new double[sample.units().count()];
            boolean plain = sample.units().areRows() && sample.weights().isEmpty();
            double[] drawn = plain ? factors : new double[sample.size()];
            return replicate -> {
                Arrays.fill(factors, 0);
                scheme.count(stream.generator(replicate), factors);
                if (!plain) {
                    sample.weigh(factors, drawn);
                }
                return drawn;
            };
        };
    }

    /**
     * How much some rows weigh.
     *
     * @param perUnit of a typical unit that holds some of them
     * @param units how many independent units of equal size they are worth
     * @param mostDegrees of freedom that their variance has; infinite if the units weigh about alike
     */
    record Mass(double total, double perUnit, double units, double mostDegrees) {}

    Mass mass(IntPredicate counted) {
        Units units = sample.units();
        double[] sums = units.sums(row -> counted.test(row) ? weights[row] : 0);
        double total = Arrays.stream(sums).sum();
        if (total == 0) {
            return new Mass(0, 1, 0, Double.POSITIVE_INFINITY);
        }
        double holding = IntStream.range(0, sums.length)
                .filter(unit -> sums[unit] > 0)
                .mapToDouble(units::copies)
                .sum();
        IntToDoubleFunction powers = power -> IntStream.range(0, sums.length)
                .mapToDouble(unit -> units.copies(unit) * Math.pow(sums[unit] / units.copies(unit) / total, power))
                .sum();
        double effective = 1 / powers.applyAsDouble(2);
        double degrees = STEADINESS / (effective * effective * powers.applyAsDouble(4));
        // A survey draws its heavy units least often, so those are the ones that it misses.
        return new Mass(
                total,
                total / (isSurvey() ? effective : holding),
                effective,
                degrees < holding ? degrees : Double.POSITIVE_INFINITY);
    }

    /** Of the rows that limit what can be known of a metric: all, one class, or the rarest class. */
    Mass limiting(MetricSpec spec, double[] classOfRow) {
        return switch (spec.metric()) {
            case ACCURACY, MICRO_F1, BRIER, LOG_LOSS, RMSE, MAE, R_SQUARED -> mass(row -> true);
            case PRECISION, RECALL, F1, AVERAGE_PRECISION -> mass(row -> classOfRow[row] == spec.target());
            case SPECIFICITY -> mass(row -> classOfRow[row] != spec.target());
            case AUC, SENSITIVITY_AT_SPECIFICITY, BALANCED_ACCURACY, MACRO_PRECISION, MACRO_F1, KAPPA, MCC -> {
                double[] sizes = new double[1 + (int) Vectors.largest(classOfRow)];
                IntStream.range(0, rows.length).forEach(row -> sizes[(int) classOfRow[row]] += weights[row]);
                int rarest = IntStream.range(0, sizes.length)
                        .filter(code -> sizes[code] > 0)
                        .boxed()
                        .min(Comparator.comparingDouble(code -> sizes[code]))
                        .orElseThrow();
                yield mass(row -> classOfRow[row] == rarest);
            }
        };
    }
}
