package org.redraw.engine.jackknife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redraw.engine.Output;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.DeletedSubsets;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.view.Figure;

/** Deletes d rows at a time. */
final class DeleteSubsets {
    private final Subject subject;
    private final Estimate estimate;
    private final JackknifeReport report;
    private final Notes notes;
    private final RandomStream stream;
    private final DeletedSubsets subsets;

    DeleteSubsets(Subject subject, Estimate estimate, JackknifeReport report, Notes notes) {
        this.subject = subject;
        this.estimate = estimate;
        this.report = report;
        this.notes = notes;
        this.stream = report.stream();
        this.subsets = DeletedSubsets.of(subject.sample().size(), report.settings());
    }

    void analyse(Runner runner) {
        int rows = subsets.rows();
        int deleted = subsets.deleted();
        int count = subsets.count();
        boolean enumerated = subsets.enumerated();
        double[] changes = new double[count];
        Heading heading = report.heading();
        Recorder recorder = enumerated
                ? Recorder.NONE
                : report.run()
                        .recorder(List.of(
                                new Heading(heading.group(), heading.term(), "change in the " + heading.statistic())));
        recorder.fill(List.of(new Recorder.Series(changes)), runner, rows, () -> {
            Resample resample = new Resample(estimate, subject.units());
            return replicate -> {
                resample.weigh(weights -> {
                    Arrays.fill(weights, 1);
                    subsets.list(replicate, stream, row -> weights[row] = 0);
                });
                changes[replicate] = estimate.snap(resample.evaluate()) - estimate.value();
            };
        });
        Distribution distribution = new Distribution(changes);
        if (distribution.size() < 2) {
            throw new UndefinedException("The statistic is undefined on what is left after deleting " + deleted
                    + " rows. Lower option " + JackknifeOptions.DELETE + ".");
        }
        notes.countUndefined(distribution.undefined(), count);
        double factor = subsets.factor();
        double sd = subsets.sd(distribution);
        if (!enumerated) {
            notes.remark("Sampling the subsets leaves the bias a Monte Carlo error of "
                    + Notes.rounded(factor * sd / Math.sqrt(distribution.size())) + ".");
        }
        double bias = factor * Rounding.snap(distribution.mean(), 0, estimate.tolerance());
        JackknifeReport.Spread spread = new JackknifeReport.Spread(
                subsets.method(), bias, Math.sqrt(factor) * sd, rows - 1, count, !enumerated);
        int summaryRow = report.summarize(estimate, spread, deleted, notes);
        list(changes, factor);
        if (report.run().wantsFigure()) {
            Distribution values = new Distribution(Arrays.stream(changes)
                    .map(change -> estimate.value() + change)
                    .toArray());
            String axis = report.heading().statistic() + " without " + Notes.count(deleted, "row");
            List<Figure.Marker> markers = List.of(new Figure.Marker("Estimate", estimate.value()));
            report.run()
                    .show(Figures.histogram(
                            report.heading(), List.of(summaryRow), axis, values, markers, List.of(), List.of()));
        }
    }

    private void list(double[] changes, double factor) {
        if (!report.run().reserveReplicates(changes.length)) {
            return;
        }
        for (int replicate = 0; replicate < changes.length; replicate++) {
            report.run().runner().checkCancelled();
            List<String> ids = new ArrayList<>();
            subsets.list(replicate, stream, row -> ids.add(subject.sample().rowId(row)));
            TableBuilder.Row row = report.run().table(Output.REPLICATES).addRow();
            report.describe(row, estimate, replicate, changes[replicate], -factor * changes[replicate])
                    .text(Fields.ROW_ID, ids.size() == 1 ? ids.get(0) : "")
                    .text(JackknifeReport.DELETED, Notes.some(ids));
        }
    }
}
