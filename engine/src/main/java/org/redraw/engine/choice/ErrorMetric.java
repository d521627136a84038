package org.redraw.engine.choice;

/** How prediction errors are summed up. */
public enum ErrorMetric implements Choice {
    MSE("mean squared error"),
    RMSE("root mean squared error"),
    MAE("mean absolute error");

    private final String label;

    ErrorMetric(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
