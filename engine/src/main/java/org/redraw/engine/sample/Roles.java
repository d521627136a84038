package org.redraw.engine.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.redraw.engine.InputException;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Checks the columns that options name against the table's spec, and collects them. */
public final class Roles {
    static final String OTHER_COLUMN = "choose another column";

    private static final Pattern TIME =
            Pattern.compile("(?i)(^|[^a-z])(year|quarter|month|week|day|date|datetime|timestamp|period)$");

    private final TableSpec spec;
    private final Settings settings;
    private final Map<String, List<Option<?>>> taken = new LinkedHashMap<>();

    public Roles(TableSpec spec, Settings settings) {
        this.spec = spec;
        this.settings = settings;
    }

    /** A column of any type whose values label rows. */
    public Optional<String> label(Option<Optional<String>> option) {
        return settings.get(option).map(name -> take(name, option));
    }

    public List<String> labels(Option<List<String>> option) {
        return settings.get(option).stream().map(name -> take(name, option)).toList();
    }

    public Optional<String> numeric(Option<Optional<String>> option) {
        return label(option).map(name -> requireNumeric(name, option));
    }

    /** Numeric columns; a name that ends in a star, and is no column's, stands for all free ones that start so. */
    List<String> numericMatches(Option<List<String>> option) {
        List<String> names = new ArrayList<>();
        for (String name : settings.get(option)) {
            boolean pattern = name.endsWith("*") && spec.find(name).isEmpty();
            List<String> matches = spec.names().stream()
                    .filter(other -> pattern && other.startsWith(name.substring(0, name.length() - 1)))
                    .filter(other -> !taken.containsKey(other))
                    .toList();
            (matches.isEmpty() ? List.of(name) : matches)
                    .forEach(match -> names.add(requireNumeric(take(match, option), option)));
        }
        return names;
    }

    /** The listed columns, or else all numeric ones without a role so far. */
    public List<String> listedOrNumeric(Option<List<String>> option) {
        return listedOrFree(option, true);
    }

    /** The listed columns, or else all text columns without a role so far; if there are none, the numeric ones. */
    List<String> listedOrText(Option<List<String>> option) {
        return listedOrFree(
                option,
                spec.columns().stream()
                        .allMatch(column -> column.type().isNumeric() || taken.containsKey(column.name())));
    }

    private List<String> listedOrFree(Option<List<String>> option, boolean numeric) {
        if (!settings.get(option).isEmpty()) {
            return labels(option);
        }
        List<String> free = spec.columns().stream()
                .filter(column -> column.type().isNumeric() == numeric && !taken.containsKey(column.name()))
                .map(ColumnSpec::name)
                .toList();
        if (free.isEmpty()) {
            throw new InputException("The table has no numeric column left to analyse; its columns are "
                    + Notes.some(spec.names()) + ". Convert one to numbers, or set option " + option + ".");
        }
        free.forEach(name -> take(name, option));
        return free;
    }

    /** Whether a column's name, such as Year or order_date, suggests that the rows follow each other in time. */
    public boolean suggestsTime() {
        return spec.names().stream().anyMatch(TIME.asPredicate());
    }

    /** The columns of such a name that have no role. */
    public List<String> idleTimes() {
        return spec.names().stream()
                .filter(TIME.asPredicate())
                .filter(name -> !taken.containsKey(name))
                .toList();
    }

    public boolean isNumeric(String name) {
        return spec.find(name).orElseThrow().type().isNumeric();
    }

    public String requireNumeric(String name, Option<?> option) {
        return requireNumeric(name, option, OTHER_COLUMN);
    }

    /** The way out is a clause. */
    String requireNumeric(String name, Option<?> option, String way) {
        if (!isNumeric(name)) {
            throw new InputException("Column '" + name + "' is text, but option " + option
                    + " needs numbers. Convert it to numbers, or " + way + ".");
        }
        return name;
    }

    /** Every column that has a role, in the table's order. */
    public List<String> columns() {
        return spec.names().stream().filter(taken::containsKey).toList();
    }

    /** The same columns with their types. */
    public TableSpec spec() {
        return new TableSpec(spec.columns().stream()
                .filter(column -> taken.containsKey(column.name()))
                .toList());
    }

    boolean exists(String name) {
        return spec.find(name).isPresent();
    }

    /** The way out for a name that no column has. */
    String advice(String name) {
        return spec.names().stream()
                .filter(other -> other.strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .map(other -> "Did you mean '" + other + "'?")
                .orElse(
                        spec.names().isEmpty()
                                ? "It has no columns."
                                : "Choose from " + Notes.some(spec.names()) + ".");
    }

    /** Gives a column its role. */
    public String take(String name, Option<?> option) {
        if (!exists(name)) {
            throw new InputException("Option " + option + " names the column '" + name
                    + "', which the table does not have. " + advice(name));
        }
        List<Option<?>> roles = taken.computeIfAbsent(name, free -> new ArrayList<>());
        for (Option<?> earlier : roles) {
            if (!mayShare(earlier, option) && !mayShare(option, earlier)) {
                throw new InputException("Column '" + name + "' is named by both option " + earlier + " and option "
                        + option + ". Give it one role, or copy the column if it needs both.");
            }
        }
        roles.add(option);
        return name;
    }

    /** Results may be wanted by stratum, and a survey's strata may be what is compared or predicted. Each analysis has its own option of strata. */
    private boolean mayShare(Option<?> strata, Option<?> other) {
        boolean survey = settings.get(DesignOptions.SAMPLING_WEIGHTS).isPresent();
        return strata.key().equals(BootstrapOptions.STRATA.key())
                && (other == RunOptions.GROUP
                        || (survey && (other == StatisticOptions.SAMPLES || other == ScoreOptions.TRUTH)));
    }
}
