package org.redraw.engine.residualpermutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.math.Distribution;

/** The region where replicates lie densest, by a kernel estimate. Each piece starts and ends at a replicate. */
final class HighestDensity {
    /** The estimate rests on this many evenly spaced order statistics, which keeps its cost linear. */
    private static final int SUPPORT = 2000;

    /** A normal distribution's densest quarter is this many standard deviations wide. */
    private static final double NORMAL_QUARTER = 0.637;

    /** The biweight kernel's radius for normal data, in units of sd / size^(1/5). */
    private static final double NORMAL_RADIUS = 2.78;

    private final double[] support;
    private final double radius;

    private HighestDensity(Distribution replicates) {
        int size = replicates.size();
        int points = Math.min(size, SUPPORT);
        this.support = IntStream.range(0, points)
                .mapToDouble(point -> replicates.at((int) ((point + 0.5) * size / points)))
                .toArray();
        // The standard deviation of two humps measures their distance; the densest quarter measures a hump.
        int quarter = Math.max(1, size / 4);
        double densest = IntStream.range(0, size - quarter)
                .mapToDouble(rank -> replicates.at(rank + quarter) - replicates.at(rank))
                .min()
                .orElseThrow();
        double sd = replicates.sd();
        this.radius =
                NORMAL_RADIUS * Math.pow(size, -0.2) * Math.max(1e-9 * sd, Math.min(sd, densest / NORMAL_QUARTER));
    }

    /** The pieces, rising. Together they hold at least the level's share of the replicates. */
    static List<Limits> region(Distribution replicates, double level) {
        if (replicates.isConstant()) {
            return List.of(Limits.exact(replicates.min(), replicates.max()));
        }
        HighestDensity kernel = new HighestDensity(replicates);
        double[] densities = IntStream.range(0, replicates.size())
                .mapToDouble(rank -> kernel.density(replicates.at(rank)))
                .toArray();
        int outside = (int) ((1 - level) * replicates.size());
        double threshold = new Distribution(densities).at(outside) * (1 - 1e-9);
        List<Limits> pieces = new ArrayList<>();
        int start = 0;
        for (int rank = 0; rank < densities.length; rank++) {
            if (densities[rank] < threshold) {
                start = rank + 1;
            } else if (rank + 1 == densities.length
                    || densities[rank + 1] < threshold
                    || kernel.density((replicates.at(rank) + replicates.at(rank + 1)) / 2) < threshold) {
                pieces.add(Limits.exact(replicates.at(start), replicates.at(rank)));
                start = rank + 1;
            }
        }
        return pieces;
    }

    private double density(double at) {
        int found = Arrays.binarySearch(support, at - radius);
        double sum = 0;
        for (int point = found < 0 ? -found - 1 : found;
                point < support.length && support[point] < at + radius;
                point++) {
            double gap = (support[point] - at) / radius;
            sum += (1 - gap * gap) * (1 - gap * gap);
        }
        return sum;
    }
}
