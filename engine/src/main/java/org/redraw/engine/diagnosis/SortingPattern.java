package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;

/** What sorting a table by another column does to a series: a steady drift, or a few steps between groups. */
final class SortingPattern {
    private static final int MOST_STEPS = 5;

    /** A drift or a step counts if it explains this many rows' variance, which independent rows hardly ever give. */
    private static final double REAL_GAIN = 16;

    private SortingPattern() {}

    /** The series less the pattern that explains most of it. */
    static double[] removed(double[] series) {
        double[] drifting = withoutDrift(series);
        double[] stepping = withoutSteps(series);
        return Vectors.length(drifting) <= Vectors.length(stepping) ? drifting : stepping;
    }

    private static double[] withoutDrift(double[] series) {
        double[] places = IntStream.range(0, series.length).asDoubleStream().toArray();
        double[] left = series.clone();
        centre(places, 0, places.length);
        centre(left, 0, left.length);
        Vectors.add(left, -Vectors.dot(left, places) / Math.max(1, Vectors.dot(places, places)), places);
        return left;
    }

    /** Splits the stretch whose split explains most, again and again. */
    private static double[] withoutSteps(double[] series) {
        double[] left = series.clone();
        centre(left, 0, left.length);
        TreeSet<Integer> edges = new TreeSet<>(List.of(0, left.length));
        for (int step = 0; step < MOST_STEPS; step++) {
            double best = 0;
            int split = 0;
            for (int from : edges.headSet(left.length)) {
                int to = edges.higher(from);
                double sum = 0;
                for (int row = from + 1; row < to; row++) {
                    sum += left[row - 1];
                    double gain = sum * sum * (to - from) / (row - from) / (to - row);
                    split = gain > best ? row : split;
                    best = Math.max(best, gain);
                }
            }
            if (best * left.length <= REAL_GAIN * (Vectors.dot(left, left) - best) || split == 0) {
                break;
            }
            centre(left, edges.lower(split), split);
            centre(left, split, edges.higher(split));
            edges.add(split);
        }
        return left;
    }

    private static void centre(double[] values, int from, int to) {
        double mean = Arrays.stream(values, from, to).average().orElse(0);
        for (int row = from; row < to; row++) {
            values[row] -= mean;
        }
    }
}
