package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.Output;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.output.Fields;
import org.redraw.engine.run.Run;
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
        write(fit, fit.targets().stream().map(Estimand::name).toList(), reported, matrix);
    }

    /** The same for these terms. The new rows, if there are any, get their predictions from it. */
    static void write(GroupFit fit, List<String> terms, int[] reported, Matrix matrix) {
        int count = terms.size();
        double[][] values = new double[count][count];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, fit.model().sigma() == 0 ? 0 : Double.NaN));
        for (int i = 0; i < reported.length; i++) {
            fit.runner().checkCancelled();
            for (int j = 0; j <= i; j++) {
                values[reported[i]][reported[j]] = matrix.at(reported[i], reported[j]);
                values[reported[j]][reported[i]] = values[reported[i]][reported[j]];
            }
        }
        write(fit.run(), fit.group(), terms, (i, j) -> values[i][j]);
        fit.newRows().ifPresent(rows -> rows.predict(fit, (i, j) -> values[i][j]));
    }

    /** Writes every pair of these terms. */
    public static void write(Run run, String group, List<String> terms, Matrix matrix) {
        double[] errors = new double[terms.size()];
        Arrays.setAll(errors, i -> Math.sqrt(matrix.at(i, i)));
        for (int i = 0; i < errors.length; i++) {
            for (int j = 0; j < errors.length; j++) {
                double covariance = matrix.at(i, j);
                run.table(Output.COVARIANCE)
                        .addRow()
                        .text(Fields.GROUP, group)
                        .text(Fields.TERM, terms.get(i))
                        .text(OTHER, terms.get(j))
                        .number(COVARIANCE, covariance)
                        .number(CORRELATION, Math.max(-1, Math.min(1, covariance / errors[i] / errors[j])));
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
