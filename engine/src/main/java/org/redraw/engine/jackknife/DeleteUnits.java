package org.redraw.engine.jackknife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.report.Figures;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.view.Figure;

/** Deletes each row, each cluster or each random group in turn. */
final class DeleteUnits {
    private static final double MOST_WORK = 1e11;

    private final TermData data;
    private final Sample sample;
    private final Estimate estimate;
    private final TermJackknife report;
    private final Notes notes;
    private final boolean random;
    private final Units units;
    private final IntFunction<String> names;

    DeleteUnits(TermData data, Estimate estimate, TermJackknife report, Notes notes) {
        this.data = data;
        this.sample = data.sample();
        this.estimate = estimate;
        this.report = report;
        this.notes = notes;
        Settings settings = report.settings();
        this.random = settings.get(JackknifeOptions.SCHEME) == JackknifeScheme.DELETE_A_GROUP && !sample.isClustered();
        this.units = random
                ? data.units()
                        .grouped(
                                settings.get(JackknifeOptions.RANDOM_GROUPS),
                                report.stream().generator(0))
                : data.units();
        this.names = random ? groupNames()::get : sample.unitLabels();
    }

    private List<String> groupNames() {
        Buckets members = units.members();
        return IntStream.range(0, units.count())
                .mapToObj(group -> Notes.some(
                        Arrays.stream(members.of(group)).mapToObj(sample::rowId).toList()))
                .toList();
    }

    void analyse(Runner runner) {
        report.run()
                .requireReplicates(
                        units.count(),
                        "Set option " + JackknifeOptions.SCHEME + " to 'delete-a-group' with fewer groups");
        Influence deletions = Influence.byShortcut(estimate, units).orElseGet(() -> {
            if ((double) units.count() * units.rows() > MOST_WORK) {
                throw new UndefinedException(
                        "Computing the statistic anew " + units.count() + " times on " + units.rows()
                                + " rows would take too long. Use the scheme 'delete-a-group' with random groups.");
            }
            return Influence.oneByOne(estimate, units, runner);
        });
        double[] influences = new double[units.count()];
        for (int cell = 0; cell < units.cells(); cell++) {
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                influences[unit] = -(units.size(cell) - 1) * deletions.change(unit);
                if (!Double.isFinite(influences[unit])) {
                    throw new UndefinedException("The statistic is undefined without '" + names.apply(unit)
                            + "', so the jackknife is too. Use more rows, or the bootstrap.");
                }
            }
        }
        BitSet outlying = Fences.outside(influences, units);
        if (!outlying.isEmpty()) {
            notes.remark("Unusually influential: "
                    + Notes.some(outlying.stream().mapToObj(names).toList()) + ".");
        }
        String method = units.areRows()
                ? "delete-1 jackknife"
                : "delete-a-group jackknife (" + (random ? "random groups)" : "clusters)");
        report.summarize(
                data, estimate, deletions.jackknife(), method, units.count(), random, units.rows() / units.count());
        if (report.run().reserveReplicates(units.count())) {
            list(deletions, influences, outlying);
        }
        report.out().show(rows -> figure(rows, influences, outlying));
    }

    private void list(Influence deletions, double[] influences, BitSet outlying) {
        TableBuilder table = report.run().table(Output.REPLICATES);
        for (int unit = 0; unit < units.count(); unit++) {
            String name = names.apply(unit);
            TableBuilder.Row row =
                    units.areRows() ? table.addRow(name + report.idSuffix()).text(Fields.ROW_ID, name) : table.addRow();
            report.describe(row, estimate, unit, deletions.change(unit), influences[unit])
                    .text(TermJackknife.DELETED, name)
                    .integer(TermJackknife.OUTLIER, outlying.get(unit) ? 1 : 0);
        }
    }

    private Figure figure(List<Integer> summaryRows, double[] influences, BitSet outlying) {
        List<Figure.Point> points = Arrays.stream(
                        Figures.thin(Arrays.stream(influences).map(Math::abs).toArray()))
                .mapToObj(unit -> new Figure.Point(
                        names.apply(unit),
                        (units.areRows() ? sample.tableRow(unit) : unit) + 1,
                        influences[unit],
                        outlying.get(unit)))
                .toList();
        return new Figure.Scatter(
                report.heading().title(),
                summaryRows,
                units.areRows() ? "Row number" : "Deleted group",
                "Influence on the " + report.heading().statistic(),
                Figure.Guide.ZERO,
                points,
                influences.length - points.size());
    }
}
