package org.redraw.engine.rank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.inference.Limits;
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

    /** Each place has a summary row for each kind of interval. */
    void show(Ranking ranking, List<RankInterval> kinds, int firstRow) {
        widths.add(new Figure.Bar(ranking.fractionLabel(), ranking.meanWidth(), "", false));
        String subject = " by " + source.statistic() + ", " + ranking.fractionLabel();
        for (int index = 0; index < kinds.size() && run.wantsFigure(); index++) {
            RankInterval kind = kinds.get(index);
            String title =
                    switch (kind) {
                        case PREDICTION -> "Ranks" + subject;
                        case SIMULTANEOUS -> "True ranks by " + source.statistic();
                        case CONDITIONAL_MEAN -> "Conditional mean ranks" + subject;
                    };
            run.show(intervals(ranking, kind, title, new Rows(firstRow + index, kinds.size())));
        }
        if (run.wantsFigure() && !ranking.details().isEmpty()) {
            run.show(heatMap(ranking, subject, new Rows(firstRow, kinds.size())));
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

    private Figure intervals(Ranking ranking, RankInterval kind, String title, Rows rows) {
        Standings standings = ranking.standings();
        int shown = Math.min(standings.size(), MOST_ITEMS);
        List<Figure.Item> items = IntStream.range(0, shown)
                .mapToObj(place -> {
                    Limits limits = ranking.limits(kind, place).orElse(Limits.exact(Double.NaN, Double.NaN));
                    return new Figure.Item(
                            standings.item(place).label(),
                            standings.rank(place),
                            limits.lower().value(),
                            limits.upper().value());
                })
                .toList();
        String percent = BigDecimal.valueOf(level).movePointRight(2).toPlainString();
        return new Figure.Intervals(
                prefix + title + (shown < standings.size() ? ", best " + shown + " items" : ""),
                rows.of(shown),
                axis(ranking),
                source.itemName(),
                "Observed rank",
                percent
                        + switch (kind) {
                            case PREDICTION -> "% prediction interval for the empirical rank";
                            case SIMULTANEOUS -> "% confidence sets for the true ranks, all at once";
                            case CONDITIONAL_MEAN -> "% interval for the conditional mean rank";
                        },
                items);
    }

    private Figure heatMap(Ranking ranking, String subject, Rows rows) {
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
                rows.of(shown),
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

    /** The summary rows of one kind of interval. */
    private record Rows(int first, int step) {
        List<Integer> of(int places) {
            return IntStream.range(0, places)
                    .mapToObj(place -> first + step * place)
                    .toList();
        }
    }
}
