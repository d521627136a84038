package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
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
        ArrayDesign design(Observations data, ArrayEstimand target, Notes notes);
    }

    /**
     * What sets the two analyses apart.
     *
     * @param method names the scheme for a result that could not be computed
     */
    record Kind(ArrayReader.Layout layout, ArrayEstimands targets, String method, Designer designer) {}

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
                        Output.SUMMARY, ArrayResult.SUMMARY,
                        Output.REPLICATES, ArrayResult.REPLICATES,
                        Output.SCHEME_COMPARISON, SchemeComparison.SPEC),
                (table, run) -> new ArrayRun(kind, settings, table, run).analyse(table));
    }

    private void analyse(Table table) {
        List<ArrayEstimand> targets = kind.targets().with(reader.comparisons(settings));
        List<Group> groups = Group.split(table, settings.get(RunOptions.GROUP));
        List<List<String>> arrays = kind.layout().arrays();
        int step = 0;
        for (Group group : groups) {
            for (List<String> columns : arrays) {
                analyse(group, columns, targets, run.runner().step(step++, groups.size() * arrays.size()));
            }
        }
    }

    private void analyse(Group group, List<String> columns, List<ArrayEstimand> targets, Runner runner) {
        List<Figure> histograms = new ArrayList<>();
        Map<ArrayEstimand, List<Integer>> compared = new LinkedHashMap<>();
        for (int index = 0; index < targets.size(); index++) {
            ArrayEstimand target = targets.get(index);
            int firstRow = run.table(Output.SUMMARY).size();
            estimate(group, columns, target, runner.step(index, targets.size()), histograms::add);
            List<Integer> rows = compared.computeIfAbsent(comparedFor(target), key -> new ArrayList<>());
            IntStream.range(firstRow, run.table(Output.SUMMARY).size()).forEach(rows::add);
        }
        compared.forEach((target, rows) -> compare(group, columns, target, !targets.contains(target), rows));
        histograms.forEach(run::show);
    }

    /** The closed forms are for means and contrasts; the mean stands in for all other statistics. */
    private static ArrayEstimand comparedFor(ArrayEstimand target) {
        boolean proportion =
                target instanceof ColumnStatistic library && library.spec().statistic() == Statistic.PROPORTION;
        return proportion || target instanceof TreatmentContrast ? target : ColumnStatistic.MEAN;
    }

    private void estimate(
            Group group, List<String> columns, ArrayEstimand target, Runner runner, Consumer<Figure> histograms) {
        ResultWriter out = new ResultWriter(run, heading(group, columns, target), kind.method());
        Notes notes = new Notes();
        if (target instanceof Component component) {
            component.remarkOnKind(notes);
        }
        out.attempt(notes, () -> {
            ArrayResult result = new ArrayResult(out, design(group, columns, target, notes), target, notes, runner);
            result.write(notes, runner.span(1, 1));
            if (run.wantsFigure()) {
                histograms.accept(result.figure());
            }
        });
    }

    private void compare(
            Group group, List<String> columns, ArrayEstimand target, boolean standsIn, List<Integer> summaryRows) {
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

    private ArrayDesign design(Group group, List<String> columns, ArrayEstimand target, Notes notes) {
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

    private static Heading heading(Group group, List<String> columns, ArrayEstimand target) {
        String values = Notes.some(columns);
        if (target instanceof TreatmentContrast contrast) {
            Comparison compared = contrast.comparison();
            return new Heading(group.key(), values + ": " + compared.name(), target.label())
                    .of(new Quantity(target.label(), target.label() + " in " + values + " (" + compared.words() + ")"));
        }
        return new Heading(group.key(), values, target.label());
    }
}
