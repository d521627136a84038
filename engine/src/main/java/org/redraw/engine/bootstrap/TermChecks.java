package org.redraw.engine.bootstrap;

import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.diagnosis.UnevenStrata;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;

/** The checks of one term, less those of what its scheme allows for. */
final class TermChecks {
    private final BootstrapScheme scheme;
    private final Term term;
    private final TermData data;
    private final Diagnosis diagnosis;

    TermChecks(BootstrapScheme scheme, Term term, TermData data, Estimated known) {
        this.scheme = scheme;
        this.term = term;
        this.data = data;
        this.diagnosis = new Diagnosis(data, known);
    }

    void checkData(TimeColumns times, Notes notes) {
        int groupRows = term.group().rows().length;
        if (scheme.hasBlocks()) {
            diagnosis.checkValues(notes);
            times.check(data.sample(), notes);
            diagnosis.checkSharedTimes(
                    "Leave out option " + BootstrapOptions.STRATA + ", or average the rows of each time first.", notes);
            if (data.values().samples() == 1 && data.sample().size() < groupRows) {
                notes.remark("The series is joined across its missing rows.");
            }
        } else {
            diagnosis.checkData(notes);
        }
        UnevenStrata.check(data.sample(), "Use the permutation test of means", notes);
        ManyDimensions.check(
                data.columnsInRun(), Math.max(groupRows, data.sample().observations()), notes);
    }

    void checkAccuracy(Interval interval, Notes notes) {
        diagnosis.check(interval, notes);
    }

    void checkSmoothness(Replicates replicates, Interval interval, Tails tails, Notes notes) {
        if (interval.accuracy() == Accuracy.EXACT || SurveyChecks.checkExtreme(data.spec(), data.units(), notes)) {
            return;
        }
        if (SchemeRules.suitsJumps(scheme)) {
            Unsmooth.checkTies(data, Ties.SOME, notes);
            return;
        }
        Unsmooth.check(data, replicates.distribution(), notes);
        Unsmooth.checkRanks(data, interval, tails, notes);
        if (interval.name().equals(IntervalType.BASIC.label())) {
            Unsmooth.checkReflected(data.spec(), notes);
        }
    }
}
