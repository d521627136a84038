package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/**
 * The m-out-of-n bootstrap or subsampling, set up for some units.
 *
 * @param size the m
 */
public record SmallerResamples(UnitMap scheme, int size, Scaling scaling) {
    private static final double UNEVEN_FRACTIONS = 1.25;

    /** Throws {@link UndefinedException} if the size that was asked for is too large. */
    public static SmallerResamples of(Units units, boolean replacing, Settings settings, Notes notes) {
        int n = units.count();
        int wanted = settings.get(BootstrapOptions.RESAMPLE_SIZE).orElse(Math.min(n - 1, Subsets.intermediateSize(n)));
        int[] draws = Arrays.stream(units.sizes())
                .map(size -> (int) Math.max(1, Math.round((double) size * wanted / n)))
                .toArray();
        int m = Arrays.stream(draws).sum();
        if (wanted > n || (m >= n && !replacing)) {
            throw new UndefinedException("A resample of " + Math.max(m, wanted) + " rows is too large for these " + n
                    + ". Lower option " + BootstrapOptions.RESAMPLE_SIZE + ".");
        }
        DoubleSummaryStatistics fractions = IntStream.range(0, draws.length)
                .mapToDouble(cell -> (double) draws[cell] / units.size(cell))
                .summaryStatistics();
        if (fractions.getMax() > UNEVEN_FRACTIONS * fractions.getMin()) {
            notes.warn(
                    Concern.THIN_STRATA,
                    "Whole rows cannot give every sample and stratum the same share of a resample, which distorts the"
                            + " result. Raise option " + BootstrapOptions.RESAMPLE_SIZE + ", or merge small strata.");
        }

        double rate = settings.get(BootstrapOptions.RATE);
        double fraction = (double) m / n;
        double scale = Math.pow(fraction, rate) / (replacing ? 1 : Math.sqrt(1 - fraction));
        UnitMap scheme = replacing ? new WithReplacement(units, draws) : new WithoutReplacement(units, draws);
        // At the usual rate a bias shrinks like a variance; at any other it is part of the error's limit law.
        return new SmallerResamples(scheme, m, new Scaling(scale, rate == 0.5 ? scale * scale : scale));
    }
}
