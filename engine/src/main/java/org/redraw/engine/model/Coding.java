package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Which columns the terms of a model get in one group's rows. As in R, a factor drops the level that a lower term spans. */
final class Coding {
    private final ModelColumns model;
    private final Map<String, Factor> factors;
    private final Table table;
    private final FittedRows rows;
    private final Notes notes;
    private final Map<String, List<String>> levels = new HashMap<>();
    private boolean spansConstant;

    Coding(ModelColumns model, Table table, Map<String, Factor> factors, FittedRows rows, Notes notes) {
        this.table = table;
        this.model = model;
        this.factors = factors;
        this.rows = rows;
        this.notes = notes;
        this.spansConstant = model.intercept() || !model.absorbed().isEmpty();
    }

    /** The parts of each column. The guard hears their number before an interaction's are listed. */
    List<List<ModelMatrix.Part>> columns(DoubleConsumer guard) {
        List<List<ModelMatrix.Part>> columns = new ArrayList<>();
        if (model.intercept()) {
            columns.add(List.of());
        }
        for (List<String> term : model.terms()) {
            List<List<ModelMatrix.Part>> products = List.of(List.of());
            for (int place = 0; place < term.size(); place++) {
                List<ModelMatrix.Part> own = parts(term, place);
                guard.accept(columns.size() + (double) products.size() * own.size());
                products = times(products, own);
            }
            columns.addAll(products);
            spansConstant |= term.stream().allMatch(model::isFactor);
        }
        return columns;
    }

    private static List<List<ModelMatrix.Part>> times(
            List<List<ModelMatrix.Part>> products, List<ModelMatrix.Part> parts) {
        return parts.stream()
                .flatMap(part -> products.stream()
                        .map(product ->
                                Stream.concat(product.stream(), Stream.of(part)).toList()))
                .toList();
    }

    private List<ModelMatrix.Part> parts(List<String> term, int place) {
        String name = term.get(place);
        List<String> others = new ArrayList<>(term);
        others.remove(place);
        boolean isSpanned = others.isEmpty() ? spansConstant : model.hasTerm(others) || isAbsorbed(others);
        if (!isSpanned && !others.isEmpty()) {
            notes.remark("The model has '" + String.join(":", term) + "' without '" + String.join(":", others)
                    + "', so the interaction takes that effect up too.");
        }
        if (!model.isFactor(name)) {
            return List.of(new ModelMatrix.Part(name, Optional.empty()));
        }
        List<String> all = levels.computeIfAbsent(name, this::levels);
        boolean dropsLevel =
                isSpanned || (!others.isEmpty() && model.reference(name).isPresent());
        if (dropsLevel && all.size() == 1) {
            notes.warn(
                    Concern.MISFIT,
                    "Factor '" + name + "' has the single level '" + all.get(0) + "', so it is left out.");
        } else if (dropsLevel) {
            notes.remark("The reference level of '" + name + "' is '" + all.get(0) + "'.");
        }
        return all.stream()
                .skip(dropsLevel ? 1 : 0)
                .map(level -> new ModelMatrix.Part(name, Optional.of(level)))
                .toList();
    }

    /** Whether the product of these columns is constant within the levels of an absorbed one. */
    private boolean isAbsorbed(List<String> names) {
        return rows.absorbed().stream()
                .anyMatch(effects -> names.stream().allMatch(name -> {
                    Factor factor = factors.get(name);
                    Column column = table.column(name);
                    return effects.fix(row ->
                            factor == null ? column.number(rows.inTable()[row]) : factor.code(rows.inTable()[row]));
                }));
    }

    /** Those that the rows hold, the reference first. */
    private List<String> levels(String name) {
        Factor factor = Objects.requireNonNull(factors.get(name));
        BitSet held = new BitSet();
        Arrays.stream(rows.inTable()).forEach(row -> held.set(factor.code(row)));
        if (held.cardinality() == rows.inTable().length && held.cardinality() > 1) {
            throw new UndefinedException("Factor '" + name + "' has another level in every row, so the model"
                    + " leaves no residual. Remove it from option " + ModelOptions.PREDICTORS + ".");
        }
        int reference = model.reference(name)
                .map(label -> factor.find(label, ModelOptions.REFERENCE))
                .orElse(held.nextSetBit(0));
        if (!held.get(reference)) {
            throw new UndefinedException("No usable row here has the reference level '"
                    + factor.labels().get(reference) + "' of '" + name + "'. Choose another in option "
                    + ModelOptions.REFERENCE + ".");
        }
        return IntStream.concat(IntStream.of(reference), held.stream().filter(code -> code != reference))
                .mapToObj(factor.labels()::get)
                .toList();
    }
}
