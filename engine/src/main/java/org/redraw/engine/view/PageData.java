package org.redraw.engine.view;

import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.output.Fields;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A view as the JSON that the page's scripts read. */
final class PageData {
    /** Workflows store the data for ever: raise this when its shape changes, and keep page.js reading the old ones. */
    private static final int FORMAT = 2;

    private PageData() {}

    static String of(View view) {
        Optional<Findings> findings = Findings.of(view);
        // With an answer, the notes stand in its table.
        Table summary =
                findings.isPresent() ? withoutNotes(view.summary()) : WarningsOnce.in(view.summary(), view.warnings());
        Json json = new Json()
                .whole("format", FORMAT)
                .text("title", view.title())
                .texts("warnings", view.warnings())
                .whole("rowCount", summary.rowCount())
                .objects("columns", DisplayColumn.of(summary), shown -> column(shown, summary))
                .flag("figuresCapped", view.figures().size() >= View.MOST_FIGURES)
                .objects("figures", view.figures(), FigureData::of);
        if (findings.isPresent()) {
            Table compact = WarningsOnce.in(view.explanation().orElseThrow().compact(), view.warnings());
            json.object(
                    "answer",
                    AnswerData.of(view, findings.get())
                            .objects("columns", DisplayColumn.of(compact), shown -> column(shown, compact)));
        }
        return json.toString();
    }

    private static Table withoutNotes(Table summary) {
        return new Table(summary.columns().stream()
                .filter(column -> !column.spec().equals(Fields.NOTES))
                .toList());
    }

    private static Json column(DisplayColumn shown, Table summary) {
        Json json =
                new Json().text("name", shown.name()).word("role", shown.role()).texts("cells", shown.cells());
        if (shown.role() == DisplayColumn.Role.RESULT) {
            Column source = summary.column(shown.name());
            json.texts(
                    "unrounded",
                    IntStream.range(0, source.size()).mapToObj(source::text).toList());
        }
        return json;
    }
}
