package org.redraw.engine.statistic;

/**
 * A statistic bound to data. A resample is a weight for each row: how often it was drawn, 0 if it was deleted, or a
 * Dirichlet weight. Data are therefore sorted once, not in every replicate. An instance belongs to one thread.
 */
public interface Estimator {
    /** The statistic on the weighted rows; NaN or infinite where it is undefined. */
    double evaluate(double[] weights);

    /** How far rounding, in the data and in the arithmetic, can move the value. Values this close are ties. */
    double roundingError(double[] weights);

    /** Call after changing the bound data. */
    default void reload() {}

    /**
     * Writes, for each row of weight 1 or more, how the statistic changes when one copy of the row is deleted. It takes
     * linear time. Changes keep digits that the deleted values themselves would round away.
     *
     * @return false, with nothing written, if the statistic has no such shortcut
     */
    default boolean deletionChanges(double[] weights, double[] changes) {
        return false;
    }

    /**
     * Readies the deletion of sets of rows from the data as observed. It holds until this estimator is used otherwise.
     *
     * @param ones a weight of 1 for each row
     */
    Deletion deletion(double[] ones);

    /** The statistic without one copy of a row, the slow way: for rows so dominant that a shortcut loses its digits. */
    default double evaluateWithout(double[] weights, int row) {
        weights[row]--;
        double value = evaluate(weights);
        weights[row]++;
        return value;
    }
}
