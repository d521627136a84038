package org.redraw.engine.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

    /** Replicates are made to vary as much as a weight that is as unsure as it is large; this is far from that. */
    private static final double IMPLAUSIBLE = 2.5;

    private final ReplicateColumns described;
    private final List<Column> columns;
    private final Column weights;
    private final int[] rows;

    /** Whether the columns hold factors of the sampling weights rather than weights. */
    private final boolean relative;

    private final int degrees;

    /** The mean over the rows of the variance that the replicates give a weight, over its square. */
    private final double relativeVariance;

    /** Takes all rows that have some weight. */
    SuppliedWeights(Table table, ReplicateColumns described, Column weights, int[] rows) {
        this.described = described;
        this.columns = described.names().stream().map(table::column).toList();
        this.weights = weights;
        this.rows = rows;
        double sum = 0;
        for (Column column : columns) {
            for (int row : rows) {
                if (!(column.number(row) >= 0 && CompleteRows.isSummable(column.number(row)))) {
                    throw new InputException("Column '" + column.name() + "' is "
                            + (column.isMissing(row) ? "missing" : column.text(row)) + " in row '" + table.rowId(row)
                            + "'. A replicate weight has to be 0 or more in each row that has a sampling weight.");
                }
                sum += column.number(row);
            }
        }
        double mean = sum / rows.length / count();
        double meanWeight =
                Arrays.stream(rows).mapToDouble(weights::number).average().orElse(1);
        this.relative = Math.abs(Math.log(mean)) < Math.abs(Math.log(mean / meanWeight)) - Math.log(1.2);
        // Each column of a paired jackknife is a stratum's one degree of freedom.
        this.degrees = described.method() == ReplicateMethod.PAIRED_JACKKNIFE ? rank() : rank() - 1;
        this.relativeVariance = relativeVariance();
    }

    private SuppliedWeights(SuppliedWeights whole, int[] rows) {
        this.described = whole.described;
        this.columns = whole.columns;
        this.weights = whole.weights;
        this.rows = rows;
        this.relative = whole.relative;
        this.degrees = whole.degrees;
        this.relativeVariance = whole.relativeVariance;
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

    /** The rank of the whole file's replicate weights, less 1. */
    int degrees() {
        return degrees;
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
            factors[place] = column.number(rows[place]) / (relative ? 1 : weights.number(rows[place]));
        }
    }

    /** Under the right method and scale this is about 1, whatever the design. */
    private double relativeVariance() {
        double[] factors = new double[rows.length];
        double squares = 0;
        for (int replicate = 0; replicate < count(); replicate++) {
            factors(replicate, factors);
            for (double factor : factors) {
                squares += (factor - 1) * (factor - 1);
            }
        }
        return scale() * squares / rows.length;
    }

    void describe(Notes notes) {
        if (relative) {
            notes.remark("The replicate weights lie about 1, so they are taken as factors of the sampling weights.");
        }
        if (Math.abs(Math.log(relativeVariance)) > Math.log(IMPLAUSIBLE)) {
            notes.warn(
                    Concern.SCHEME,
                    "The replicate weights vary too " + (relativeVariance < 1 ? "little" : "much") + " for the method '"
                            + described.method().word() + "', so the standard error may be about "
                            + Notes.rounded(Math.sqrt(relativeVariance)) + " times the true one. Set option "
                            + DesignOptions.REPLICATE_METHOD + " as the survey's manual says.");
        }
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
