package org.redraw.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.view.Figure;

/**
 * Runs many small parts of an analysis, such as its groups, each on one thread. Splitting their replicates would leave
 * the sorting and the checks, which are half of the work, to one thread. Each part writes to a run of its own, and
 * these are joined in order, so the tables do not depend on the threads.
 */
public final class SideBySide {
    /** With more rows a part's replicates are nearly all of its work, and its working arrays too large to multiply. */
    private static final int MOST_ROWS = 2000;

    private static final int MOST_REPLICATES = 100_000;

    /** Among fewer, one slow statistic would keep the other threads waiting. */
    private static final int FEWEST_PARTS = 64;

    /** Enough that threads seldom wait for a wave's last part. */
    private static final int PARTS_PER_THREAD = 32;

    /** One part. It may share with others only what threads can share. */
    @FunctionalInterface
    public interface Part {
        void analyse(int index, Run run, Runner runner);
    }

    private SideBySide() {}

    /** Takes the number of parts, and the rows of each. */
    public static void each(Run run, int count, IntUnaryOperator rows, Part part) {
        int threads = run.runner().threads();
        boolean allowed =
                threads > 1 && count >= FEWEST_PARTS && run.settings().get(RunOptions.REPLICATES) <= MOST_REPLICATES;
        int next = 0;
        while (next < count) {
            int first = next;
            int last =
                    allowed && run.canFork() ? (int) Math.min(count, first + (long) threads * PARTS_PER_THREAD) : first;
            while (next < last && rows.applyAsInt(next) <= MOST_ROWS) {
                next++;
            }
            if (next - first < threads) {
                next = first + 1;
                part.analyse(first, run, run.runner().step(first, count));
                continue;
            }
            Run[] forks = new Run[next - first];
            run.runner()
                    .span((double) first / count, (double) next / count)
                    .run(forks.length, Long.MAX_VALUE, () -> index -> {
                        forks[index] = run.fork();
                        part.analyse(first + index, forks[index], forks[index].runner());
                    });
            Arrays.stream(forks).forEach(run::join);
        }
    }

    /** A part's figure as it points into the joined summary. Parts draw only histograms and scatter plots. */
    static Figure movedDown(Figure figure, int rows) {
        List<Integer> moved =
                figure.summaryRows().stream().map(row -> row + rows).toList();
        if (figure instanceof Figure.Scatter own) {
            return new Figure.Scatter(
                    own.title(), moved, own.xAxis(), own.yAxis(), own.guide(), own.points(), own.omitted());
        }
        Figure.Histogram own = (Figure.Histogram) figure;
        return new Figure.Histogram(
                own.title(),
                moved,
                own.axis(),
                own.start(),
                own.width(),
                own.counts(),
                own.outside(),
                own.markers(),
                own.intervals(),
                own.tails());
    }
}
