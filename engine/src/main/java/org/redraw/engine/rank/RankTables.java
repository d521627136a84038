package org.redraw.engine.rank;

import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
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

    static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
                    Fields.summary(List.of(
                            Fields.RANK,
                            MEAN_RANK,
                            Fields.TOP,
                            Fields.TOP_PROBABILITY,
                            Fields.FRACTION,
                            Fields.RESAMPLE_SIZE,
                            Fields.UNDEFINED)),
            Output.REPLICATES, Fields.replicates(List.of(Fields.RANK, Fields.FRACTION)),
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

    /** Returns the index of the first summary row; the other places follow it. */
    int add(Ranking ranking, RankNotes notes) {
        int firstRow = run.table(Output.SUMMARY).size();
        String method = ranking.method(source.scheme());
        String interval = ranking.interval();
        for (int place = 0; place < ranking.outcomes().size(); place++) {
            run.runner().checkCancelled();
            Heading heading = heading(ranking.standings().item(place).label());
            fill(new ResultWriter(run, heading, method), interval, notes.of(place), ranking, place);
            if (place < ranking.details().size()) {
                addReplicates(heading, ranking, place);
                addDistribution(heading, ranking, place);
            }
        }
        return firstRow;
    }

    private void fill(ResultWriter out, String interval, Notes notes, Ranking ranking, int place) {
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
                                outcome.ranked() > 0
                                        ? List.of(Limits.exact(outcome.lower(), outcome.upper()))
                                        : List.of()),
                        notes)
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
