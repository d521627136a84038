package org.redraw.cli.page;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import org.redraw.engine.view.Figure;
import org.redraw.engine.view.View;

/** Made-up figures of every kind, in which every text starts with a given name. */
record Specimens(String name) {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final List<Integer> FIRST_ROW = List.of(0);

    View view(int rows, Figure... figures) {
        Table summary = new Table(List.of(
                new TextColumn(
                        "Term", IntStream.range(0, rows).mapToObj(this::item).toArray(String[]::new)),
                new NumberColumn(
                        "Estimate",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> 1.0 / (row + 1))
                                .toArray()),
                new TextColumn(
                        "Notes",
                        Stream.generate(() -> name + " note").limit(rows).toArray(String[]::new))));
        return new View(name, summary, List.of(name + " warning"), List.of(figures));
    }

    View everyKind() {
        return view(5, histogram(), scatter(), region(), bars(), intervals(5), heatMap(5));
    }

    private String item(int index) {
        return name + " " + (index + 1);
    }

    Figure histogram() {
        return new Figure.Histogram(
                name,
                FIRST_ROW,
                name,
                -3,
                0.5,
                List.of(2, 30, 80, 35, 4, 0, 0, 6, 40, 90, 28, 1),
                3,
                List.of(new Figure.Marker(name, 0.2), new Figure.Marker(name + " null", 0)),
                List.of(
                        new Figure.Span(name + " region", -2.5, -1), new Figure.Span(name + " region", 1, 2.5),
                        new Figure.Span(name + " bound", -2, OPEN), new Figure.Span(name + " open", -OPEN, OPEN)),
                List.of(new Figure.Span(name + " tail", -OPEN, -2.5), new Figure.Span(name + " tail", 2.5, OPEN)));
    }

    Figure scatter() {
        List<Figure.Point> points = IntStream.range(0, 20)
                .mapToObj(row -> new Figure.Point(item(row), row + 1, row == 7 ? 4 : Math.sin(row), row == 7))
                .toList();
        return new Figure.Scatter(name, FIRST_ROW, name, name, Figure.Guide.ZERO, points, 0);
    }

    Figure region() {
        Random random = new Random(1);
        List<Figure.Position> cloud = Stream.generate(() -> sheared(random.nextGaussian(), random.nextGaussian()))
                .limit(500)
                .toList();
        List<Figure.Position> outline = IntStream.range(0, 24)
                .mapToObj(corner ->
                        sheared(2.45 * Math.cos(corner * Math.PI / 12), 2.45 * Math.sin(corner * Math.PI / 12)))
                .toList();
        return new Figure.Region(name, FIRST_ROW, name, name, name, outline, sheared(0, 0), cloud, 9499);
    }

    /** Far from 0 with a tiny spread on one axis, and tiny on the other. */
    private static Figure.Position sheared(double u, double v) {
        return new Figure.Position(1e9 + u / 100, 1e-30 * (u + v));
    }

    Figure curves(int models) {
        List<Figure.Curve> curves = IntStream.range(0, models)
                .mapToObj(model -> new Figure.Curve(
                        item(model),
                        IntStream.rangeClosed(0, 10)
                                .mapToObj(step -> {
                                    double height = Math.pow(step / 10.0, 1.0 / (model + 2));
                                    return new Figure.CurvePoint(step / 10.0, height, 0.9 * height, 0.1 + 0.9 * height);
                                })
                                .toList()))
                .toList();
        return new Figure.Curves(
                name,
                FIRST_ROW,
                name,
                name,
                name,
                List.of(new Figure.Position(0, 0), new Figure.Position(1, 1)),
                curves);
    }

    Figure bars() {
        List<Figure.Bar> bars = List.of(
                new Figure.Bar(item(0), 130.2, "too small", false),
                new Figure.Bar(item(1), 313.1, "about right", true),
                new Figure.Bar(item(2), -40, "", false),
                new Figure.Bar(item(3), Double.NaN, name, false));
        return new Figure.Bars(
                name, FIRST_ROW, name, bars, List.of(new Figure.Marker(name, 375.7), new Figure.Marker(name, 81.7)));
    }

    Figure intervals(int count) {
        List<Figure.Item> items = IntStream.range(0, count)
                .mapToObj(row ->
                        new Figure.Item(item(row), row + 1, 1 + row / 2, Math.min(count, 3 + row * 3 / 2 + row % 3)))
                .toList();
        return new Figure.Intervals(name, IntStream.range(0, count).boxed().toList(), name, name, name, name, items);
    }

    Figure heatMap(int count) {
        int side = Math.min(count, Figure.MOST_CELLS);
        List<Integer> edges = IntStream.rangeClosed(0, side)
                .mapToObj(column -> column < side ? column + 1 : count + 1)
                .toList();
        List<Figure.Strip> strips = IntStream.range(0, side)
                .mapToObj(row -> new Figure.Strip(
                        item(row),
                        IntStream.range(0, side)
                                .mapToObj(column -> bell(column - row, 0.7 + row / 8.0))
                                .toList()))
                .toList();
        return new Figure.HeatMap(
                name, IntStream.range(0, count).boxed().toList(), name, name, edges, strips, count - side);
    }

    private static double bell(double distance, double spread) {
        return Math.abs(distance) > 3 * spread
                ? 0
                : Math.exp(-distance * distance / (2 * spread * spread)) / (2.5 * spread);
    }
}
