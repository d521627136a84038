package org.redraw.engine.view;

import java.util.List;

/** A picture of one result. */
public sealed interface Figure {
    /** The most points that a figure holds; the most extreme ones are always among them. */
    int MOST_POINTS = 2000;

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
     * @param intervals confidence intervals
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
}
