package org.redraw.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/**
 * How much a predictor changes the chance or the mean count, on average over the rows as they are otherwise. For a number
 * that is the slope; for a level of a factor, or a predictor of zeros and ones, it is the step from the reference.
 */
public final class MarginalEffect {
    private final String term;

    /** From each row as it is to the reference; empty for a slope. */
    private final Shift back;

    /** From the reference to the level; for a slope, the derivative. */
    private final Shift onward;

    /** Whether it is the slope of a number that enters no interaction. */
    private final boolean isPlain;

    /** A change of some coefficients' columns, by an amount in each row. */
    private record Shift(Map<Integer, double[]> amounts) {
        Shift() {
            this(new TreeMap<>());
        }

        Shift plus(double factor, Shift other) {
            Shift sum = new Shift(new TreeMap<>(amounts));
            other.amounts.forEach((column, amount) -> {
                double[] total =
                        amounts.getOrDefault(column, new double[amount.length]).clone();
                Vectors.add(total, factor, amount);
                sum.amounts.put(column, total);
            });
            return sum;
        }

        double[] addedTo(double[] start, double[] coefficients) {
            double[] sum = start.clone();
            amounts.forEach((column, amount) -> Vectors.add(sum, coefficients[column], amount));
            return sum;
        }

        void addProducts(double[] factors, double[] gradient) {
            amounts.forEach((column, amount) -> gradient[column] += Vectors.dot(factors, amount));
        }
    }

    private MarginalEffect(String term, Shift back, Shift onward) {
        this.term = term;
        this.back = back;
        this.onward = onward;
        this.isPlain = !isStep()
                && onward.amounts().values().stream()
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(amount -> amount == 1);
    }

    /** Those of all predictors but the aliased ones, with the interactions that they enter. */
    public static List<MarginalEffect> of(LinearModel model, Table table) {
        ModelMatrix design = model.design();
        Set<String> aliased = new HashSet<>();
        Set<String> predictors = new LinkedHashSet<>();
        for (int column = 0; column < design.names().size(); column++) {
            Set<String> kind = Arrays.binarySearch(model.kept(), column) < 0 ? aliased : predictors;
            design.parts(column).forEach(part -> kind.add(part.predictor()));
        }
        predictors.removeAll(aliased);
        return predictors.stream()
                .flatMap(name -> ofPredictor(name, model, table).stream())
                .toList();
    }

    private static List<MarginalEffect> ofPredictor(String name, LinearModel model, Table table) {
        ModelMatrix design = model.design();
        int[] rows = design.tableRows();
        Column values = table.column(name);
        boolean isBinary = Arrays.stream(rows).allMatch(row -> values.number(row) == 0 || values.number(row) == 1);
        Shift present = new Shift();
        Map<Optional<String>, Shift> levels = new LinkedHashMap<>();
        int[] kept = model.kept();
        for (int index = 0; index < kept.length; index++) {
            List<ModelMatrix.Part> rest = new ArrayList<>(design.parts(kept[index]));
            List<ModelMatrix.Part> own =
                    rest.stream().filter(part -> part.predictor().equals(name)).toList();
            if (own.isEmpty()) {
                continue;
            }
            boolean isStep = isBinary || own.get(0).level().isPresent();
            if (isStep) {
                rest.removeAll(own);
                present.amounts().put(index, design.column(kept[index]));
            } else {
                rest.remove(own.get(0));
            }
            double[] amounts = Arrays.stream(rows)
                    .mapToDouble(row -> ModelMatrix.product(rest, table, row))
                    .toArray();
            Vectors.scale(amounts, isStep ? 1 : own.size());
            levels.computeIfAbsent(own.get(0).level(), absent -> new Shift())
                    .amounts()
                    .put(index, amounts);
        }
        // Where every level has a column, the first serves as the reference.
        boolean hasAll = Arrays.stream(rows).allMatch(row -> levels.containsKey(Optional.of(values.text(row))));
        Shift reference = hasAll ? levels.values().iterator().next() : new Shift();
        Shift back = reference.plus(-1, present);
        return levels.entrySet().stream()
                .skip(hasAll ? 1 : 0)
                .map(level -> new MarginalEffect(
                        name + level.getKey().map(label -> "=" + label).orElse(""),
                        back,
                        level.getValue().plus(-1, reference)))
                .toList();
    }

    public String term() {
        return term;
    }

    public boolean isStep() {
        return !back.amounts().isEmpty();
    }

    /** The indices of the coefficients that make this effect. */
    public IntStream coefficients() {
        return onward.amounts().keySet().stream().mapToInt(index -> index);
    }

    /** Averaged with the fit's own weights. It means nothing where its {@link #coefficients} do not. */
    public double value(LikelihoodFit fit) {
        double[] weights = fit.weights;
        double sum = 0;
        if (isStep()) {
            double[] from = back.addedTo(fit.linear, fit.coefficients());
            double[] to = onward.addedTo(from, fit.coefficients());
            for (int row = 0; row < from.length; row++) {
                sum += weights[row] > 0 ? weights[row] * (mean(fit, to, row) - mean(fit, from, row)) : 0;
            }
        } else {
            double[] slopes = fit.weightedSlopes();
            sum = onward.amounts().entrySet().stream()
                    .mapToDouble(each -> fit.coefficients()[each.getKey()]
                            * (isPlain ? fit.totalSlope() : Vectors.dot(slopes, each.getValue())))
                    .sum();
        }
        return sum / fit.totalWeight();
    }

    /** At one end of a step, many rows are as they were fitted. */
    private static double mean(LikelihoodFit fit, double[] linear, int row) {
        return Math.abs(linear[row] - fit.linear[row]) < 1e-13 && fit.weightedSlopes()[row] > 0
                ? fit.means()[row]
                : fit.method.mean(linear[row]);
    }

    /** The derivatives by the coefficients. */
    public double[] gradient(LikelihoodFit fit) {
        FitMethod method = fit.method;
        double[] gradient = new double[fit.coefficients().length];
        double[] from = back.addedTo(fit.linear, fit.coefficients());
        double[] to = onward.addedTo(isStep() ? from : new double[from.length], fit.coefficients());
        double[] direct = new double[from.length];
        double[] throughRows = new double[from.length];
        for (int row = 0; row < from.length; row++) {
            double mean = method.mean(from[row]);
            double slope = fit.weights[row] * method.slope(mean);
            direct[row] = isStep() ? fit.weights[row] * method.slope(method.mean(to[row])) : slope;
            throughRows[row] = isStep()
                    ? direct[row] - slope
                    : slope * to[row] * (method.type() == ModelType.LOGISTIC ? 1 - 2 * mean : 1);
        }
        onward.addProducts(direct, gradient);
        back.addProducts(throughRows, gradient);
        LinearModel model = fit.rows.model();
        Arrays.setAll(
                gradient,
                index -> gradient[index]
                        + Vectors.dot(throughRows, model.design().column(model.kept()[index])));
        Vectors.scale(gradient, 1 / fit.totalWeight());
        return gradient;
    }
}
