package org.redraw.engine.scheme;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.SuppliedWeights;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;

/**
 * The replicates of a survey that involve no chance: those of its file, or else the stratified jackknife's. The variance
 * of an estimate is the sum over them of {@code coefficient * (replicate - estimate)^2}, on {@link Units#designDegrees}.
 */
public final class FixedReplicates implements Scheme {
    private final Units units;
    private final Survey survey;

    public FixedReplicates(Units units) {
        this.units = units;
        this.survey = units.survey().orElseThrow();
    }

    /** The jackknife has one for each unit, in their order. */
    public int count() {
        return survey.supplied().map(SuppliedWeights::count).orElseGet(units::count);
    }

    /** Overwrites the factors. A deleted unit's weight goes to the others of its stratum. */
    public void factors(int replicate, double[] unitFactors) {
        if (survey.supplied().isPresent()) {
            survey.supplied().get().factors(replicate, unitFactors);
            return;
        }
        int cell = units.cellOf(replicate);
        double raised = units.total(cell) / (units.total(cell) - 1.0);
        Arrays.fill(unitFactors, 1);
        Arrays.fill(unitFactors, units.start(cell), units.end(cell), raised);
        unitFactors[replicate] = raised * (1 - 1 / units.copies(replicate));
    }

    public double coefficient(int replicate) {
        if (survey.supplied().isPresent()) {
            return survey.supplied().get().scale();
        }
        int cell = units.cellOf(replicate);
        return units.copies(replicate) * survey.correction(cell) * (1 - 1.0 / units.total(cell));
    }

    /** The name in the Method column. */
    public String method() {
        return survey.supplied()
                .map(SuppliedWeights::method)
                .orElse((units.cells() > 1 ? "stratified " : "") + "survey jackknife");
    }

    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.weigh(unitFactors -> factors(replicate, unitFactors));
    }
}
