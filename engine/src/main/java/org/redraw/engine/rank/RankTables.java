package org.redraw.engine.rank;

import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Gloss;
import org.redraw.engine.result.GroupKey;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Quantity;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Writes one group's rankings into the result's tables. */
record RankTables(Run run, GroupKey group, ItemSource source, double level) {
    private static final ColumnSpec MEAN_RANK = Fields.number("Mean Rank");
    private static final ColumnSpec RESAMPLE_SIZE = Fields.integer("Resample Size");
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
                            RESAMPLE_SIZE,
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
        notes.warn(reason);
        Gloss.estimate(run.summarize(heading(term), source.scheme(), notes), Double.NaN)
                .number(Fields.ESTIMATE, estimate);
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
            fill(run.summarize(heading, method, notes.of(place)).text(Fields.INTERVAL, interval), ranking, place);
            if (place < ranking.details().size()) {
                addReplicates(heading, ranking, place);
                addDistribution(heading, ranking, place);
            }
        }
        return firstRow;
    }

    private void fill(TableBuilder.Row row, Ranking ranking, int place) {
        Observation observation = ranking.standings().observation(place);
        RankTally.Outcome outcome = ranking.outcomes().get(place);
        Gloss.estimate(row, ranking.standings().rank(place))
                .number(Fields.ESTIMATE, observation.estimate())
                .number(Fields.STD_ERROR, observation.standardError())
                .number(Fields.LEVEL, level)
                .integer(Fields.REPLICATES, ranking.rules().replicates())
                .integer(Fields.SEED, run.seed())
                .integer(Fields.RANK, ranking.standings().rank(place))
                .integer(Fields.TOP, ranking.rules().top())
                .number(Fields.FRACTION, ranking.fraction())
                .integer(Fields.UNDEFINED, outcome.undefined());
        if (observation.rows() > 0) {
            row.integer(Fields.ROWS, observation.rows())
                    .integer(RESAMPLE_SIZE, observation.pools().drawn(ranking.fraction()));
        }
        if (outcome.ranked() > 0) {
            row.number(Fields.LOWER, outcome.lower())
                    .number(Fields.UPPER, outcome.upper())
                    .number(MEAN_RANK, outcome.meanRank())
                    .number(Fields.TOP_PROBABILITY, outcome.topProbability());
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
