package org.redraw.engine.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redraw.engine.InputException;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Roles;

/** The columns of a linear model, checked against the table's spec. */
public final class ModelColumns {
    private final String response;
    private final List<String> predictors;
    private final Set<String> factors = new HashSet<>();
    private final boolean intercept;
    private final DesignColumns design;

    /** The other roles have to be taken first, since the predictors default to the numeric columns that are left. */
    public ModelColumns(Roles roles, Settings settings, Optional<String> clusters) {

        this.response = roles.numeric(ModelOptions.RESPONSE)
                .orElseThrow(() -> new InputException(
                        "The model has no response. Set option " + ModelOptions.RESPONSE + " to a numeric column."));
        this.design = DesignColumns.NONE
                .with(Role.CLUSTERS, clusters)
                .with(Role.WEIGHTS, roles.numeric(ModelOptions.WEIGHTS));
        this.intercept = settings.get(ModelOptions.INTERCEPT);
        this.predictors = roles.listedOrNumeric(ModelOptions.PREDICTORS);
        for (String name : settings.get(ModelOptions.CATEGORICAL)) {
            if (!predictors.contains(name)) {
                throw new InputException("Option " + ModelOptions.CATEGORICAL + " names '" + name
                        + "', which is not a predictor. Add it to option " + ModelOptions.PREDICTORS
                        + ", or choose from "
                        + Notes.some(predictors) + ".");
            }
            factors.add(name);
        }
        predictors.stream().filter(name -> !roles.isNumeric(name)).forEach(factors::add);
    }

    public String response() {
        return response;
    }

    public List<String> predictors() {
        return predictors;
    }

    public boolean isFactor(String predictor) {
        return factors.contains(predictor);
    }

    public boolean intercept() {
        return intercept;
    }

    DesignColumns design() {
        return design;
    }
}
