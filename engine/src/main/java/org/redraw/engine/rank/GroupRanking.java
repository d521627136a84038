package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Group;

/** Ranks the items of one group, at each fraction. */
final class GroupRanking {
    private static final int MOST_FOR_DEFAULT_TOP = 10;
    private static final double OBSERVING_SHARE = 0.05;
    private static final double SETS_SHARE = 0.3;
    private static final double MEAN_RANKS_SHARE = 0.3;

    private final ItemSource source;
    private final Settings settings;
    private final Run run;
    private final Group group;
    private final RandomStream stream;
    private final RankTables tables;
    private final List<RankInterval> intervals;
    private final Notes notes = new Notes();

    GroupRanking(ItemSource source, Settings settings, Run run, Group group) {
        this.source = source;
        this.settings = settings;
        this.run = run;
        this.group = group;
        this.intervals = RankIntervals.kinds(settings);
        this.stream = run.stream(group.label());
        this.tables = new RankTables(run, group.key(), source, settings.get(RunOptions.LEVEL));
    }

    void analyse(Runner runner) {
        IntervalRules.remarkOnOwn(
                settings.get(RankOptions.INTERVAL).stream()
                        .filter(IntervalType.class::isInstance)
                        .toList(),
                notes);
        List<RankedItem> items;
        try {
            items = source.items(group.rows(), notes);
        } catch (UndefinedException undefined) {
            tables.addUndefined("all items", notes, String.valueOf(undefined.getMessage()), Double.NaN);
            return;
        }
        RankMemory.require(rules(items.size()), settings, run.memory());
        Standings standings = new Standings(
                items,
                settings.get(RankOptions.BETTER),
                stream.once("pilot"),
                group.rows().length,
                runner.span(0, OBSERVING_SHARE));
        if (standings.size() == 1) {
            tables.addUndefined(
                    standings.item(0).label(),
                    notes.copy(),
                    "A ranking needs two items with a defined statistic.",
                    standings.observation(0).estimate());
        } else if (standings.size() > 1) {
            sweep(standings, runner.span(OBSERVING_SHARE, 1));
        }
        for (Standings.Unranked item : standings.unranked()) {
            tables.addUndefined(item.item().label(), notes.copy(), "Not ranked. " + item.reason(), Double.NaN);
        }
    }

    private void sweep(Standings standings, Runner runner) {
        source.checkFit(standings, stream.once("family"), notes);
        List<OptionalDouble> asked = settings.get(RankOptions.FRACTION);
        double automatic = asked.contains(OptionalDouble.empty()) ? AutomaticFraction.of(standings) : Double.NaN;
        // The further tables tell rankings apart by their fraction, so none may come twice.
        double[] fractions = asked.stream()
                .mapToDouble(given -> given.orElse(automatic))
                .distinct()
                .toArray();
        RankFigures figures = new RankFigures(run, group.label(), source, settings.get(RunOptions.LEVEL));
        double forSets = intervals.contains(RankInterval.SIMULTANEOUS) ? SETS_SHARE : 0;
        Notes ofSets = notes.copy();
        Optional<TrueRanks> sets = forSets > 0
                ? Optional.of(TrueRanks.of(standings, settings, stream, runner.span(0, forSets), ofSets))
                : Optional.empty();
        sets.ifPresent(any -> source.diagnoseSets(standings, ofSets));
        for (int index = 0; index < fractions.length; index++) {
            Ranking ranking = rank(
                    standings,
                    fractions[index],
                    fractions[index] == automatic,
                    sets,
                    runner.span(forSets, 1).step(index, fractions.length));
            Notes shared = notes.copy();
            source.diagnose(standings, ranking.fraction(), shared);
            List<RankNotes> kinds = intervals.stream()
                    .map(kind ->
                            new RankNotes(ranking, kind, (kind == RankInterval.SIMULTANEOUS ? ofSets : shared).copy()))
                    .toList();
            figures.show(ranking, intervals, tables.add(ranking, kinds));
        }
        figures.showSweep();
    }

    private Ranking rank(
            Standings standings, double fraction, boolean automatic, Optional<TrueRanks> sets, Runner whole) {
        RankTally.Rules rules = rules(standings.size());
        boolean conditional = settings.get(RankOptions.CONDITIONAL);
        ClearGaps gaps = automatic ? ClearGaps.at(standings, fraction) : ClearGaps.none(standings);
        double forMeans = intervals.contains(RankInterval.CONDITIONAL_MEAN) ? MEAN_RANKS_SHARE : 0;
        MeanRanks meanRanks = forMeans > 0
                ? new MeanRanks(standings, fraction, gaps, stream.once("mean ranks"), whole.span(0, forMeans))
                : null;
        Runner runner = whole.span(forMeans, 1);
        Reranking reranking = new Reranking(standings, fraction, gaps, conditional, stream);
        Recorder recorder = run.recorder(IntStream.range(0, standings.size())
                .mapToObj(place ->
                        new Heading(group.label(), standings.item(place).label(), source.statistic()))
                .toList());
        List<Recorder.Series> recorded =
                recorder == Recorder.NONE ? List.of() : reranking.record(rules.replicates(), recorder, runner);
        List<RankDetail> details = new ArrayList<>();
        while (details.size() < Math.min(rules.items(), settings.get(RankOptions.DETAILED_ITEMS))) {
            details.add(new RankDetail(rules.items(), rules.replicates(), run.reserveReplicates(rules.replicates())));
        }
        List<RankTally> tallies = new ArrayList<>();
        for (int place = 0; place < rules.items(); place++) {
            runner.checkCancelled();
            tallies.add(new RankTally(
                    rules,
                    place < details.size() ? details.get(place) : null,
                    meanRanks == null ? null : meanRanks.new OfItem(place, rules)));
        }
        reranking.run(rules.replicates(), recorded, tallies, runner);
        return new Ranking(
                standings,
                fraction,
                automatic,
                gaps.count(),
                conditional,
                rules,
                tallies.stream().map(RankTally::finish).toList(),
                details,
                sets,
                Optional.ofNullable(meanRanks));
    }

    private RankTally.Rules rules(int items) {
        int top = settings.get(RankOptions.TOP).orElse(Math.min(MOST_FOR_DEFAULT_TOP, (items + 4) / 5));
        return new RankTally.Rules(items, settings.get(RunOptions.REPLICATES), RankTails.of(settings), top);
    }
}
