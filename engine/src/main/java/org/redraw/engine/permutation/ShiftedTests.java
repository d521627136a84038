package org.redraw.engine.permutation;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.statistic.Values;

/** One term's tests at any shift of its first sample, all on the same trials. */
final class ShiftedTests {
    private final PermutationDesign design;
    private final Values values;
    private final Values atNull;
    private final Trials trials;
    private final Optional<StudentBound> bound;

    /** Its shifts count from the null value. */
    private final Optional<Supplier<SplitStatistic>> shortcut;

    private @Nullable SplitStatistic prepared;

    // Finding a tolerance takes a pass through the rows, and only the last digits of an edge depend on it.
    private @Nullable ObservedValue nearby;
    private double nearbyShift;
    private double latestShift;

    ShiftedTests(PermutationDesign design, Values values, Trials trials) {
        this.design = design;
        this.values = values;
        this.trials = trials;
        this.bound = StudentBound.of(design, values);
        this.atNull = design.nullValue() == 0 ? values : values.shiftedExactly(design.nullValue());
        this.shortcut = SplitStatistic.of(design, atNull, trials);
    }

    PermutationDesign design() {
        return design;
    }

    Values values() {
        return values;
    }

    Trials trials() {
        return trials;
    }

    Optional<StudentBound> bound() {
        return bound;
    }

    /** For the column Method. */
    String method() {
        return design.method(trials.isExact() ? "exact " : "random ")
                + (bound.isPresent() ? ", bounded by Student's t" : "");
    }

    Hypothesis atNullValue() {
        Hypothesis general = design.test(atNull, trials);
        return shortcut.isEmpty()
                ? general
                : new Hypothesis(trials, general.observed(), () -> prepared().replication(0));
    }

    /** For a search, which is closing in once its steps are shorter than {@code close}. */
    Hypothesis at(double shift, double close) {
        if (shortcut.isEmpty()) {
            return design.test(values.shifted(shift), trials);
        }
        boolean closingIn = Math.abs(shift - latestShift) < close;
        latestShift = shift;
        if (nearby == null || (closingIn && Math.abs(shift - nearbyShift) > close)) {
            nearby = design.test(values.shifted(shift), trials).observed();
            nearbyShift = shift;
        }
        double further = shift - design.nullValue();
        ObservedValue observed = new ObservedValue(prepared().observed(further), nearby.tolerance(), nearby.centre());
        return new Hypothesis(trials, observed, () -> prepared().replication(further));
    }

    private SplitStatistic prepared() {
        if (prepared == null) {
            prepared = shortcut.orElseThrow().get();
        }
        return prepared;
    }

    /** Frees what was prepared, which is too large to keep for each of many columns. */
    void release() {
        prepared = null;
    }
}
