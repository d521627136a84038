package org.redraw.engine.rank;

import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;

/**
 * Gaps in the standings that chance has not made, but that a small automatic fraction would blur. That fraction suits
 * the many near-ties; so each clear gap is widened as much as the noise is, and stays as clear as it is in the data.
 */
final class ClearGaps {
    /** The chance that two tied items lie further apart; two standard errors of their gap, with many rows. */
    private static final double TAIL = 0.025;

    private static final double CLEAR = Normal.quantile(1 - TAIL);
    /** A gap of this many of a resample's standard errors needs no help. */
    private static final double SAFE = 4;
    /** Larger fractions blur little. */
    private static final double SMALL_FRACTION = 1.0 / 3;
    /** An item whose error is this many times another's says nothing of the gap that it falls into. */
    private static final double VAGUE = 2;

    private final Standings standings;
    private final double[] offsets;
    private int count;

    private ClearGaps(Standings standings) {
        this.standings = standings;
        this.offsets = new double[standings.size()];
    }

    static ClearGaps none(Standings standings) {
        return new ClearGaps(standings);
    }

    static ClearGaps at(Standings standings, double fraction) {
        ClearGaps gaps = new ClearGaps(standings);
        double share = standings.meanRows() > 0 ? standings.meanDrawn(fraction) / standings.meanRows() : fraction;
        if (share < SMALL_FRACTION) {
            gaps.widen(1 / Math.sqrt(share));
        }
        return gaps;
    }

    private void widen(double noise) {
        int end = 0;
        for (int place = 0; place + 1 < offsets.length; place++) {
            int other = isBlurred(place, place + 1, noise) ? place + 1 : nextAsPrecise(place);
            if (other > end && isBlurred(place, other, noise)) {
                count += place >= end ? 1 : 0;
                end = other;
            }
            offsets[place + 1] = offsets[place] + (place < end ? (noise - 1) * gap(place, place + 1) : 0);
        }
    }

    private int nextAsPrecise(int place) {
        int other = place + 1;
        while (error(place) > 0 && other + 1 < offsets.length && error(other) > VAGUE * error(place)) {
            other++;
        }
        return other == place + 1 || error(other) <= VAGUE * error(place) ? other : place + 1;
    }

    private boolean isBlurred(int first, int second, double noise) {
        double errors = gap(first, second) / Math.hypot(error(first), error(second));
        if (!(error(first) > 0 && error(second) > 0 && errors > CLEAR && errors < SAFE * noise)) {
            return false;
        }
        long rows = Math.min(
                standings.observation(first).rows(),
                standings.observation(second).rows());
        return rows < 2 || StudentT.cumulative(-errors, rows - 1.0) < TAIL;
    }

    private double gap(int first, int second) {
        return standings.observedCost(second) - standings.observedCost(first);
    }

    private double error(int place) {
        return standings.observation(place).standardError();
    }

    int count() {
        return count;
    }

    /** What is added to an item's cost before the replicates are ranked. */
    double offset(int place) {
        return offsets[place];
    }
}
