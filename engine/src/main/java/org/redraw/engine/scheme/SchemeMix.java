package org.redraw.engine.scheme;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Factor;

/** The probability with which each replicate takes each one-way scheme; a plain scheme has all of it. */
public record SchemeMix(List<Part> parts) {
    /** Thirds can be typed to three decimals. */
    private static final double SLACK = 0.0011;

    public record Part(OneWayScheme scheme, double probability) {}

    public static SchemeMix of(OneWayScheme scheme) {
        return new SchemeMix(List.of(new Part(scheme, 1)));
    }

    public static SchemeMix of(Settings settings) {
        OneWayScheme scheme = settings.get(OneWayOptions.SCHEME);

        if (scheme != OneWayScheme.COMPOSITE) {
            return of(scheme);
        }
        List<Part> parts = settings.get(OneWayOptions.PROBABILITIES).stream()
                .map(SchemeMix::parse)
                .toList();
        if (parts.stream().map(Part::scheme).distinct().count() < parts.size()) {
            throw refusal("names a scheme twice");
        }
        double total = parts.stream().mapToDouble(Part::probability).sum();
        if (Math.abs(total - 1) > SLACK) {
            throw refusal(parts.isEmpty() ? "is not set" : "adds up to " + Notes.rounded(total));
        }
        return new SchemeMix(parts.stream()
                .filter(part -> part.probability() > 0)
                .sorted(Comparator.comparing(Part::scheme))
                .map(part -> new Part(part.scheme(), part.probability() / total))
                .toList());
    }

    private static Part parse(String entry) {
        String[] halves = entry.split("=", -1);
        Optional<OneWayScheme> scheme = OneWayScheme.simple().stream()
                .filter(each -> each.word().equalsIgnoreCase(halves[0].strip()))
                .findFirst();
        Optional<Double> probability = Factor.asNumber(halves[halves.length - 1].strip())
                .map(BigDecimal::doubleValue)
                .filter(number -> number >= 0 && number <= 1);
        if (halves.length != 2 || scheme.isEmpty() || probability.isEmpty()) {
            throw refusal("holds '" + entry + "'");
        }
        return new Part(scheme.get(), probability.get());
    }

    private static InputException refusal(String fault) {
        return new InputException("Option " + OneWayOptions.PROBABILITIES + " " + fault + ". The composite scheme needs"
                + " probabilities that add up to 1, for any of group and I to VI, as in II=0.75,V=0.25.");
    }

    public OneWayScheme pick(UniformRandomProvider random) {
        double rest = parts.size() == 1 ? 0 : random.nextDouble();
        int index = 0;
        while (index < parts.size() - 1 && rest >= parts.get(index).probability()) {
            rest -= parts.get(index++).probability();
        }
        return parts.get(index).scheme();
    }

    public boolean isAmong(OneWayScheme... schemes) {
        return parts.stream().map(Part::scheme).allMatch(List.of(schemes)::contains);
    }

    public boolean isComposite() {
        return parts.size() > 1;
    }

    /** All schemes have the same mean, so a composite's variance is the average of theirs. */
    public double average(ToDoubleFunction<OneWayScheme> quantity) {
        return parts.stream()
                .mapToDouble(part -> part.probability() * quantity.applyAsDouble(part.scheme()))
                .sum();
    }

    public String label() {
        return isComposite()
                ? parts.stream()
                        .map(part -> part.scheme().label() + " " + Notes.rounded(part.probability()))
                        .collect(Collectors.joining(", ", OneWayScheme.COMPOSITE.label() + " (", ")"))
                : parts.get(0).scheme().label();
    }
}
