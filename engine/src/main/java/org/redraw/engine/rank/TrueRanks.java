package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.inference.Contenders;
import org.redraw.engine.inference.Leeway;
import org.redraw.engine.inference.RankSets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * The confidence sets for the true ranks of one group's items. Each item gives its own bounds as a {@link Leeway},
 * and {@link RankSets} compares all pairs.
 *
 * @param ofEvents whether the items are shares, whose sets hold even with few rows or no event
 */
record TrueRanks(RankSets sets, boolean ofEvents) {
    /** Resamples for the correlations of statistics other than means. */
    private static final int PILOT_REPLICATES = 500;

    static TrueRanks of(Standings standings, Settings settings, RandomStream stream, Runner runner, Notes notes) {
        Leeway[] own = new Leeway[standings.size()];
        Notes[] remarks = new Notes[standings.size()];
        runner.span(0, 0.2).run(own.length, 20 + 20 * (long) standings.meanRows(), () -> place -> {
            remarks[place] = new Notes();
            own[place] = standings.item(place).leeway(standings.observation(place), remarks[place]);
        });
        // A sample of zeros is one of events only if the others are too: else it has their unit.
        boolean events = Stream.of(own).allMatch(each -> each.events().isPresent());
        Optional<Contenders.Shared> shared = own.length <= RankSets.MOST_FOR_PAIRS
                ? shared(standings, events, stream.once("correlations"), runner.span(0.2, 0.3))
                : Optional.empty();
        boolean exact = events && shared.isEmpty();
        List<Leeway> pooled = Leeway.sharingErrors(List.of(own));
        List<Leeway> leeways = IntStream.range(0, own.length)
                .mapToObj(place -> {
                    Leeway plain = exact ? Leeway.of(own[place].events().orElseThrow()) : pooled.get(place);
                    return sign(standings, place) < 0 ? plain.negated() : plain;
                })
                .toList();
        RankSets sets = RankSets.of(
                new Contenders(
                        leeways,
                        standings
                                .observations()
                                .mapToDouble(Observation::tolerance)
                                .toArray(),
                        shared),
                settings.get(RunOptions.LEVEL),
                settings.get(RunOptions.REPLICATES),
                stream.once("sets"),
                runner.span(0.3, 1));
        Stream.of(remarks).forEach(notes::addAll);
        return new TrueRanks(sets, events);
    }

    /** What turns an item's statistic into one of which more is better. */
    private static double sign(Standings standings, int place) {
        return switch (standings.order()) {
            case HIGHER -> 1;
            case LOWER -> -1;
            case ABSOLUTE -> standings.observation(place).estimate() < 0 ? -1 : 1;
        };
    }

    private static Optional<Contenders.Shared> shared(
            Standings standings, boolean events, RandomStream stream, Runner runner) {
        if (!(standings.item(0) instanceof SampledItem first && first.synchronous())) {
            return Optional.empty();
        }
        boolean additive =
                first.criterion().spec().filter(StatisticSpec::isAdditive).isPresent();
        double[][] parts = new double[standings.size()][];
        runner.run(parts.length, PILOT_REPLICATES * (long) standings.meanRows(), () -> place -> {
            SampledItem item = (SampledItem) standings.item(place);
            double sign = sign(standings, place);
            parts[place] = Arrays.stream(
                            additive
                                    ? item.partsOfMean(standings.observation(place))
                                    : resampledErrors(item, stream, runner))
                    .map(part -> sign * part)
                    .toArray();
        });
        return Optional.of(new Contenders.Shared(
                List.of(parts),
                additive
                        ? Optional.of(first.panel().counts().orElseGet(() -> Vectors.ones(parts[0].length)))
                        : Optional.empty(),
                standings.meanRows(),
                events));
    }

    /** An undefined resample adds nothing to a correlation. */
    private static double[] resampledErrors(RankedItem item, RandomStream stream, Runner runner) {
        double[] values = RankedItem.draw(item.resampler(1), PILOT_REPLICATES, stream, runner);
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value - mean : 0)
                .toArray();
    }
}
