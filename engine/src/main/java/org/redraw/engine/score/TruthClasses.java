package org.redraw.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The classes of the truth, and the models' labels matched to them. */
final class TruthClasses {
    /** A column of numbers with more distinct ones holds no labels. */
    private static final int MOST_NUMBERED = 2000;

    private final Factor truth;
    /** The truth's, and then those that only a model predicts. */
    private final List<String> labels;

    private final Map<String, Integer> codes = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    TruthClasses(Column column) {
        if (!holdsLabels(column)) {
            throw new InputException("Column '" + column.name()
                    + "' holds measurements, not classes. Choose a metric of numbers, such as 'rmse', or another column in option "
                    + ScoreOptions.TRUTH + ".");
        }
        this.truth = new Factor(column);
        this.labels = new ArrayList<>();
        truth.labels().forEach(label -> add(label, column.name()));
    }

    /** Text, or whole numbers of which there are not too many. */
    static boolean holdsLabels(Column column) {
        return !column.spec().type().isNumeric()
                || (numbers(column).allMatch(value -> value == Math.rint(value))
                        && numbers(column).distinct().limit(MOST_NUMBERED + 1).count() <= MOST_NUMBERED);
    }

    static DoubleStream numbers(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToDouble(column::number);
    }

    private int add(String label, String column) {
        String other = spellings.putIfAbsent(folded(label), label);
        if (other != null) {
            throw new InputException("The label '" + label + "' in column '" + column + "' differs only in "
                    + (label.equalsIgnoreCase(other) ? "case" : "case, spaces or digits") + " from the label '" + other
                    + "', so they would count as two classes. Spell them alike.");
        }
        codes.put(plain(label), labels.size());
        labels.add(label);
        return labels.size() - 1;
    }

    /** 1.0 is 1. */
    private static String plain(String label) {
        return Factor.asNumber(label)
                .map(number -> number.stripTrailingZeros().toString())
                .orElse(label);
    }

    private static String folded(String label) {
        return plain(label.strip()).toLowerCase(Locale.ROOT);
    }

    Factor factor() {
        return truth;
    }

    /** Those that the truth holds. */
    int count() {
        return truth.labels().size();
    }

    String label(int code) {
        return labels.get(code);
    }

    /** The code of a class that the user typed. */
    int find(String label) {
        String known = spellings.get(folded(label));
        if (known != null && !codes.containsKey(plain(label))) {
            throw new InputException("Option " + ScoreOptions.POSITIVE + " names '" + label
                    + "', which differs only in case or spaces from the class '" + known + "' of column '"
                    + truth.name() + "'. Spell it so.");
        }
        return truth.find(label, ScoreOptions.POSITIVE);
    }

    /** Whether a model's column holds classes rather than scores. */
    boolean arePredictedBy(Column column) {
        if (!column.spec().type().isNumeric()) {
            return true;
        }
        if (PredictorNames.isProbability(column.name(), truth.name()) || !holdsLabels(column)) {
            return false;
        }
        // Among many numbered classes, a model may well name one that the test rows lack.
        Predicate<String> known = label -> codes.containsKey(plain(label));
        Stream<String> values = numbers(column).distinct().mapToObj(NumberColumn::format);
        return count() > 2 ? values.anyMatch(known) : values.allMatch(known);
    }

    /** Each row's predicted class. One that the truth lacks gets a code beyond the truth's. */
    IntUnaryOperator match(Column column) {
        Factor predicted = new Factor(column);
        int[] matched = predicted.labels().stream()
                .mapToInt(label ->
                        Optional.ofNullable(codes.get(plain(label))).orElseGet(() -> add(label, column.name())))
                .toArray();
        if (matched.length > 0 && count() > 1 && Arrays.stream(matched).allMatch(code -> code >= count())) {
            throw new InputException("Column '" + column.name() + "' holds " + Notes.some(predicted.labels())
                    + ", but the classes in column '" + truth.name() + "' are " + Notes.some(truth.labels())
                    + ". Give both the same labels.");
        }
        return row -> matched[predicted.code(row)];
    }

    /** Refuses a third class, and names the rarest with a row that has it. */
    void requireTwo(Table table, String user) {
        if (count() <= 2) {
            return;
        }
        int[] sizes = new int[count()];
        IntStream.range(0, table.rowCount())
                .map(truth::code)
                .filter(code -> code != Factor.MISSING)
                .forEach(code -> sizes[code]++);
        int rarest = new Ordering(Arrays.stream(sizes).asDoubleStream().toArray(), 0, count()).row(0);
        int row = IntStream.range(0, table.rowCount())
                .filter(each -> truth.code(each) == rarest)
                .findFirst()
                .orElseThrow();
        throw new InputException(user + " needs two classes, but column '" + truth.name() + "' has " + count() + ": "
                + Notes.some(truth.labels())
                + ". The rarest, '" + label(rarest) + "', is first in row '" + table.rowId(row)
                + "'. Correct or remove such rows, or switch on option "
                + ScoreOptions.AGAINST_REST + " to take all but the positive class as negative.");
    }
}
