package org.redraw.cli;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Domain;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** An analysis' options as flags. The engine parses and checks their values. */
final class AnalysisFlags {
    private AnalysisFlags() {}

    static List<OptionSpec> of(Option<?> option) {
        String flag = "--" + option.key();
        OptionSpec.Builder spec = OptionSpec.builder(flag).description(help(option));
        if (!(option.defaultValue() instanceof Boolean)) {
            return List.of(
                    spec.type(String.class).paramLabel(placeholder(option)).build());
        }
        return List.of(
                spec.type(Boolean.class)
                        .arity("0..1")
                        .fallbackValue("true")
                        .paramLabel("true|false")
                        .build(),
                OptionSpec.builder(negation(option)).arity("0").hidden(true).build());
    }

    static Settings settings(Analysis analysis, ParseResult parsed) {
        Settings settings = Settings.defaults();
        for (Option<?> option : analysis.options()) {
            OptionSpec given = parsed.matchedOption("--" + option.key());
            boolean negated = parsed.hasMatchedOption(negation(option));
            if (given != null && negated) {
                throw new InputException("Give either --" + option.key() + " or " + negation(option) + ", not both.");
            }
            if (given != null || negated) {
                settings = settings.withText(
                        option,
                        given == null ? "false" : given.<Object>getValue().toString());
            }
        }
        return settings;
    }

    private static String negation(Option<?> option) {
        return "--no-" + option.key();
    }

    private static String placeholder(Option<?> option) {
        String one =
                switch (option.domain().kind()) {
                    case WHOLE_NUMBER -> "N";
                    case NUMBER -> "X";
                    case CHOICE -> "CHOICE";
                    case COLUMN -> "COLUMN";
                    case OTHER -> "VALUE";
                };
        return option.defaultValue() instanceof List ? one + ",..." : one;
    }

    /** The option's paragraph, and one for each of its choices. */
    private static <T> String[] help(Option<T> option) {
        Domain<T> domain = option.domain();
        StringBuilder help = new StringBuilder(option.description());
        if (domain.range().isPresent()) {
            String values = domain.description();
            help.append(' ')
                    .append(Character.toUpperCase(values.charAt(0)))
                    .append(values.substring(1))
                    .append('.');
        }
        String standard = domain.format(option.defaultValue());
        if (!standard.isEmpty()) {
            help.append(" Default: ").append(standard);
            help.append(standard.equals("true") ? "; " + negation(option) + " is short for false." : ".");
        }
        return Stream.concat(
                        Stream.of(help.toString()),
                        domain.choices().stream().map(choice -> choice.word() + ": " + choice.explanation()))
                .toArray(String[]::new);
    }
}
