package org.redraw.engine.permutation;

import java.util.BitSet;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.statistic.Values;

/** The test of one set of values: the statistic as observed, and in the trials. */
final class Hypothesis {
    private final Trials trials;
    private final Recorder recorder;
    private final Statistics statistics;
    private final double observed;
    private final double tolerance;
    private final double centre;

    Hypothesis(PermutationDesign design, Values values, Trials trials) {
        this(design, values, trials, Recorder.NONE);
    }

    Hypothesis(PermutationDesign design, Values values, Trials trials, Recorder recorder) {
        this.recorder = recorder;
        this.trials = trials;
        this.statistics = design.bind(values, trials.arrangements());
        TestStatistic statistic = statistics.general().get();
        int[] identity = trials.arrangements().identity();
        this.observed = statistic.evaluate(identity);
        this.tolerance = statistic.tolerance(identity);
        this.centre = statistic.centre();
    }

    double observed() {
        return observed;
    }

    /** The side of the centre on which the data lie: 1, -1, or 0 for neither. */
    double side() {
        return Math.signum(FloatingPoint.snap(observed - centre, 0, tolerance));
    }

    /** Ties are recorded as exactly the observed value, so that the replicates reproduce the p-value. */
    NullDistribution distribution(Runner runner) {
        double[] replicates = trials.evaluate(statistics, recorder, runner);
        for (int trial = 0; trial < replicates.length; trial++) {
            replicates[trial] = Math.abs(replicates[trial] - observed) <= tolerance ? observed : replicates[trial];
        }
        return new NullDistribution(replicates, observed, centre, tolerance, trials.isExact());
    }

    /** Which of some trials are at least as extreme as the data, upwards for direction 1 and downwards for -1. */
    BitSet extreme(int[] among, int direction, Runner runner) {
        double[] replicates = trials.evaluate(statistics, among.length, index -> among[index], runner);
        BitSet extreme = new BitSet();
        for (int index = 0; index < among.length; index++) {
            extreme.set(among[index], !(direction * replicates[index] < direction * observed - tolerance));
        }
        return extreme;
    }
}
