package org.redraw.engine.array;

import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.interval.End;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Notes;

/** The intervals of one result. One that is not valid gives way to the next best, with a note. */
final class ArrayIntervals {
    private static final String STUDENT = "Student's t";

    private final Design design;
    private final Target target;
    private final ArrayReplicates replicates;
    private final Tails tails;

    /**
     * An interval, with the name of what really ran.
     *
     * @param error the standard error that it is scaled by; NaN unless it is studentized
     */
    record Named(String name, Limits limits, double error) {
        boolean isStudentized() {
            return !Double.isNaN(error);
        }
    }

    ArrayIntervals(Design design, Target target, ArrayReplicates replicates, Tails tails) {
        this.design = design;
        this.target = target;
        this.replicates = replicates;
        this.tails = tails;
    }

    Named of(IntervalType type, Notes notes) {
        Named interval = replicates.distribution().isConstant() ? point(type, notes) : unclipped(type, notes);
        Limits limits = interval.limits();
        return new Named(
                interval.name(),
                new Limits(clipped(limits.lower(), notes), clipped(limits.upper(), notes)),
                interval.error());
    }

    private Named point(IntervalType type, Notes notes) {
        notes.warn("All replicates are equal, so the standard error is 0 and the interval has no width. That shows"
                + " only that these data do not vary under this scheme.");
        return new Named(type.label(), tails.limits(probability -> End.exact(replicates.estimate())), Double.NaN);
    }

    private Named unclipped(IntervalType type, Notes notes) {
        return switch (type) {
            case STUDENTIZED -> studentized(notes);
            case PERCENTILE -> percentile(notes);
            case NORMAL -> normal();
            case BASIC, BC, BCA -> basic();
        };
    }

    private Named studentized(Notes notes) {
        if (!target.isSmooth()) {
            notes.remark("This statistic has no standard error within a resample, so it is not studentized.");
            return percentile(notes);
        }
        double error = replicates.error();
        if (!(error > 0)) {
            notes.warn("The standard error to studentize by is " + (error == 0 ? "0" : "undefined")
                    + " on these data, so another interval is given.");
            return percentile(notes);
        }
        Distribution pivots = new Distribution(replicates.pivots());
        int lost = pivots.undefined() - replicates.distribution().undefined();
        boolean bounded = lost <= tails.each() * replicates.count()
                && pivots.size() > 1
                && (tails.alternative() == Alternative.GREATER || Double.isFinite(pivots.tailQuantile(tails.each())))
                && (tails.alternative() == Alternative.LESS || Double.isFinite(pivots.tailQuantile(1 - tails.each())));
        if (!bounded || pivots.isConstant()) {
            notes.warn("Too many resamples have no standard error for a studentized interval. Student's t interval,"
                    + " on " + Notes.count(Math.round(design.degreesOfFreedom()), "degree") + " of freedom, is given"
                    + " instead; it assumes normal data.");
            return new Named(
                    STUDENT, Intervals.student(replicates.estimate(), error, design.degreesOfFreedom(), tails), error);
        }
        if (lost > 0) {
            notes.remark("The interval leaves out " + Notes.count(lost, "replicate") + " without a standard error.");
        }
        return new Named(
                IntervalType.STUDENTIZED.label(),
                Intervals.studentized(replicates.estimate(), error, pivots, tails),
                error);
    }

    private Named percentile(Notes notes) {
        if (target instanceof TreatmentContrast || !replicates.isCentredOnEstimate()) {
            notes.remark("These replicates do not centre on the estimate, so the basic interval stands in for the"
                    + " percentile interval.");
            return basic();
        }
        return plain(IntervalType.PERCENTILE, Intervals.percentile(replicates.distribution(), tails));
    }

    private Named basic() {
        Distribution deviations = new Distribution(replicates.deviations());
        return plain(IntervalType.BASIC, Intervals.studentized(replicates.estimate(), 1, deviations, tails));
    }

    private Named normal() {
        double bias = target instanceof TreatmentContrast || Double.isNaN(replicates.bias()) ? 0 : replicates.bias();
        return plain(
                IntervalType.NORMAL, Intervals.normal(replicates.estimate() - bias, replicates.distribution(), tails));
    }

    private static Named plain(IntervalType type, Limits limits) {
        return new Named(type.label(), limits, Double.NaN);
    }

    private End clipped(End end, Notes notes) {
        double bounded = Math.min(target.highest(), Math.max(target.lowest(replicates.estimate()), end.value()));
        if (Double.isInfinite(end.value()) || bounded == end.value()) {
            return end;
        }
        notes.remark("The interval is cut off at the values that the statistic can take.");
        return End.exact(bounded);
    }
}
