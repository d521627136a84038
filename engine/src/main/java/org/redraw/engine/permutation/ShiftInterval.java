package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.PValue;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.run.Runner;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.Values;

/** The shifts that the test does not reject. Every shift is tested on the same trials. */
final class ShiftInterval {
    private static final int MOST_ROWS_TO_SEARCH = 100_000;

    private final ShiftedTests tests;
    private final PermutationDesign design;
    private final Values values;
    private final Trials trials;
    private final ShiftSearch search;

    ShiftInterval(ShiftedTests tests) {
        this.tests = tests;
        this.design = tests.design();
        this.values = tests.values();
        this.trials = tests.trials();
        this.search = new ShiftSearch(values);
    }

    /** The shift that makes the data most typical; for rank sums, Hodges and Lehmann's estimate. */
    double estimate() {
        PermutationDesign locating = design.locating();
        double plain = Estimate.of(locating.spec(), values).value();
        if (!locating.searchesForShift()) {
            return plain;
        }
        DoubleUnaryOperator side =
                shift -> locating.test(values.shifted(shift), trials).observed().side();
        double lowest = search.edge(plain, 1, shift -> side.applyAsDouble(shift) > 0);
        double highest = search.edge(plain, -1, shift -> side.applyAsDouble(shift) < 0);
        // In strata too thin to align, a quantile can be the same at every shift.
        return Double.isFinite(lowest + highest) || locating.hasKnownCentre() ? (lowest + highest) / 2 : plain;
    }

    /** For a test without an interval; NaN where searching for it would take longer than the test. */
    double quickEstimate() {
        PermutationDesign locating = design.locating();
        if (locating.spec().is(PermutationForm.MEAN) && locating.strata().isPresent()) {
            return locating.strata().get().difference(values);
        }
        return locating.searchesForShift() && values.size() > MOST_ROWS_TO_SEARCH ? Double.NaN : estimate();
    }

    Limits limits(double estimate, Tails tails, Runner runner) {
        double start = Double.isFinite(estimate) ? estimate : 0;
        return tails.ends(direction -> {
            Runner half = runner.step(direction < 0 ? 0 : 1, 2);
            return End.exact(search.edge(start, direction, new Acceptance(-direction, tails.each(), half)));
        });
    }

    /**
     * A one-sided test at changing shifts. Once the search has an accepted and a rejected shift it stays between them, so
     * only the trials on which those two disagree are computed again.
     */
    private final class Acceptance implements DoublePredicate {
        private final int direction;
        private final double size;
        private final Runner runner;
        private int[] open = IntStream.range(0, trials.count()).toArray();
        private int settledExtreme;
        private @Nullable BitSet atAccepted;
        private @Nullable BitSet atRejected;

        Acceptance(int direction, double size, Runner runner) {
            this.direction = direction;
            this.size = size;
            this.runner = runner;
        }

        @Override
        public boolean test(double shift) {
            Hypothesis shifted = tests.at(shift, search.closeStep());
            BitSet extreme = shifted.extreme(open, direction, runner);
            double pValue =
                    new PValue(settledExtreme + extreme.cardinality(), trials.count(), 1, trials.isExact()).value();
            double least = tests.bound()
                    .map(bound -> bound.below(-direction * shifted.observed().value()))
                    .orElse(0.0);
            boolean accepted = Math.max(pValue, least) > size + 1e-12;
            if (accepted) {
                atAccepted = extreme;
            } else {
                atRejected = extreme;
            }
            if (atAccepted != null && atRejected != null) {
                settle(atAccepted, atRejected);
            }
            return accepted;
        }

        private void settle(BitSet first, BitSet second) {
            settledExtreme += (int) Arrays.stream(open)
                    .filter(trial -> first.get(trial) && second.get(trial))
                    .count();
            open = Arrays.stream(open)
                    .filter(trial -> first.get(trial) != second.get(trial))
                    .toArray();
        }
    }
}
