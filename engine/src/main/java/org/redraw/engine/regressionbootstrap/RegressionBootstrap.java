package org.redraw.engine.regressionbootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.poisson.PoissonRegression;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.table.TableSpec;

/** Bootstrap standard errors, intervals and tests for a linear model. */
public final class RegressionBootstrap implements Analysis {
    private static final List<Option<?>> OPTIONS = RegressionPlan.options(RegressionBootstrapOptions.ALL);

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
        return "Gives standard errors, intervals and p-values for a linear model under unequal variances or clusters.";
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
        RegressionScheme scheme = RegressionOptions.isSurvey(settings)
                ? RegressionScheme.SURVEY
                : settings.get(RegressionBootstrapOptions.SCHEME);

        if (scheme == RegressionScheme.POISSON) {
            return PoissonRegression.plan(this, input, settings, BootstrapResults.OUTPUTS);
        }
        return new RegressionPlan(input, settings, Optional.of(RegressionBootstrapOptions.CLUSTERS))
                .plan(
                        this,
                        BootstrapResults.OUTPUTS,
                        scheme.label(),
                        fit -> BootstrapResults.write(fit, () -> resampling(fit, scheme)));
    }

    private static ModelResampler resampling(GroupFit fit, RegressionScheme scheme) {
        return switch (scheme) {
            case WILD -> fit.units().haveCopies() ? new CountedWild(fit) : new Wild(fit);
            case SURVEY -> new SurveyDraws(fit);
            case RESIDUAL -> new ResidualDraws(fit);
            case PAIRS, CLUSTER_PAIRS -> new PairDraws(fit);
            case WILD_CLUSTER -> WildCluster.of(fit);
            case SRIVASTAVA -> new Srivastava(fit);
            case POISSON -> throw new IllegalArgumentException("One pass holds no fit to resample");
        };
    }
}
