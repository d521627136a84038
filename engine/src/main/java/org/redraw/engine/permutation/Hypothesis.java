package org.redraw.engine.permutation;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;

/**
 * The test of one set of values: the statistic as observed, and in the trials.
 *
 * @param replication is made only while it is needed, since it can be several times as large as the values
 */
record Hypothesis(Trials trials, ObservedValue observed, Supplier<Replication> replication) {
    /** Ties are recorded as exactly the observed value, so that the replicates reproduce the p-value. */
    NullDistribution distribution(Recorder recorder, Runner runner) {
        double[] replicates = trials.evaluate(replication.get(), recorder, runner);
        double value = observed.value();
        for (int trial = 0; trial < replicates.length; trial++) {
            replicates[trial] = Math.abs(replicates[trial] - value) <= observed.tolerance() ? value : replicates[trial];
        }
        return new NullDistribution(replicates, value, observed.centre(), observed.tolerance(), trials.isExact());
    }

    /** Which of some trials are at least as extreme as the data, upwards for direction 1 and downwards for -1. */
    BitSet extreme(int[] among, int direction, Runner runner) {
        Replication ready = replication.get();
        double[] replicates = runner.values(among.length, ready.cost(), () -> {
            IntToDoubleFunction worker = ready.worker();
            return index -> worker.applyAsDouble(among[index]);
        });
        double least = direction * observed.value() - observed.tolerance();
        BitSet extreme = new BitSet();
        for (int index = 0; index < among.length; index++) {
            extreme.set(among[index], !(direction * replicates[index] < least));
        }
        return extreme;
    }
}
