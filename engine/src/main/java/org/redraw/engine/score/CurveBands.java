package org.redraw.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.metric.Predicted;
import org.redraw.engine.metric.RocCurve;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Group;
import org.redraw.engine.view.Figure;

/** The ROC and precision-recall curves of one group's models, with a band for each point. */
final class CurveBands {
    private static final int STEPS = 100;
    private static final double[] GRID = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> (double) step / STEPS)
            .toArray();

    /** A band takes only a variance from them, which so many give to a twentieth of its width. */
    private static final int MOST_RESAMPLES = 200;

    private final ScoredRows rows;
    private final RandomStream stream;
    private final Run run;
    private final Tails tails;

    CurveBands(ScoredRows rows, RandomStream stream, Run run) {
        this.rows = rows;
        this.stream = stream;
        this.run = run;
        this.tails = new Tails(run.settings().get(RunOptions.LEVEL), Alternative.TWO_SIDED);
    }

    void show(Group group, List<Contest> contests, Runner runner) {
        List<Contest.Entry> entries = contests.stream()
                .filter(contest -> contest.metric().input().isBinary())
                .flatMap(contest -> contest.entries().stream())
                .distinct()
                .toList();
        if (entries.isEmpty() || !run.wantsFigure()) {
            return;
        }
        double[] truth = rows.of(entries.get(0)).truth();
        ScoredRows.Mass positives = rows.mass(row -> truth[row] == 1);
        double prevalence = positives.total() / rows.mass(row -> true).total();
        if (prevalence == 0 || prevalence == 1) {
            return;
        }
        List<Figure.Curve> roc = new ArrayList<>();
        List<Figure.Curve> precision = new ArrayList<>();
        for (Contest.Entry entry : entries) {
            Predicted model = rows.of(entry);
            double[][] drawn = resampled(model, runner.step(roc.size(), entries.size()));
            double[] heights = heights(model.curve(), rows.weights());
            // At the right edge every row is flagged, so the sensitivity is 1 for sure.
            roc.add(curve(
                    entry,
                    point -> point(point, heights[point], drawn[point], point == STEPS ? 0 : positives.units())));
            precision.add(curve(entry, point -> {
                double height = heights[GRID.length + point];
                return point(
                        point,
                        height,
                        drawn[GRID.length + point],
                        Math.max(1, GRID[point] * positives.units()) / height);
            }));
        }
        String place = group.label().isEmpty() ? "" : group.label() + ": ";
        String band = Notes.rounded(100 * tails.level()) + "% band, point by point";
        run.show(new Figure.Curves(
                place + "ROC curve",
                List.of(),
                "1 - specificity",
                "Sensitivity",
                band,
                List.of(new Figure.Position(0, 0), new Figure.Position(1, 1)),
                roc));
        run.show(new Figure.Curves(
                place + "Precision and recall",
                List.of(),
                "Recall",
                "Precision",
                band,
                List.of(new Figure.Position(0, prevalence), new Figure.Position(1, prevalence)),
                precision));
    }

    /** The sensitivities on the grid, and then the precisions. */
    private static double[] heights(RocCurve curve, double[] weights) {
        curve.weigh(weights);
        return DoubleStream.concat(Arrays.stream(curve.sensitivities(GRID)), Arrays.stream(curve.precisions(GRID)))
                .toArray();
    }

    /** Each of the heights in each resample. */
    private double[][] resampled(Predicted model, Runner runner) {
        int count = Math.min(MOST_RESAMPLES, run.settings().get(RunOptions.REPLICATES));
        double[][] drawn = new double[2 * GRID.length][count];
        Supplier<IntFunction<double[]>> resamples = ScoredRows.resamples(rows.whole(), stream);
        runner.run(count, rows.whole().size(), () -> {
            IntFunction<double[]> resample = resamples.get();
            RocCurve curve = model.curve();
            return replicate -> {
                double[] heights = heights(curve, resample.apply(replicate));
                IntStream.range(0, heights.length).forEach(place -> drawn[place][replicate] = heights[place]);
            };
        });
        return drawn;
    }

    private static Figure.Curve curve(Contest.Entry entry, IntFunction<Figure.CurvePoint> point) {
        return new Figure.Curve(
                entry.column(), IntStream.range(0, GRID.length).mapToObj(point).toList());
    }

    /** Wilson's interval on as many trials as would vary as the resamples do, and no more than the rows behind the point. */
    private Figure.CurvePoint point(int point, double height, double[] drawn, double mostTrials) {
        if (mostTrials == 0) {
            return new Figure.CurvePoint(GRID[point], height, height, height);
        }
        Distribution heights = new Distribution(drawn);
        double trials = heights.size() < 2 ? mostTrials : height * (1 - height) / Math.pow(heights.sd(), 2);
        Limits ends = new Events(Math.min(1, height), trials > 0 && trials < mostTrials ? trials : mostTrials, 1)
                .interval(tails)
                .pieces()
                .get(0);
        return new Figure.CurvePoint(
                GRID[point], height, ends.lower().value(), ends.upper().value());
    }
}
