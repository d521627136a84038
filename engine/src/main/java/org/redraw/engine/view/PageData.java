package org.redraw.engine.view;

import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A view as the JSON that the page's scripts read. */
final class PageData {
    /** Workflows store the data for ever: raise this when its shape changes, and keep page.js reading the old ones. */
    private static final int FORMAT = 1;

    private PageData() {}

    static String of(View view) {
        Table summary = view.summary();
        return new Json()
                .whole("format", FORMAT)
                .text("title", view.title())
                .texts("warnings", view.warnings())
                .whole("rowCount", summary.rowCount())
                .objects("columns", DisplayColumn.of(summary), shown -> column(shown, summary))
                .flag("figuresCapped", view.figures().size() >= View.MOST_FIGURES)
                .objects("figures", view.figures(), FigureData::of)
                .toString();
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
