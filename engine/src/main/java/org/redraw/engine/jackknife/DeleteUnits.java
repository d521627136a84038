package org.redraw.engine.jackknife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.report.Figures;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SuppliedWeights;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.view.Figure;

/** Deletes each row, each cluster or each random group in turn. */
final class DeleteUnits {
    private static final double MOST_WORK = 1e11;

    /** Rows with weights have no exact shortcut, so up to this work each deletion is computed anew. */
    private static final double MOST_WEIGHTED_WORK = 5e8;

    private final TermData data;
    private final Sample sample;
    private final Estimated known;
    private final Estimate estimate;
    private final TermJackknife report;
    private final Notes notes;
    private final Optional<SuppliedWeights> supplied;
    private final boolean random;
    private final Units units;
    private final IntFunction<String> names;

    DeleteUnits(TermData data, Estimated known, TermJackknife report, Notes notes) {
        this.data = data;
        this.sample = data.sample();
        this.known = known;
        this.estimate = known.estimate();
        this.report = report;
        this.notes = notes;
        this.supplied = data.units().supplied();
        Settings settings = report.settings();
        this.random = settings.get(JackknifeOptions.SCHEME) == JackknifeScheme.DELETE_A_GROUP
                && !sample.isClustered()
                && supplied.isEmpty();
        this.units = random
                ? data.units()
                        .grouped(
                                settings.get(JackknifeOptions.RANDOM_GROUPS),
                                report.stream().generator(0))
                : data.units();
        this.names = supplied.isPresent() ? supplied.get()::name : random ? groupNames()::get : sample.unitLabels();
    }

    private List<String> groupNames() {
        Buckets members = units.members();
        return IntStream.range(0, units.count())
                .mapToObj(group -> Notes.some(
                        Arrays.stream(members.of(group)).mapToObj(sample::rowId).toList()))
                .toList();
    }

    void analyse(Runner runner) {
        int count = Influence.deletions(units);
        report.run()
                .requireReplicates(
                        count, "Set option " + JackknifeOptions.SCHEME + " to 'delete-a-group' with fewer groups");
        Influence deletions = deletions(count, runner);
        double[] influences = new double[count];
        for (int each = 0; each < count; each++) {
            influences[each] = -stretch(each) * deletions.change(each);
            if (!Double.isFinite(influences[each])) {
                throw new UndefinedException(
                        supplied.isPresent()
                                ? "The statistic is undefined under the replicate weights '" + names.apply(each)
                                        + "', which leave too few of these rows. Analyse a larger part of the survey."
                                : "The statistic is undefined without '" + names.apply(each)
                                        + "', so the jackknife is too. Use more rows, or the bootstrap.");
            }
        }
        BitSet outlying = supplied.isPresent() ? new BitSet() : Fences.outside(influences, units);
        if (!outlying.isEmpty()) {
            notes.remark("Unusually influential: "
                    + Notes.some(outlying.stream().mapToObj(names).toList()) + ".");
        }
        JackknifeEstimate jackknife = deletions.jackknife();
        int atOnce = units.areRows() ? 1 : (int) Math.min(Integer.MAX_VALUE, sample.observations() / units.count());
        report.summarize(data, known, jackknife, new FixedReplicates(units).method(random), count, random, atOnce);
        if (report.run().reserveReplicates(count)) {
            list(deletions, influences, outlying);
        }
        report.out().show(rows -> figure(rows, influences, outlying));
    }

    private Influence deletions(int count, Runner runner) {
        double work = (double) count * units.rows();
        boolean weighted = sample.weights().isPresent() && !units.areRows();
        if (weighted && (work <= MOST_WEIGHTED_WORK || supplied.isPresent())) {
            return Influence.oneByOne(estimate, units, runner);
        }
        Optional<Influence> quick = random ? Influence.byShortcut(estimate, units) : known.influence();
        if (quick.isPresent() && weighted) {
            notes.remark("With so many units, the change that each deletion makes is taken to first order.");
        }
        return quick.orElseGet(() -> {
            if (work > MOST_WORK) {
                throw new UndefinedException("Computing the statistic anew " + count + " times on " + units.rows()
                        + " rows would take too long. Use the scheme 'delete-a-group' with random groups.");
            }
            return Influence.oneByOne(estimate, units, runner);
        });
    }

    /** Turns a change into an influence, whose squares over n (n - 1) add up to the variance. */
    private double stretch(int replicate) {
        return supplied.map(file -> Math.sqrt(file.scale() * file.count() * (file.count() - 1)))
                .orElseGet(() -> units.total(units.cellOf(replicate)) - 1.0);
    }

    private void list(Influence deletions, double[] influences, BitSet outlying) {
        TableBuilder table = report.run().table(Output.REPLICATES);
        boolean surveyedRows = !random
                && supplied.isEmpty()
                && units.survey().filter(survey -> !survey.isClustered()).isPresent();
        double[] sizes = units.sums(row -> 1);
        for (int unit = 0; unit < influences.length; unit++) {
            String name = names.apply(unit);
            TableBuilder.Row row = units.areRows() || (surveyedRows && sizes[unit] > 0)
                    ? table.addRow(name + report.idSuffix()).text(Fields.ROW_ID, name)
                    : table.addRow();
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
                units.areRows() ? "Row number" : supplied.isPresent() ? "Replicate" : "Deleted group",
                "Influence on the " + report.heading().statistic(),
                Figure.Guide.ZERO,
                points,
                influences.length - points.size());
    }
}
