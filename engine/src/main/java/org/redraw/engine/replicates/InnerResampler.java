package org.redraw.engine.replicates;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.CountedDraws;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.CaseWeights;

/** Draws resamples of a resample. An instance belongs to one thread. */
final class InnerResampler {
    private final Units units;
    private final Runner runner;
    private final WithReplacement ordinary;
    private final int[] members;
    private final double[] memberCounts;
    private final double[] unitWeights;
    private final double[] rowWeights;

    InnerResampler(Units units, Runner runner) {
        this.units = units;
        this.runner = runner;
        this.ordinary = new WithReplacement(units);
        this.members = new int[units.count()];
        this.memberCounts = new double[units.count()];
        this.unitWeights = new double[units.count()];
        this.rowWeights = units.areRows() ? unitWeights : new double[units.rows()];
    }

    /** Gives the statistic on one more of them each time. */
    DoubleSupplier within(Resample resample, UniformRandomProvider random) {
        if (units.haveCopies()) {
            return withinCounts(resample, random);
        }
        WithReplacement.repeat(resample.unitWeights(), 0, members.length, members);
        return () -> {
            runner.checkCancelled();
            Arrays.fill(unitWeights, 0);
            Arrays.fill(memberCounts, 0);
            ordinary.count(random, memberCounts);
            for (int member = 0; member < members.length; member++) {
                unitWeights[members[member]] += memberCounts[member];
            }
            if (!units.areRows()) {
                units.spread(unitWeights, rowWeights);
            }
            return resample.estimator().evaluate(rowWeights);
        };
    }

    private DoubleSupplier withinCounts(Resample resample, UniformRandomProvider random) {
        Arrays.setAll(memberCounts, unit -> CaseWeights.drawn(units.copies(unit), resample.unitWeights()[unit]));
        return () -> {
            runner.checkCancelled();
            Arrays.fill(unitWeights, 0);
            for (int cell = 0; cell < units.cells(); cell++) {
                CountedDraws.deal(units, cell, unit -> memberCounts[unit], units.total(cell), random, unitWeights);
            }
            Arrays.setAll(unitWeights, unit -> unitWeights[unit] / units.copies(unit));
            return resample.estimator().evaluate(unitWeights);
        };
    }
}
