package org.redraw.engine.score;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.TableSpec;

/** The truth and the models' columns, checked against the table's spec. */
record ScoreColumns(String truth, List<String> predictions) {
    /** Call it once the other roles are taken, which a guess leaves alone. */
    static ScoreColumns of(TableSpec input, Roles roles, Settings settings) {
        // The classes are the strata where a rare one was oversampled.
        Optional<String> strata = settings.get(BootstrapOptions.STRATA);
        List<String> free = input.names().stream()
                .filter(name -> !roles.columns().contains(name) || strata.equals(Optional.of(name)))
                .toList();
        String truth = settings.get(ScoreOptions.TRUTH)
                .or(() -> PredictorNames.truth(free))
                .orElseThrow(() -> new InputException(
                        "No column's name says that it holds the true classes or numbers. Set option "
                                + ScoreOptions.TRUTH + " to one of " + Notes.some(free) + "."));
        if (!strata.equals(Optional.of(truth))) {
            roles.take(truth, ScoreOptions.TRUTH);
        }
        List<String> predictions = settings.get(ScoreOptions.PREDICTIONS);
        predictions = predictions.isEmpty() ? guess(free, truth, roles, settings) : predictions;
        predictions.forEach(name -> roles.take(name, ScoreOptions.PREDICTIONS));
        ScoreColumns columns = new ScoreColumns(truth, predictions);
        columns.check(roles, settings);
        return columns;
    }

    private static List<String> guess(List<String> free, String truth, Roles roles, Settings settings) {
        List<Metric> metrics = settings.get(ScoreOptions.METRIC);
        boolean ofScores = metrics.stream().anyMatch(metric -> metric.input().isBinary());
        boolean ofScoresAlone =
                ofScores && metrics.stream().allMatch(metric -> metric.input().isBinary());
        Optional<String> positive = settings.get(ScoreOptions.POSITIVE).filter(label -> ofScores || metrics.isEmpty());
        List<String> found = PredictorNames.predictions(free, truth, positive).stream()
                .filter(name -> !ofScoresAlone || roles.isNumeric(name))
                .toList();
        if (found.isEmpty()) {
            boolean needsClass = free.stream().anyMatch(name -> PredictorNames.isProbability(name, truth));
            throw new InputException("No column's name says that it holds the models' "
                    + (ofScores ? "scores" : "predictions") + ". Set option " + ScoreOptions.PREDICTIONS
                    + (needsClass ? ", or name the class of a probability in option " + ScoreOptions.POSITIVE : "")
                    + ".");
        }
        return found;
    }

    private void check(Roles roles, Settings settings) {
        settings.get(ScoreOptions.REFERENCE)
                .filter(name -> !predictions.contains(name))
                .ifPresent(name -> {
                    throw new InputException("Option " + ScoreOptions.REFERENCE + " names '" + name
                            + "', which is none of the predictions. Choose from " + Notes.some(predictions) + ".");
                });
        List<Metric> metrics = settings.get(ScoreOptions.METRIC);
        boolean takesText = metrics.stream().anyMatch(metric -> metric.input() == Metric.Input.LABELS);
        for (Metric metric : metrics) {
            if (metric.input() == Metric.Input.NUMBERS && !roles.isNumeric(truth)) {
                throw new InputException("The metric '" + metric.word() + "' needs a truth of numbers, but column '"
                        + truth + "' is text. Choose a metric of classes, such as 'accuracy'.");
            }
            boolean served = metric.input() == Metric.Input.LABELS
                    || (takesText && predictions.stream().anyMatch(roles::isNumeric));
            predictions.stream()
                    .filter(name -> !served && !roles.isNumeric(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InputException("The metric '" + metric.word() + "' needs numbers, but column '" + name
                                + "' is text. Choose the model's scores or probabilities in option "
                                + ScoreOptions.PREDICTIONS + ", or a metric of classes, such as 'accuracy'.");
                    });
        }
    }

    List<String> all() {
        return Stream.concat(Stream.of(truth), predictions.stream()).toList();
    }
}
