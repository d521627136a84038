package org.redraw.cli;

import java.util.List;
import java.util.Objects;
import org.redraw.engine.Analysis;
import org.redraw.engine.Predicting;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.summarize.SummarizeReplicates;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, their flags and their help, made from what the analyses say about themselves. */
final class Syntax {
    private static final int HELP_WIDTH = 100;
    private static final int FLAG_WIDTH = 30;

    private Syntax() {}

    /** Only the command that the arguments name gets its flags, which keeps the start quick. */
    static CommandLine of(List<Analysis> analyses, List<String> arguments) {
        CommandSpec root = spec("redraw")
                .version("Redraw "
                        + Objects.requireNonNullElse(
                                Syntax.class.getPackage().getImplementationVersion(), "(unpackaged)"))
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .customSynopsis("redraw COMMAND FILE [OPTIONS]")
                .description("Bootstrap, jackknife, permutation and cross-validation methods on a CSV file.")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Example:",
                        "  redraw bootstrap data.csv --columns hours --statistic median --seed 1 --out results",
                        "",
                        "'redraw COMMAND --help' lists a command's options.");
        for (Analysis analysis : analyses) {
            CommandSpec command = spec(analysis.command());
            command.usageMessage().description(analysis.purpose().replace("%", "%%"));
            root.addSubcommand(
                    analysis.command(),
                    arguments.contains(analysis.command()) ? withFlags(command, analysis) : command);
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(FLAG_WIDTH);
    }

    private static CommandSpec spec(String name) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        spec.usageMessage().sortOptions(false);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static CommandSpec withFlags(CommandSpec command, Analysis analysis) {
        boolean several = analysis instanceof SummarizeReplicates;
        command.usageMessage()
                .customSynopsis("redraw " + analysis.command() + (several ? " FILE..." : " FILE") + " [OPTIONS]")
                .parameterListHeading("%n")
                .footer(
                        "",
                        "Lists are comma-separated, with \\, for a comma. Choices and columns match in either letter case.");
        command.addPositional(PositionalParamSpec.builder()
                .index(several ? "0..*" : "0")
                .arity(several ? "1..*" : "1")
                .required(true)
                .type(several ? String[].class : String.class)
                .paramLabel("FILE")
                .description("A CSV file with a header, or - for standard input.")
                .build());
        List<Option<?>> options = analysis.options();
        addSection(
                command,
                analysis.title(),
                flags(options.stream()
                        .filter(each -> !RunOptions.ALL.contains(each))
                        .toList()));
        addSection(
                command,
                "Every analysis",
                flags(options.stream().filter(RunOptions.ALL::contains).toList()));
        addSection(command, "Further files", several ? Summarizing.furtherFiles() : List.of());
        addSection(command, "Predicting", analysis instanceof Predicting ? FileFlags.predicting() : List.of());
        addSection(command, "Running", FileFlags.running());
        addSection(command, "Reading the file (separator, decimal mark and header are detected)", FileFlags.reading());
        return command;
    }

    private static List<OptionSpec> flags(List<Option<?>> options) {
        return options.stream()
                .flatMap(option -> AnalysisFlags.of(option).stream())
                .toList();
    }

    private static void addSection(CommandSpec command, String heading, List<OptionSpec> flags) {
        if (!flags.isEmpty()) {
            ArgGroupSpec.Builder section = ArgGroupSpec.builder()
                    .validate(false)
                    .exclusive(false)
                    .order(command.argGroups().size())
                    .heading("%n" + heading + ":%n");
            flags.forEach(section::addArg);
            command.addArgGroup(section.build());
        }
    }
}
