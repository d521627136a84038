package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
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
 */
public record Comparison(List<Integer> codes, String name, String words) {
    public static final Comparison NONE = new Comparison(List.of(), "", "");

    /** How many samples an analysis can compare at once. */
    public enum Arity {
        TWO,
        ANY
    }

    /** Each sample against the reference if there is one; else all of them in the order of their labels. */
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
        boolean ratio = settings.get(StatisticOptions.CONTRAST) == Contrast.RATIO;
        String operator = ratio ? " / " : " - ";
        if (reference.isPresent() || codes.size() == 2) {
            int second = reference.orElse(codes.get(1));
            return codes.stream()
                    .filter(code -> code != second)
                    .map(code -> new Comparison(
                            List.of(code, second),
                            samples.labels().get(code)
                                    + operator
                                    + samples.labels().get(second),
                            spoken(samples, code) + (ratio ? " over " : " minus ") + spoken(samples, second)))
                    .toList();
        }
        if (arity == Arity.TWO) {
            throw new InputException(
                    found + ", but these settings compare two. Name two in option " + StatisticOptions.LABELS
                            + ", or set option " + StatisticOptions.REFERENCE + " to compare each with one.");
        }
        return List.of(new Comparison(codes, Notes.some(labels), Notes.some(labels)));
    }

    /** "1 minus 2" would read as arithmetic. */
    private static String spoken(Factor samples, int code) {
        String label = samples.labels().get(code);
        return label.chars().noneMatch(Character::isLetter) ? samples.name() + " " + label : label;
    }
}
