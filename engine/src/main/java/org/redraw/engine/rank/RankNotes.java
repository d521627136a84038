package org.redraw.engine.rank;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.inference.RankSets;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** What a reader has to know about one ranking and about each of its items, whatever the input. */
final class RankNotes {
    /** Neighbours closer than this many standard errors of their gap could be tied. */
    private static final double NEAR_TIE = 2;

    /** Above this fraction, resamples anchor on the observed order nearly as n-out-of-n does. */
    private static final double NEARLY_ALL = 0.9;

    /** Intervals that span more than this share of the ranking say little. */
    private static final double MOSTLY_NOISE = 0.75;

    private static final int FEW_ROWS = 10;
    private static final int FEWEST_IN_TAIL = 5;
    private static final int FEWEST_ITEMS_FOR_NOISE = 4;

    private final Ranking ranking;
    private final RankInterval kind;
    private final Standings standings;
    private final Notes shared;

    /** Most items have the same few remarks; sharing them keeps a million rows small. */
    private final Map<Set<Remark>, Notes> combined = new HashMap<>();

    private enum Remark {
        SMALL(
                Concern.SMALL_SAMPLE,
                "With fewer than " + FEW_ROWS
                        + " rows, an item's resamples say little about its uncertainty, and its interval can be far too narrow. Collect more rows, or leave such items out."),
        NO_SPREAD(
                Concern.NO_VARIATION,
                "An item whose resamples do not vary looks certain, so its interval ignores its own uncertainty. Collect more rows for it, or rank estimates with their standard errors."),
        UNDEFINED(
                Concern.LOST_REPLICATES,
                "The statistic is undefined in some replicates of an item (see Undefined Replicates): there it has no rank of its own, and stands at its estimate for the others. Raise option "
                        + RankOptions.FRACTION + " to make this rarer."),
        RAISED(
                null,
                "The fraction leaves this item fewer rows than the statistic needs, so its resample is raised to that least size."),
        TIED(null, "Items with equal estimates share the best of their ranks; replicates break ties at random."),
        OUTSIDE(null, "The observed rank lies outside the interval: a repeat is unlikely to give it again.");

        /** Null for a mere remark. */
        private final @Nullable Concern concern;

        private final String text;

        Remark(@Nullable Concern concern, String text) {
            this.concern = concern;
            this.text = text;
        }
    }

    RankNotes(Ranking ranking, RankInterval kind, Notes shared) {
        this.ranking = ranking;
        this.kind = kind;
        this.standings = ranking.standings();
        this.shared = shared;
        explain();
        warnOfFewReplicates();
        if (kind == RankInterval.SIMULTANEOUS) {
            remarkOnSets(ranking.sets());
        } else {
            warnOfNearTies();
        }
        if (kind == RankInterval.PREDICTION
                && ranking.rules().tails().better() == ranking.rules().tails().worse()
                && standings.size() >= FEWEST_ITEMS_FOR_NOISE
                && ranking.meanWidth() - 1 > MOSTLY_NOISE * (standings.size() - 1)) {
            shared.remark(
                    "At " + ranking.fractionLabel() + " the mean interval holds " + Notes.rounded(ranking.meanWidth())
                            + " of the " + standings.size() + " ranks: most of this order could be chance.");
        }
    }

    RankInterval kind() {
        return kind;
    }

    private void remarkOnSets(RankSets sets) {
        List<String> best = IntStream.range(0, standings.size())
                .filter(place -> sets.lower(place) == 1)
                .mapToObj(place -> standings.item(place).label())
                .toList();
        if (IntStream.range(0, standings.size()).allMatch(place -> sets.upper(place) == standings.size())) {
            shared.remark("No item can be told from any other, so each may be best.");
        } else {
            shared.remark("The set that may be best holds " + Notes.count(best.size(), "item") + ": " + Notes.some(best)
                    + ".");
        }
    }

    private void explain() {
        shared.remark(
                switch (kind) {
                    case PREDICTION ->
                        "Lower and Upper are a prediction interval for the empirical rank in a repeat of the study, not a confidence set for the true rank.";
                    case SIMULTANEOUS ->
                        "Lower and Upper are a confidence set for the true rank, and hold for all items at once.";
                    case CONDITIONAL_MEAN ->
                        "Lower and Upper bound the rank that the item can expect in a repeat of the study, given its own result there. They leave out the luck of the others, and are no confidence set for the true rank.";
                });
        if (ranking.clearGaps() > 0 && kind != RankInterval.SIMULTANEOUS) {
            shared.remark("The fraction blurs only the near-ties; it leaves " + Notes.count(ranking.clearGaps(), "gap")
                    + " of over two standard errors as clear as in the data.");
        }
        if (ranking.conditional()) {
            shared.remark(
                    "Each item is held at its estimate, so its interval leaves out its own sampling error, which is usually the larger part.");
        }
        if (ranking.automatic() && standings.meanRows() == 0) {
            shared.remark("Without option " + RankOptions.SIZE + ", the automatic fraction assumes samples of "
                    + AutomaticFraction.ASSUMED_SIZE + ".");
        }
        if (!standings.unranked().isEmpty()) {
            shared.remark("The ranking leaves out "
                    + Notes.count(standings.unranked().size(), "item") + " without a defined statistic.");
        }
    }

    private void warnOfNearTies() {
        if (ranking.fraction() < NEARLY_ALL) {
            return;
        }
        long close = IntStream.range(1, standings.size())
                .filter(place -> standings.observedCost(place) - standings.observedCost(place - 1)
                        < NEAR_TIE
                                * Math.hypot(
                                        standings.observation(place).standardError(),
                                        standings.observation(place - 1).standardError()))
                .count();
        if (close > 0) {
            shared.warn(
                    Concern.SCHEME,
                    "At " + ranking.fractionLabel() + " the bootstrap is too confident about near-ties, and "
                            + close + " of " + (standings.size() - 1)
                            + " neighbouring pairs are within two standard errors. Set option " + RankOptions.FRACTION
                            + " to "
                            + (ranking.automatic() ? "a sweep of smaller ones." : "'auto'."));
        }
    }

    private void warnOfFewReplicates() {
        double tail = Math.max(
                ranking.rules().tails().better(), ranking.rules().tails().worse());
        if (RankTails.depth(tail, ranking.rules().replicates()) < FEWEST_IN_TAIL) {
            shared.warn(
                    Concern.FEW_REPLICATES,
                    "With " + ranking.rules().replicates()
                            + " replicates the intervals' ends rest on the few most extreme ranks. Set option "
                            + RunOptions.REPLICATES + " to at least "
                            + (long) Math.ceil(FEWEST_IN_TAIL / tail - 1 - 1e-6)
                            + ".");
        }
    }

    Notes of(int place) {
        Notes notes = combined.computeIfAbsent(remarks(place), remarks -> {
            Notes copy = shared.copy();
            for (Remark remark : remarks) {
                if (remark.concern == null) {
                    copy.remark(remark.text);
                } else {
                    copy.warn(remark.concern, remark.text);
                }
            }
            return copy;
        });
        Optional<Notes> own = standings.entry(place).notes();
        if (own.isEmpty()) {
            return notes;
        }
        Notes both = notes.copy();
        both.addAll(own.get());
        return both;
    }

    private Set<Remark> remarks(int place) {
        Observation observation = standings.observation(place);
        RankTally.Outcome outcome = ranking.outcomes().get(place);
        int rank = standings.rank(place);
        Set<Remark> remarks = EnumSet.noneOf(Remark.class);
        if (Double.isNaN(observation.standardError()) || observation.standardError() == 0) {
            remarks.add(Remark.NO_SPREAD);
        }
        if (observation.rows() > 0 && observation.rows() < FEW_ROWS) {
            remarks.add(Remark.SMALL);
        }
        if (kind == RankInterval.SIMULTANEOUS
                && ranking.trueRanks().orElseThrow().ofEvents()) {
            remarks.clear();
        }
        if (outcome.undefined() > 0) {
            remarks.add(Remark.UNDEFINED);
        }
        if (observation.pools().isRaised(ranking.fraction())) {
            remarks.add(Remark.RAISED);
        }
        if (standings.isTied(place)) {
            remarks.add(Remark.TIED);
        } else if (kind == RankInterval.PREDICTION && (rank < outcome.lower() || rank > outcome.upper())) {
            remarks.add(Remark.OUTSIDE);
        }
        return remarks;
    }
}
