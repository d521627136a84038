package org.redraw.engine.regressionjackknife;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.Predicting;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.regression.EffectJackknife;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Jackknife standard errors, bias estimates and t intervals for a regression. */
public final class RegressionJackknife implements Analysis, Predicting {
    private static final List<Option<?>> OPTIONS = RegressionPlan.optionsOfAnyModel(RegressionJackknifeOptions.ALL);

    private final Optional<Table> newRows;

    public RegressionJackknife() {
        this(Optional.empty());
    }

    private RegressionJackknife(Optional<Table> newRows) {
        this.newRows = newRows;
    }

    @Override
    public Analysis withNewRows(Table rows) {
        return new RegressionJackknife(Optional.of(rows));
    }

    @Override
    public String command() {
        return "regression-jackknife";
    }

    @Override
    public String title() {
        return "Regression Jackknife";
    }

    @Override
    public String purpose() {
        return "Gives standard errors and bias for a regression by deleting rows or clusters, and shows their influence.";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public Applicability applicability() {
        return RegressionJackknifeOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);
        boolean refits = !FitterOptions.IS_LEAST_SQUARES.holds(settings);
        if (refits) {
            EffectJackknife.check(settings);
        }
        RegressionJackknifeScheme scheme = settings.get(RegressionJackknifeOptions.SCHEME);

        return new RegressionPlan(input, settings, Optional.of(RegressionJackknifeOptions.CLUSTERS), newRows)
                .plan(
                        this,
                        JackknifeResults.OUTPUTS,
                        scheme.label(),
                        !refits && settings.get(RegressionJackknifeOptions.DELETE) == 1,
                        refits ? EffectJackknife::write : JackknifeResults::write);
    }
}
