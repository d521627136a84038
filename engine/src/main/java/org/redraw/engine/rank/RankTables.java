package org.redraw.engine.rank;

import java.util.List;
import java.util.Map;
import org.redraw.engine.Output;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Writes one group's rankings into the result's tables. */
record RankTables(Run run, String group, ItemSource source, double level) {
    private static final ColumnSpec RANK = Fields.integer("Rank");
    private static final ColumnSpec MEAN_RANK = Fields.number("Mean Rank");
    private static final ColumnSpec TOP = Fields.integer("Top K");
    private static final ColumnSpec TOP_PROBABILITY = Fields.number("Top K Probability");
    private static final ColumnSpec FRACTION = Fields.number("Fraction");
    private static final ColumnSpec RESAMPLE_SIZE = Fields.integer("Resample Size");
    private static final ColumnSpec COUNT = Fields.integer("Count");
    private static final ColumnSpec PROBABILITY = Fields.number("Probability");
    private static final ColumnSpec CUMULATIVE = Fields.number("Cumulative Probability");

    static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
                    Fields.summary(
                            List.of(RANK, MEAN_RANK, TOP, TOP_PROBABILITY, FRACTION, RESAMPLE_SIZE, Fields.UNDEFINED)),
            Output.REPLICATES, Fields.replicates(List.of(RANK, FRACTION)),
            Output.RANK_DISTRIBUTION,
                    new TableSpec(List.of(
                            Fields.GROUP,
                            Fields.TERM,
                            Fields.STATISTIC,
                            FRACTION,
                            RANK,
                            COUNT,
                            PROBABILITY,
                            CUMULATIVE)));

    void addUndefined(String term, Notes notes, String reason, double estimate) {
        run.summarizeUndefined(new Heading(group, term, source.statistic()), source.scheme(), notes, reason, estimate);
    }

    /** Returns the index of the first summary row; the other places follow it. */
    int add(Ranking ranking, RankNotes notes) {
        int firstRow = run.table(Output.SUMMARY).size();
        String statistic = source.statistic();
        String method = ranking.method(source.scheme());
        String interval = ranking.interval();
        for (int place = 0; place < ranking.outcomes().size(); place++) {
            run.runner().checkCancelled();
            Heading heading = new Heading(group, ranking.standings().item(place).label(), statistic);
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
        row.number(Fields.ESTIMATE, observation.estimate())
                .number(Fields.STD_ERROR, observation.standardError())
                .number(Fields.LEVEL, level)
                .integer(Fields.REPLICATES, ranking.rules().replicates())
                .integer(Fields.SEED, run.seed())
                .integer(RANK, ranking.standings().rank(place))
                .integer(TOP, ranking.rules().top())
                .number(FRACTION, ranking.fraction())
                .integer(Fields.UNDEFINED, outcome.undefined());
        if (observation.rows() > 0) {
            row.integer(Fields.ROWS, observation.rows())
                    .integer(RESAMPLE_SIZE, observation.pools().drawn(ranking.fraction()));
        }
        if (outcome.ranked() > 0) {
            row.number(Fields.LOWER, outcome.lower())
                    .number(Fields.UPPER, outcome.upper())
                    .number(MEAN_RANK, outcome.meanRank())
                    .number(TOP_PROBABILITY, outcome.topProbability());
        }
    }

    private void addReplicates(Heading heading, Ranking ranking, int place) {
        RankDetail detail = ranking.details().get(place);
        double held = ranking.standings().observation(place).estimate();
        for (int replicate = 0; replicate < detail.keptReplicates(); replicate++) {
            TableBuilder.Row row = run.addReplicate(
                            heading, replicate, ranking.conditional() ? held : detail.statistic(replicate))
                    .number(FRACTION, ranking.fraction());
            if (detail.rank(replicate) != Ranker.NO_RANK) {
                row.integer(RANK, detail.rank(replicate));
            }
        }
    }

    private void addDistribution(Heading heading, Ranking ranking, int place) {
        double ranked = ranking.outcomes().get(place).ranked();
        int cumulative = 0;
        for (RankDetail.Frequency frequency : ranking.details().get(place).frequencies()) {
            cumulative += frequency.count();
            heading.writeTo(run.table(Output.RANK_DISTRIBUTION).addRow())
                    .number(FRACTION, ranking.fraction())
                    .integer(RANK, frequency.rank())
                    .integer(COUNT, frequency.count())
                    .number(PROBABILITY, frequency.count() / ranked)
                    .number(CUMULATIVE, cumulative / ranked);
        }
    }
}
