package org.redraw.engine.poisson;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.OnePass;
import org.redraw.engine.run.Run;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.table.Table;

/** The Poisson bootstrap of statistics: each cell has a tally for each statistic, or part of a formula, of each column. */
public final class PoissonPass extends CellPass<Tally> {
    private final Selection selection;
    private final Settings settings;

    /** Where the tallies of each start in a cell. */
    private final Map<Source, Integer> sources = new LinkedHashMap<>();

    private int tallies;

    private record Source(String column, StatisticSpec spec) {}

    private PoissonPass(Selection selection, Run run, long rowCount) {
        super(run, rowCount, Weighting.of(selection.design()), selection.samples());
        this.selection = selection;
        this.settings = selection.settings();
        for (String column : selection.columns()) {
            for (StatisticSpec spec : selection.specs()) {
                if (sources.putIfAbsent(new Source(column, spec), tallies) == null) {
                    tallies += spec.formula()
                            .map(formula -> formula.parts().size())
                            .orElse(1);
                }
            }
        }
    }

    /** Refuses what sums cannot give. */
    public static OnePass of(Selection selection, Roles roles) {
        Settings settings = selection.settings();
        refuseIf(
                selection.design().has(Role.PAIRS),
                "option " + HypothesisOptions.PAIRS,
                "Put each pair in one row, and use option " + StatisticOptions.WITH);
        refuseIf(
                settings.get(StatisticOptions.CONTRAST) == Contrast.SUPERIORITY,
                "the contrast 'superiority'",
                "Use 'ordinary'");
        refuseIf(
                settings.get(StatisticOptions.COMPARISONS) == Comparisons.AGAINST_REST,
                "the comparisons 'against-rest'",
                "Use 'all-pairs', or the scheme 'ordinary'");
        refuseIf(
                selection.isPaired()
                        && selection.specs().stream()
                                .anyMatch(spec -> spec.value().isEmpty())
                        && !Stream.concat(selection.columns().stream(), selection.with().stream())
                                .allMatch(roles::isNumeric),
                "pairs of text",
                "Use the statistic 'proportion', with the value to count in option " + StatisticOptions.VALUE);
        refuseIf(
                selection.design().has(Role.ORDER),
                "option " + DesignOptions.ORDER_BY,
                "Leave it out, or use a block scheme");
        refuseIf(selection.design().survey(), "option " + DesignOptions.SAMPLING_WEIGHTS, "Use the scheme 'survey'");
        refuseIf(
                selection.isPaired()
                        && selection.specs().stream()
                                .anyMatch(spec -> spec.formula().isPresent()),
                "a formula of differences",
                "Put the differences into a column");
        return new OnePass((run, rowCount) -> new PoissonPass(selection, run, rowCount));
    }

    private static void refuseIf(boolean unsuited, String what, String remedy) {
        if (unsuited) {
            throw new InputException(
                    "The scheme 'poisson' sees each row once, which does not suit " + what + ". " + remedy + ".");
        }
    }

    @Override
    List<Tally> newAdders(Optional<String> sample, DoubleConsumer hold) {
        if (selection.samples().isPresent() && sample.filter(this::isCompared).isEmpty()) {
            return List.of();
        }
        return sources.keySet().stream()
                .flatMap(source -> source.spec()
                        .formula()
                        .map(formula -> newTallies(formula, source.column(), hold))
                        .orElseGet(() -> Stream.of(newTally(source, hold))))
                .toList();
    }

    private Stream<Tally> newTallies(Formula formula, String lead, DoubleConsumer hold) {
        List<String> required = weighting().with(formula.columns(lead));
        return formula.parts().stream().map(part -> {
            StatisticSpec spec = new StatisticSpec(
                    part.spec().statistic(),
                    part.spec().parameter(),
                    part.inputs().get(0).counted(),
                    Contrast.DIFFERENCE,
                    Optional.empty());
            List<String> columns = part.inputs().stream()
                    .map(input -> formula.column(input, lead))
                    .toList();
            StatisticSums sums = new StatisticSums(
                    spec.sums().orElseThrow(),
                    columns.size() == 2,
                    replicates(),
                    weighting().hasUnits(),
                    hold);
            return new Tally(spec, columns, required, sums);
        });
    }

    private Tally newTally(Source source, DoubleConsumer hold) {
        StatisticSpec spec = source.spec();
        List<String> columns = Stream.concat(Stream.of(source.column()), selection.with().stream())
                .toList();
        boolean standardized = spec.contrast() == Contrast.STANDARDIZED;
        StatisticSums sums = new StatisticSums(
                standardized ? SumForm.VARIANCE : spec.sums().orElseThrow(),
                selection.isTwoColumns(),
                replicates(),
                weighting().clusters().isPresent()
                        || (standardized && weighting().hasUnits()),
                hold);
        return new Tally(spec, columns, weighting().with(columns), sums);
    }

    private boolean isCompared(String label) {
        List<String> chosen = settings.get(StatisticOptions.LABELS);
        return chosen.isEmpty()
                || Stream.concat(chosen.stream(), settings.get(StatisticOptions.REFERENCE).stream())
                        .anyMatch(typed -> typed.equals(label) || Factor.areEqualNumbers(typed, label));
    }

    @Override
    Memory.Need subject() {
        return new Memory.Need(Notes.count(sources.size(), "result"), StatisticOptions.COLUMNS.toString());
    }

    @Override
    void report(Table labels, IntFunction<Cell<Tally>> cellOfRow) {
        DesignColumns design = DesignColumns.NONE.with(Role.SAMPLES, selection.samples());
        Terms terms = new Terms(
                labels,
                new Selection(
                        settings, selection.specs(), selection.columns(), selection.with(), design, selection.timed()),
                Comparison.Arity.TWO);
        run().expectResults(
                        terms.count() * settings.get(BootstrapOptions.INTERVAL).size());
        Optional<Factor> samples = selection.samples().map(name -> new Factor(labels.column(name)));
        for (Group group : terms.groups()) {
            Map<Integer, Cell<Tally>> bySample = new HashMap<>();
            for (int row : group.rows()) {
                bySample.put(samples.map(factor -> factor.code(row)).orElse(0), cellOfRow.apply(row));
            }
            for (Term term : terms.of(group)) {
                new PoissonTerm(term, selection, this).analyse(bySample, samples);
            }
            bySample.values().forEach(cell -> run().memory().release(cell.bytes()));
        }
    }

    SummedSample sample(Cell<Tally> cell, Term term) {
        int first = Objects.requireNonNull(sources.get(new Source(term.column(), term.spec())));
        return term.spec()
                .formula()
                .<SummedSample>map(formula -> new SummedFormula(
                        formula,
                        IntStream.range(first, first + formula.parts().size())
                                .mapToObj(cell::adder)
                                .toList(),
                        weighting()))
                .orElseGet(() -> new SummedSample(cell.adder(first), weighting()));
    }
}
