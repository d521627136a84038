package org.redraw.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** A file's named columns, before an analysis says which are numbers and which are labels. */
public final class Sheet {
    /** Keeps a run of characters far below the longest array. */
    private static final long MOST_ROOM = 1 << 28;

    private static final int HEAP_PER_ROOM = 32;

    /** Only one column at a time is searched for repeats. */
    private static final int ROOMS_FOR_REPEATS = 8;

    private final Grid grid;
    private final long room;
    private final ReadOptions options;
    private final Consumer<String> notices;
    private final Map<String, SheetColumn> columns = new LinkedHashMap<>();
    private final Optional<String> idColumn;
    private final List<String> textColumns;

    /** Reads to the end. The notices hear of all that was skipped or taken for granted. */
    public Sheet(InputStream bytes, ReadOptions options, Consumer<String> notices) throws IOException {
        this(bytes, options, notices, Math.min(MOST_ROOM, Runtime.getRuntime().maxMemory() / HEAP_PER_ROOM));
    }

    /** Keeps no more than about {@code room} bytes of cells in memory. */
    Sheet(InputStream bytes, ReadOptions options, Consumer<String> notices, long room) throws IOException {
        this.grid = new Grid(bytes, options, notices, room);
        this.room = room;
        this.options = options;
        this.notices = notices;
        MissingMarkers missing = new MissingMarkers(options.missingMarkers());
        List<Census> censuses = IntStream.range(0, grid.names().size())
                .mapToObj(column -> new Census(grid.cells(column), missing))
                .toList();
        SheetColumn.Context context =
                new SheetColumn.Context(missing, options.decimalMark(), likelyMark(censuses), grid::line, notices);
        if (options.headerLine().isEmpty()) {
            Oddities.refuseDataAsHeader(grid);
        }
        if (options.lastLine().isEmpty()) {
            Oddities.refuseTotalsRow(grid);
        }
        for (int column = 0; column < censuses.size(); column++) {
            String name = grid.names().get(column);
            if (!name.isEmpty() || !grid.cells(column).isBlank()) {
                String given = name.isEmpty() ? "Column" + (column + 1) : name;
                add(new SheetColumn(given, grid.cells(column), censuses.get(column), context));
            }
        }
        this.idColumn = options.rowId().map(name -> require(name, "--row-id")).or(this::unnamedIndex);
        this.textColumns = options.textColumns().stream()
                .map(name -> require(name, "--text"))
                .toList();
    }

    /** The mark that the other columns prove. Without one, only a file with commas between its cells suggests any. */
    private Optional<DecimalMark> likelyMark(List<Census> censuses) {
        List<DecimalMark> proven = censuses.stream()
                .flatMap(census -> census.provenMark().stream())
                .distinct()
                .toList();
        if (proven.size() == 1) {
            return Optional.of(proven.get(0));
        }
        boolean commasInNumbers = censuses.stream().anyMatch(census -> census.has(Census.Kind.COMMA_OR_THOUSANDS));
        return grid.separator() == ',' && !commasInNumbers ? Optional.of(DecimalMark.POINT) : Optional.empty();
    }

    private void add(SheetColumn column) {
        if (columns.put(column.name(), column) != null) {
            throw new InputException("The header on line " + grid.headerLine() + " names "
                    + Wording.quoted(column.name()) + " twice. Rename one, or name the header with --header-line.");
        }
    }

    /** R and pandas write the row names as a first column without a name. They are no measurements. */
    private Optional<String> unnamedIndex() {
        if (!grid.names().get(0).isEmpty() || firstUnfitForId(grid.cells(0)).isPresent()) {
            return Optional.empty();
        }
        notices.accept("The first column has no name, and was taken as the row IDs. Options can name it Column1.");
        return Optional.of("Column1");
    }

    private String require(String typed, String flag) {
        String name = resolve(typed);
        if (!columns.containsKey(name)) {
            throw new InputException(flag + " names the column '" + typed + "', which the file does not have.");
        }
        return name;
    }

    /** The one column that the user can mean, whatever the letter case; else the name as typed. */
    String resolve(String typed) {
        String name = Line.tidy(typed);
        if (columns.containsKey(name)) {
            return name;
        }
        List<String> matches =
                columns.keySet().stream().filter(name::equalsIgnoreCase).toList();
        return matches.size() == 1 ? matches.get(0) : typed;
    }

    Optional<SheetColumn> find(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    /** What the file adds to the engine's complaint about a column: the engine sees only names and types. */
    Optional<String> explain(String name, String complaint) {
        if (!columns.containsKey(name)) {
            return complaint.contains("'" + name + "'") ? Oddities.wayToColumn(name, grid) : Optional.empty();
        }
        return find(name)
                .filter(column -> complaint.contains("'" + name + "' is text"))
                .flatMap(SheetColumn::firstText)
                .map(cell -> "In the file, " + cell + ".");
    }

    /** Each column's apparent type. The row IDs are left out, unless an option names their column. */
    Map<String, ColumnType> types(Collection<String> named) {
        Map<String, ColumnType> types = new LinkedHashMap<>();
        columns.forEach((name, column) -> types.put(name, column.apparentType()));
        textColumns.forEach(name -> types.put(name, ColumnType.TEXT));
        idColumn.filter(name -> !named.contains(name)).ifPresent(types::remove);
        return types;
    }

    /** These columns, as these types, all in memory. */
    Table table(TableSpec spec) {
        return rows(spec).next(grid.rowCount());
    }

    /** Refuses a column with any cell that does not fit its type before the first row is handed over. */
    RowSource rows(TableSpec spec) {
        List<SheetColumn.Reader> readers = new ArrayList<>();
        for (ColumnSpec wanted : spec.columns()) {
            SheetColumn column = find(wanted.name()).orElseThrow();
            readers.add(wanted.type().isNumeric() ? column.numbers() : column.labels());
        }
        return new SheetRows(
                grid,
                readers,
                idColumn.flatMap(this::find).map(this::rowIds),
                options.lastLine().isEmpty() ? Optional.of(new UnlabelledTotal(grid, notices)) : Optional.empty());
    }

    private OptionalInt firstUnfitForId(List<String> cells) {
        return Repeats.firstUnfitForId(cells, ROOMS_FOR_REPEATS * room);
    }

    private List<String> rowIds(SheetColumn ids) {
        firstUnfitForId(ids.cells()).ifPresent(row -> {
            String id = ids.cells().get(row);
            String fault = id.isEmpty()
                    ? "is empty on line "
                    : "has " + Wording.quoted(id) + " on line "
                            + grid.line(ids.cells().indexOf(id)) + " and on line ";
            throw new InputException("--row-id needs a different value in every row, but column '" + ids.name() + "' "
                    + fault + grid.line(row) + ".");
        });
        return ids.cells();
    }
}
