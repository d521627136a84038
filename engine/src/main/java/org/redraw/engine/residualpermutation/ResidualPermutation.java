package org.redraw.engine.residualpermutation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.ConditionalRegion;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.table.TableSpec;

/** Intervals and p-values for a linear model whose errors are exchangeable, however heavy their tails. */
public final class ResidualPermutation implements Analysis {
    private static final List<Option<?>> OPTIONS = RegressionPlan.options(ResidualPermutationOptions.ALL);

    @Override
    public String command() {
        return "residual-permutation";
    }

    @Override
    public String title() {
        return "Residual Permutation";
    }

    @Override
    public String purpose() {
        return "Gives intervals and p-values for the slopes of a linear model by permuting residuals, even under heavy tails.";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public Applicability applicability() {
        return ResidualPermutationOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        applicability().check(settings);
        ResidualScheme scheme = settings.get(ResidualPermutationOptions.SCHEME);

        checkReduction(settings, scheme);
        if (scheme == ResidualScheme.CONDITIONAL) {
            checkConditional(settings);
        }
        Map<Output, TableSpec> outputs = new HashMap<>(RegressionPlan.outputs(
                List.of(ConditionalResults.RELATIVE_ERROR), List.of(PermutationResults.DEVIATION)));
        outputs.put(Output.REMOVED_ROWS, ReducedModel.SPEC);
        return new RegressionPlan(input, settings, Optional.empty(), Optional.empty())
                .plan(this, outputs, scheme.label(), false, full -> {
                    GroupFit fit = ReducedModel.of(full);
                    (scheme == ResidualScheme.CONDITIONAL ? new ConditionalResults(fit) : new InvertedResults(fit))
                            .write();
                });
    }

    private static void checkReduction(Settings settings, ResidualScheme scheme) {
        Reduction reduction = settings.get(ResidualPermutationOptions.REDUCE);

        if (reduction == Reduction.COUNTS
                && settings.get(ResidualPermutationOptions.LOWEST) == 0
                && settings.get(ResidualPermutationOptions.HIGHEST) == 0) {
            throw new InputException("The reduction 'counts' would remove nothing. Set option "
                    + ResidualPermutationOptions.LOWEST + " or " + ResidualPermutationOptions.HIGHEST + ".");
        }
        if (reduction == Reduction.STABLE_RANKS && scheme != ResidualScheme.CONDITIONAL) {
            throw new InputException("The reduction 'stable-ranks' needs scheme 'conditional'. Set option "
                    + ResidualPermutationOptions.SCHEME + " to that, or use the reduction 'automatic'.");
        }
    }

    private static void checkConditional(Settings settings) {
        if (!settings.get(ModelOptions.INTERCEPT)
                || settings.get(ModelOptions.WEIGHTS).isPresent()) {
            throw new InputException(
                    "Scheme 'conditional' needs a model with an intercept and without weights. Change option "
                            + ModelOptions.INTERCEPT + " or " + ModelOptions.WEIGHTS
                            + ", or use scheme 'permutation'.");
        }
        if (settings.get(StatisticOptions.ALTERNATIVE) != Alternative.TWO_SIDED
                && !ConditionalResults.regions(settings).equals(List.of(ConditionalRegion.EQUAL_TAILED))) {
            throw new InputException("Highest-density and joint regions have no direction. Set option "
                    + StatisticOptions.ALTERNATIVE + " to 'two-sided', or option " + ResidualPermutationOptions.INTERVAL
                    + " to 'equal-tailed'.");
        }
    }
}
