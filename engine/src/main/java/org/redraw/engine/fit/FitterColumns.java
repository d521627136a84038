package org.redraw.engine.fit;

import java.util.Optional;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.option.FitterOptions;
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
        this.model = new ModelColumns(roles, settings, clusters);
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
