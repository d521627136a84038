package org.redraw.cli.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.RowSource;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** An analysis with its input. A file has no types, so a column's role decides whether 007 is a label or a number. */
public record Binding(Plan plan, RowSource rows, Settings settings, TableSpec spec) {
    /** These options take text too, with another meaning, so a stray word must not turn their column into text. */
    private static final Set<String> MEASUREMENTS = Set.of("columns", "predictors", "response");

    private static final Set<String> HEADINGS = Set.of("Group", "Term", "Statistic");

    public static Binding of(Sheet sheet, Analysis analysis, Settings typed) {
        Settings settings = typed;
        Set<String> named = new LinkedHashSet<>();
        List<String> mayBeLabels = new ArrayList<>();
        for (Option<?> option : typed.changed()) {
            if (option.domain().namesColumns()) {
                List<String> names =
                        names(typed.get(option)).stream().map(sheet::resolve).toList();
                settings = settings.withText(option, typed.get(option) instanceof List ? listed(names) : names.get(0));
                named.addAll(names);
                mayBeLabels.addAll(MEASUREMENTS.contains(option.key()) ? List.of() : names);
            }
        }
        Planner planner = new Planner(analysis, settings, types(sheet, named));
        for (String name : mayBeLabels) {
            Planner asText = planner.with(name, ColumnType.TEXT);
            // Last, since it holds every distinct cell, and a column that has to be numbers can have millions.
            boolean wantsText = sheet.find(name)
                    .filter(column ->
                            column.apparentType().isNumeric() && asText.succeeds() && column.losesLabelsAsNumbers())
                    .isPresent();
            planner = wantsText ? asText : planner;
        }
        Plan plan = planner.planOrExplain(sheet, named);
        TableSpec spec = planner.spec(plan.inputColumns());
        return new Binding(plan, sheet.rows(spec), settings, spec);
    }

    /** Loads all rows. They can be read only once. */
    public Table load() {
        return rows.whole(Host.withThreads(1));
    }

    /** All columns of a second file. One that is text in the first table is text here too, so that keys match. */
    public static Table whole(Sheet sheet, TableSpec first) {
        Map<String, ColumnType> types = types(sheet, first.names());
        first.columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .forEach(column -> types.replace(column.name(), ColumnType.TEXT));
        return sheet.table(new TableSpec(types.entrySet().stream()
                .map(type -> new ColumnSpec(type.getKey(), type.getValue()))
                .toList()));
    }

    /** In Redraw's own tables the headings are labels, whatever they look like. */
    private static Map<String, ColumnType> types(Sheet sheet, Collection<String> named) {
        Map<String, ColumnType> types = sheet.types(named);
        if (types.keySet().containsAll(HEADINGS)) {
            HEADINGS.forEach(name -> types.put(name, ColumnType.TEXT));
        }
        return types;
    }

    private static List<String> names(Object value) {
        List<?> items = value instanceof Optional<?> one ? one.stream().toList() : (List<?>) value;
        return items.stream().map(String::valueOf).toList();
    }

    private static String listed(List<String> names) {
        return names.stream().map(name -> name.replace(",", "\\,")).collect(Collectors.joining(","));
    }

    /** Tries an analysis on the columns' types. */
    private record Planner(Analysis analysis, Settings settings, Map<String, ColumnType> types) {
        Planner with(String name, ColumnType type) {
            Map<String, ColumnType> changed = new LinkedHashMap<>(types);
            changed.put(name, type);
            return new Planner(analysis, settings, changed);
        }

        TableSpec spec(List<String> names) {
            return new TableSpec(names.stream()
                    .map(name -> new ColumnSpec(name, types.getOrDefault(name, ColumnType.TEXT)))
                    .toList());
        }

        Plan plan() {
            return analysis.plan(spec(List.copyOf(types.keySet())), settings);
        }

        boolean succeeds() {
            try {
                plan();
                return true;
            } catch (InputException refusal) {
                return false;
            }
        }

        Plan planOrExplain(Sheet sheet, Set<String> named) {
            try {
                return plan();
            } catch (InputException refusal) {
                String message = String.valueOf(refusal.getMessage());
                throw named.stream()
                        .flatMap(name -> sheet.explain(name, message).stream())
                        .findFirst()
                        .map(explanation -> new InputException(message + " " + explanation, refusal))
                        .orElse(refusal);
            }
        }
    }
}
