package org.redraw.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads the model of each group from one table. */
public final class ModelReader {
    /** The design, the basis by columns, rows and chunks, and room for a refit. */
    private static final int COPIES = 7;

    private static final int MOST_REPEATED = 10_000_000;

    private final Table table;
    private final SampleDesign design;
    private final boolean repeatsRows;

    /** That of a model's own rows, which have no counts once they are repeated. */
    private final SampleDesign ofFits;

    private final Memory memory;
    private final ModelColumns model;
    private final Map<String, Factor> factors = new HashMap<>();

    /** For a method that tells the copies of a counted row apart, so that each becomes a row. */
    public ModelReader(Table table, ModelColumns model, Memory memory) {
        this(table, model, memory, false);
    }

    /** With {@code keepsCounts}, a counted row stays one row, whose weight holds its count.  */
    public ModelReader(Table table, ModelColumns model, Memory memory, boolean keepsCounts) {
        this.memory = memory;
        this.table = table;
        this.model = model;
        this.design = new SampleDesign(table, model.design());
        this.repeatsRows = !keepsCounts && model.design().has(Role.COUNTS);
        this.ofFits = repeatsRows ? new SampleDesign(table, model.design().without(Role.COUNTS)) : design;
        model.design()
                .get(Role.CLUSTERS)
                .ifPresent(
                        name -> factors.put(name, design.factor(Role.CLUSTERS).orElseThrow()));
        Stream.of(model.inputs().stream().filter(model::isFactor).toList(), model.absorbed(), model.crossed())
                .flatMap(List::stream)
                .forEach(name -> factors.computeIfAbsent(name, absent -> new Factor(table.column(name))));
    }

    /**
     * Fits the model to a group's usable rows, and notes what it leaves out.
     *
     * @throws UndefinedException if the rows allow no fit with a residual
     */
    public LinearModel fit(Group group, Notes notes, Runner runner) {
        List<String> measured = Stream.of(List.of(model.response()), model.inputs(), model.absorbed(), model.crossed())
                .flatMap(List::stream)
                .toList();
        FittedRows rows = arrange(design.rows(group.rows(), measured, notes)).withoutSingletons(notes);
        LinearModel fit = new LinearModel(matrix(rows, notes), runner::checkCancelled);
        fit.effects().ifPresent(effects -> describe(effects, fit, notes));
        if (fit.rank() == 0 && fit.effects().isPresent()) {
            throw new UndefinedException("No predictor varies within the absorbed levels. Remove a column from option "
                    + RegressionOptions.ABSORB + ".");
        }
        fit.namedCoefficients().check((long) fit.observations(), fit.residualDegrees(), notes);
        if (model.design().names().keySet().stream().allMatch(Role.WEIGHTS::equals)
                && looksCounted(fit.design().weights())) {
            notes.remark(
                    "The weights are whole numbers, and count as precisions. If a row stands for that many observations,"
                            + " the regressions take the column as option " + DesignOptions.COUNTS + ".");
        }
        model.inputs().stream()
                .filter(name -> !model.isFactor(name))
                .forEach(name -> CodeHint.check(name, numbers(name, rows.inTable()), fit, notes));
        return fit;
    }

    private static boolean looksCounted(double[] weights) {
        return Vectors.largest(weights) > 1 && Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
    }

    /** In the order of their sample. */
    private FittedRows arrange(int[] usable) {
        int[] rows = repeatsRows
                ? repeated(usable)
                : design.factor(Role.STRATA).map(strata -> strata.sort(usable)).orElse(usable);
        return new FittedRows(
                rows,
                ofFits.columns().get(Role.COUNTS).map(table::column),
                model.design().has(Role.COUNTS),
                factors(model.absorbed()),
                factors(model.crossed()));
    }

    private int[] repeated(int[] rows) {
        Column counts = table.column(model.design().get(Role.COUNTS).orElseThrow());
        double total = Arrays.stream(rows).mapToDouble(counts::number).sum();
        if (total > MOST_REPEATED) {
            throw new UndefinedException(
                    "This method takes each of the " + (long) total + " counted observations apart," + " and can take "
                            + MOST_REPEATED + " at most. Use the wild or the pairs bootstrap of a linear model.");
        }
        return Arrays.stream(rows)
                .flatMap(row -> IntStream.range(0, (int) counts.number(row)).map(copy -> row))
                .toArray();
    }

    private void describe(AbsorbedEffects effects, LinearModel fit, Notes notes) {
        notes.remark("Absorbed " + Notes.count(effects.rank(), "effect") + " of "
                + Notes.some(
                        model.absorbed().stream().map(name -> "'" + name + "'").toList()) + ".");
        if (!fit.absorbed().isEmpty()) {
            notes.remark("They hold all the variation of " + Notes.some(fit.absorbed()) + ".");
        }
    }

    /** The rows of a model, with their clusters. */
    public Sample sample(LinearModel fit) {
        return sample(fit.design().tableRows());
    }

    /** The same for some of them, by their places in the table. */
    public Sample sample(int[] tableRows) {
        return ofFits.sample(tableRows);
    }

    private ModelMatrix matrix(FittedRows usable, Notes notes) {
        int[] rows = usable.inTable();
        int further = usable.absorbed().stream().skip(1).mapToInt(Levels::count).sum();
        memory.require(
                (double) AbsorbedEffects.BYTES_PER_PAIR * further * further,
                () -> new Memory.Need(
                        "absorbing " + further + " levels beside those of the column that has most",
                        "Remove a column from option " + RegressionOptions.ABSORB));
        List<List<ModelMatrix.Part>> parts = new Coding(
                        model, name -> heldLabels(name, rows), names -> isAbsorbed(names, usable), notes)
                .columns(width -> memory.require(
                        COPIES * Double.BYTES * width * (rows.length + width),
                        () -> new Memory.Need(
                                "a model of " + rows.length + " rows and " + (long) width + " coefficients",
                                "Remove factors with many levels from option " + ModelOptions.PREDICTORS)));
        double[] response = numbers(model.response(), rows);
        CompleteRows.requireSquarable(model.response(), response);
        double[] weights = design.weights(rows);
        ofFits.caseWeights(rows).ifPresent(cases -> Vectors.multiply(weights, cases.values(), weights));
        return new ModelMatrix(
                parts, parts.stream().map(each -> product(each, rows)).toList(), response, weights, usable);
    }

    private List<String> heldLabels(String name, int[] rows) {
        Factor factor = factor(name);
        BitSet held = new BitSet();
        Arrays.stream(rows).forEach(row -> held.set(factor.code(row)));
        if (held.cardinality() == rows.length && held.cardinality() > 1) {
            throw new UndefinedException("Factor '" + name + "' has another level in every row, so the model"
                    + " leaves no residual. Remove it from option " + ModelOptions.PREDICTORS + ".");
        }
        // A reference that no group holds is a slip, and refused.
        model.reference(name).ifPresent(label -> factor.find(label, ModelOptions.REFERENCE));
        return held.stream().mapToObj(factor.labels()::get).toList();
    }

    private boolean isAbsorbed(List<String> names, FittedRows rows) {
        return rows.absorbed().stream()
                .anyMatch(effects -> names.stream().allMatch(name -> {
                    Factor factor = factors.get(name);
                    Column column = table.column(name);
                    return effects.fix(row ->
                            factor == null ? column.number(rows.inTable()[row]) : factor.code(rows.inTable()[row]));
                }));
    }

    private double[] product(List<ModelMatrix.Part> parts, int[] rows) {
        double[] product = Vectors.ones(rows.length);
        for (ModelMatrix.Part part : parts) {
            Vectors.multiply(product, values(part, rows), product);
        }
        if (!Arrays.stream(product).allMatch(CompleteRows::isSummable)) {
            throw new UndefinedException("An interaction's values are too large to compute with. Rescale its columns.");
        }
        return product;
    }

    private double[] values(ModelMatrix.Part part, int[] rows) {
        if (part.level().isEmpty()) {
            return numbers(part.predictor(), rows);
        }
        Factor factor = factor(part.predictor());
        int level = factor.labels().indexOf(part.level().get());
        return Arrays.stream(rows)
                .mapToDouble(row -> factor.code(row) == level ? 1 : 0)
                .toArray();
    }

    private double[] numbers(String name, int[] rows) {
        return CompleteRows.numbers(table, table.column(name), rows);
    }

    private List<Factor> factors(List<String> names) {
        return names.stream().map(this::factor).toList();
    }

    private Factor factor(String name) {
        return Objects.requireNonNull(factors.get(name));
    }
}
