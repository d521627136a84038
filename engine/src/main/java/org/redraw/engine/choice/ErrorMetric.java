package org.redraw.engine.choice;

/** How prediction errors are summed up. */
public enum ErrorMetric implements Choice {
    MSE("mean squared error", "The mean of the squared errors. Large errors weigh heavily."),
    RMSE("root mean squared error", "The root of the mean squared error, in the units of the response."),
    MAE("mean absolute error", "The mean size of the errors. A few large ones weigh less than in the others.");

    private final String label;
    private final String explanation;

    ErrorMetric(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
