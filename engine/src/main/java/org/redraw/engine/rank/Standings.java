package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.RankOrder;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;

/** One group's items in the order of their observed ranks. An item's index here is its place, counted from 0. */
final class Standings {
    private final RankOrder order;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Unranked> unranked = new ArrayList<>();
    private final int[] ranks;

    /** A ranked item, with the notes on it if there are any. */
    record Entry(RankedItem item, Observation observation, Optional<Notes> notes) {}

    /** An item whose statistic is undefined. */
    record Unranked(RankedItem item, String reason) {}

    Standings(List<RankedItem> items, RankOrder order, RandomStream pilot, long rowsPerItem, Runner runner) {
        this.order = order;
        Entry[] observed = new Entry[items.size()];
        String[] reasons = new String[items.size()];
        runner.run(items.size(), 20 * rowsPerItem, () -> index -> {
            RankedItem item = items.get(index);
            Notes notes = new Notes();
            try {
                Observation observation = item.observe(item.stream(pilot), runner, notes);
                observed[index] = new Entry(item, observation, notes.isEmpty() ? Optional.empty() : Optional.of(notes));
            } catch (UndefinedException undefined) {
                reasons[index] = undefined.getMessage();
            }
        });
        for (int index = 0; index < observed.length; index++) {
            if (observed[index] == null) {
                unranked.add(new Unranked(items.get(index), reasons[index]));
            } else {
                entries.add(observed[index]);
            }
        }
        entries.sort(
                Comparator.comparingDouble(entry -> cost(entry.observation().estimate())));
        this.ranks = new int[entries.size()];
        Arrays.setAll(ranks, place -> place > 0 && tiesWithPrevious(place) ? ranks[place - 1] : place + 1);
    }

    private boolean tiesWithPrevious(int place) {
        return observedCost(place) - observedCost(place - 1)
                <= observation(place).tolerance() + observation(place - 1).tolerance();
    }

    /** A statistic on the scale where lower is better. Adding 0 turns a negative zero into 0. */
    double cost(double statistic) {
        return 0.0
                + switch (order) {
                    case HIGHER -> -statistic;
                    case LOWER -> statistic;
                    case ABSOLUTE -> -Math.abs(statistic);
                };
    }

    double observedCost(int place) {
        return cost(observation(place).estimate());
    }

    RankOrder order() {
        return order;
    }

    int size() {
        return entries.size();
    }

    Entry entry(int place) {
        return entries.get(place);
    }

    RankedItem item(int place) {
        return entry(place).item();
    }

    Observation observation(int place) {
        return entry(place).observation();
    }

    Stream<Observation> observations() {
        return entries.stream().map(Entry::observation);
    }

    /** Tied items share the best of their ranks. */
    int rank(int place) {
        return ranks[place];
    }

    boolean isTied(int place) {
        return ranks[place] <= place || (place + 1 < size() && ranks[place + 1] == ranks[place]);
    }

    /** 0 if the sample sizes are unknown. */
    double meanRows() {
        return observations().mapToLong(Observation::rows).average().orElse(0);
    }

    double meanDrawn(double fraction) {
        return observations()
                .mapToLong(observation -> observation.pools().drawn(fraction))
                .average()
                .orElse(0);
    }

    List<Unranked> unranked() {
        return unranked;
    }
}
