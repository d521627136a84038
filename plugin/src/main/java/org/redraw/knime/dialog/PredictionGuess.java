package org.redraw.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.score.PredictorNames;
import org.redraw.engine.table.ColumnType;

/** The truth, the models and the metrics that a table of predictions suggests, and the controls that start on them. */
public final class PredictionGuess {
    private static final Question QUESTION =
            () -> List.of(Question.needs(ScoreOptions.TRUTH, table -> PredictorNames.truth(names(table))));

    private final List<DataColumnSpec> columns;
    private final Optional<DataColumnSpec> truth;
    private final List<String> classes;
    private final Optional<String> positive;
    private final List<String> predictions;

    private PredictionGuess(ColumnGuess table) {
        List<String> names = names(table);
        this.columns = table.columns();
        this.truth = PredictorNames.truth(names).map(name -> columns.get(names.indexOf(name)));
        this.classes = truth.map(ColumnLabels::inDomain).orElse(List.of());
        this.positive = truth.filter(any -> classes.size() == 2).flatMap(column -> positive(names, column.getName()));
        this.predictions = truth.map(column -> PredictorNames.predictions(names, column.getName(), positive))
                .orElse(List.of());
    }

    private static List<String> names(ColumnGuess table) {
        return table.columns().stream().map(DataColumnSpec::getName).toList();
    }

    /** Among the classes that have a probability, yes rather than no, and else the last. */
    private Optional<String> positive(List<String> names, String truthName) {
        List<String> scored = names.stream()
                .flatMap(name -> PredictorNames.classOf(name, truthName, classes).stream())
                .sorted()
                .toList();
        return PredictorNames.usualPositive(classes)
                .filter(label -> scored.isEmpty() || scored.contains(label))
                .or(() -> scored.stream().reduce((earlier, later) -> later));
    }

    private List<Metric> metrics() {
        List<DataColumnSpec> models = columns.stream()
                .filter(column -> predictions.contains(column.getName()))
                .toList();
        boolean decimals = models.stream().anyMatch(PredictionGuess::hasDecimals);
        if (truth.filter(ColumnTypes::isNumeric).isPresent() && classes.size() != 2) {
            // Whole numbers may be classes or measurements, which the engine tells from the rows.
            return decimals && (!classes.isEmpty() || hasDecimals(truth.get()))
                    ? List.of(Metric.RMSE, Metric.R_SQUARED)
                    : List.of();
        }
        List<Metric> metrics = new ArrayList<>(decimals ? List.of(Metric.AUC) : List.of());
        if (!models.stream().allMatch(PredictionGuess::hasDecimals)) {
            metrics.addAll(List.of(Metric.ACCURACY, classes.size() > 2 ? Metric.MACRO_F1 : Metric.F1));
        }
        return metrics;
    }

    private static boolean hasDecimals(DataColumnSpec column) {
        return ColumnTypes.of(column).equals(Optional.of(ColumnType.NUMBER));
    }

    /** The column of the truth. */
    public static final class Truth extends GuessedColumn {
        Truth() {
            super(ScoreOptions.TRUTH, ColumnTypes::isReadable, QUESTION);
        }

        /** Its list. */
        public static final class Offers extends Guess.Offers {}
    }

    /** The positive class. */
    public static final class Positive extends Guess<String> {
        Positive() {
            super(List.of(QUESTION));
        }

        @Override
        String suited(String present, Question question, ColumnGuess table, boolean isNew) {
            return isNew && Objects.toString(present, "").isEmpty()
                    ? new PredictionGuess(table).positive.orElse("")
                    : present;
        }
    }

    /** The list for {@link Positive}: the labels of the truth. */
    public static final class PositiveChoices implements StringChoicesProvider {
        private Supplier<String> column = () -> "";
        private Supplier<String> present = () -> "";

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            column = dialog.computeFromValueSupplier(Truth.class);
            present = dialog.computeFromValueSupplier(Positive.class);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Labels.oneOf(input, column.get(), present.get(), "(automatic)");
        }
    }

    /** The models' columns. */
    public static final class Models extends GuessedFilter {
        Models() {
            super(table -> new PredictionGuess(table).predictions);
        }
    }

    /** The metrics. */
    public static final class Metrics extends Guess<String[]> {
        Metrics() {
            super(List.of(QUESTION));
        }

        @Override
        String[] suited(String[] present, Question question, ColumnGuess table, boolean isNew) {
            return isNew && present.length == 0
                    ? new PredictionGuess(table)
                            .metrics().stream().map(Metric::word).toArray(String[]::new)
                    : present;
        }

        @Override
        List<StringChoice> choices(String[] present, Question question, NodeParametersInput input) {
            return ScoreOptions.METRIC.domain().choices().stream()
                    .map(Choices::entry)
                    .toList();
        }

        /** Its list. */
        public static final class Offers extends Guess.Offers {}
    }
}
