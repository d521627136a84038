package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Figure;
import org.redraw.engine.view.View;

/** Keeps the keys of a run's summary rows, and at the end makes the summary's forms from the glossed table. */
final class Summary {
    private final String title;
    private final CompactSummary compact;
    private final List<GroupKey> keys = new ArrayList<>();

    Summary(String title, CompactSummary compact) {
        this.title = title;
        this.compact = compact;
    }

    /** Starts the glossed table's next row. */
    TableBuilder.Row add(TableBuilder glossed, Heading heading, String method, Notes notes) {
        keys.add(heading.key());
        TableBuilder.Row row = heading.writeTo(glossed.addRow())
                .text(Fields.METHOD, method)
                .text(Fields.NOTES, notes.text())
                .text(Fields.WARNINGS, notes.concerns());
        heading.quantity()
                .ifPresent(quantity -> row.text(Gloss.QUANTITY, quantity.name())
                        .text(Gloss.PHRASE, quantity.phrase())
                        .number(Gloss.NULL_VALUE, quantity.neutral()));
        return row;
    }

    /** Takes the run's tables, the glossed summary among them. */
    Result finish(Map<Output, Table> built, List<String> warnings, List<Figure> figures) {
        Table glossed = Objects.requireNonNull(built.get(Output.SUMMARY));
        Table full = new Table(Objects.requireNonNull(compact.fullOutputs().get(Output.SUMMARY)).names().stream()
                .map(glossed::column)
                .toList());
        Table projected = compact.project(glossed, keys);
        Map<Output, Table> tables = new TreeMap<>(built);
        tables.put(Output.SUMMARY, compact.isChosen() ? projected : full);
        View view = new View(
                title,
                full,
                warnings,
                figures,
                Optional.of(new View.Explanation(projected, glossed, compact.settings())));
        return new Result(tables, warnings, view, projected);
    }

    Summary fork() {
        return new Summary(title, compact);
    }

    void join(Summary fork) {
        keys.addAll(fork.keys);
    }
}
