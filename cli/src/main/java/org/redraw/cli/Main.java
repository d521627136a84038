package org.redraw.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command line, and turns failures into a line and an exit status. */
public final class Main {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;

    /** Set by bin/redraw: Java cannot tell that the output is a terminal unless the input is one too. */
    private static final String TERMINAL = "redraw.terminal";

    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // bin/redraw sets jdk.console, so that every JDK gives a pipe no console.
    public static void main(String[] arguments) {
        // Every flag is read as text, so picocli need not load the classes of dates, paths and databases.
        System.setProperty("picocli.converters.excludes", ".*");
        Console console = System.console();
        // Files and pipes get UTF-8 in every locale.
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        Streams streams = new Streams(
                System.in,
                writer(FileDescriptor.out, charset),
                writer(FileDescriptor.err, charset),
                console != null,
                console != null || Boolean.getBoolean(TERMINAL));
        System.exit(run(List.of(arguments), streams));
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
    }

    static int run(List<String> arguments, Streams streams) {
        try {
            dispatch(arguments, streams);
            boolean cutShort = streams.out().checkError();
            // A pipe closes when a reader such as head has seen enough, which needs no message.
            if (cutShort && Files.isRegularFile(Path.of("/dev/stdout"))) {
                streams.tell("Cannot write all of the standard output. Is the disk full?");
            }
            return cutShort ? FAILURE : SUCCESS;
        } catch (ParameterException e) {
            streams.tell(explained(e));
            return BAD_INPUT;
        } catch (InputException | InvalidPathException | IOException e) {
            streams.tell(JavaOptions.explained(String.valueOf(e.getMessage())));
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            streams.tell(JavaOptions.explained(
                    "Java's memory ran out. Use fewer columns or labels, or give Java more memory with -Xmx."));
            return BAD_INPUT;
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    private static void dispatch(List<String> typed, Streams streams) throws IOException {
        List<String> arguments = typed.isEmpty() || !typed.get(0).equals("help") ? typed : asHelpFlag(typed);
        List<Analysis> analyses = Analyses.all();
        CommandLine syntax = Syntax.of(analyses, arguments).setOut(streams.out());
        ParseResult parsed = syntax.parseArgs(arguments.toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        ParseResult command = parsed.subcommand();
        if (command == null) {
            throw new ParameterException(syntax, "Give a command and a file");
        }
        refuseRepeats(command);
        for (Analysis analysis : analyses) {
            if (analysis.command().equals(command.commandSpec().name())) {
                new Command(analysis, command, streams).run();
            }
        }
    }

    /** Within the sections of the help, picocli would let the last one win. */
    private static void refuseRepeats(ParseResult command) {
        Set<String> seen = new HashSet<>();
        for (OptionSpec flag : command.matchedOptions()) {
            if (!seen.add(flag.longestName())) {
                throw new InputException("Give " + flag.longestName() + " only once; a list is comma-separated.");
            }
        }
    }

    private static List<String> asHelpFlag(List<String> helpCommand) {
        return helpCommand.size() > 1 ? List.of(helpCommand.get(1), "--help") : List.of("--help");
    }

    private static String explained(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String help = " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            String message = String.valueOf(mistake.getMessage());
            return Character.toUpperCase(message.charAt(0)) + message.substring(1) + "." + help;
        }
        String word = unmatched.getUnmatched().get(0);
        if (command.getParent() == null) {
            return "There is no command '" + word + "'. Choose from "
                    + String.join(", ", command.getSubcommands().keySet()) + ".";
        }
        if (!word.startsWith("-")) {
            return "'" + word + "' is one argument too many. Give one file, and lists with commas but no spaces."
                    + help;
        }
        String flag = word.replaceFirst("=.*", "");
        List<String> others = Analyses.all().stream()
                .filter(analysis -> analysis.options().stream().anyMatch(option -> flag.equals("--" + option.key())))
                .map(Analysis::command)
                .toList();
        String guess = others.isEmpty()
                ? Spelling.nearest(flag, command.getCommandSpec().optionsMap().keySet())
                        .map(near -> " Did you mean " + near + "?")
                        .orElse("")
                : " It applies to " + String.join(", ", others) + ".";
        return "'" + command.getCommandName() + "' has no option " + word + "." + guess + help;
    }
}
