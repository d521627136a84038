package org.redraw.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;

/** Turns the words of a command line into options by their keys. The engine parses and checks their values. */
final class Flags {
    static final String SPLIT = "split";
    static final String ROW_ID = "row-id";

    private Flags() {}

    static Analysis analysis(String command) {
        return Analyses.all().stream()
                .filter(each -> each.command().equals(command))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no command '" + command + "'. Choose from "
                        + Analyses.all().stream().map(Analysis::command).collect(Collectors.joining(", ")) + "."));
    }

    static Option<?> option(Analysis analysis, String key) {
        return analysis.options().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("On Spark, '" + analysis.command() + "' has no option --" + key
                        + ". See 'redraw " + analysis.command() + " --help' and docs/spark.md."));
    }

    /** Refuses any word that is neither a flag nor its value. */
    static Map<String, String> parse(String command, List<String> words) {
        List<String> others = new ArrayList<>();
        Map<String, String> options = parse(command, words, others);
        if (!others.isEmpty()) {
            throw tooMany(others.get(0));
        }
        return options;
    }

    static InputException tooMany(String word) {
        return new InputException(
                "'" + word
                        + "' is one argument too many. Give each flag and each value as a word of its own, and lists with commas but no spaces.");
    }

    /** Adds the words that are neither to the list. */
    static Map<String, String> parse(String command, List<String> words, List<String> others) {
        Set<String> switches = analysis(command).options().stream()
                .filter(option -> option.defaultValue() instanceof Boolean)
                .map(Option::key)
                .collect(Collectors.toSet());
        Map<String, String> options = new LinkedHashMap<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (!word.startsWith("--")) {
                others.add(word);
                continue;
            }
            Map.Entry<String, String> option = read(word.substring(2), rest, switches);
            if (options.put(option.getKey(), option.getValue()) != null) {
                throw new InputException("Give --" + option.getKey() + " only once; a list is comma-separated.");
            }
        }
        return options;
    }

    private static Map.Entry<String, String> read(String flag, Deque<String> rest, Set<String> switches) {
        int sign = flag.indexOf('=');
        if (sign >= 0) {
            return Map.entry(flag.substring(0, sign), flag.substring(sign + 1));
        }
        if (flag.startsWith("no-") && switches.contains(flag.substring(3))) {
            return Map.entry(flag.substring(3), "false");
        }
        String next = rest.peek();
        if (switches.contains(flag) && (next == null || !next.matches("(?i)true|false"))) {
            return Map.entry(flag, "true");
        }
        if (next == null || next.startsWith("--")) {
            throw new InputException("The flag --" + flag + " needs a value.");
        }
        return Map.entry(flag, rest.remove());
    }
}
