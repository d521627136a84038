package org.redraw.engine.model;

import java.util.Arrays;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;

/** One thread's fits to the replicates of a survey that involve no chance. A deletion costs only the deleted unit's rows. */
public final class StratumRefit {
    private final LinearModel model;
    private final Units units;
    private final Buckets members;
    private final Refit refit;
    private final FixedReplicates replicates;
    private final boolean updates;
    private final double[] factors;
    private final double[] ofStratum;
    private final double[] sums;
    private int stratum = -1;

    public StratumRefit(LinearModel model, Units units, Refit refit) {
        this.model = model;
        this.units = units;
        this.members = units.members();
        this.refit = refit;
        this.replicates = new FixedReplicates(units);
        this.updates = units.supplied().isEmpty()
                && model.effects().map(effects -> effects.areNestedIn(units)).orElse(true);
        this.factors = new double[units.count()];
        this.ofStratum = new double[CrossProducts.length(model.rank())];
        this.sums = new double[ofStratum.length];
    }

    /** Leaves the result in the refit. */
    public void fit(int replicate) {
        if (!updates || !refit.solve(without(replicate))) {
            replicates.factors(replicate, factors);
            refit.withWeights(row -> factors[units.unitOf(row)]);
        }
    }

    private double[] without(int unit) {
        int cell = units.cellOf(unit);
        if (cell != stratum) {
            stratum = cell;
            Arrays.fill(ofStratum, 0);
            add(ofStratum, units.start(cell), units.end(cell), 1);
        }
        double raise = 1 / (units.total(cell) - 1.0);
        CrossProducts.setToAllRows(sums, model.rank());
        Vectors.add(sums, raise, ofStratum);
        add(sums, unit, unit + 1, -(1 + raise) / units.copies(unit));
        return sums;
    }

    private void add(double[] target, int from, int to, double times) {
        for (int place = members.start(from); place < members.start(to); place++) {
            CrossProducts.addRow(target, model, members.rows()[place], times);
        }
    }
}
