package org.redraw.engine.residualpermutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.ConditionalRegion;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.LinearInversion;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.view.Figure;

/**
 * The ellipsoid that holds the level's share of the errors of several contrasts. Its shape is their covariance, and its
 * squared radius a quantile of the replicates' squared distances.
 */
final class JointRegion {
    private static final double DEPENDENT = 1e-8;
    private static final int CORNERS = 120;

    private final GroupFit fit;
    private final List<Estimand> members;
    private final ConditionalDraws draws;
    private final LinearInversion test;
    private final boolean enumerated;
    private final int count;
    private final double squaredRadius;
    private final double observed;

    /** What speaks against any member, and so against the region. */
    private final Notes doubts = new Notes();

    JointRegion(GroupFit fit, List<Estimand> members, ConditionalDraws draws, boolean enumerated) {
        this.fit = fit;
        this.members = members;
        this.draws = draws;
        this.enumerated = enumerated;
        // Gram-Schmidt on the directions; each one's distance from the null value undergoes the same steps.
        List<double[]> axes = new ArrayList<>();
        double[] distances = new double[members.size()];
        boolean consistent = true;
        for (Estimand member : members) {
            double[] axis = direction(member);
            double length = Vectors.length(axis);
            double distance = member.estimate() - fit.settings().get(TargetOptions.NULL_VALUE);
            for (int earlier = 0; earlier < axes.size(); earlier++) {
                double part = Vectors.dot(axis, axes.get(earlier));
                Vectors.add(axis, -part, axes.get(earlier));
                distance -= part * distances[earlier];
            }
            double rest = Vectors.length(axis);
            if (rest > DEPENDENT * length) {
                Vectors.scale(axis, 1 / rest);
                distances[axes.size()] = distance / rest;
                axes.add(axis);
            } else {
                consistent &= Math.abs(distance) <= DEPENDENT * (length * draws.spread() + Math.abs(member.estimate()));
            }
        }
        this.observed = consistent ? Math.pow(Vectors.length(distances) / draws.spread(), 2) : Double.NaN;
        double[] squares = squaredDistances(axes, draws);
        this.count = squares.length;
        this.test = LinearInversion.ofPivots(squares, enumerated);
        this.squaredRadius = -test.limits(0, 1, new Tails(level(), Alternative.GREATER))
                .lower()
                .value();
    }

    private static double[] squaredDistances(List<double[]> axes, ConditionalDraws draws) {
        double[] squares = new double[draws.count()];
        double spread = draws.spread();
        for (double[] axis : axes) {
            double[] errors = draws.along(axis);
            Arrays.setAll(squares, each -> squares[each] + Math.pow(errors[each] / spread, 2));
        }
        return squares;
    }

    private double level() {
        return fit.settings().get(RunOptions.LEVEL);
    }

    private double[] direction(Estimand target) {
        return fit.model().direction(target.gradient());
    }

    /** Adds the region's extent along a target, if that is one of its members. */
    void addShadow(EstimandResult report, double standardError, Notes notes) {
        if (!members.contains(report.target())) {
            notes.remark("The joint region does not cover this term.");
            report.add(Interval.of(ConditionalRegion.JOINT.label(), List.of()), Double.NaN, notes);
            return;
        }
        doubts.addAll(notes);
        notes.remark("The joint intervals are the region's extents, and hold all at once.");
        double reach = Math.sqrt(squaredRadius) * standardError;
        double pValue = test.pValue(Math.pow(report.distance() / standardError, 2), Alternative.GREATER)
                .value();
        report.add(
                Interval.of(
                        ConditionalRegion.JOINT.label(),
                        Limits.exact(-reach, reach).shifted(report.target().estimate())),
                pValue,
                notes);
    }

    /** Adds the region's own row, and shows its shadow on the first two members. */
    void write(String method) {
        Heading heading =
                fit.heading(Notes.some(members.stream().map(Estimand::name).toList()), "squared radius");
        Notes notes = fit.notes().copy();
        notes.addAll(doubts);
        notes.remark(
                "The region holds the values whose squared Mahalanobis distance from the estimates, by the Covariance"
                        + " table, is at most Estimate. "
                        + (Double.isNaN(observed)
                                ? "The terms cannot all have the null value, so there is no test."
                                : "The p-value tests the null value in every term, whose squared distance is "
                                        + Notes.rounded(observed) + "."));
        double pValue = Double.isNaN(observed)
                ? Double.NaN
                : test.pValue(observed, Alternative.GREATER).value();
        ResultWriter out = new ResultWriter(fit.run(), heading, method)
                .estimate(squaredRadius)
                .rows((long) fit.model().observations());
        TableBuilder.Row row = out.add(Interval.of("joint region", List.of()), notes)
                .get(0)
                .text(Gloss.HYPOTHESIS, "all these terms have the null value")
                .number(Fields.LEVEL, level())
                .number(Fields.P_VALUE, pValue)
                .integer(Fields.REPLICATES, count);
        if (!enumerated) {
            row.integer(Fields.SEED, fit.run().seed());
        }
        if (members.size() > 1 && Double.isFinite(squaredRadius)) {
            out.show(rows -> figure(heading, row.index(), members.get(0), members.get(1)));
        }
    }

    private Figure figure(Heading heading, int summaryRow, Estimand first, Estimand second) {
        double[] across = direction(first);
        double[] up = direction(second);
        double width = Vectors.length(across);
        double height = Vectors.length(up);
        double lag = Math.acos(Math.max(-1, Math.min(1, Vectors.dot(across, up) / width / height)));
        double reach = Math.sqrt(squaredRadius) * draws.spread();
        List<Figure.Position> outline = IntStream.range(0, CORNERS)
                .mapToDouble(corner -> 2 * Math.PI * corner / CORNERS)
                .mapToObj(angle -> new Figure.Position(
                        first.estimate() + reach * width * Math.cos(angle),
                        second.estimate() + reach * height * Math.cos(angle + lag)))
                .toList();
        double[] xs = draws.along(across);
        double[] ys = draws.along(up);
        int shown = Math.min(count, Figure.MOST_POINTS);
        List<Figure.Position> replicates = IntStream.range(0, shown)
                .map(point -> (int) ((long) point * count / shown))
                .mapToObj(each -> new Figure.Position(first.estimate() - xs[each], second.estimate() - ys[each]))
                .toList();
        return new Figure.Region(
                new Heading(heading.group(), heading.term(), "joint region").title(),
                List.of(summaryRow),
                first.name(),
                second.name(),
                members.size() > 2 ? "shadow of the joint region" : "joint region",
                outline,
                new Figure.Position(first.estimate(), second.estimate()),
                replicates,
                count - shown);
    }
}
