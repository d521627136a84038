package org.redraw.engine.rank;

import java.util.List;
import org.redraw.engine.table.NumberColumn;

/**
 * One group's result at one fraction.
 *
 * @param clearGaps how many gaps the fraction was not allowed to blur
 * @param outcomes for each place of the standings
 * @param details for the first places
 */
record Ranking(
        Standings standings,
        double fraction,
        boolean automatic,
        int clearGaps,
        boolean conditional,
        RankTally.Rules rules,
        List<RankTally.Outcome> outcomes,
        List<RankDetail> details) {
    String method(String scheme) {
        return (fraction == 1 ? "n-out-of-n" : "m-out-of-n")
                + (clearGaps > 0 ? " (automatic, clear gaps kept)" : automatic ? " (automatic)" : "") + ", " + scheme;
    }

    String interval() {
        return (conditional ? "conditional " : "") + "rank prediction";
    }

    String fractionLabel() {
        return "fraction " + NumberColumn.format(fraction) + (automatic ? " (automatic)" : "");
    }

    /** How many ranks an interval holds on average. */
    double meanWidth() {
        return outcomes.stream()
                .filter(outcome -> outcome.ranked() > 0)
                .mapToInt(RankTally.Outcome::width)
                .average()
                .orElse(Double.NaN);
    }
}
