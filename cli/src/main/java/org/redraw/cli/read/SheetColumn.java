package org.redraw.cli.read;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redraw.cli.read.Census.Kind;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.TextColumn;

/** A column of the file, which can be read as numbers or as labels. */
final class SheetColumn {
    /** Between batches, no more labels than this are remembered for the notice on lookalikes. */
    private static final int MOST_LOOKS = 100_000;

    private final String name;
    private final List<String> cells;
    private final Census census;
    private final Context context;

    /**
     * What the rest of the file says about a column.
     *
     * @param statedMark the user's, which holds for every cell
     * @param likelyMark settles 1.234 and 1,234 in a column that proves no mark of its own
     * @param lineOfRow gives the line's number in the file
     */
    record Context(
            MissingMarkers missing,
            Optional<DecimalMark> statedMark,
            Optional<DecimalMark> likelyMark,
            IntUnaryOperator lineOfRow,
            Consumer<String> notices) {}

    /** Reads stretches of the column in order, and gives each notice once. */
    @FunctionalInterface
    interface Reader {
        Column read(int from, int count);
    }

    SheetColumn(String name, List<String> cells, Census census, Context context) {
        this.name = name;
        this.cells = cells;
        this.census = census;
        this.context = context;
    }

    String name() {
        return name;
    }

    List<String> cells() {
        return cells;
    }

    /** What the column seems meant to hold. */
    ColumnType apparentType() {
        if (!census.isMostlyNumbers()) {
            return ColumnType.TEXT;
        }
        return census.isWhole() ? ColumnType.INTEGER : ColumnType.NUMBER;
    }

    /** Whether numbers could not stand for these cells as labels: they would fail, merge two, or drop a unit or a leading 0. */
    boolean losesLabelsAsNumbers() {
        if (obstacle().isPresent() || unit().isPresent() || census.firstDots().isPresent()) {
            return true;
        }
        Map<Number, String> spellings = new HashMap<>();
        DecimalMark mark = mark().orElse(DecimalMark.POINT);
        return cells.stream()
                .distinct()
                .filter(cell -> !context.missing().amongNumbers(cell))
                .anyMatch(cell -> {
                    String plain = plain(cell, mark);
                    Number value = census.isWhole()
                            ? (Number) Long.valueOf(plain)
                            : (Number) (Double.parseDouble(plain) + 0.0);
                    boolean rounded = !census.isWhole() && Numerals.isWhole(plain) && !Numerals.fitsLong(plain);
                    return Numerals.isZeroPadded(cell) || rounded || spellings.put(value, cell) != null;
                });
    }

    /** Says where the first cell is that is no number, if there is one. */
    Optional<String> firstText() {
        return described(census.firstRow(Kind.TEXT, Kind.DECORATED));
    }

    /** Why the column cannot be read as numbers. */
    private Optional<String> obstacle() {
        String subject = "Column '" + name + "' ";
        if (firstText().isPresent()) {
            boolean atTop = census.firstRow(Kind.TEXT).equals(OptionalInt.of(0));
            return Optional.of(subject + "is read as numbers, but "
                    + firstText().get() + ". Correct the cell"
                    + (atTop ? ", skip a row of units with --first-line, name the header with --header-line" : "")
                    + ", mark such cells as missing with --na, or read the column as labels with --text.");
        }
        if (census.units().size() > 1) {
            return Optional.of(subject + "mixes units: "
                    + String.join(
                            ", and ",
                            census.units().values().stream()
                                    .map(this::described)
                                    .toList()) + ". Give all its cells in one unit.");
        }
        if (context.statedMark().isPresent()) {
            Kind other = context.statedMark().get() == DecimalMark.POINT ? Kind.COMMA : Kind.POINT;
            return described(census.firstRow(other)).map(cell -> subject + "does not fit --decimal: " + cell + ".");
        }
        if (census.has(Kind.POINT) && census.has(Kind.COMMA)) {
            return Optional.of(subject + "mixes decimal points and commas: "
                    + described(census.firstRow(Kind.POINT)).orElseThrow() + ", and "
                    + described(census.firstRow(Kind.COMMA)).orElseThrow() + ". Use one of them throughout.");
        }
        return described(census.firstRow(Kind.POINT_OR_THOUSANDS, Kind.COMMA_OR_THOUSANDS))
                .filter(cell -> mark().isEmpty())
                .map(cell -> subject + "is ambiguous: " + cell + ", where the mark may set off decimals or thousands."
                        + " Set --decimal point or --decimal comma.");
    }

    private Optional<String> described(OptionalInt row) {
        return row.stream().mapToObj(this::described).findFirst();
    }

    private String described(int row) {
        return "line " + context.lineOfRow().applyAsInt(row) + " has " + Wording.quoted(cells.get(row));
    }

    private Optional<String> unit() {
        return census.units().keySet().stream().filter(unit -> !unit.isEmpty()).findFirst();
    }

    private Optional<DecimalMark> mark() {
        return context.statedMark().or(census::provenMark).or(context::likelyMark);
    }

    Reader numbers() {
        obstacle().ifPresent(message -> {
            throw new InputException(message);
        });
        DecimalMark mark = mark().orElse(DecimalMark.POINT);
        Kind thousands = mark == DecimalMark.POINT ? Kind.COMMA_OR_THOUSANDS : Kind.POINT_OR_THOUSANDS;
        described(census.firstRow(thousands))
                .filter(cell -> context.statedMark().isEmpty())
                .ifPresent(cell ->
                        notice(cell + ", where the mark was taken to set off thousands. --decimal overrides that."));
        unit().ifPresent(unit -> notice("every number has the unit " + unit + ", which was left off."));
        described(census.firstDots())
                .ifPresent(cell -> notice(cell + ", which was read as missing. --na names other cells."));
        return census.isWhole() ? new Integers() : (from, count) -> reals(from, count, mark);
    }

    private Column reals(int from, int count, DecimalMark mark) {
        double[] values = new double[count];
        for (int row = 0; row < count; row++) {
            String cell = cells.get(from + row);
            values[row] = context.missing().amongNumbers(cell) ? Double.NaN : Double.parseDouble(plain(cell, mark));
        }
        return new NumberColumn(name, values);
    }

    private final class Integers implements Reader {
        private boolean sawPadded;

        @Override
        public Column read(int from, int count) {
            long[] values = new long[count];
            BitSet missing = new BitSet();
            for (int row = 0; row < count; row++) {
                String cell = cells.get(from + row);
                if (context.missing().amongNumbers(cell)) {
                    missing.set(row);
                    continue;
                }
                values[row] = Long.parseLong(Numerals.bare(cell));
                if (!sawPadded && Numerals.isZeroPadded(cell)) {
                    sawPadded = true;
                    notice(described(from + row) + ", which was read as a number. --text reads codes as labels.");
                }
            }
            return new IntegerColumn(name, values, missing);
        }
    }

    private static String plain(String cell, DecimalMark mark) {
        String text = Numerals.bare(cell);
        if (mark.reads(text)) {
            return mark.plain(text);
        }
        return text.startsWith("-") ? "-Infinity" : "Infinity";
    }

    Reader labels() {
        return new Labels();
    }

    private final class Labels implements Reader {
        private final Map<String, String> byLook = new HashMap<>();
        private boolean sawMarker;
        private boolean sawLookalikes;

        @Override
        public Column read(int from, int count) {
            Map<String, String> distinct = new LinkedHashMap<>();
            @Nullable String[] values = new String[count];
            for (int row = 0; row < count; row++) {
                String cell = cells.get(from + row);
                if (!context.missing().amongLabels(cell)) {
                    values[row] = distinct.computeIfAbsent(cell, UnaryOperator.identity());
                } else if (!sawMarker
                        && !cell.isEmpty()
                        && context.missing().stated().isEmpty()) {
                    sawMarker = true;
                    notice(described(from + row) + ", which was read as missing. --na '' keeps it as a label.");
                }
            }
            distinct.keySet().forEach(this::noticeLookalike);
            if (byLook.size() > MOST_LOOKS) {
                byLook.clear();
            }
            return new TextColumn(name, values);
        }

        private void noticeLookalike(String label) {
            String earlier = sawLookalikes ? null : byLook.put(look(label), label);
            if (earlier != null && !earlier.equals(label)) {
                sawLookalikes = true;
                notice(Wording.quoted(earlier) + " and " + Wording.quoted(label) + " count as different labels.");
            }
        }
    }

    /** What remains of a label without its letter case, its closing full stop, or its way of spelling a number. */
    private static String look(String label) {
        String folded = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (DecimalMark.POINT.reads(folded) && !folded.contains("e")) {
            return new BigDecimal(DecimalMark.POINT.plain(folded))
                    .stripTrailingZeros()
                    .toString();
        }
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    private void notice(String text) {
        context.notices().accept("In column '" + name + "', " + text);
    }
}
