package org.redraw.engine.view;

import java.util.List;
import java.util.Locale;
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
                .objects("columns", DisplayColumn.of(summary), shown -> column(shown, summary.column(shown.name())))
                .flag("figuresCapped", view.figures().size() >= View.MOST_FIGURES)
                .objects("figures", view.figures(), PageData::figure)
                .toString();
    }

    private static Json column(DisplayColumn shown, Column source) {
        Json json = new Json()
                .text("name", shown.name())
                .text("role", word(shown.role()))
                .texts("cells", shown.cells());
        if (shown.role() == DisplayColumn.Role.RESULT) {
            json.texts(
                    "unrounded",
                    IntStream.range(0, source.size()).mapToObj(source::text).toList());
        }
        return json;
    }

    private static Json figure(Figure figure) {
        Json json = new Json().text("title", figure.title()).wholes("rows", figure.summaryRows());
        return figure instanceof Figure.Histogram histogram
                ? histogram(json, histogram)
                : scatter(json, (Figure.Scatter) figure);
    }

    private static Json histogram(Json json, Figure.Histogram histogram) {
        double extent = histogram.width() * histogram.counts().size();
        return json.text("kind", "histogram")
                .text("axis", histogram.axis())
                .number("start", histogram.start())
                .number("width", histogram.width())
                .wholes("counts", histogram.counts())
                .whole("outside", histogram.outside())
                .objects("markers", histogram.markers(), marker -> marker(marker, extent))
                .objects("intervals", histogram.intervals(), span -> span(span, extent))
                .objects("tails", histogram.tails(), span -> span(span, extent));
    }

    private static Json marker(Figure.Marker marker, double extent) {
        return new Json()
                .text("label", marker.label())
                .number("value", marker.value())
                .text("valueText", Rounding.among(extent).format(marker.value()));
    }

    private static Json span(Figure.Span span, double extent) {
        Rounding rounding = Rounding.among(extent, span.lower(), span.upper());
        return new Json()
                .text("label", span.label())
                .number("lower", span.lower())
                .number("upper", span.upper())
                .text("lowerText", rounding.format(span.lower()))
                .text("upperText", rounding.format(span.upper()));
    }

    private static Json scatter(Json json, Figure.Scatter scatter) {
        List<Figure.Point> points = scatter.points().stream()
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .toList();
        return json.text("kind", "scatter")
                .text("xAxis", scatter.xAxis())
                .text("yAxis", scatter.yAxis())
                .text("guide", word(scatter.guide()))
                .whole("omitted", scatter.omitted() + scatter.points().size() - points.size())
                .objects("points", points, PageData::point);
    }

    private static Json point(Figure.Point point) {
        return new Json()
                .text("label", point.label())
                .number("x", point.x())
                .number("y", point.y())
                .flag("flagged", point.flagged());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
