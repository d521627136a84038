package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Splits;

/**
 * The splits of one model's rows.
 *
 * @param places for each row, where its unit stands among a round's codes
 * @param independent the units whose errors are taken to be independent
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
record HeldRows(Splits splits, int unitCount, int[] places, Units independent) {
    /** Successive errors may be alike, so a rolling origin's count in this many stretches. */
    private static final int STRETCHES = 10;

    /** Takes each row's stratum, if the folds are to be stratified. */
    static HeldRows of(Sample sample, Optional<int[]> strata, Settings settings, Notes notes) {
        ValidationScheme scheme = settings.get(CrossValidationOptions.SCHEME);
        // A survey's units would include those of other groups.
        Units units = sample.isClustered()
                ? Units.ofClusters(Factor.withoutGaps(IntStream.range(0, sample.size())
                        .map(sample.units()::unitOf)
                        .toArray()))
                : Units.ofRows(0, sample.size());
        if (units.count() < 2) {
            throw new UndefinedException("All rows are in one cluster, so none can be held out. Choose another column"
                    + " for option " + CrossValidationOptions.CLUSTERS + ".");
        }
        return switch (scheme) {
            case LEAVE_ONE_OUT -> inOrder(Splits.single(units), units, units);
            case K_FOLD, REPEATED, GROUPED ->
                strata.isPresent()
                        ? stratified(units, strata.get(), settings, notes)
                        : inOrder(
                                Splits.dealt(units, false, scheme == ValidationScheme.REPEATED, settings, notes),
                                units,
                                units);
            case MONTE_CARLO -> inOrder(Splits.monteCarlo(units.count(), settings), units, units);
            case BOOTSTRAP_632, BOOTSTRAP_632_PLUS, OPTIMISM ->
                inOrder(Splits.redrawn(scheme.label(), units.count(), settings), units, units);
            case ROLLING_ORIGIN -> {
                Splits splits = Splits.rolling(sample, settings, notes);
                yield inOrder(splits, units, stretches(splits, units.count()));
            }
        };
    }

    private static HeldRows inOrder(Splits splits, Units units, Units independent) {
        return new HeldRows(
                splits,
                units.count(),
                IntStream.range(0, units.rows()).map(units::unitOf).toArray(),
                independent);
    }

    /** A cluster is in the last stratum that any of its rows has: a positive one if it has any positive row. */
    private static HeldRows stratified(Units units, int[] strata, Settings settings, Notes notes) {
        int[] ofUnit = new int[units.count()];
        for (int row = 0; row < strata.length; row++) {
            ofUnit[units.unitOf(row)] = Math.max(ofUnit[units.unitOf(row)], strata[row]);
        }
        int[] cellOfUnit = Factor.withoutGaps(ofUnit);
        int cells = Arrays.stream(cellOfUnit).max().orElseThrow() + 1;
        Buckets sorted = new Buckets(units.count(), cells);
        sorted.sort(cellOfUnit);
        int[] placeOfUnit = new int[units.count()];
        for (int place = 0; place < placeOfUnit.length; place++) {
            placeOfUnit[sorted.rows()[place]] = place;
        }
        boolean repeated = settings.get(CrossValidationOptions.SCHEME) == ValidationScheme.REPEATED;
        Splits splits = Splits.dealt(
                units, IntStream.rangeClosed(0, cells).map(sorted::start).toArray(), true, repeated, settings, notes);
        return new HeldRows(
                splits,
                units.count(),
                IntStream.range(0, units.rows())
                        .map(row -> placeOfUnit[units.unitOf(row)])
                        .toArray(),
                units);
    }

    /** The rows that no fold tests join the first stretch, to which they add nothing. */
    private static Units stretches(Splits splits, int rows) {
        Splits.Forward use = (Splits.Forward) splits.use();
        int[] times = new int[rows];
        splits.draw().fill(RandomStream.of(0).generator(0), times);
        long tested = (long) splits.folds() * use.horizon();
        return tested < 2
                ? Units.ofRows(0, rows)
                : Units.ofClusters(Arrays.stream(times)
                        .map(time -> (int) (Math.max(0, time - use.first()) * Math.min(STRETCHES, tested) / tested))
                        .toArray());
    }

    /** Each row's code in one round. */
    void fill(UniformRandomProvider random, int[] unitCodes, int[] codes) {
        splits.draw().fill(random, unitCodes);
        Arrays.setAll(codes, row -> unitCodes[places[row]]);
    }

    boolean areRedrawn() {
        return splits.use() instanceof Splits.Redrawn;
    }

    boolean roll() {
        return splits.use() instanceof Splits.Forward;
    }
}
