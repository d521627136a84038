package org.redraw.engine.model;

import java.util.List;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/**
 * What a fit has made of a model's columns, whether it saw the rows or only their sums.
 *
 * @param columns all, aliased or not
 * @param names the columns that have a coefficient
 * @param aliased those that are reported as having none
 * @param absorbed those that the absorbed effects explain
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Coefficients(
        List<String> columns,
        List<String> names,
        double[] values,
        List<String> aliased,
        List<String> absorbed,
        boolean intercept) {
    /** Warns of aliased columns, and throws an {@link UndefinedException} if the fit has no coefficient or no residual. */
    public void check(long observations, double residualDegrees, Notes notes) {
        if (names.isEmpty()) {
            throw new UndefinedException("The model is empty: it has no intercept, and every predictor is 0.");
        }
        if (residualDegrees <= 0) {
            throw new UndefinedException("The model has at least as many coefficients as rows (" + observations
                    + "), so it fits them exactly and leaves no residual. Use fewer predictors or more rows.");
        }
        List<String> lost =
                aliased.stream().filter(name -> !absorbed.contains(name)).toList();
        if (!lost.isEmpty()) {
            notes.warn(
                    Concern.MISFIT,
                    "Aliased, so left out of the model: " + Notes.some(lost)
                            + ". Each is constant or a combination of earlier columns, whose coefficients absorb its effect.");
        }
    }
}
