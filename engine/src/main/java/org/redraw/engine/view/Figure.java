package org.redraw.engine.view;

import java.util.List;

/** A picture of one result. */
public sealed interface Figure {
    /** The most points that a figure holds; the most extreme ones are always among them. */
    int MOST_POINTS = 2000;

    /** The most cells along either side of a heat map. */
    int MOST_CELLS = 200;

    /** Names the group, the term and the statistic. */
    String title();

    /** The rows of the summary that the figure shows. */
    List<Integer> summaryRows();

    /** A named place on the horizontal axis. */
    record Marker(String label, double value) {}

    /** A named stretch of the horizontal axis; an open end is infinite. */
    record Span(String label, double lower, double upper) {}

    /** A row or a group of rows in a scatter plot. */
    record Point(String label, double x, double y, boolean flagged) {}

    /**
     * The distribution of the replicates. Bin i starts at {@code start + i * width}. Markers and spans may lie outside
     * the bins.
     *
     * @param width 0 if all replicates are equal, with a single count
     * @param outside replicates too far out to be drawn
     * @param intervals confidence intervals; those with the same label are the pieces of one region
     * @param tails the values that a test counts as extreme
     */
    record Histogram(
            String title,
            List<Integer> summaryRows,
            String axis,
            double start,
            double width,
            List<Integer> counts,
            int outside,
            List<Marker> markers,
            List<Span> intervals,
            List<Span> tails)
            implements Figure {}

    /**
     * Points against a line of reference.
     *
     * @param omitted points left out to keep within {@link #MOST_POINTS}
     */
    record Scatter(
            String title,
            List<Integer> summaryRows,
            String xAxis,
            String yAxis,
            Guide guide,
            List<Point> points,
            int omitted)
            implements Figure {}

    /** The line of reference in a scatter plot. */
    enum Guide {
        /** y = 0, for influence values by row. */
        ZERO,
        /** y = x, for predictions against observations. */
        DIAGONAL
    }

    /**
     * Quantities on one scale that starts at 0, against lines of reference.
     *
     * @param bars from top to bottom
     */
    record Bars(String title, List<Integer> summaryRows, String axis, List<Bar> bars, List<Marker> references)
            implements Figure {}

    /**
     * One of the {@link Bars}.
     *
     * @param value NaN if there is none
     * @param verdict a few words beside the bar; may be empty
     * @param used whether the summary rests on this one
     */
    record Bar(String label, double value, String verdict, boolean used) {}

    /**
     * An interval for each item, in order. The page shows any stretch of them, so all items belong here.
     *
     * @param axis what the points and intervals measure
     * @param itemAxis what the items are
     * @param pointLabel what the points are, for the legend
     * @param intervalLabel what the intervals are, for the legend
     * @param items from top to bottom
     */
    record Intervals(
            String title,
            List<Integer> summaryRows,
            String axis,
            String itemAxis,
            String pointLabel,
            String intervalLabel,
            List<Item> items)
            implements Figure {}

    /** One of the {@link Intervals}; an open end is infinite, and what is undefined is NaN. */
    record Item(String label, double point, double lower, double upper) {}

    /**
     * The probability of each item to take each rank. Column j holds the ranks from {@code edges[j]} up to but not
     * including {@code edges[j + 1]}. All columns are drawn equally wide, so the last may gather all remaining ranks.
     *
     * @param edges at most {@link #MOST_CELLS} + 1, rising
     * @param strips at most {@link #MOST_CELLS}, from top to bottom
     * @param omitted items that have no strip
     */
    record HeatMap(
            String title,
            List<Integer> summaryRows,
            String axis,
            String itemAxis,
            List<Integer> edges,
            List<Strip> strips,
            int omitted)
            implements Figure {}

    /** An item, or a run of items, in a {@link HeatMap}, with a probability for each column. */
    record Strip(String label, List<Double> probabilities) {}

    /**
     * A joint confidence region over the replicates of two quantities.
     *
     * @param label what the region is, for the legend
     * @param outline the corners of a polygon, in order
     * @param replicates at most {@link #MOST_POINTS}
     * @param omitted replicates left out to keep within that
     */
    record Region(
            String title,
            List<Integer> summaryRows,
            String xAxis,
            String yAxis,
            String label,
            List<Position> outline,
            Position estimate,
            List<Position> replicates,
            int omitted)
            implements Figure {}

    /**
     * Curves in the unit square, each with a band.
     *
     * @param band what the bands are, for the legend
     * @param chance the two ends of the line that guessing gives
     */
    record Curves(
            String title,
            List<Integer> summaryRows,
            String xAxis,
            String yAxis,
            String band,
            List<Position> chance,
            List<Curve> curves)
            implements Figure {}

    /** One of the {@link Curves}, from left to right. */
    record Curve(String label, List<CurvePoint> points) {}

    /** A place on a {@link Curve}, with the ends of its band there. */
    record CurvePoint(double x, double y, double lower, double upper) {}

    /** A place in the plane of a {@link Region}, or of {@link Curves}. */
    record Position(double x, double y) {}
}
