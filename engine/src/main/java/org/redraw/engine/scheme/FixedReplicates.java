package org.redraw.engine.scheme;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.SuppliedWeights;
import org.redraw.engine.sample.Units;

/**
 * The replicates that involve no chance: those of a survey's file, or else the jackknife's, which deletes one copy of each unit in turn.
 */
public final class FixedReplicates implements Scheme {
    private final Units units;

    public FixedReplicates(Units units) {
        this.units = units;
    }

    /** The jackknife has one for each unit, in their order. */
    public int count() {
        return units.supplied().map(SuppliedWeights::count).orElseGet(units::count);
    }

    /** Overwrites the factors. In a survey, a deleted unit's weight goes to the others of its stratum. */
    public void factors(int replicate, double[] unitFactors) {
        if (units.supplied().isPresent()) {
            units.supplied().get().factors(replicate, unitFactors);
            return;
        }
        Arrays.fill(unitFactors, 1);
        if (units.survey().isPresent()) {
            int cell = units.cellOf(replicate);
            Arrays.fill(unitFactors, units.start(cell), units.end(cell), units.total(cell) / (units.total(cell) - 1.0));
        }
        unitFactors[replicate] *= 1 - 1 / units.copies(replicate);
    }

    /**
     * The variance is the sum over the replicates of this times their squared distance: in a survey from the estimate, and else from their cell's mean.
     */
    public double coefficient(int replicate) {
        if (units.supplied().isPresent()) {
            return units.supplied().get().scale();
        }
        int cell = units.cellOf(replicate);
        double correction =
                units.survey().map(survey -> survey.correction(cell)).orElse(1.0);
        return units.copies(replicate) * correction * (1 - 1.0 / units.total(cell));
    }

    /** The name in the Method column. */
    public String method() {
        return method(false);
    }

    /** The same, given whether the units are random groups. */
    public String method(boolean random) {
        if (units.supplied().isPresent()) {
            return units.supplied().get().method();
        }
        String groups = random ? " (random groups)" : "";
        if (units.survey().isPresent()) {
            return (units.cells() > 1 ? "stratified " : "") + "survey jackknife" + groups;
        }
        return units.areRows() ? "delete-1 jackknife" : "delete-a-group jackknife" + (random ? groups : " (clusters)");
    }

    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.weigh(unitFactors -> factors(replicate, unitFactors));
    }
}
