package org.redraw.engine.score;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the names of a table's columns say of truth and predictions. KNIME's predictors name theirs after the truth. */
public final class PredictorNames {
    private static final Pattern TRUTH =
            Pattern.compile("(?i)truth|ground.truth|y.?true|actual|observed|gold|target|label|class|outcome|y");
    private static final Pattern PREDICTION = Pattern.compile(
            "(?i)(^|[^a-z])(pred|predicted|predictions?|prob|proba|probability|score|y.?hat|forecast)($|[^a-z])");

    /** Each names the positive class and then the negative one. */
    private static final List<List<String>> USUAL_PAIRS = List.of(
            List.of("1", "0"),
            List.of("1", "-1"),
            List.of("true", "false"),
            List.of("yes", "no"),
            List.of("y", "n"),
            List.of("positive", "negative"),
            List.of("pos", "neg"));

    private PredictorNames() {}

    /** The column that a predictor's columns are named after, or else one with a telling name. */
    public static Optional<String> truth(List<String> columns) {
        List<String> made = columns.stream()
                .filter(name -> name.startsWith("P (") || name.startsWith("Prediction ("))
                .toList();
        return columns.stream()
                .filter(truth ->
                        made.stream().anyMatch(name -> isPrediction(name, truth) || isProbability(name, truth)))
                .findFirst()
                .or(() -> columns.stream().filter(TRUTH.asMatchPredicate()).findFirst());
    }

    /** The predicted classes or numbers, and the probabilities of the positive class if one is given. */
    public static List<String> predictions(List<String> columns, String truth, Optional<String> positive) {
        List<String> named = columns.stream()
                .filter(name -> isPrediction(name, truth)
                        || (positive.isPresent()
                                && classOf(name, truth, positive.stream().toList())
                                        .isPresent()))
                .toList();
        return named.isEmpty()
                ? columns.stream()
                        .filter(name -> !name.equals(truth)
                                && !isProbability(name, truth)
                                && PREDICTION.matcher(name).find())
                        .toList()
                : named;
    }

    private static boolean isPrediction(String column, String truth) {
        return column.startsWith("Prediction (" + truth + ")");
    }

    /** Whether it is named as in "P (truth=class)", with any suffix. */
    static boolean isProbability(String column, String truth) {
        return column.startsWith("P (" + truth + "=");
    }

    /** Which of the classes a column is the probability of. */
    public static Optional<String> classOf(String column, String truth, List<String> classes) {
        return classes.stream()
                .filter(label -> column.startsWith("P (" + truth + "=" + label + ")"))
                .max(Comparator.comparingInt(String::length));
    }

    /** The positive one of classes such as yes and no. */
    public static Optional<String> usualPositive(List<String> classes) {
        List<String> plain =
                classes.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
        return USUAL_PAIRS.stream()
                .filter(pair -> pair.containsAll(plain) && plain.contains(pair.get(0)))
                .findFirst()
                .map(pair -> classes.get(plain.indexOf(pair.get(0))));
    }
}
