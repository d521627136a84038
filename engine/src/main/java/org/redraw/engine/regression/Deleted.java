package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.Figures;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.view.Figure;

/** What the jackknives of a model list and show of each deletion. */
public final class Deleted {
    public static final ColumnSpec LABEL = Fields.text("Deleted");
    public static final ColumnSpec WEIGHT = Fields.number("Weight");
    public static final ColumnSpec PSEUDO_VALUE = Fields.number("Pseudo-Value");
    public static final ColumnSpec LEVERAGE = Fields.number("Leverage");

    /** The figure flags a deletion that moves the estimate by this many standard errors. */
    private static final double INFLUENTIAL = 0.5;

    private Deleted() {}

    /** Each change of the estimate by its row, cluster or replicate. With an infinite standard error, none is flagged. */
    public static Figure figure(
            GroupFit fit,
            Heading heading,
            List<Integer> summaryRows,
            IntFunction<String> labels,
            double[] changes,
            double error) {
        boolean ofRows = !fit.isSurvey() && !fit.isClustered();
        return scatter(
                heading,
                summaryRows,
                fit.hasReplicateWeights() ? "replicate" : "deleted " + fit.unitNoun(),
                changes,
                each -> new Figure.Point(
                        labels.apply(each),
                        1 + (ofRows ? fit.model().design().tableRows()[each] : each),
                        changes[each],
                        Math.abs(changes[each]) > INFLUENTIAL * error));
    }

    /** The same for subsets of several rows, by their weights. */
    public static Figure figureOfSubsets(
            Heading heading,
            List<Integer> summaryRows,
            IntFunction<String> labels,
            double[] changes,
            double[] weights) {
        return scatter(
                heading,
                summaryRows,
                "weight of the subset",
                changes,
                each -> new Figure.Point(labels.apply(each), weights[each], changes[each], false));
    }

    private static Figure scatter(
            Heading heading,
            List<Integer> summaryRows,
            String axis,
            double[] changes,
            IntFunction<Figure.Point> point) {
        List<Figure.Point> points = Arrays.stream(
                        Figures.thin(Arrays.stream(changes).map(Math::abs).toArray()))
                .mapToObj(point)
                .toList();
        return new Figure.Scatter(
                heading.title(),
                summaryRows,
                axis,
                "change of the estimate",
                Figure.Guide.ZERO,
                points,
                changes.length - points.size());
    }
}
