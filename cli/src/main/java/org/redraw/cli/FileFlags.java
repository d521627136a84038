package org.redraw.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.redraw.cli.read.DecimalMark;
import org.redraw.cli.read.ReadOptions;
import org.redraw.cli.write.Csv;
import org.redraw.engine.InputException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flags that every command has beside its analysis' options: how to read the file, and where results go. */
final class FileFlags {
    static final String NEW_ROWS = "--new-rows";

    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ');

    private final ParseResult parsed;

    FileFlags(ParseResult parsed) {
        this.parsed = parsed;
    }

    static List<OptionSpec> running() {
        return List.of(
                flag("--out", "DIR", "Also write every table as CSV, and report.html, into this folder."),
                flag("--format", "text|csv", "How the summary is printed; csv has every digit. Default: text."),
                flag(
                        "--excel",
                        "point|comma",
                        "Write CSV that Excel opens whole; name the decimal mark that your Excel uses."),
                flag("--threads", "N", "How many threads work; the result does not depend on it. Default: all cores."));
    }

    static List<OptionSpec> predicting() {
        return List.of(
                flag(
                        NEW_ROWS,
                        "FILE",
                        "Rows to predict, with confidence and prediction intervals. --out writes them to new-predictions.csv."));
    }

    static List<OptionSpec> reading() {
        return List.of(
                flag("--row-id", "COLUMN", "The column that names the rows. Without it they are Row0, Row1 and so on."),
                flag("--text", "COLUMN,...", "Read these columns as labels, though they look like numbers."),
                flag(
                        "--na",
                        "TEXT,...",
                        "The cells that mean a missing value, in place of NA, N/A, NaN and the like."
                                + " An empty cell always does."),
                flag("--separator", "CHAR", "What parts the cells: comma, semicolon, tab, space or any one character."),
                flag("--decimal", "point|comma", "The decimal mark; the other one may set off thousands."),
                flag(
                        "--encoding",
                        "NAME",
                        "The encoding of a file that is not UTF-8, UTF-16 or windows-1252, such as GBK."),
                flag(
                        "--header-line",
                        "N",
                        "The line with the columns' names. With 0 they are Column1, Column2 and so on."),
                flag("--first-line", "N", "The first line of data, to leave out further header rows."),
                flag("--last-line", "N", "The last line to read, to leave out totals or footnotes."));
    }

    static OptionSpec flag(String name, String placeholder, String description) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(placeholder)
                .description(description)
                .build();
    }

    Optional<String> out() {
        Optional<String> folder = text("--out");
        if (folder.filter(String::isEmpty).isPresent()) {
            throw refusal("--out", "a folder", "");
        }
        return folder;
    }

    boolean printsCsv() {
        return choice("--format", "text", "csv").equals(Optional.of("csv"));
    }

    Csv csv() {
        return choice("--excel", "point", "comma")
                .map(mark -> mark.equals("point") ? Csv.EXCEL_POINT : Csv.EXCEL_COMMA)
                .orElse(Csv.PLAIN);
    }

    int threads() {
        return whole("--threads", 1).orElseGet(Runtime.getRuntime()::availableProcessors);
    }

    ReadOptions readOptions() {
        return new ReadOptions(
                text("--encoding").map(FileFlags::charset),
                text("--separator").map(FileFlags::separator),
                choice("--decimal", "point", "comma").map(word -> DecimalMark.valueOf(word.toUpperCase(Locale.ROOT))),
                whole("--header-line", 0),
                whole("--first-line", 1),
                whole("--last-line", 1),
                list("--na"),
                list("--text").orElse(List.of()),
                text("--row-id"));
    }

    Optional<String> text(String flag) {
        return Optional.ofNullable(parsed.matchedOption(flag)).map(OptionSpec::getValue);
    }

    private Optional<List<String>> list(String flag) {
        return text(flag)
                .map(text -> Arrays.stream(text.split("(?<!\\\\),", -1))
                        .map(item -> item.strip().replace("\\,", ","))
                        .toList());
    }

    private Optional<String> choice(String flag, String... words) {
        return text(flag)
                .map(text -> Arrays.stream(words)
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> refusal(flag, String.join(" or ", words), text)));
    }

    private Optional<Integer> whole(String flag, int least) {
        return text(flag).map(text -> {
            if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
                throw refusal(flag, "a whole number of at least " + least, text);
            }
            return Integer.parseInt(text);
        });
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw refusal("--encoding", "the name of an encoding, such as windows-1252, GBK or Shift_JIS", name);
        }
    }

    private static char separator(String text) {
        Character named = SEPARATORS.get(text.toLowerCase(Locale.ROOT));
        if (named == null && !text.matches("[^\"\\r\\n\\x{10000}-\\x{10ffff}]")) {
            throw refusal(
                    "--separator", "comma, semicolon, tab, space or one character other than a quotation mark", text);
        }
        return named == null ? text.charAt(0) : named;
    }

    private static InputException refusal(String flag, String wanted, String given) {
        return new InputException(flag + " must be " + wanted + ", not '" + given + "'.");
    }
}
