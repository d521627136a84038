package org.redraw.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Guesses the flag that a mistyped one was meant to be. */
final class Spelling {
    private static final double LEAST_LIKENESS = 0.5;

    private Spelling() {}

    static Optional<String> nearest(String typed, Collection<String> flags) {
        return flags.stream()
                .filter(flag -> likeness(typed, flag) >= LEAST_LIKENESS)
                .max(Comparator.comparingDouble(flag -> likeness(typed, flag)));
    }

    /** Dice's coefficient on pairs of letters. */
    private static double likeness(String first, String second) {
        Set<String> common = pairs(first);
        int total = common.size() + pairs(second).size();
        common.retainAll(pairs(second));
        return 2.0 * common.size() / total;
    }

    private static Set<String> pairs(String flag) {
        String word = " " + flag.replace("-", "").toLowerCase(Locale.ROOT) + " ";
        Set<String> pairs = new HashSet<>();
        for (int i = 0; i + 2 <= word.length(); i++) {
            pairs.add(word.substring(i, i + 2));
        }
        return pairs;
    }
}
