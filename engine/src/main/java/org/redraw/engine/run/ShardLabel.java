package org.redraw.engine.run;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.table.ColumnSpec;

/**
 * What a shard says about itself, in one cell of its Replicates table.
 *
 * @param options by key, as the command line writes them; only those that all shards have to share
 * @param data the fingerprint of the columns that the analysis read
 * @param first counted from 1
 * @param checksum the sum of each recorded row's {@link #check}
 */
public record ShardLabel(String command, Map<String, String> options, String data, int first, int last, long checksum) {
    public static final ColumnSpec SERIES = Fields.text("Series");
    public static final ColumnSpec SHARD = Fields.text("Shard");

    /** They change no replicate and no number of the summary, but for the number of replicates. */
    private static final Set<Option<?>> OWN_OPTIONS = Set.of(
            RunOptions.REPLICATES,
            RunOptions.FIRST_REPLICATE,
            RunOptions.SUMMARY,
            RunOptions.REPLICATES_TABLE,
            RunOptions.REPLICATES_TABLE_LIMIT);

    private static final Pattern FORM = Pattern.compile(
            "([a-z-]+) replicates=(\\d{1,10})-(\\d{1,10}) data=(\\w+) checksum=(\\p{XDigit}{1,16}) (\\S.*)");

    static ShardLabel of(String command, Settings settings, Fingerprint data) {
        Map<String, String> options = new TreeMap<>();
        settings.changed().stream()
                .filter(option -> !OWN_OPTIONS.contains(option))
                .forEach(option -> options.put(option.key(), format(option, settings)));
        int first = settings.get(RunOptions.FIRST_REPLICATE).orElseThrow();
        return new ShardLabel(command, options, data.text(), first, first - 1 + settings.get(RunOptions.REPLICATES), 0);
    }

    private static <T> String format(Option<T> option, Settings settings) {
        return option.domain().format(settings.get(option));
    }

    public static ShardLabel parse(String text) {
        Matcher parts = FORM.matcher(text);
        try {
            if (!parts.matches()) {
                throw new IllegalArgumentException(text);
            }
            Map<String, String> options = new TreeMap<>();
            for (String pair : parts.group(6).split(" ", -1)) {
                int sign = pair.indexOf('=');
                options.put(
                        pair.substring(0, sign), URLDecoder.decode(pair.substring(sign + 1), StandardCharsets.UTF_8));
            }
            return new ShardLabel(
                    parts.group(1),
                    options,
                    parts.group(4),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    Long.parseUnsignedLong(parts.group(5), 16));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new InputException(
                    "Column 'Shard' holds '" + text + "', which describes no shard. Pass on the shards'"
                            + " Replicates tables unchanged.",
                    damaged);
        }
    }

    String text(long sum) {
        return command + " replicates=" + first + "-" + last + " data=" + data + " checksum=" + Long.toHexString(sum)
                + options.entrySet().stream()
                        .map(option -> " " + option.getKey() + "="
                                + URLEncoder.encode(option.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining());
    }

    public static long check(String series, long replicate, double value, double error) {
        return Fingerprint.EMPTY
                .with(series)
                .with(replicate)
                .withReal(value)
                .withReal(error)
                .bits();
    }

    /** Names each series of a run after its result, so that the name is the same in every shard and in their merge. */
    public Function<Heading, String> seriesNames() {
        Fingerprint run = Fingerprint.EMPTY
                .with(command)
                .with(new TreeMap<>(options).toString())
                .with(data);
        Map<List<String>, Integer> uses = new HashMap<>();
        return heading -> run.with(heading.group())
                .with(heading.term())
                .with(heading.statistic())
                .with(uses.merge(List.of(heading.group(), heading.term(), heading.statistic()), 1, Integer::sum))
                .text();
    }

    public String range() {
        return first + " to " + last;
    }
}
