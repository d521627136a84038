package org.redraw.knime.dialog;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.table.ColumnType;

/** What a table's columns probably are, from their names, types and domains. */
public final class ColumnGuess {
    private static final int MOST_GROUPS = 12;
    private static final int MOST_IN_A_LONG_TABLE = 4;
    private static final Pattern ID = words("id|ids|key|subject|patient|participant|pair");
    private static final Pattern COUNTER = words("index|idx|row|no|nr|number|year|date|replicate|iteration");
    private static final Pattern GROUP = words("group|treatment|arm|condition|variant|class");
    private static final Pattern STD_ERROR = words("se|sem|stderr|std err|std error|standard error");
    private static final Pattern SUCCESSES = words("successes|events|hits|wins|correct|conversions");
    private static final Pattern TRIALS = words("trials|n|total|attempts");

    private final List<DataColumnSpec> columns;

    ColumnGuess(DataTableSpec table) {
        columns = table.stream().filter(ColumnTypes::isReadable).toList();
    }

    public static ColumnGuess of(NodeParametersInput input) {
        return new ColumnGuess(input.getInTableSpec(0).orElseGet(DataTableSpec::new));
    }

    List<DataColumnSpec> columns() {
        return columns;
    }

    /** A measurement, or two columns of categories. */
    boolean hasSomethingToAnalyse() {
        return !measurements().isEmpty() || groupings().size() > 1;
    }

    boolean hasDomains() {
        return columns.stream()
                .map(DataColumnSpec::getDomain)
                .anyMatch(domain -> domain.hasValues() || domain.hasBounds());
    }

    /** Numbers that are neither IDs nor counters. Codes of two groups count only where there is nothing else. */
    public List<String> measurements() {
        List<DataColumnSpec> numbers =
                columns.stream().filter(ColumnGuess::isMeasured).toList();
        List<String> plain = names(numbers.stream().filter(column -> !isCode(column)));
        return plain.isEmpty() ? names(numbers.stream()) : plain;
    }

    /** The measurement to analyse, as a list for a filter. */
    public List<String> mainMeasurement() {
        return firstMeasurement().stream().toList();
    }

    public Optional<String> firstMeasurement() {
        return decimalsFirst().findFirst();
    }

    public Optional<String> secondMeasurement() {
        return decimalsFirst().skip(1).findFirst();
    }

    /** The last measurement, as in KNIME's learners. */
    public Optional<String> response() {
        return measurements().stream().reduce((earlier, later) -> later);
    }

    /** The other measurements; without any, the groups or a counter such as the year. */
    public List<String> predictors() {
        Set<String> others = new HashSet<>(measurements());
        response().ifPresent(others::remove);
        // A duration would enter the model as a factor.
        List<String> numbers = names(columns.stream()
                .filter(column -> others.contains(column.getName()) && !ColumnTypes.isDuration(column)));
        List<String> counters = names(columns.stream().filter(ColumnGuess::isCounter));
        return Stream.of(numbers, groupings(), counters)
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A column with a few labels. */
    public Optional<String> grouping() {
        return groupings().stream().findFirst();
    }

    /** A column of categories to set against the groups, as a list for a filter. */
    public List<String> categoriesBeside(String group) {
        return groupings().stream().filter(name -> !name.equals(group)).reduce((earlier, later) -> later).stream()
                .toList();
    }

    public boolean includesNumbers(ColumnFilter filter) {
        return included(filter).anyMatch(ColumnTypes::isNumeric);
    }

    /** Text, or whole numbers as few as those of a rating. */
    public boolean includesCategories(ColumnFilter filter) {
        return included(filter).anyMatch(column -> !ColumnTypes.isNumeric(column) || hasFewValues(column));
    }

    private Stream<DataColumnSpec> included(ColumnFilter filter) {
        Set<String> names = Set.of(filter.filter(columns));
        return columns.stream().filter(column -> names.contains(column.getName()));
    }

    /** A column that names subjects. */
    public Optional<String> identifier() {
        return named(ID).filter(name -> !grouping().equals(Optional.of(name)));
    }

    /** The columns that can name blocks or items: text, and whole numbers that count, code or precede the measurement. */
    private List<String> keys() {
        Optional<String> analysed = firstMeasurement();
        Set<String> before = Set.copyOf(
                names(columns.stream().takeWhile(column -> !analysed.equals(Optional.of(column.getName())))));
        return names(columns.stream()
                .filter(column -> !analysed.equals(Optional.of(column.getName())))
                .filter(column -> !ColumnTypes.isNumeric(column)
                        || (isWhole(column)
                                && (!isMeasured(column) || isCode(column) || before.contains(column.getName()))))
                // Two labels are more often a treatment or a trait.
                .sorted(Comparator.comparing((DataColumnSpec column) ->
                                ColumnLabels.inDomain(column).size() == 2)
                        .thenComparing(ColumnTypes::isNumeric)));
    }

    /** Whether the measurements stand side by side, where a long table would have this many keys. */
    public boolean looksWide(int keysIfLong) {
        int measured = measurements().size();
        return measured > MOST_IN_A_LONG_TABLE || (measured > 1 && keys().size() < keysIfLong);
    }

    public Optional<String> firstKey() {
        return keys().stream().findFirst();
    }

    public Optional<String> secondKey() {
        return keys().stream().skip(1).findFirst();
    }

    public Optional<String> stdError() {
        return named(STD_ERROR).filter(measurements()::contains);
    }

    /** The measurement that a standard error belongs to. */
    public Optional<String> estimate() {
        return decimalsFirst().filter(name -> !isNamed(name, STD_ERROR)).findFirst();
    }

    public Optional<String> successes() {
        return named(SUCCESSES).filter(measurements()::contains);
    }

    public Optional<String> trials() {
        return named(TRIALS).filter(measurements()::contains);
    }

    private List<String> groupings() {
        Set<String> measured = Set.copyOf(measurements());
        return names(columns.stream()
                .filter(column -> !measured.contains(column.getName()) && !isNamed(column.getName(), ID))
                .filter(column -> isCode(column) || (!ColumnTypes.isNumeric(column) && hasFewValues(column)))
                .sorted(Comparator.comparing((DataColumnSpec column) -> !isNamed(column.getName(), GROUP))
                        .thenComparing(ColumnTypes::isNumeric)));
    }

    private Stream<String> decimalsFirst() {
        Set<String> measured = Set.copyOf(measurements());
        return columns.stream()
                .filter(column -> measured.contains(column.getName()))
                .sorted(Comparator.comparing(ColumnGuess::isWhole))
                .map(DataColumnSpec::getName);
    }

    private Optional<String> named(Pattern words) {
        return columns.stream()
                .map(DataColumnSpec::getName)
                .filter(name -> isNamed(name, words))
                .findFirst();
    }

    private static boolean isMeasured(DataColumnSpec column) {
        return ColumnTypes.isNumeric(column) && !isNamed(column.getName(), ID) && !isCounter(column);
    }

    private static boolean isCounter(DataColumnSpec column) {
        return isWhole(column) && isNamed(column.getName(), COUNTER);
    }

    private static boolean isCode(DataColumnSpec column) {
        int values = ColumnLabels.inDomain(column).size();
        return isWhole(column) && (values == 2 || (isNamed(column.getName(), GROUP) && values <= MOST_GROUPS));
    }

    private static boolean hasFewValues(DataColumnSpec column) {
        int values = ColumnLabels.inDomain(column).size();
        return values >= 2 && values <= MOST_GROUPS;
    }

    private static boolean isWhole(DataColumnSpec column) {
        return ColumnTypes.of(column).equals(Optional.of(ColumnType.INTEGER));
    }

    private static List<String> names(Stream<DataColumnSpec> columns) {
        return columns.map(DataColumnSpec::getName).toList();
    }

    /** By the name's last word: "patientId" and "Order no." are IDs, but "Number of visits" is none. */
    private static boolean isNamed(String name, Pattern words) {
        String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+", " ");
        return words.matcher(spaced.strip().toLowerCase(Locale.ROOT)).find();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(^| )(" + alternatives + ")$");
    }
}
