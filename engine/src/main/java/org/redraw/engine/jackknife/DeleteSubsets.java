package org.redraw.engine.jackknife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redraw.engine.Output;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.report.Figures;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.DeletedSubsets;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.view.Figure;

/** Deletes d rows at a time. */
final class DeleteSubsets {
    private final TermData data;
    private final Estimated known;
    private final Estimate estimate;
    private final TermJackknife report;
    private final Notes notes;
    private final RandomStream stream;
    private final DeletedSubsets subsets;

    DeleteSubsets(TermData data, Estimated known, TermJackknife report, Notes notes) {
        this.data = data;
        this.known = known;
        this.estimate = known.estimate();
        this.report = report;
        this.notes = notes;
        this.stream = report.stream();
        this.subsets = DeletedSubsets.of(data.sample().size(), report.settings());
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
            Resample resample = new Resample(estimate, data.units());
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

        if (!enumerated) {
            notes.remark("Sampling the subsets leaves the bias a Monte Carlo error of "
                    + Notes.rounded(factor * distribution.sd() / Math.sqrt(distribution.size())) + ".");
        }
        report.summarize(
                data,
                known,
                JackknifeEstimate.of(subsets, distribution, estimate.tolerance()),
                subsets.method(),
                count,
                !enumerated,
                deleted);
        list(changes, factor);
        report.out()
                .show(summaryRows -> Figures.histogram(
                        heading,
                        summaryRows,
                        heading.statistic() + " without " + Notes.count(deleted, "row"),
                        new Distribution(Arrays.stream(changes)
                                .map(change -> estimate.value() + change)
                                .toArray()),
                        List.of(new Figure.Marker("Estimate", estimate.value())),
                        List.of(),
                        List.of()));
    }

    private void list(double[] changes, double factor) {
        if (!report.run().reserveReplicates(changes.length)) {
            return;
        }
        for (int replicate = 0; replicate < changes.length; replicate++) {
            report.run().runner().checkCancelled();
            List<String> ids = new ArrayList<>();
            subsets.list(replicate, stream, row -> ids.add(data.sample().rowId(row)));
            TableBuilder.Row row = report.run().table(Output.REPLICATES).addRow();
            report.describe(row, estimate, replicate, changes[replicate], -factor * changes[replicate])
                    .text(Fields.ROW_ID, ids.size() == 1 ? ids.get(0) : "")
                    .text(TermJackknife.DELETED, Notes.some(ids));
        }
    }
}
