package org.redraw.spark;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Run;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.TableSpec;

/** A command with its options and its columns, as text that every executor turns into the same plan. */
final class Request implements Serializable {
    private static final long serialVersionUID = 1L;

    /** These options take text too, with another meaning. */
    private static final Set<String> MEASUREMENTS = Set.of("columns", "with", "predictors", "response");

    private final String command;
    private final Map<String, String> options;

    /** All of the Dataset's, since even those that are not read can bear on a plan. */
    private final Map<String, ColumnType> types;

    /** A column's name is taken in either letter case, unless that is ambiguous. */
    Request(String command, Map<String, String> options, Map<String, ColumnType> types) {
        this.command = command;
        this.options = new LinkedHashMap<>(options);
        this.types = new LinkedHashMap<>(types);
        this.options.replaceAll((key, text) -> {
            Option<?> option = Flags.option(analysis(), key);
            if (!option.domain().namesColumns()) {
                return text;
            }
            boolean list = option.defaultValue() instanceof List;
            return names(option.parse(text)).stream()
                    .map(name -> resolve(name, types.keySet()))
                    .map(name -> list ? name.replace(",", "\\,") : name)
                    .collect(Collectors.joining(","));
        });
    }

    static String resolve(String name, Collection<String> known) {
        List<String> alike = known.stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    private static List<String> names(Object value) {
        List<?> items = value instanceof Optional<?> one ? one.stream().toList() : (List<?>) value;
        return items.stream().map(String::valueOf).toList();
    }

    <T> Request with(Option<T> option, T value) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.compute(
                option.key(),
                (key, old) -> value.equals(option.defaultValue())
                        ? null
                        : option.domain().format(value));
        return new Request(command, changed, types);
    }

    /** The same with a column as text, if an option names it for its labels and the analysis takes it so. */
    Request withLabels(String column) {
        Map<String, ColumnType> changed = new LinkedHashMap<>(types);
        changed.put(column, ColumnType.TEXT);
        Request asText = new Request(command, options, changed);
        try {
            asText.plan();
            return labelColumns().contains(column) ? asText : this;
        } catch (InputException refusal) {
            return this;
        }
    }

    /** All tasks have to draw from one seed. */
    Request seeded() {
        boolean draws = analysis().options().contains(RunOptions.SEED)
                && analysis().applicability().of(RunOptions.SEED).holds(settings());
        return draws ? with(RunOptions.SEED, Optional.of(Run.seedOf(settings()))) : this;
    }

    /** The first replicate is counted from 1. */
    Request shard(int first, int count) {
        return with(RunOptions.FIRST_REPLICATE, Optional.of(first))
                .with(RunOptions.REPLICATES, count)
                .with(RunOptions.REPLICATES_TABLE, true);
    }

    Analysis analysis() {
        return Flags.analysis(command);
    }

    Settings settings() {
        Analysis analysis = analysis();
        Settings settings = Settings.defaults();
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = settings.withText(Flags.option(analysis, option.getKey()), option.getValue());
        }
        return settings;
    }

    Plan plan() {
        return analysis().plan(spec(List.copyOf(types.keySet())), settings());
    }

    TableSpec spec(List<String> columns) {
        return new TableSpec(columns.stream()
                .map(name -> new ColumnSpec(name, Objects.requireNonNull(types.get(name))))
                .toList());
    }

    List<String> groupColumns() {
        return settings().get(RunOptions.GROUP);
    }

    /** An option's value as the engine would write it; empty if it is not given. */
    Optional<String> text(String key) {
        return Optional.of(key).filter(options::containsKey).map(given -> format(Flags.option(analysis(), key)));
    }

    private <T> String format(Option<T> option) {
        return option.domain().format(settings().get(option));
    }

    /** Those that the options with these keys name. */
    Set<String> columnsOf(Predicate<String> keys) {
        Settings settings = settings();
        return settings.changed().stream()
                .filter(option -> option.domain().namesColumns() && keys.test(option.key()))
                .flatMap(option -> names(settings.get(option)).stream())
                .collect(Collectors.toSet());
    }

    /** Those whose numbers may stand for labels. */
    Set<String> labelColumns() {
        return columnsOf(key -> !MEASUREMENTS.contains(key));
    }
}
