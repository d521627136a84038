package org.redraw.engine.view;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A figure as the JSON that the page's scripts draw. */
final class FigureData {
    /** The probabilities of heat maps and curves are kept to four decimals, which keeps 40,000 cells small. */
    private static final double PROBABILITY_STEPS = 10_000;

    /** About as many as a histogram spans, so that its labels get the digits of the summary. */
    private static final double STANDARD_ERRORS_ACROSS = 8;

    private FigureData() {}

    static Json of(Figure figure) {
        Json json = new Json().text("title", figure.title()).wholes("rows", figure.summaryRows());
        if (figure instanceof Figure.Histogram histogram) {
            return histogram(json, histogram);
        }
        if (figure instanceof Figure.Scatter scatter) {
            return scatter(json, scatter);
        }
        if (figure instanceof Figure.Bars bars) {
            return bars(json, bars);
        }
        if (figure instanceof Figure.Intervals intervals) {
            return intervals(json, intervals);
        }
        if (figure instanceof Figure.HeatMap map) {
            return heatMap(json, map);
        }
        if (figure instanceof Figure.Curves curves) {
            return curves(json, curves);
        }
        return region(json, (Figure.Region) figure);
    }

    private static Json curves(Json json, Figure.Curves curves) {
        return json.text("kind", "curves")
                .text("xAxis", curves.xAxis())
                .text("yAxis", curves.yAxis())
                .text("band", curves.band())
                .objects("chance", curves.chance(), FigureData::position)
                .objects("curves", curves.curves(), FigureData::curve);
    }

    private static Json curve(Figure.Curve curve) {
        Function<ToDoubleFunction<Figure.CurvePoint>, List<Double>> shortened = part -> curve.points().stream()
                .map(point -> Math.rint(part.applyAsDouble(point) * PROBABILITY_STEPS) / PROBABILITY_STEPS)
                .toList();
        return new Json()
                .text("label", curve.label())
                .numbers("xs", shortened.apply(Figure.CurvePoint::x))
                .numbers("ys", shortened.apply(Figure.CurvePoint::y))
                .numbers("lowers", shortened.apply(Figure.CurvePoint::lower))
                .numbers("uppers", shortened.apply(Figure.CurvePoint::upper));
    }

    private static Json histogram(Json json, Figure.Histogram histogram) {
        double spread = histogram.width() * histogram.counts().size() / STANDARD_ERRORS_ACROSS;
        return json.text("kind", "histogram")
                .text("axis", histogram.axis())
                .number("start", histogram.start())
                .number("width", histogram.width())
                .wholes("counts", histogram.counts())
                .whole("outside", histogram.outside())
                .objects("markers", histogram.markers(), marker -> marker(marker, Rounding.among(spread)))
                .objects("intervals", histogram.intervals(), span -> span(span, spread))
                .objects("tails", histogram.tails(), span -> span(span, spread));
    }

    private static Json marker(Figure.Marker marker, Rounding rounding) {
        return new Json()
                .text("label", marker.label())
                .number("value", marker.value())
                .text("valueText", rounding.format(marker.value()));
    }

    private static Json span(Figure.Span span, double spread) {
        Rounding rounding = Rounding.among(spread, span.lower(), span.upper());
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
                .word("guide", scatter.guide())
                .whole("omitted", scatter.omitted() + scatter.points().size() - points.size())
                .objects("points", points, FigureData::point);
    }

    private static Json point(Figure.Point point) {
        return position(new Figure.Position(point.x(), point.y()))
                .text("label", point.label())
                .flag("flagged", point.flagged());
    }

    private static Json bars(Json json, Figure.Bars bars) {
        return json.text("kind", "bars")
                .text("axis", bars.axis())
                .objects("bars", bars.bars(), FigureData::bar)
                .objects("references", bars.references(), marker -> marker(marker, Rounding.plain()));
    }

    private static Json bar(Figure.Bar bar) {
        return marker(new Figure.Marker(bar.label(), bar.value()), Rounding.plain())
                .text("verdict", bar.verdict())
                .flag("used", bar.used());
    }

    /** By column, since there may be tens of thousands of items. */
    private static Json intervals(Json json, Figure.Intervals intervals) {
        List<Figure.Item> items = intervals.items();
        return json.text("kind", "intervals")
                .text("axis", intervals.axis())
                .text("itemAxis", intervals.itemAxis())
                .text("pointLabel", intervals.pointLabel())
                .text("intervalLabel", intervals.intervalLabel())
                .texts("labels", items.stream().map(Figure.Item::label).toList())
                .numbers("points", items.stream().map(Figure.Item::point).toList())
                .numbers("lowers", items.stream().map(Figure.Item::lower).toList())
                .numbers("uppers", items.stream().map(Figure.Item::upper).toList());
    }

    private static Json heatMap(Json json, Figure.HeatMap map) {
        return json.text("kind", "heatMap")
                .text("axis", map.axis())
                .text("itemAxis", map.itemAxis())
                .wholes("edges", map.edges())
                .whole("omitted", map.omitted())
                .objects("strips", map.strips(), FigureData::strip);
    }

    private static Json strip(Figure.Strip strip) {
        List<Double> shortened = strip.probabilities().stream()
                .map(each -> each > 0 ? Math.max(1, Math.rint(each * PROBABILITY_STEPS)) / PROBABILITY_STEPS : 0)
                .toList();
        return new Json().text("label", strip.label()).numbers("probabilities", shortened);
    }

    private static Json region(Json json, Figure.Region region) {
        List<Figure.Position> replicates = finite(region.replicates());
        return json.text("kind", "region")
                .text("xAxis", region.xAxis())
                .text("yAxis", region.yAxis())
                .text("label", region.label())
                .objects("outline", finite(region.outline()), FigureData::position)
                .object("estimate", position(region.estimate()))
                .whole("omitted", region.omitted() + region.replicates().size() - replicates.size())
                .objects("replicates", replicates, FigureData::position);
    }

    private static List<Figure.Position> finite(List<Figure.Position> positions) {
        return positions.stream()
                .filter(position -> Double.isFinite(position.x()) && Double.isFinite(position.y()))
                .toList();
    }

    private static Json position(Figure.Position position) {
        return new Json().number("x", position.x()).number("y", position.y());
    }
}
