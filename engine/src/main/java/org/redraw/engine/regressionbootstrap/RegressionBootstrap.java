package org.redraw.engine.regressionbootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Predicting;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.poisson.PoissonRegression;
import org.redraw.engine.regression.EffectBootstrap;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Bootstrap standard errors, intervals and tests for a regression. */
public final class RegressionBootstrap implements Analysis, Predicting {
    private static final List<Option<?>> OPTIONS = RegressionPlan.optionsOfAnyModel(RegressionBootstrapOptions.ALL);

    private final Optional<Table> newRows;

    public RegressionBootstrap() {
        this(Optional.empty());
    }

    private RegressionBootstrap(Optional<Table> newRows) {
        this.newRows = newRows;
    }

    @Override
    public Analysis withNewRows(Table rows) {
        return new RegressionBootstrap(Optional.of(rows));
    }

    @Override
    public String command() {
        return "regression-bootstrap";
    }

    @Override
    public String title() {
        return "Regression Bootstrap";
    }

    @Override
    public String purpose() {
        return "Gives standard errors, intervals and p-values for linear, logistic, Poisson, quantile and robust regression.";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public Applicability applicability() {
        return RegressionBootstrapOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);
        boolean refits = !FitterOptions.IS_LEAST_SQUARES.holds(settings);
        if (refits) {
            EffectBootstrap.check(settings);
        }
        RegressionScheme scheme = RegressionOptions.isSurvey(settings)
                ? RegressionScheme.SURVEY
                : settings.get(RegressionBootstrapOptions.SCHEME);

        if (scheme == RegressionScheme.POISSON) {
            if (newRows.isPresent()) {
                throw new InputException(
                        "Scheme 'poisson' keeps no residuals, so it cannot predict new rows. Set option "
                                + RegressionBootstrapOptions.SCHEME + " to 'pairs'.");
            }
            return PoissonRegression.plan(this, input, settings, BootstrapResults.OUTPUTS);
        }
        return new RegressionPlan(input, settings, Optional.of(RegressionBootstrapOptions.CLUSTERS), newRows)
                .plan(
                        this,
                        BootstrapResults.OUTPUTS,
                        scheme.label(),
                        scheme != RegressionScheme.RESIDUAL && scheme != RegressionScheme.SRIVASTAVA,
                        refits
                                ? EffectBootstrap::write
                                : fit -> BootstrapResults.write(fit, () -> resampling(fit, scheme)));
    }

    private static ModelResampler resampling(GroupFit fit, RegressionScheme scheme) {
        return switch (scheme) {
            case WILD -> Wild.of(fit);
            case SURVEY -> new SurveyDraws(fit);
            case RESIDUAL -> new ResidualDraws(fit);
            case PAIRS, CLUSTER_PAIRS -> PairDraws.of(fit);
            case WILD_CLUSTER -> WildCluster.of(fit);
            case SRIVASTAVA -> new Srivastava(fit);
            case POISSON -> throw new IllegalArgumentException("One pass holds no fit to resample");
        };
    }
}
