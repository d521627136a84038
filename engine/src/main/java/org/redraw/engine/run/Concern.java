package org.redraw.engine.run;

import java.util.Locale;

/** What a warning is about. Users filter on these words, so they never change. */
public enum Concern {
    /** Rows that are taken as independent resemble their neighbours. */
    DEPENDENCE,
    /** A few units on one side decide the error. */
    SKEW,
    /** An outcome occurs too seldom. */
    RARE_EVENTS,
    /** Single rows decide the result. */
    OUTLIERS,
    /** The variance may be infinite, or rests on a few rows. */
    HEAVY_TAILS,
    /** Too few rows, clusters or blocks. */
    SMALL_SAMPLE,
    /** Too few units in a stratum. */
    THIN_STRATA,
    /** Many values are equal where the statistic lies. */
    TIES,
    /** The statistic moves in jumps, which this method cannot follow. */
    UNSMOOTH,
    /** The method takes unequal variances for equal. */
    UNEQUAL_SPREADS,
    /** The method takes an effect that varies for constant. */
    VARYING_EFFECT,
    /** A coefficient rests on a few rows. */
    LEVERAGE,
    /** A denominator may be 0. */
    WEAK_DENOMINATOR,
    /** The model or the distribution does not suit the data. */
    MISFIT,
    /** A predictor tells the outcome of some rows without fail, so that a coefficient is infinite. */
    SEPARATION,
    /** The scheme or a setting does not suit the question. */
    SCHEME,
    /** Many results rest on few rows. */
    MANY_COLUMNS,
    /** Too few replicates or arrangements for this level. */
    FEW_REPLICATES,
    /** Some replicates have no value. */
    LOST_REPLICATES,
    /** The data or the replicates do not vary. */
    NO_VARIATION,
    /** The interval has an open end. */
    UNBOUNDED,
    /** A value lies where the statistic cannot. */
    OUT_OF_RANGE,
    /** The result, or a part of it, does not exist. */
    UNDEFINED;

    /** As the column Warnings has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
