package org.redraw.engine.choice;

/** How cross-validation holds rows out. */
public enum ValidationScheme implements Choice {
    LEAVE_ONE_OUT("leave-one-out", "Holds out each row once. Nothing is random."),
    K_FOLD("k-fold", "Deals the rows into random folds, and holds out each fold once."),
    REPEATED("repeated k-fold", "K-fold, again and again with new folds, to average away the luck of one split."),
    GROUPED("grouped k-fold", "Folds that keep related rows together, such as the visits of a patient."),
    MONTE_CARLO("Monte Carlo", "Holds out a random share of the rows, many times."),
    BOOTSTRAP_632(
            ".632 bootstrap",
            "Blends the error on the rows left out of each resample with that on all rows. Too hopeful if the model overfits.") {
        @Override
        public String word() {
            return "632";
        }
    },
    BOOTSTRAP_632_PLUS(".632+ bootstrap", "The .632 blend, corrected for overfitting.") {
        @Override
        public String word() {
            return "632-plus";
        }
    },
    OPTIMISM(
            "optimism-corrected bootstrap",
            "Harrell's correction: the score on all rows, less how much better models of resamples do on their own rows than on all."),
    ROLLING_ORIGIN(
            "rolling origin", "Tests on one stretch of time after another, and trains only on what came before it.");

    private final String label;
    private final String explanation;

    ValidationScheme(String label, String explanation) {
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
