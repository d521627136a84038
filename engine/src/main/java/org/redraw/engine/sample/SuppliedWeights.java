package org.redraw.engine.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ReplicateMethod;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A file's replicate weights, for some of its rows. */
public final class SuppliedWeights {
    /** As in R's degf. */
    private static final double RANK_TOLERANCE = 1e-5;

    /** Columns beyond these add nothing that a t quantile would show. */
    private static final int MOST_TO_RANK = 200;

    /** The factor by which the replicates' variance may fall short of what their method implies. */
    private static final double TOLERATED = 1.4;

    /** Calibration raises it, and most where a survey has many totals to meet and no half samples. */
    private static final double CALIBRATED = 2.5;

    /** A jackknife that was made stratum by stratum is off by n / (n - 1), which from here on shows in an interval. */
    private static final double STRATIFIED = 1.15;

    /** A row's replicates average to within this relative gap of the number that they vary about. */
    private static final double NEAR = 0.25;

    /** More clusters than these leave a t quantile as it is, and this many rows show all that matter. */
    private static final int MOST_CLUSTERS = 40;

    private static final int MOST_TO_COMPARE = 2000;

    /** Two rows' factors differ by about their whole variation if their clusters do, and by far less through calibration. */
    private static final double ALIKE = 0.1;

    private final ReplicateColumns described;
    private final List<Column> columns;
    private final Column weights;
    private final int[] rows;

    /** Whether the columns hold factors of the sampling weights rather than weights. */
    private final boolean relative;

    private final int degrees;

    /**
     * By table row, the variance that the replicates give its weight, over that weight's square. Under the right method and scale these average about 1, whatever the design.
     */
    private final double[] relativeVariances;

    private final double meanVariance;

    /** Takes all rows that have some weight. */
    SuppliedWeights(Table table, ReplicateColumns described, Column weights, int[] rows) {
        this.described = described;
        this.columns = described.names().stream().map(table::column).toList();
        this.weights = weights;
        this.rows = rows;
        double[] means = new double[table.rowCount()];
        for (Column column : columns) {
            for (int row : rows) {
                if (!(column.number(row) >= 0 && CompleteRows.isSummable(column.number(row)))) {
                    throw new InputException("Column '" + column.name() + "' is "
                            + (column.isMissing(row) ? "missing" : column.text(row)) + " in row '" + table.rowId(row)
                            + "'. A replicate weight has to be 0 or more in each row that has a sampling weight.");
                }
                means[row] += column.number(row) / count();
            }
        }
        // Weights may average 1 too, so each row has to tell which its replicates vary about.
        this.relative = meanGap(means, row -> 1) < Math.min(NEAR, meanGap(means, weights::number));
        // Each column of a paired jackknife is a stratum's one degree of freedom.
        this.degrees = described.method() == ReplicateMethod.PAIRED_JACKKNIFE ? rank() : rank() - 1;
        this.relativeVariances = relativeVariances(table.rowCount());
        this.meanVariance = Vectors.mean(Vectors.pick(relativeVariances, rows));
    }

    private SuppliedWeights(SuppliedWeights whole, int[] rows) {
        this.described = whole.described;
        this.columns = whole.columns;
        this.weights = whole.weights;
        this.rows = rows;
        this.relative = whole.relative;
        this.degrees = whole.degrees;
        this.relativeVariances = whole.relativeVariances;
        this.meanVariance = whole.meanVariance;
    }

    SuppliedWeights of(int[] tableRows) {
        return new SuppliedWeights(this, tableRows);
    }

    public int count() {
        return columns.size();
    }

    /** Turns the sum of the replicates' squared errors into a variance. */
    public double scale() {
        return described.scale();
    }

    /** The rank of the whole file's replicate weights, less 1; or fewer, if the rows at these places lie in few clusters. */
    int degrees(int[] places) {
        int clusters = clusters(places);
        return clusters < MOST_CLUSTERS ? Math.min(degrees, clusters - 1) : degrees;
    }

    /** The rows of one cluster go up and down together, so the clusters are the distinct patterns of factors. */
    int clusters(int[] places) {
        List<double[]> patterns = new ArrayList<>();
        int compared = Math.min(places.length, MOST_TO_COMPARE);
        for (int each = 0; each < compared && patterns.size() < MOST_CLUSTERS; each++) {
            int row = rows[places[(int) ((long) each * places.length / compared)]];
            double[] own = columns.stream()
                    .mapToDouble(column -> factor(column, row) - 1)
                    .toArray();
            if (patterns.stream().noneMatch(other -> areAlike(own, other))) {
                patterns.add(own);
            }
        }
        return patterns.size();
    }

    private static boolean areAlike(double[] one, double[] other) {
        double variation = Vectors.dot(one, one) + Vectors.dot(other, other);
        return variation - 2 * Vectors.dot(one, other) <= ALIKE * variation;
    }

    private double factor(Column column, int row) {
        return column.number(row) / (relative ? 1 : weights.number(row));
    }

    /** Whether each replicate leaves out little, and so says nothing of a statistic that moves in jumps. */
    public boolean isJackknife() {
        return described.method() == ReplicateMethod.JACKKNIFE
                || described.method() == ReplicateMethod.PAIRED_JACKKNIFE;
    }

    public String name(int replicate) {
        return columns.get(replicate).name();
    }

    /** The name in the Method column. */
    public String method() {
        return "replicate weights (" + described.method().label() + ")";
    }

    /** Writes each row's replicate weight over its sampling weight. */
    public void factors(int replicate, double[] factors) {
        Column column = columns.get(replicate);
        for (int place = 0; place < rows.length; place++) {
            factors[place] = factor(column, rows[place]);
        }
    }

    private double meanGap(double[] means, IntToDoubleFunction centre) {
        return Arrays.stream(rows)
                .mapToDouble(row ->
                        Math.abs(means[row] - centre.applyAsDouble(row)) / (means[row] + centre.applyAsDouble(row)))
                .average()
                .orElse(0);
    }

    private double[] relativeVariances(int tableRows) {
        double[] factors = new double[rows.length];
        double[] variances = new double[tableRows];
        for (int replicate = 0; replicate < count(); replicate++) {
            factors(replicate, factors);
            for (int place = 0; place < rows.length; place++) {
                variances[rows[place]] += scale() * (factors[place] - 1) * (factors[place] - 1);
            }
        }
        return variances;
    }

    /** Takes the table's rows that a result uses. */
    void describe(int[] used, Notes notes) {
        if (relative) {
            notes.remark("The replicate weights lie about 1, so they are taken as factors of the sampling weights.");
        }
        // A result's rows may lie in the smallest strata.
        double ofUsed = Vectors.mean(Vectors.pick(relativeVariances, used));
        boolean halves = described.method() == ReplicateMethod.BRR || described.method() == ReplicateMethod.FAY;
        if (meanVariance < 1 / TOLERATED || meanVariance > (halves ? TOLERATED : CALIBRATED)) {
            notes.warn(
                    Concern.SCHEME,
                    "The replicate weights vary too " + (meanVariance < 1 ? "little" : "much") + misread(meanVariance)
                            + " Set option "
                            + (described.method() == ReplicateMethod.FAY ? DesignOptions.FAY + " or " : "")
                            + DesignOptions.REPLICATE_METHOD + " as the survey's manual says.");
        } else if (isJackknife() && ofUsed > STRATIFIED) {
            notes.warn(
                    Concern.SCHEME,
                    "Like those that need a scale for each stratum (JKn), the replicate weights vary too much"
                            + misread(ofUsed)
                            + " Name the strata and clusters in their place, or, if all strata have n clusters, set option "
                            + DesignOptions.REPLICATE_SCALE + " to (n - 1) / n.");
        }
    }

    private String misread(double variance) {
        return " for the method '" + described.method().word() + "', so the standard error may be about "
                + Notes.rounded(Math.sqrt(variance)) + " times the true one.";
    }

    /** Random sums of the rows have the same rank, and are few. */
    private int rank() {
        int ranked = Math.min(count(), MOST_TO_RANK);
        int sums = 8 * ranked;
        List<double[]> basis = new ArrayList<>();
        for (Column column : columns.subList(0, ranked)) {
            SplittableRandom random = new SplittableRandom(0);
            double[] sketch = new double[sums];
            for (int place = 0; place < rows.length; place++) {
                sketch[place % sums] += random.nextDouble(-1, 1) * column.number(rows[place]);
                sketch[random.nextInt(sums)] += random.nextDouble(-1, 1) * column.number(rows[place]);
            }
            double length = Vectors.length(sketch);
            basis.forEach(axis -> Vectors.add(sketch, -Vectors.dot(sketch, axis), axis));
            if (Vectors.length(sketch) > RANK_TOLERANCE * length) {
                Vectors.scale(sketch, 1 / Vectors.length(sketch));
                basis.add(sketch);
            }
        }
        return basis.size() == ranked ? count() : basis.size();
    }
}
