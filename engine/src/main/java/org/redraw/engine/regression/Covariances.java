package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.Output;
import org.redraw.engine.output.Fields;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** The covariance matrix in long form, since a factor's coefficients are not known before the rows are. */
public final class Covariances {
    private static final ColumnSpec OTHER = Fields.text("Other Term");
    private static final ColumnSpec COVARIANCE = Fields.number("Covariance");
    private static final ColumnSpec CORRELATION = Fields.number("Correlation");

    static final TableSpec SPEC = new TableSpec(List.of(Fields.GROUP, Fields.TERM, OTHER, COVARIANCE, CORRELATION));

    /** The covariance of two targets, by their indices. */
    @FunctionalInterface
    public interface Matrix {
        double at(int first, int second);
    }

    private Covariances() {}

    /** Writes every pair of targets. Those that are not among the rising indices get missing cells. */
    public static void write(GroupFit fit, int[] reported, Matrix matrix) {
        int count = fit.targets().size();
        double[][] values = new double[count][count];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, fit.model().sigma() == 0 ? 0 : Double.NaN));
        for (int i = 0; i < reported.length; i++) {
            fit.runner().checkCancelled();
            for (int j = 0; j <= i; j++) {
                values[reported[i]][reported[j]] = matrix.at(reported[i], reported[j]);
                values[reported[j]][reported[i]] = values[reported[i]][reported[j]];
            }
        }
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                fit.run()
                        .table(Output.COVARIANCE)
                        .addRow()
                        .text(Fields.GROUP, fit.group())
                        .text(Fields.TERM, fit.targets().get(i).name())
                        .text(OTHER, fit.targets().get(j).name())
                        .number(COVARIANCE, values[i][j])
                        .number(
                                CORRELATION,
                                Math.max(
                                        -1,
                                        Math.min(1, values[i][j] / Math.sqrt(values[i][i]) / Math.sqrt(values[j][j]))));
            }
        }
    }

    /**
     * The covariance over the replicates in which both are defined.
     *
     * @param complete whether the replicates are the whole distribution, which takes no degree of freedom
     */
    public static double between(double[] first, double[] second, boolean complete) {
        int count = 0;
        double firstSum = 0;
        double secondSum = 0;
        for (int each = 0; each < first.length; each++) {
            if (!Double.isNaN(first[each] + second[each])) {
                count++;
                firstSum += first[each];
                secondSum += second[each];
            }
        }
        double firstMean = firstSum / count;
        double secondMean = secondSum / count;
        double sum = 0;
        for (int each = 0; each < first.length; each++) {
            double product = (first[each] - firstMean) * (second[each] - secondMean);
            sum += Double.isNaN(product) ? 0 : product;
        }
        return count < 2 ? Double.NaN : sum / (complete ? count : count - 1);
    }
}
