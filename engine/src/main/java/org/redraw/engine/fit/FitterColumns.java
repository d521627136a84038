package org.redraw.engine.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.sample.Roles;

/** The columns of any kind of model, checked against the table's spec. */
public final class FitterColumns {
    private final Settings settings;
    private final Optional<String> exposure;
    private final ModelColumns model;

    /** The other roles have to be taken first, since the predictors default to the numeric columns that are left. */
    public FitterColumns(Roles roles, Settings settings, Optional<String> clusters) {
        this.settings = settings;
        this.exposure = roles.numeric(FitterOptions.EXPOSURE);
        this.model = new ModelColumns(roles, withMediators(settings), clusters);
        settings.get(FitterOptions.MEDIATOR).forEach(name -> checkMediator(name, roles));
    }

    /** The response is fitted on the mediators too. */
    private static Settings withMediators(Settings settings) {
        List<String> predictors = settings.get(ModelOptions.PREDICTORS);
        return predictors.isEmpty()
                ? settings
                : settings.with(
                        ModelOptions.PREDICTORS,
                        Stream.concat(predictors.stream(), settings.get(FitterOptions.MEDIATOR).stream())
                                .distinct()
                                .toList());
    }

    private void checkMediator(String name, Roles roles) {
        if (!model.predictors().contains(name)) {
            roles.take(name, FitterOptions.MEDIATOR);
        }
        roles.requireNumeric(name, FitterOptions.MEDIATOR);
        if (model.isFactor(name) || model.terms().stream().anyMatch(term -> term.size() > 1 && term.contains(name))) {
            throw new InputException(
                    "The mediator '" + name + "' has to enter as a plain number. Remove it from option "
                            + (model.isFactor(name) ? ModelOptions.CATEGORICAL : ModelOptions.INTERACTIONS) + ".");
        }
        if (settings.get(FitterOptions.MEDIATOR).containsAll(model.predictors())) {
            throw new InputException("The model has mediators but no predictor to act through them. Name one in option "
                    + ModelOptions.PREDICTORS + ".");
        }
    }

    public ModelColumns model() {
        return model;
    }

    public FitMethod method() {
        return FitMethod.of(settings);
    }

    public Optional<String> exposure() {
        return exposure;
    }

    Optional<String> positive() {
        return settings.get(FitterOptions.POSITIVE);
    }
}
