package org.redraw.engine.regression;

import org.redraw.engine.InputException;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.TableSpec;

/** Where absorbed effects and two-way clusters have no meaning. A dialog shows them all the same, since hiding them would change the model. */
public final class AbsorbRules {
    private static final String NEW_ROWS = "new rows to predict";

    private AbsorbRules() {}

    public static void check(Settings settings, boolean hasNewRows) {
        if (!settings.get(RegressionOptions.SECOND_CLUSTERS).isEmpty() && !allowsSecondClusters(settings, hasNewRows)) {
            throw new InputException("Option " + RegressionOptions.SECOND_CLUSTERS + " does not go with "
                    + (FitterOptions.IS_LEAST_SQUARES.holds(settings) ? NEW_ROWS : RegressionPlan.refitted(settings))
                    + ". Change that, or cluster by one column.");
        }
        if (settings.get(RegressionOptions.ABSORB).isEmpty()) {
            return;
        }
        refuse(!FitterOptions.IS_LEAST_SQUARES.holds(settings), RegressionPlan.refitted(settings));
        refuse(hasNewRows, NEW_ROWS);
        refuse(
                settings.get(RegressionBootstrapOptions.SCHEME) == RegressionScheme.SRIVASTAVA,
                "the scheme 'srivastava'");
        refuse(
                settings.get(RegressionJackknifeOptions.DELETE) > 1,
                "option " + RegressionJackknifeOptions.DELETE + " above 1");
        refuse(
                settings.get(ResidualPermutationOptions.SCHEME) == ResidualScheme.CONDITIONAL,
                "the scheme 'conditional'");
        refuse(
                settings.get(ResidualPermutationOptions.REDUCE) != Reduction.NONE,
                "option " + ResidualPermutationOptions.REDUCE);
    }

    static boolean allowsSecondClusters(Settings settings, boolean hasNewRows) {
        return !hasNewRows && FitterOptions.IS_LEAST_SQUARES.holds(settings);
    }

    private static void refuse(boolean holds, String other) {
        if (holds) {
            throw new InputException("Option " + RegressionOptions.ABSORB + " does not go with " + other
                    + ". Change that, or name its columns in options " + ModelOptions.PREDICTORS + " and "
                    + ModelOptions.CATEGORICAL + ".");
        }
    }

    /** Other software takes two ways of clustering as a list. */
    static void checkOneColumn(String clusters, TableSpec input) {
        if (clusters.contains(",") && input.find(clusters).isEmpty()) {
            throw new InputException("Option " + RegressionBootstrapOptions.CLUSTERS + " takes one column, not '"
                    + clusters + "'. Name the other in option " + RegressionOptions.SECOND_CLUSTERS + ".");
        }
    }
}
