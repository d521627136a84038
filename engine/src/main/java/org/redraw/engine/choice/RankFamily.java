package org.redraw.engine.choice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a measured item's resamples are drawn from: its own rows, or a distribution that is fitted to them. */
public enum RankFamily implements Choice {
    NONE(null),
    NORMAL(Family.NORMAL),
    LOG_NORMAL(Family.LOG_NORMAL),
    EXPONENTIAL(Family.EXPONENTIAL),
    GAMMA(Family.GAMMA),
    WEIBULL(Family.WEIBULL),
    POISSON(Family.POISSON),
    BERNOULLI(Family.BERNOULLI);

    private final @Nullable Family fitted;

    RankFamily(@Nullable Family fitted) {
        this.fitted = fitted;
    }

    public Optional<Family> fitted() {
        return Optional.ofNullable(fitted);
    }

    @Override
    public String label() {
        return fitted == null ? "none" : fitted.label();
    }

    @Override
    public String explanation() {
        return fitted == null ? "Draws the rows themselves, which assumes no distribution." : fitted.explanation();
    }
}
