package org.redraw.knime.rank;

import java.util.List;
import org.redraw.engine.rank.RankIntervals;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Rank Intervals. */
public final class RankIntervalsNodeFactory extends AnalysisNodeFactory {
    public RankIntervalsNodeFactory() {
        super(
                new RankIntervals(),
                RankIntervalsParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per item and fraction, best first: its observed rank as the Estimate, the range for that rank, and the Ranked Value. In the full summary, Estimate is the value and Rank the rank."),
                        new NodeHelp.Port(
                                "Replicates", "The statistic and the rank of each detailed item in each replicate."),
                        new NodeHelp.Port(
                                "Rank Distribution", "The probability of each rank that a detailed item took.")),
                "The items in order with their rank intervals, and a heat map of the rank probabilities.",
                List.of(
                        "uncertainty",
                        "ranking",
                        "league table",
                        "leaderboard",
                        "best",
                        "simultaneous",
                        "confidence set",
                        "gene list",
                        "top k",
                        "m-out-of-n",
                        "bootstrap"));
    }
}
