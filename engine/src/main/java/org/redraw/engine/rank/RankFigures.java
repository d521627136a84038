package org.redraw.engine.rank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.run.Run;
import org.redraw.engine.view.Figure;

/** The pictures of one group: the intervals and the heat map of each ranking, and a sweep's widths. */
final class RankFigures {
    /** The page would grow slow with more; the summary has every item. */
    private static final int MOST_ITEMS = 50_000;

    private static final int MOST_RANK_COLUMNS = 100;

    private final Run run;
    private final String prefix;
    private final ItemSource source;
    private final double level;
    private final List<Figure.Bar> widths = new ArrayList<>();

    RankFigures(Run run, String group, ItemSource source, double level) {
        this.run = run;
        this.prefix = group.isEmpty() ? "" : group + ": ";
        this.source = source;
        this.level = level;
    }

    void show(Ranking ranking, int firstRow) {
        widths.add(new Figure.Bar(ranking.fractionLabel(), ranking.meanWidth(), "", false));
        if (run.wantsFigure()) {
            String subject = " by " + source.statistic() + ", " + ranking.fractionLabel();
            run.show(intervals(ranking, subject, firstRow));
            if (!ranking.details().isEmpty()) {
                run.show(heatMap(ranking, subject, firstRow));
            }
        }
    }

    void showSweep() {
        if (widths.size() > 1) {
            run.show(new Figure.Bars(
                    prefix + "Interval width by fraction",
                    List.of(),
                    "Mean number of ranks in an interval",
                    List.copyOf(widths),
                    List.of()));
        }
    }

    private Figure intervals(Ranking ranking, String subject, int firstRow) {
        Standings standings = ranking.standings();
        int shown = Math.min(standings.size(), MOST_ITEMS);
        List<Figure.Item> items = IntStream.range(0, shown)
                .mapToObj(place -> {
                    RankTally.Outcome outcome = ranking.outcomes().get(place);
                    boolean ranked = outcome.ranked() > 0;
                    return new Figure.Item(
                            standings.item(place).label(),
                            standings.rank(place),
                            ranked ? outcome.lower() : Double.NaN,
                            ranked ? outcome.upper() : Double.NaN);
                })
                .toList();
        String percent = BigDecimal.valueOf(level).movePointRight(2).toPlainString();
        return new Figure.Intervals(
                prefix + "Ranks" + subject + (shown < standings.size() ? ", best " + shown + " items" : ""),
                rows(firstRow, shown),
                axis(ranking),
                source.itemName(),
                "Observed rank",
                percent + "% prediction interval for the empirical rank",
                items);
    }

    private Figure heatMap(Ranking ranking, String subject, int firstRow) {
        int shown = Math.min(ranking.details().size(), Figure.MOST_CELLS);
        List<Integer> edges = edges(ranking, shown);
        List<Figure.Strip> strips = new ArrayList<>();
        for (int place = 0; place < shown; place++) {
            int[] counts = new int[edges.size() - 1];
            int column = 0;
            for (RankDetail.Frequency frequency : ranking.details().get(place).frequencies()) {
                while (frequency.rank() >= edges.get(column + 1)) {
                    column++;
                }
                counts[column] += frequency.count();
            }
            double ranked = Math.max(1, ranking.outcomes().get(place).ranked());
            strips.add(new Figure.Strip(
                    ranking.standings().item(place).label(),
                    Arrays.stream(counts).mapToObj(count -> count / ranked).toList()));
        }
        return new Figure.HeatMap(
                prefix + "Rank probabilities" + subject,
                rows(firstRow, shown),
                axis(ranking),
                source.itemName(),
                edges,
                strips,
                ranking.standings().size() - shown);
    }

    /** Columns of equally many ranks, as far as the shown items usually fall, and one for all worse ranks. */
    private static List<Integer> edges(Ranking ranking, int shown) {
        int items = ranking.standings().size();
        int medianUpper = ranking.outcomes().stream()
                .limit(shown)
                .map(RankTally.Outcome::upper)
                .sorted()
                .skip(shown / 2)
                .findFirst()
                .orElseThrow();
        int reach = Math.min(items, Math.max(MOST_RANK_COLUMNS, Math.max(shown, medianUpper)));
        int width = reach <= Figure.MOST_CELLS - 1 ? 1 : (reach - 1) / MOST_RANK_COLUMNS + 1;
        return IntStream.concat(
                        IntStream.iterate(1, edge -> edge <= Math.min(items, reach + width), edge -> edge + width),
                        IntStream.of(items + 1))
                .boxed()
                .toList();
    }

    private static String axis(Ranking ranking) {
        String best =
                switch (ranking.standings().order()) {
                    case HIGHER -> "highest";
                    case LOWER -> "lowest";
                    case ABSOLUTE -> "furthest from 0";
                };
        return (ranking.conditional() ? "Conditional rank" : "Rank") + " (1 = " + best + ")";
    }

    private static List<Integer> rows(int firstRow, int count) {
        return IntStream.range(firstRow, firstRow + count).boxed().toList();
    }
}
