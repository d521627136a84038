package org.redraw.engine.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.output.Heading;
import org.redraw.engine.view.Figure;

/** Reduces replicates and rows to figures of bounded size. */
public final class Figures {
    private static final int MOST_BINS = 60;

    /** Replicates further than this many spans of the middle 98% from it would flatten the picture. */
    private static final double REACH = 1;

    private Figures() {}

    public static Figure histogram(
            Heading heading,
            List<Integer> summaryRows,
            String axis,
            Distribution replicates,
            List<Figure.Marker> markers,
            List<Figure.Span> intervals,
            List<Figure.Span> tails) {
        double[] shown = drawable(replicates);
        double low = shown.length == 0 ? 0 : shown[0];
        double range = shown.length == 0 ? 0 : shown[shown.length - 1] - low;
        double start = low;
        double width = 0;
        int bins = 1;
        if (range > 0) {
            width = range / Math.min(MOST_BINS, Math.max(10, Math.ceil(Math.sqrt(shown.length))));
            // Values on a lattice need bins that hold equally many of its points, or the bars would ripple.
            double step = latticeStep(shown, range);
            width = step > 0 ? step * Math.ceil(width / step - 1e-6) : width;
            start = low - (step > 0 ? step : width) / 2;
            bins = (int) ((low + range - start) / width) + 1;
        }
        int[] counts = new int[bins];
        for (double value : shown) {
            counts[width == 0 ? 0 : Math.min(bins - 1, (int) ((value - start) / width))]++;
        }
        return new Figure.Histogram(
                heading.title(),
                summaryRows,
                axis,
                start,
                width,
                Arrays.stream(counts).boxed().toList(),
                replicates.size() - shown.length,
                markers,
                intervals,
                tails);
    }

    private static double[] drawable(Distribution replicates) {
        Distribution finite = new Distribution(IntStream.range(0, replicates.size())
                .mapToDouble(replicates::at)
                .filter(Double::isFinite)
                .toArray());
        if (finite.size() == 0) {
            return new double[0];
        }
        double low = finite.quantile(0.01);
        double high = finite.quantile(0.99);
        double reach = high > low ? REACH * (high - low) : Double.POSITIVE_INFINITY;
        return IntStream.range(0, finite.size())
                .mapToDouble(finite::at)
                .filter(value -> value >= low - reach && value <= high + reach)
                .toArray();
    }

    /** The spacing of the lattice that the sorted values lie on; 0 if there is none worth heeding. */
    private static double latticeStep(double[] sorted, double range) {
        double step = range;
        for (int rank = 1; rank < sorted.length; rank++) {
            double gap = sorted[rank] - sorted[rank - 1];
            step = gap > 1e-7 * range ? Math.min(step, gap) : step;
        }
        for (double value : sorted) {
            double position = (value - sorted[0]) / step;
            if (Math.abs(position - Math.rint(position)) > 0.01) {
                return 0;
            }
        }
        return step;
    }

    /**
     * The indices of the points to draw: the most remarkable ones, and an even sample of the others.
     *
     * @param remarkable how far each point is from the guide; NaN if it cannot be drawn
     */
    public static int[] thin(double[] remarkable) {
        int[] drawable = IntStream.range(0, remarkable.length)
                .filter(index -> Double.isFinite(remarkable[index]))
                .toArray();
        if (drawable.length <= Figure.MOST_POINTS) {
            return drawable;
        }
        Ordering order = new Ordering(
                Arrays.stream(drawable).mapToDouble(i -> remarkable[i]).toArray(), 0, drawable.length);
        int extreme = Figure.MOST_POINTS / 10;
        int even = Figure.MOST_POINTS - extreme;
        return IntStream.concat(
                        IntStream.rangeClosed(1, extreme).map(rank -> order.row(drawable.length - rank)),
                        IntStream.range(0, even).map(i -> (int) ((long) i * drawable.length / even)))
                .distinct()
                .sorted()
                .map(index -> drawable[index])
                .toArray();
    }
}
