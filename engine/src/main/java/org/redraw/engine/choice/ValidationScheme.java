package org.redraw.engine.choice;

/** How cross-validation holds rows out. */
public enum ValidationScheme implements Choice {
    LEAVE_ONE_OUT("leave-one-out"),
    K_FOLD("k-fold"),
    REPEATED("repeated k-fold"),
    /** Folds that never split a cluster. */
    GROUPED("grouped k-fold"),
    /** Independent random splits. */
    MONTE_CARLO("Monte Carlo"),
    /** A fixed blend of the out-of-bag and the apparent error. */
    BOOTSTRAP_632(".632 bootstrap") {
        @Override
        public String word() {
            return "632";
        }
    },
    /** A blend that leans to the out-of-bag error as the model overfits. */
    BOOTSTRAP_632_PLUS(".632+ bootstrap") {
        @Override
        public String word() {
            return "632-plus";
        }
    };

    private final String label;

    ValidationScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
