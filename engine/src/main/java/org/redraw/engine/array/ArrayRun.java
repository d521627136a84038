package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.columns.Comparison;
import org.redraw.engine.columns.Group;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.CheckedPlan;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Quantity;
import org.redraw.engine.result.Run;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Figure;

/** Runs either array analysis: every target, on every array, in every group. */
final class ArrayRun {
    /** Standard errors of variances take fourth powers. */
    private static final double WIDEST_RANGE = 1e70;

    private final Kind kind;
    private final Settings settings;
    private final Run run;
    private final ArrayReader reader;

    /** Fits a scheme to an array; throws {@link UndefinedException} if there is none. */
    @FunctionalInterface
    interface Designer {
        Design design(Observations data, Target target, Notes notes);
    }

    /**
     * What sets the two analyses apart.
     *
     * @param method names the scheme for a result that could not be computed
     */
    record Kind(ArrayReader.Layout layout, Targets targets, String method, Designer designer) {}

    private ArrayRun(Kind kind, Settings settings, Table table, Run run) {
        this.kind = kind;
        this.settings = settings;
        this.run = run;
        this.reader = new ArrayReader(table, kind.layout(), settings.get(ArrayOptions.TREATMENT));
    }

    static Plan plan(Analysis analysis, Settings settings, Roles roles, Kind kind) {
        return new CheckedPlan(
                analysis,
                settings,
                roles.spec(),
                Map.of(
                        Output.SUMMARY, ArrayReport.SUMMARY,
                        Output.REPLICATES, ArrayReport.REPLICATES,
                        Output.SCHEME_COMPARISON, SchemeComparison.SPEC),
                (table, run) -> new ArrayRun(kind, settings, table, run).analyse(table));
    }

    private void analyse(Table table) {
        List<Target> targets = kind.targets().with(reader.comparisons(settings));
        List<Group> groups = Group.split(table, settings.get(RunOptions.GROUP));
        List<List<String>> arrays = kind.layout().arrays();
        int step = 0;
        for (Group group : groups) {
            for (List<String> columns : arrays) {
                analyse(group, columns, targets, run.runner().step(step++, groups.size() * arrays.size()));
            }
        }
    }

    private void analyse(Group group, List<String> columns, List<Target> targets, Runner runner) {
        List<Figure> histograms = new ArrayList<>();
        Map<Target, List<Integer>> compared = new LinkedHashMap<>();
        for (int index = 0; index < targets.size(); index++) {
            Target target = targets.get(index);
            int firstRow = run.table(Output.SUMMARY).size();
            estimate(group, columns, target, runner.step(index, targets.size()))
                    .filter(report -> run.wantsFigure())
                    .flatMap(ArrayReport::figure)
                    .ifPresent(histograms::add);
            List<Integer> rows = compared.computeIfAbsent(comparedFor(target), key -> new ArrayList<>());
            IntStream.range(firstRow, run.table(Output.SUMMARY).size()).forEach(rows::add);
        }
        compared.forEach((target, rows) -> compare(group, columns, target, !targets.contains(target), rows));
        histograms.forEach(run::show);
    }

    /** The closed forms are for means and contrasts; the mean stands in for all other statistics. */
    private static Target comparedFor(Target target) {
        boolean proportion =
                target instanceof LibraryTarget library && library.formula().statistic() == Statistic.PROPORTION;
        return proportion || target instanceof TreatmentContrast ? target : LibraryTarget.MEAN;
    }

    private Optional<ArrayReport> estimate(Group group, List<String> columns, Target target, Runner runner) {
        Heading heading = heading(group, columns, target);
        Notes notes = new Notes();
        try {
            Design design = design(group, columns, target, notes);
            ArrayReplicates replicates = new ArrayReplicates(
                    design,
                    target,
                    target instanceof TreatmentContrast
                            || (target.isSmooth()
                                    && settings.get(ArrayOptions.INTERVAL).contains(IntervalType.STUDENTIZED)),
                    settings.get(RunOptions.REPLICATES),
                    run.stream(group.label()),
                    run.recorder(List.of(heading)),
                    runner);
            ArrayReport report = new ArrayReport(run, settings, heading, design, target, replicates);
            report.write(notes);
            return Optional.of(report);
        } catch (UndefinedException undefined) {
            run.summarizeUndefined(heading, kind.method(), notes, undefined.reason(), Double.NaN);
            return Optional.empty();
        }
    }

    private void compare(
            Group group, List<String> columns, Target target, boolean standsIn, List<Integer> summaryRows) {
        SchemeComparison comparison;
        try {
            comparison = design(group, columns, target, new Notes()).comparison();
        } catch (UndefinedException alreadyInTheSummary) {
            return;
        }
        Heading heading = heading(group, columns, target);
        comparison.writeTo(run.table(Output.SCHEME_COMPARISON), heading, standsIn);
        run.show(comparison.figure(heading, summaryRows));
    }

    private Design design(Group group, List<String> columns, Target target, Notes notes) {
        Observations data = reader.read(group, columns, target, notes);
        double range = data.range();
        if (range > WIDEST_RANGE || (range > 0 && range < 1 / WIDEST_RANGE)) {
            throw new UndefinedException("The values span " + Notes.rounded(range)
                    + ", too extreme a range for their powers to be computed. Change their unit.");
        }
        if (target instanceof TreatmentContrast
                && IntStream.range(0, data.size()).allMatch(at -> data.treated()[at] == data.treated()[0])) {
            throw new UndefinedException(target.whyUndefined());
        }
        return kind.designer().design(data, target, notes);
    }

    private static Heading heading(Group group, List<String> columns, Target target) {
        String values = Notes.some(columns);
        if (target instanceof TreatmentContrast contrast) {
            Comparison compared = contrast.comparison();
            return new Heading(group.key(), values + ": " + compared.name(), target.label())
                    .of(new Quantity(target.label(), target.label() + " in " + values + " (" + compared.words() + ")"));
        }
        return new Heading(group.key(), values, target.label());
    }
}
