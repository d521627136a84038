package org.redraw.engine.sample;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads a text column as dates or times. One layout has to fit all of its cells. */
final class TimeText {
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final String CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?"
            + " ?(?<half>[ap]m)? ?(?:z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d){0,2})?(?:\\[.*\\])?";
    private static final Pattern WITH_CLOCK = Pattern.compile("(?:(?<date>.*?[^\\s,]),?(?:t|\\s+))??" + CLOCK);
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String SHORT_YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final String DAY = "(?<day>\\d{1,2})";
    private static final String MONTH = "(?<month>\\d{1,2}|[a-z]{3,9})";
    private static final String GAP = "[-/., ]+";

    /** As in POSIX, a year of two digits from this one on is in the 1900s. */
    private static final int FIRST_OF_LAST_CENTURY = 69;

    private static final int SECONDS_A_DAY = 86_400;

    /** Each gives a date's number, and throws {@link DateTimeException} for one that the calendar does not have. */
    private record Layout(Pattern pattern, ToLongFunction<Matcher> day) {
        Layout(String pattern, ToLongFunction<Matcher> day) {
            this(Pattern.compile(pattern), day);
        }
    }

    private static final List<Layout> LAYOUTS = List.of(
            new Layout("", none -> 0),
            new Layout(YEAR + GAP + MONTH + GAP + DAY, TimeText::day),
            new Layout(DAY + GAP + MONTH + GAP + SHORT_YEAR, TimeText::day),
            // Dots stand only in dates that start with the day.
            new Layout("(?!\\d+\\.)" + MONTH + GAP + DAY + GAP + SHORT_YEAR, TimeText::day),
            new Layout(YEAR + "[-/. m]" + MONTH, date -> 31 * (12 * year(date) + month(date))),
            new Layout(MONTH + GAP + YEAR, date -> 31 * (12 * year(date) + month(date))),
            new Layout(YEAR + "[-/ ]?[qw](?<part>\\d{1,2})", TimeText::part),
            new Layout("[qw](?<part>\\d{1,2})[-/ ]?" + YEAR, TimeText::part));

    private TimeText() {}

    /** A number for each row that is not missing, which rises with its time. */
    static IntFunction<BigDecimal> read(Table table, Column column) {
        int[] rows = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .toArray();
        List<Function<String, Optional<BigDecimal>>> readings = new ArrayList<>();
        readings.add(Factor::asNumber);
        readings.add(TimeText::duration);
        LAYOUTS.forEach(layout -> readings.add(text -> seconds(text, layout)));
        List<BigDecimal[]> fitting = new ArrayList<>();
        int farthest = 0;
        for (Function<String, Optional<BigDecimal>> reading : readings) {
            BigDecimal[] times = new BigDecimal[column.size()];
            int place = 0;
            for (; place < rows.length; place++) {
                Optional<BigDecimal> time =
                        reading.apply(column.text(rows[place]).strip().toLowerCase(Locale.ROOT));
                if (time.isEmpty()) {
                    break;
                }
                times[rows[place]] = time.get();
            }
            if (place == rows.length) {
                fitting.add(times);
            }
            farthest = Math.max(farthest, place);
        }
        if (fitting.isEmpty()) {
            throw new InputException("Column '" + column.name() + "' is '" + column.text(rows[farthest]) + "' in row '"
                    + table.rowId(rows[farthest]) + "', which is no number, date or time"
                    + (farthest > 0 ? " like those above it" : "")
                    + ". Write dates as 2024-03-31, and times as 14:30.");
        }
        BigDecimal[] first = fitting.get(0);
        if (fitting.size() > 1 && !agree(rows, first, fitting.get(1))) {
            throw new InputException("The dates of column '" + column.name() + "', such as '" + column.text(rows[0])
                    + "', may start with the day or with the month. Write them as 2024-03-31.");
        }
        return row -> first[row];
    }

    /** As KNIME writes one: PT1H30M. */
    private static Optional<BigDecimal> duration(String text) {
        try {
            Duration length = Duration.parse(text);
            return Optional.of(BigDecimal.valueOf(length.getSeconds()).add(BigDecimal.valueOf(length.getNano(), 9)));
        } catch (DateTimeException noDuration) {
            return Optional.empty();
        }
    }

    private static boolean agree(int[] rows, BigDecimal[] one, BigDecimal[] other) {
        List<Integer> sorted = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparing(row -> one[row]))
                .toList();
        return IntStream.range(1, rows.length)
                .allMatch(place -> other[sorted.get(place - 1)].compareTo(other[sorted.get(place)]) <= 0);
    }

    private static Optional<BigDecimal> seconds(String text, Layout layout) {
        Matcher clock = WITH_CLOCK.matcher(text);
        boolean timed = text.indexOf(':') > 0 && clock.matches();
        Matcher date = layout.pattern().matcher(timed ? Objects.requireNonNullElse(clock.group("date"), "") : text);
        if (text.isEmpty() || !date.matches()) {
            return Optional.empty();
        }
        try {
            BigDecimal midnight =
                    BigDecimal.valueOf(SECONDS_A_DAY * layout.day().applyAsLong(date));
            return Optional.of(timed ? midnight.add(sinceMidnight(clock)) : midnight);
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    private static BigDecimal sinceMidnight(Matcher clock) {
        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        String offset = clock.group("offset");
        long seconds = 3600L * (half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0))
                + 60L * Integer.parseInt(clock.group("minute"))
                - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds());
        return new BigDecimal(
                        Objects.requireNonNullElse(clock.group("second"), "0").replace(',', '.'))
                .add(BigDecimal.valueOf(seconds));
    }

    private static long day(Matcher date) {
        return LocalDate.of((int) year(date), month(date), Integer.parseInt(date.group("day")))
                .toEpochDay();
    }

    /** A quarter or a week. */
    private static long part(Matcher date) {
        return 100 * year(date) + Integer.parseInt(date.group("part"));
    }

    private static long year(Matcher date) {
        int year = Integer.parseInt(date.group("year"));
        return date.group("year").length() > 2 ? year : year + (year < FIRST_OF_LAST_CENTURY ? 2000 : 1900);
    }

    private static int month(Matcher date) {
        String text = date.group("month");
        int month = Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(index -> MONTHS.get(index).startsWith(text))
                                .findFirst()
                                .orElse(-1);
        return Month.of(month).getValue();
    }
}
