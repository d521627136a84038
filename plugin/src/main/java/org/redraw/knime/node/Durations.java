package org.redraw.knime.node;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.node.BufferedDataTable;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import org.redraw.engine.view.View;

/** The two roles in which a duration could be a number or a label, and how a result names its unit. */
final class Durations {
    static final String UNIT = "Durations are in seconds.";

    private static final String NOTES = "Notes";

    private Durations() {}

    /** A ranking's response may be labels only if there are two, which no plan can tell. */
    static Reading withRankResponse(Reading reading, BufferedDataTable table, Settings settings) {
        Set<String> inSeconds = new HashSet<>(reading.inSeconds());
        settings.get(RankOptions.RESPONSE)
                .filter(Reading.durations(table.getDataTableSpec())::contains)
                .filter(name -> hasMoreThanTwoValues(table, name))
                .ifPresent(inSeconds::add);
        return new Reading(Set.copyOf(inSeconds));
    }

    private static boolean hasMoreThanTwoValues(BufferedDataTable table, String name) {
        int column = table.getDataTableSpec().findColumnIndex(name);
        Set<Duration> values = new HashSet<>();
        try (CloseableRowIterator rows =
                table.filter(TableFilter.materializeCols(column)).iterator()) {
            while (rows.hasNext() && values.size() <= 2) {
                DataCell cell = rows.next().getCell(column);
                if (!cell.isMissing()) {
                    values.add(((DurationValue) cell).getDuration());
                }
            }
        }
        return values.size() > 2;
    }

    /** A predictor of labels is a factor, which a user who did not ask for one will not expect. */
    static List<String> warnings(DataTableSpec input, Settings settings) {
        return Reading.durations(input).stream()
                .filter(settings.get(ModelOptions.PREDICTORS)::contains)
                .filter(name -> !settings.get(ModelOptions.CATEGORICAL).contains(name))
                .map(name -> "Each duration in the predictor '" + name + "' counts as a category of its own."
                        + " For a slope, convert it with the node Duration to Number; for categories, add it to option "
                        + ModelOptions.CATEGORICAL + ".")
                .toList();
    }

    static View withUnit(View view) {
        return new View(
                view.title() + " (durations in seconds)",
                view.summary(),
                view.warnings(),
                view.figures(),
                view.explanation());
    }

    /** The summary with the unit at the start of its notes. */
    static Table withUnit(Table summary) {
        return new Table(
                summary.columns().stream()
                        .map(column -> column.name().equals(NOTES) ? withUnit(column) : column)
                        .toList(),
                summary::rowId);
    }

    private static Column withUnit(Column notes) {
        return new TextColumn(
                NOTES,
                IntStream.range(0, notes.size())
                        .mapToObj(row -> notes.isMissing(row) ? UNIT : UNIT + " " + notes.text(row))
                        .toArray(String[]::new));
    }
}
