package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Notes;

/**
 * The samples that one result compares, in order.
 *
 * @param codes of the samples column; none for a single sample
 * @param words the name as a sentence has it: "ctrl minus trt2"
 * @param pooled whether all codes but the first make one sample, the rest
 */
public record Comparison(List<Integer> codes, String name, String words, boolean pooled) {
    public static final Comparison NONE = new Comparison(List.of(), "", "");

    private static final int MOST_FOR_ALL_PAIRS = 100;

    public Comparison(List<Integer> codes, String name, String words) {
        this(codes, name, words, false);
    }

    /** How many samples an analysis can compare at once. */
    public enum Arity {
        TWO,
        ANY
    }

    /** The family that the settings ask for; else each sample against the reference, or all of them at once. */
    static List<Comparison> of(Factor samples, Settings settings, Arity arity) {
        return of(samples, StatisticOptions.SAMPLES, settings, arity);
    }

    /** As above, for a column that another option names. */
    public static List<Comparison> of(Factor samples, Option<?> role, Settings settings, Arity arity) {
        List<String> chosen = settings.get(StatisticOptions.LABELS);
        Optional<Integer> reference =
                settings.get(StatisticOptions.REFERENCE).map(label -> samples.find(label, StatisticOptions.REFERENCE));
        Stream<Integer> listed = chosen.isEmpty()
                ? IntStream.range(0, samples.labels().size()).boxed()
                : chosen.stream().map(label -> samples.find(label, StatisticOptions.LABELS));
        List<Integer> codes =
                Stream.concat(listed, reference.stream()).distinct().sorted().toList();
        List<String> labels = codes.stream().map(samples.labels()::get).toList();
        String found = "Column '" + samples.name() + "' gives " + Notes.count(codes.size(), "sample")
                + (labels.isEmpty() ? "" : " (" + Notes.some(labels) + ")");
        if (codes.size() < 2) {
            throw new InputException(found + ", but a comparison needs two. Check options " + role + " and "
                    + StatisticOptions.LABELS + ".");
        }
        Contrast contrast = settings.get(StatisticOptions.CONTRAST);
        Comparisons family = settings.get(StatisticOptions.COMPARISONS);
        if (family == Comparisons.AGAINST_REFERENCE && reference.isEmpty()) {
            throw new InputException("The comparisons 'against-reference' need a sample to compare with. Set option "
                    + StatisticOptions.REFERENCE + ".");
        }
        if (reference.isPresent() || codes.size() == 2) {
            int second = reference.orElse(codes.get(1));
            return codes.stream()
                    .filter(code -> code != second)
                    .map(code -> ofTwo(samples, code, second, contrast))
                    .toList();
        }
        if (family == Comparisons.ALL_PAIRS) {
            return allPairs(samples, codes, contrast);
        }
        if (family == Comparisons.AGAINST_REST) {
            return codes.stream()
                    .map(code -> againstRest(samples, code, codes, contrast))
                    .toList();
        }
        if (arity == Arity.TWO) {
            throw new InputException(found + ", but these settings compare two. Name two in option "
                    + StatisticOptions.LABELS + ", or set option " + StatisticOptions.REFERENCE
                    + " to compare each with one"
                    + (role == StatisticOptions.SAMPLES
                            ? ", or option " + StatisticOptions.COMPARISONS + " to 'all-pairs' or 'against-rest'."
                            : "."));
        }
        return List.of(new Comparison(codes, Notes.some(labels), Notes.some(labels)));
    }

    /** How many samples the values of a result have. */
    public int samples() {
        return pooled ? 2 : Math.max(1, codes.size());
    }

    private static List<Comparison> allPairs(Factor samples, List<Integer> codes, Contrast contrast) {
        if (codes.size() > MOST_FOR_ALL_PAIRS) {
            throw new InputException("Column '" + samples.name() + "' gives " + codes.size()
                    + " samples, but all pairs are compared of at most " + MOST_FOR_ALL_PAIRS
                    + ". Name fewer in option "
                    + StatisticOptions.LABELS + ", or compare each 'against-rest'.");
        }
        return codes.stream()
                .flatMap(first -> codes.stream()
                        .filter(second -> second > first)
                        .map(second -> ofTwo(samples, first, second, contrast)))
                .toList();
    }

    private static Comparison ofTwo(Factor samples, int first, int second, Contrast contrast) {
        return new Comparison(
                List.of(first, second),
                name(samples.labels().get(first), samples.labels().get(second), contrast),
                spoken(samples, first) + joint(contrast) + spoken(samples, second));
    }

    private static Comparison againstRest(Factor samples, int first, List<Integer> codes, Contrast contrast) {
        return new Comparison(
                Stream.concat(Stream.of(first), codes.stream().filter(code -> code != first))
                        .toList(),
                name(samples.labels().get(first), "rest", contrast),
                spoken(samples, first) + joint(contrast) + "the rest",
                true);
    }

    private static String name(String first, String second, Contrast contrast) {
        return switch (contrast) {
            case DIFFERENCE, STANDARDIZED -> first + " - " + second;
            case RATIO, ODDS_RATIO -> first + " / " + second;
            case RELATIVE_CHANGE -> first + " / " + second + " - 1";
            case SUPERIORITY -> first + " > " + second;
        };
    }

    private static String joint(Contrast contrast) {
        return switch (contrast) {
            case DIFFERENCE, STANDARDIZED -> " minus ";
            case RATIO, ODDS_RATIO -> " over ";
            case RELATIVE_CHANGE -> " against ";
            case SUPERIORITY -> " above ";
        };
    }

    /** "1 minus 2" would read as arithmetic. */
    private static String spoken(Factor samples, int code) {
        String label = samples.labels().get(code);
        return label.chars().noneMatch(Character::isLetter) ? samples.name() + " " + label : label;
    }
}
