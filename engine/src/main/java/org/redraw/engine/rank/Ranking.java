package org.redraw.engine.rank;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.RankSets;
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
        List<RankDetail> details,
        Optional<TrueRanks> trueRanks,
        Optional<MeanRanks> meanRanks) {
    /** The confidence sets have a method of their own, beside that of the ranks' probabilities. */
    String method(RankInterval kind, String scheme) {
        return kind == RankInterval.SIMULTANEOUS
                ? sets().method() + "; probabilities by " + method(scheme)
                : method(scheme);
    }

    private String method(String scheme) {
        return (fraction == 1 ? "n-out-of-n" : "m-out-of-n")
                + (clearGaps > 0 ? " (automatic, clear gaps kept)" : automatic ? " (automatic)" : "") + ", " + scheme;
    }

    String interval(RankInterval kind) {
        return (conditional ? "conditional " : "") + kind.label();
    }

    /** Empty for an item that took no rank in any replicate. */
    Optional<Limits> limits(RankInterval kind, int place) {
        RankTally.Outcome outcome = outcomes.get(place);
        if (kind == RankInterval.SIMULTANEOUS) {
            return Optional.of(Limits.exact(
                    rules.tails().better() == 0 ? 1 : sets().lower(place),
                    rules.tails().worse() == 0 ? rules.items() : sets().upper(place)));
        }
        if (outcome.ranked() == 0) {
            return Optional.empty();
        }
        return kind == RankInterval.PREDICTION
                ? Optional.of(Limits.exact(outcome.lower(), outcome.upper()))
                : outcome.conditionalMean().map(spread -> Limits.exact(spread.lower(), spread.upper()));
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

    /** Only if the simultaneous interval was asked for. */
    RankSets sets() {
        return trueRanks.orElseThrow().sets();
    }
}
