package org.redraw.engine.replicates;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * A statistic of some units, with its estimate and its jackknife. The interval, the checks and the scheme of a result all
 * read these, so each is computed once, when it is first asked for.
 */
public final class Estimated {
    private final StatisticSpec spec;
    private final Values values;
    private final Supplier<Units> units;
    private @Nullable Estimate estimate;
    private Optional<Influence> influence = Optional.empty();
    private boolean deleted;

    public Estimated(StatisticSpec spec, Values values, Units units) {
        this(spec, values, () -> units);
    }

    public Estimated(Estimate estimate, Units units) {
        this(estimate.spec(), estimate.values(), units);
        this.estimate = estimate;
    }

    private Estimated(StatisticSpec spec, Values values, Supplier<Units> units) {
        this.spec = spec;
        this.values = values;
        this.units = units;
    }

    /** Its estimate exists even if its units turn out not to. */
    public static Estimated of(TermData data) {
        return new Estimated(data.spec(), data.values(), data::units);
    }

    public StatisticSpec spec() {
        return spec;
    }

    public Values values() {
        return values;
    }

    public Units units() {
        return units.get();
    }

    /** Throws {@link UndefinedException} if the statistic has no value. */
    public Estimate estimate() {
        if (estimate == null) {
            estimate = Estimate.of(spec, values);
        }
        return estimate;
    }

    /** Empty if the statistic has no shortcut for these units. */
    public Optional<Influence> influence() {
        if (!deleted) {
            influence = Influence.byShortcut(estimate(), units());
            deleted = true;
        }
        return influence;
    }
}
