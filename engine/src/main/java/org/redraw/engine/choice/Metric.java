package org.redraw.engine.choice;

/** How well a model's predictions match the truth. */
public enum Metric implements Choice {
    AUC(
            "AUC",
            Input.SCORES,
            "The area under the ROC curve: the chance that a positive row scores above a negative one. Guessing gets 0.5."),
    AVERAGE_PRECISION(
            "average precision",
            Input.SCORES,
            "The area under the precision-recall curve. Guessing gets the share of positive rows."),
    SENSITIVITY_AT_SPECIFICITY(
            "sensitivity at specificity",
            Input.SCORES,
            "The share of positive rows found at the threshold that clears a given share of the negative ones."),
    BRIER("Brier score", Input.PROBABILITIES, "The mean squared error of the probabilities. Lower is better."),
    LOG_LOSS(
            "log loss",
            Input.PROBABILITIES,
            "Minus the mean logarithm of the probability given to the true class. Lower is better, and sure mistakes cost most."),
    ACCURACY("accuracy", Input.LABELS, "The share of rows whose class is predicted rightly."),
    BALANCED_ACCURACY(
            "balanced accuracy",
            Input.LABELS,
            "The mean of the classes' recalls, or macro recall. A rare class counts as much as a common one."),
    PRECISION("precision", Input.LABELS, "Of the rows predicted to be of a class, the share that are."),
    RECALL("recall", Input.LABELS, "Of the rows of a class, the share predicted to be. It is also called sensitivity."),
    SPECIFICITY("specificity", Input.LABELS, "Of the rows outside a class, the share predicted to be outside it."),
    F1("F1", Input.LABELS, "The harmonic mean of a class' precision and recall."),
    MACRO_PRECISION("macro precision", Input.LABELS, "The mean of the classes' precisions."),
    MACRO_F1("macro F1", Input.LABELS, "The mean of the classes' F1. A rare class counts as much as a common one."),
    MICRO_F1(
            "micro F1",
            Input.LABELS,
            "The F1 of all classes' counts together. It equals micro precision, micro recall and the accuracy."),
    KAPPA("Cohen's kappa", Input.LABELS, "The agreement beyond what chance gives: 0 for guessing, 1 if perfect."),
    MCC(
            "MCC",
            Input.LABELS,
            "Matthews' correlation of the predicted and the true classes: 0 for guessing, 1 if perfect."),
    RMSE("RMSE", Input.NUMBERS, "The root of the mean squared error, in the units of the truth. Lower is better."),
    MAE("MAE", Input.NUMBERS, "The mean size of the errors. A few large ones weigh less than in the RMSE."),
    R_SQUARED(
            "R squared",
            Input.NUMBERS,
            "The share of the truth's variance that the predictions explain. It is negative if the mean predicts better.");

    /** What a prediction has to be. */
    public enum Input {
        /** Any number that is higher for the positive class. */
        SCORES,
        /** The chance of the positive class. */
        PROBABILITIES,
        /** One of two or more classes. */
        LABELS,
        /** A number in the units of the truth. */
        NUMBERS;

        /** Whether the truth is a positive class and one other. */
        public boolean isBinary() {
            return this == SCORES || this == PROBABILITIES;
        }
    }

    private final String label;
    private final Input input;
    private final String explanation;

    Metric(String label, Input input, String explanation) {
        this.label = label;
        this.input = input;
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

    public Input input() {
        return input;
    }

    /** Whether each class has a value of its own. */
    public boolean isPerClass() {
        return this == PRECISION || this == RECALL || this == SPECIFICITY || this == F1;
    }

    /** Whether lower is better. */
    public boolean isLoss() {
        return this == BRIER || this == LOG_LOSS || this == RMSE || this == MAE;
    }

    /** Whether it is the same whatever the classes' shares are. Only then may the classes be resampled apart. */
    public boolean ignoresPrevalence() {
        return this == AUC || this == SENSITIVITY_AT_SPECIFICITY || this == BALANCED_ACCURACY || this == RECALL;
    }

    public double lowest() {
        return this == R_SQUARED ? Double.NEGATIVE_INFINITY : this == KAPPA || this == MCC ? -1 : 0;
    }

    public double highest() {
        return isLoss() && this != BRIER ? Double.POSITIVE_INFINITY : 1;
    }
}
