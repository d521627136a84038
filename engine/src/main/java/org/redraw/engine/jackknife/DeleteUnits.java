package org.redraw.engine.jackknife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.variation.Deletions;
import org.redraw.engine.view.Figure;

/** Deletes each row, each cluster or each random group in turn. */
final class DeleteUnits {
    private static final double MOST_WORK = 1e11;

    private final Sample sample;
    private final Estimate estimate;
    private final JackknifeReport report;
    private final Notes notes;
    private final boolean random;
    private final Units units;
    private final IntFunction<String> names;

    DeleteUnits(Subject subject, Estimate estimate, JackknifeReport report, Notes notes) {
        this.sample = subject.sample();
        this.estimate = estimate;
        this.report = report;
        this.notes = notes;
        Settings settings = report.settings();
        this.random = settings.get(JackknifeOptions.SCHEME) == JackknifeScheme.DELETE_A_GROUP && !sample.isClustered();
        this.units = random
                ? subject.units()
                        .grouped(
                                settings.get(JackknifeOptions.RANDOM_GROUPS),
                                report.stream().generator(0))
                : subject.units();
        this.names = units.areRows() ? sample::rowId : groupNames()::get;
    }

    private List<String> groupNames() {
        return IntStream.range(0, sample.size())
                .boxed()
                .collect(Collectors.groupingBy(units::unitOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> random
                        ? Notes.some(rows.stream().map(sample::rowId).toList())
                        : sample.clusterLabel(rows.get(0)))
                .toList();
    }

    void analyse(Runner runner) {
        report.run()
                .requireReplicates(
                        units.count(),
                        "Set option " + JackknifeOptions.SCHEME + " to 'delete-a-group' with fewer groups");
        Deletions deletions = Deletions.byShortcut(estimate, units).orElseGet(() -> {
            if ((double) units.count() * units.rows() > MOST_WORK) {
                throw new UndefinedException(
                        "Computing the statistic anew " + units.count() + " times on " + units.rows()
                                + " rows would take too long. Use the scheme 'delete-a-group' with random groups.");
            }
            return Deletions.oneByOne(estimate, units, runner);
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
        int summaryRow = report.summarize(estimate, spread(deletions), units.rows() / units.count(), notes);
        if (report.run().reserveReplicates(units.count())) {
            list(deletions, influences, outlying);
        }
        if (report.run().wantsFigure()) {
            report.run().show(figure(summaryRow, influences, outlying));
        }
    }

    /** Two samples' degrees of freedom are Welch and Satterthwaite's. */
    private JackknifeReport.Spread spread(Deletions deletions) {
        double[] parts = IntStream.range(0, units.cells())
                .mapToDouble(deletions::standardError)
                .toArray();
        double error = Arrays.stream(parts).reduce(0, Math::hypot);
        double degrees = error == 0 || parts.length == 1
                ? units.count() - units.cells()
                : 1
                        / IntStream.range(0, parts.length)
                                .mapToDouble(cell -> Math.pow(parts[cell] / error, 4) / (units.size(cell) - 1))
                                .sum();
        String method = units.areRows()
                ? "delete-1 jackknife"
                : "delete-a-group jackknife (" + (random ? "random groups)" : "clusters)");
        return new JackknifeReport.Spread(method, deletions.bias(), error, degrees, units.count(), random);
    }

    private void list(Deletions deletions, double[] influences, BitSet outlying) {
        TableBuilder table = report.run().table(Output.REPLICATES);
        for (int unit = 0; unit < units.count(); unit++) {
            String name = names.apply(unit);
            TableBuilder.Row row =
                    units.areRows() ? table.addRow(name + report.idSuffix()).text(Fields.ROW_ID, name) : table.addRow();
            report.describe(row, estimate, unit, deletions.change(unit), influences[unit])
                    .text(JackknifeReport.DELETED, name)
                    .integer(JackknifeReport.OUTLIER, outlying.get(unit) ? 1 : 0);
        }
    }

    private Figure figure(int summaryRow, double[] influences, BitSet outlying) {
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
                List.of(summaryRow),
                units.areRows() ? "Row number" : "Deleted group",
                "Influence on the " + report.heading().statistic(),
                Figure.Guide.ZERO,
                points,
                influences.length - points.size());
    }
}
