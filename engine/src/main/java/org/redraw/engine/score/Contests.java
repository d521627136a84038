package org.redraw.engine.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Reads from the whole table what is to be measured: the classes, the positive one, and which column each metric takes. */
final class Contests {
    private static final double EVEN_CHANCE = 0.5;

    /** Without a metric, whole numbers with more values than these are taken as measurements. */
    private static final int MOST_GUESSED_CLASSES = 20;

    private final Table table;
    private final ScoreColumns columns;
    private final Settings settings;
    private final Optional<TruthClasses> classes;
    private final OptionalInt positive;
    private final List<String> labelled;
    private final List<Metric> metrics;
    private final List<Contest> all;
    private final Map<String, Contest.Entry> scores = new HashMap<>();
    private final Map<String, Contest.Entry> labels = new HashMap<>();
    private final Map<String, Contest.Entry> numbers = new HashMap<>();

    Contests(Table table, ScoreColumns columns, Settings settings) {
        this.table = table;
        this.columns = columns;
        this.settings = settings;
        List<Metric> asked = settings.get(ScoreOptions.METRIC);
        boolean numeric = asked.isEmpty()
                ? looksNumeric()
                : asked.stream().allMatch(metric -> metric.input() == Metric.Input.NUMBERS);
        this.classes = numeric ? Optional.empty() : Optional.of(new TruthClasses(table.column(columns.truth())));
        this.labelled = classes.stream()
                .flatMap(known ->
                        columns.predictions().stream().filter(name -> known.arePredictedBy(table.column(name))))
                .toList();
        this.positive = classes.map(this::findPositive).orElse(OptionalInt.empty());
        this.metrics = asked.isEmpty() ? usualMetrics() : asked;
        this.all = metrics.stream().flatMap(this::of).toList();
    }

    private boolean looksNumeric() {
        Column truth = table.column(columns.truth());
        if (!truth.spec().type().isNumeric()
                || settings.get(ScoreOptions.POSITIVE).isPresent()
                || columns.predictions().stream()
                        .anyMatch(name -> !table.column(name).spec().type().isNumeric())) {
            return false;
        }
        long values = TruthClasses.numbers(truth)
                .distinct()
                .limit(MOST_GUESSED_CLASSES + 1)
                .count();
        return !TruthClasses.holdsLabels(truth)
                || values > MOST_GUESSED_CLASSES
                || (values > 2
                        && !columns.predictions().stream().map(table::column).allMatch(TruthClasses::holdsLabels));
    }

    private List<Metric> usualMetrics() {
        if (classes.isEmpty()) {
            return List.of(Metric.RMSE);
        }
        return Stream.of(Metric.AUC, Metric.ACCURACY)
                .filter(metric -> metric == Metric.AUC
                        ? labelled.size() < columns.predictions().size()
                        : !labelled.isEmpty())
                .toList();
    }

    private OptionalInt findPositive(TruthClasses known) {
        List<String> names = known.factor().labels();
        return settings.get(ScoreOptions.POSITIVE)
                .or(() -> columns.predictions().stream()
                        .flatMap(name -> PredictorNames.classOf(name, columns.truth(), names).stream())
                        .findFirst())
                .or(() -> PredictorNames.usualPositive(names))
                .map(label -> OptionalInt.of(known.find(label)))
                .orElse(OptionalInt.empty());
    }

    /** Empty if the truth is numbers. */
    Optional<TruthClasses> classes() {
        return classes;
    }

    /** In the order of the metrics, and then of the classes. */
    List<Contest> all() {
        return all;
    }

    /** The differences under one metric, of whichever class, are one family of tests. */
    int comparisons(Metric metric) {
        return all.stream()
                .filter(contest -> contest.metric() == metric)
                .mapToInt(contest -> contest.duels().size())
                .sum();
    }

    private Stream<Contest> of(Metric metric) {
        List<Contest.Entry> entries = columns.predictions().stream()
                .filter(name -> suits(name, metric)
                        || metrics.stream().noneMatch(other -> suits(name, other))
                        || columns.predictions().stream().noneMatch(other -> suits(other, metric)))
                .map(name -> entry(table.column(name), metric))
                .toList();
        Optional<String> reference = settings.get(ScoreOptions.REFERENCE);
        double specificity = settings.get(ScoreOptions.SPECIFICITY);
        if (metric.isPerClass() && positive.isEmpty()) {
            return IntStream.range(0, classes.orElseThrow().count()).mapToObj(code -> {
                MetricSpec spec = new MetricSpec(metric, code, specificity);
                return new Contest(
                        spec,
                        spec.label() + " for " + Heading.quoted(classes.get().label(code)),
                        about(code),
                        entries,
                        reference);
            });
        }
        MetricSpec spec = new MetricSpec(metric, metric.isPerClass() ? positive.getAsInt() : 1, specificity);
        return Stream.of(
                new Contest(spec, spec.label(), metric.isPerClass() ? about(spec.target()) : "", entries, reference));
    }

    private String about(int code) {
        return " for class " + Heading.quoted(classes.orElseThrow().label(code));
    }

    /** A column that does not suit a metric is left out of it only if another metric takes it, and this one another column. */
    private boolean suits(String column, Metric metric) {
        return switch (metric.input()) {
            case SCORES, PROBABILITIES -> !labelled.contains(column);
            case LABELS ->
                labelled.contains(column)
                        || settings.get(ScoreOptions.THRESHOLD).isPresent();
            case NUMBERS -> table.column(column).spec().type().isNumeric();
        };
    }

    private Contest.Entry entry(Column column, Metric metric) {
        if (metric.input() != Metric.Input.LABELS && !column.spec().type().isNumeric()) {
            throw new InputException("The metric '" + metric.word() + "' needs numbers, but column '" + column.name()
                    + "' is text. Choose the model's scores in option " + ScoreOptions.PREDICTIONS + ".");
        }
        if (metric.input() == Metric.Input.PROBABILITIES) {
            requireProbabilities(
                    column,
                    "The metric '" + metric.word() + "' needs",
                    "Divide percentages by 100; for other scores, use the metric 'auc'.");
        }
        return switch (metric.input()) {
            case SCORES, PROBABILITIES -> scores.computeIfAbsent(column.name(), name -> ofScores(column, metric));
            case LABELS -> labels.computeIfAbsent(column.name(), name -> ofLabels(column, metric));
            case NUMBERS ->
                numbers.computeIfAbsent(
                        column.name(),
                        name -> new Contest.Entry(name, table.column(columns.truth())::number, column::number, ""));
        };
    }

    private Contest.Entry ofScores(Column column, Metric metric) {
        TruthClasses known = classes.orElseThrow();
        if (!settings.get(ScoreOptions.AGAINST_REST)) {
            known.requireTwo(table, "The metric '" + metric.word() + "'");
        }
        int code = positiveOf(column);
        return new Contest.Entry(
                column.name(),
                row -> known.factor().code(row) == code ? 1 : 0,
                column::number,
                labelled.contains(column.name())
                        ? "Column '" + column.name()
                                + "' holds only the classes' labels, and the model's probabilities would tell more."
                        : "");
    }

    private Contest.Entry ofLabels(Column column, Metric metric) {
        TruthClasses known = classes.orElseThrow();
        Factor truth = known.factor();
        if (labelled.contains(column.name())) {
            IntUnaryOperator predicted = known.match(column);
            return new Contest.Entry(column.name(), truth::code, predicted::applyAsInt, "");
        }
        if (known.count() != 2) {
            throw new InputException("Column '" + column.name()
                    + "' holds scores, which can tell only two classes apart, but column '" + truth.name() + "' has "
                    + known.count() + ": " + Notes.some(truth.labels()) + ". For the metric '" + metric.word()
                    + "', choose the predicted classes in option " + ScoreOptions.PREDICTIONS + ".");
        }
        if (settings.get(ScoreOptions.THRESHOLD).isEmpty()) {
            requireProbabilities(
                    column,
                    "The metric '" + metric.word() + "' needs classes or",
                    "For other scores, set option " + ScoreOptions.THRESHOLD + ".");
        }
        int code = positiveOf(column);
        double threshold = settings.get(ScoreOptions.THRESHOLD).orElse(EVEN_CHANCE);
        return new Contest.Entry(
                column.name(),
                truth::code,
                row -> column.number(row) >= threshold ? code : 1 - code,
                "A score of " + NumberColumn.format(threshold) + " or more predicts '" + known.label(code) + "'.");
    }

    /** The class that a column of scores has to point to. */
    private int positiveOf(Column column) {
        TruthClasses known = classes.orElseThrow();
        List<String> names = known.factor().labels();
        int code = positive.orElseThrow(() -> new InputException(
                "Nothing says which class a high score in column '" + column.name() + "' points to. Set option "
                        + ScoreOptions.POSITIVE + " to one of " + Notes.some(names) + "."));
        PredictorNames.classOf(column.name(), columns.truth(), names)
                .filter(own -> !own.equals(known.label(code)))
                .ifPresent(own -> {
                    throw new InputException("Column '" + column.name() + "' is the probability of '" + own
                            + "', but the positive class is '" + known.label(code)
                            + "', so its scores run the wrong way. Choose that class' probabilities in option "
                            + ScoreOptions.PREDICTIONS + ", or change option " + ScoreOptions.POSITIVE + ".");
                });
        return code;
    }

    private void requireProbabilities(Column column, String needs, String remedy) {
        IntStream.range(0, column.size())
                .filter(row -> column.number(row) < 0 || column.number(row) > 1)
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(needs + " probabilities from 0 to 1, but column '" + column.name()
                            + "' is " + column.text(row) + " in row '" + table.rowId(row) + "'. " + remedy);
                });
    }

    /** What was chosen without being asked for. */
    void remark(Metric metric, Notes notes) {
        if (settings.get(ScoreOptions.TRUTH).isEmpty()) {
            notes.remark("The truth is column '" + columns.truth() + "'.");
        }
        if (positive.isPresent() && (metric.isPerClass() || metric.input().isBinary())) {
            TruthClasses known = classes.orElseThrow();
            if (known.count() > 2 || settings.get(ScoreOptions.POSITIVE).isEmpty()) {
                notes.remark("The positive class is '" + known.label(positive.getAsInt()) + "'"
                        + (known.count() > 2 ? ", against the " + (known.count() - 1) + " others." : "."));
            }
        }
    }
}
