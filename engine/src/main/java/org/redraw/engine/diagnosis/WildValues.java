package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Values;

/** Outliers, and tails so heavy that the statistic may have no finite variance. */
final class WildValues {
    private static final int FEWEST_ROWS_FOR_TAILS = 50;
    private static final int FEWEST_ROWS_FOR_OUTLIERS = 5;
    /** Six standard deviations of normal data, in median distances. */
    private static final double FAR = 6 * 1.4826;

    private static final int FEWEST_ROWS_FOR_KURTOSIS = 10;
    private static final double KURTOSIS_ERRORS = 3;
    private static final double FEWEST_DEGREES = 20;
    private static final double GAP = 2.5;
    private static final double DOMINANT_SHARE = 0.25;

    private WildValues() {}

    static void check(Evidence data, String resistant, Notes notes) {
        if (data.power() == 0) {
            return;
        }
        Set<Integer> outliers = new TreeSet<>();
        for (Distances distances : distances(data)) {
            IntStream.range(0, outliers(distances)).forEach(rank -> outliers.add(distances.position(rank)));
            if (isHeavy(distances, data.power())) {
                notes.warn(
                        Concern.HEAVY_TAILS,
                        "Heavy tails: the moments that this statistic needs may be infinite, and then the bootstrap"
                                + " fails. Use " + resistant + ".");
            } else if (data.power() > 1 && restsOnFewSquares(distances)) {
                warnOfFewSquares(resistant, notes);
            }
        }
        if (!outliers.isEmpty()) {
            notes.warn(
                    Concern.OUTLIERS,
                    "Outliers: the result hangs on how often a resample holds " + Notes.count(outliers.size(), "row")
                            + " ("
                            + Notes.some(outliers.stream()
                                    .map(data.rowIds()::apply)
                                    .distinct()
                                    .toList()) + "). Check the data, or use "
                            + resistant + ".");
        }
    }

    static void warnOfFewSquares(String resistant, Notes notes) {
        notes.warn(
                Concern.HEAVY_TAILS,
                "Heavy tails: a few large rows decide this statistic, so its intervals tend to cover too little."
                        + " Use " + resistant + ", or collect more data.");
    }

    /** The number of far rows that a gap parts from the rest, if they dominate the spread. */
    private static int outliers(Distances distances) {
        int size = distances.size();
        if (size < FEWEST_ROWS_FOR_OUTLIERS) {
            return 0;
        }
        // Where most values are equal the median distance is 0, and the smallest real distance takes its place.
        double typical = IntStream.iterate(size / 2, rank -> rank >= 0, rank -> rank - 1)
                .mapToDouble(distances::at)
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(1);
        double squares = IntStream.range(0, size)
                .mapToDouble(rank -> Math.pow(distances.at(rank) / typical, 2))
                .sum();
        double farSquares = 0;
        int count = 0;
        for (int rank = 0; rank < size / 4 && distances.at(rank) > FAR * typical; rank++) {
            farSquares += Math.pow(distances.at(rank) / typical, 2);
            if (distances.at(rank) > GAP * distances.at(rank + 1) && farSquares > DOMINANT_SHARE * squares) {
                count = rank + 1;
            }
        }
        return count;
    }

    /** Whether the tails are longer than normal ones, and leave the variance's own error few degrees of freedom. */
    private static boolean restsOnFewSquares(Distances distances) {
        int size = distances.size();
        Distribution squares = new Distribution(IntStream.range(0, size)
                .mapToDouble(rank -> Math.pow(distances.at(rank) / distances.at(0), 2))
                .toArray());
        if (squares.size() < FEWEST_ROWS_FOR_KURTOSIS || squares.isConstant()) {
            return false;
        }
        double excessKurtosis = Math.pow(squares.sd() / squares.mean(), 2) - 2;
        double degrees = 2 * size / (squares.moment(4, squares.sd()) - 1);
        return excessKurtosis > KURTOSIS_ERRORS * Math.sqrt(24.0 / size) && degrees > 0 && degrees < FEWEST_DEGREES;
    }

    /** A tail of shape s has moments below 1 / s. The second bound keeps the estimate's own noise from warning. */
    private static boolean isHeavy(Distances distances, int power) {
        int count = (int) Math.min(distances.size() / 5.0, 3 * Math.sqrt(distances.size()));
        if (distances.size() < FEWEST_ROWS_FOR_TAILS) {
            return false;
        }
        double[] excesses = IntStream.range(0, count)
                .mapToDouble(rank -> distances.at(count - 1 - rank) - distances.at(count))
                .toArray();
        return paretoShape(excesses) > Math.max(0.5 / power, 3.5 / Math.sqrt(count));
    }

    /** The shape of a generalized Pareto tail, from rising excesses (Zhang and Stephens 2009); NaN if many are 0. */
    static double paretoShape(double[] excesses) {
        int count = excesses.length;
        double quartile = excesses[(int) (count / 4.0 + 0.5) - 1];
        int points = 20 + (int) Math.sqrt(count);
        DoubleUnaryOperator shapeAt =
                rate -> Arrays.stream(excesses).map(x -> Math.log1p(-rate * x)).sum() / count;
        double[] rates = new double[points];
        double[] likelihoods = new double[points];
        for (int point = 0; point < points; point++) {
            rates[point] = 1 / excesses[count - 1] + (1 - Math.sqrt(points / (point + 0.5))) / (3 * quartile);
            double shape = shapeAt.applyAsDouble(rates[point]);
            likelihoods[point] = count * (Math.log(-rates[point] / shape) - shape - 1);
        }
        double best = Arrays.stream(likelihoods).max().orElseThrow();
        double total = 0;
        double rate = 0;
        for (int point = 0; point < points; point++) {
            total += Math.exp(likelihoods[point] - best);
            rate += Math.exp(likelihoods[point] - best) * rates[point];
        }
        return shapeAt.applyAsDouble(rate / total);
    }

    /** For each column in each sample. */
    private static List<Distances> distances(Evidence data) {
        Values values = data.layout();
        return data.series().stream()
                .flatMap(column -> IntStream.range(0, values.samples())
                        .mapToObj(part -> new Distances(column, values.start(part), values.end(part))))
                .toList();
    }
}
