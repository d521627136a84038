package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Writes one group's rankings into the result's tables. */
record RankTables(Run run, GroupKey group, ItemSource source, double level) {
    private static final ColumnSpec MEAN_RANK = Fields.number("Mean Rank");

    private static final ColumnSpec COUNT = Fields.integer("Count");
    private static final ColumnSpec PROBABILITY = Fields.number("Probability");
    private static final ColumnSpec CUMULATIVE = Fields.number("Cumulative Probability");

    private static final ColumnSpec CONDITIONAL_MEAN = Fields.number("Conditional Mean Rank");
    private static final ColumnSpec CONDITIONAL_MEAN_SD = Fields.number("Conditional Mean Rank SD");

    /** An interval's own columns are there only if it is asked for. */
    static Map<Output, TableSpec> outputs(Settings settings) {
        List<ColumnSpec> summary = new ArrayList<>(List.of(
                Fields.RANK,
                MEAN_RANK,
                Fields.TOP,
                Fields.TOP_PROBABILITY,
                Fields.FRACTION,
                Fields.RESAMPLE_SIZE,
                Fields.UNDEFINED));
        List<ColumnSpec> replicates = new ArrayList<>(List.of(Fields.RANK, Fields.FRACTION));
        if (RankIntervals.kinds(settings).contains(RankInterval.SIMULTANEOUS)) {
            summary.addAll(List.of(Fields.MAY_BE_BEST, Fields.MAY_BE_TOP));
        }
        if (RankIntervals.kinds(settings).contains(RankInterval.CONDITIONAL_MEAN)) {
            summary.add(CONDITIONAL_MEAN_SD);
            replicates.add(CONDITIONAL_MEAN);
        }
        return Map.of(
                Output.SUMMARY,
                Fields.summary(summary),
                Output.REPLICATES,
                Fields.replicates(replicates),
                Output.RANK_DISTRIBUTION,
                new TableSpec(List.of(
                        Fields.GROUP,
                        Fields.TERM,
                        Fields.STATISTIC,
                        Fields.FRACTION,
                        Fields.RANK,
                        COUNT,
                        PROBABILITY,
                        CUMULATIVE)));
    }

    void addUndefined(String term, Notes notes, String reason, double estimate) {
        new ResultWriter(run, heading(term), source.scheme())
                .estimate(estimate)
                .with(row -> Gloss.estimate(row, Double.NaN))
                .undefined(reason, notes);
    }

    private Heading heading(String item) {
        String by = " by " + source.statistic();
        return new Heading(group, item, source.statistic())
                .of(new Quantity("rank" + by, "rank of " + Heading.quoted(item) + by));
    }

    /** Returns the index of the first summary row. Each place has a row for each kind of interval. */
    int add(Ranking ranking, List<RankNotes> kinds) {
        int firstRow = run.table(Output.SUMMARY).size();
        List<String> methods = kinds.stream()
                .map(each -> ranking.method(each.kind(), source.scheme()))
                .toList();
        List<String> names =
                kinds.stream().map(each -> ranking.interval(each.kind())).toList();
        for (int place = 0; place < ranking.outcomes().size(); place++) {
            run.runner().checkCancelled();
            Heading heading = heading(ranking.standings().item(place).label());
            for (int index = 0; index < kinds.size(); index++) {
                fill(
                        new ResultWriter(run, heading, methods.get(index)),
                        names.get(index),
                        kinds.get(index),
                        ranking,
                        place);
            }
            if (place < ranking.details().size()) {
                addReplicates(heading, ranking, place);
                addDistribution(heading, ranking, place);
            }
        }
        return firstRow;
    }

    private void fill(ResultWriter out, String interval, RankNotes notes, Ranking ranking, int place) {
        Observation observation = ranking.standings().observation(place);
        RankTally.Outcome outcome = ranking.outcomes().get(place);
        TableBuilder.Row row = out.estimate(observation.estimate())
                .with(new ResultWriter.Spread(
                        Double.NaN,
                        observation.standardError(),
                        ranking.rules().replicates(),
                        outcome.undefined(),
                        true))
                .add(
                        Interval.of(
                                interval,
                                ranking.limits(notes.kind(), place).stream().toList()),
                        notes.of(place))
                .get(0);
        Gloss.estimate(row, ranking.standings().rank(place))
                .number(Fields.LEVEL, level)
                .integer(Fields.RANK, ranking.standings().rank(place))
                .integer(Fields.TOP, ranking.rules().top())
                .number(Fields.FRACTION, ranking.fraction());
        if (observation.rows() > 0) {
            row.integer(Fields.ROWS, observation.rows())
                    .integer(Fields.RESAMPLE_SIZE, observation.pools().drawn(ranking.fraction()));
        }
        if (outcome.ranked() > 0) {
            row.number(MEAN_RANK, outcome.meanRank()).number(Fields.TOP_PROBABILITY, outcome.topProbability());
        }
        if (notes.kind() == RankInterval.SIMULTANEOUS) {
            int best = ranking.sets().lower(place);
            row.text(Fields.MAY_BE_BEST, best == 1 ? "yes" : "no")
                    .text(Fields.MAY_BE_TOP, best <= ranking.rules().top() ? "yes" : "no");
        }
        outcome.conditionalMean().ifPresent(spread -> row.number(CONDITIONAL_MEAN_SD, spread.sd()));
    }

    private void addReplicates(Heading heading, Ranking ranking, int place) {
        RankDetail detail = ranking.details().get(place);
        double held = ranking.standings().observation(place).estimate();
        for (int replicate = 0; replicate < detail.keptReplicates(); replicate++) {
            TableBuilder.Row row = run.addReplicate(
                            heading, replicate, ranking.conditional() ? held : detail.statistic(replicate))
                    .number(Fields.FRACTION, ranking.fraction());
            if (detail.rank(replicate) != Ranker.NO_RANK) {
                row.integer(Fields.RANK, detail.rank(replicate));
            }
            if (ranking.meanRanks().isPresent()) {
                row.number(CONDITIONAL_MEAN, ranking.meanRanks().get().of(place, detail.statistic(replicate)));
            }
        }
    }

    private void addDistribution(Heading heading, Ranking ranking, int place) {
        double ranked = ranking.outcomes().get(place).ranked();
        int cumulative = 0;
        for (RankDetail.Frequency frequency : ranking.details().get(place).frequencies()) {
            cumulative += frequency.count();
            heading.writeTo(run.table(Output.RANK_DISTRIBUTION).addRow())
                    .number(Fields.FRACTION, ranking.fraction())
                    .integer(Fields.RANK, frequency.rank())
                    .integer(COUNT, frequency.count())
                    .number(PROBABILITY, frequency.count() / ranked)
                    .number(CUMULATIVE, cumulative / ranked);
        }
    }
}
