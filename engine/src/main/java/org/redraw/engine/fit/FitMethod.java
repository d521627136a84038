package org.redraw.engine.fit;

import org.redraw.engine.choice.ModelType;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.NumberColumn;

/**
 * A kind of model with its settings.
 *
 * @param quantile for the quantile model
 * @param firth for the models with a link
 */
public record FitMethod(ModelType type, double quantile, boolean firth) {
    public static FitMethod of(ModelType type) {
        return new FitMethod(type, FitterOptions.QUANTILE.defaultValue(), false);
    }

    public static FitMethod of(Settings settings) {
        return new FitMethod(
                settings.get(FitterOptions.MODEL),
                settings.get(FitterOptions.QUANTILE),
                settings.get(FitterOptions.FIRTH));
    }

    /** As the column Method names it. */
    public String label() {
        if (type == ModelType.QUANTILE) {
            return "quantile " + NumberColumn.format(quantile);
        }
        return type.label() + (firth ? " with Firth's penalty" : "");
    }

    /** The response's mean, chance or quantile at a value of the linear predictor. */
    public double mean(double linear) {
        if (type == ModelType.LOGISTIC) {
            return 1 / (1 + Math.exp(-linear));
        }
        return type == ModelType.POISSON ? Math.exp(linear) : linear;
    }

    /** The slope of {@link #mean} where it has this value. With a link, that is also the variance of the response. */
    public double slope(double mean) {
        if (type == ModelType.LOGISTIC) {
            return mean * (1 - mean);
        }
        return type == ModelType.POISSON ? mean : 1;
    }
}
