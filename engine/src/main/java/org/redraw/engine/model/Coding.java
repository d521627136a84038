package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;

/** Which columns the terms of a model get in one group's rows. As in R, a factor drops the level that a lower term spans. */
public final class Coding {
    private final ModelColumns model;
    private final Function<String, List<String>> heldLabels;
    private final Predicate<List<String>> isAbsorbed;
    private final Notes notes;
    private final Map<String, List<String>> levels = new HashMap<>();
    private boolean spansConstant;

    /**
     * Codes one group.
     *
     * @param heldLabels those of a factor that the rows hold, in their order
     * @param isAbsorbed whether the product of some columns is constant within the levels of an absorbed one
     */
    public Coding(
            ModelColumns model,
            Function<String, List<String>> heldLabels,
            Predicate<List<String>> isAbsorbed,
            Notes notes) {
        this.model = model;
        this.heldLabels = heldLabels;
        this.isAbsorbed = isAbsorbed;
        this.notes = notes;
        this.spansConstant = model.intercept() || !model.absorbed().isEmpty();
    }

    /** The parts of each column. The guard hears their number before an interaction's are listed. */
    public List<List<ModelMatrix.Part>> columns(DoubleConsumer guard) {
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
        boolean isSpanned = others.isEmpty() ? spansConstant : model.hasTerm(others) || isAbsorbed.test(others);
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

    /** The reference first. */
    private List<String> levels(String name) {
        List<String> held = heldLabels.apply(name);
        String reference =
                model.reference(name).map(typed -> find(typed, held, name)).orElse(held.get(0));
        return Stream.concat(Stream.of(reference), held.stream().filter(label -> !label.equals(reference)))
                .toList();
    }

    private static String find(String typed, List<String> held, String factor) {
        return held.contains(typed)
                ? typed
                : held.stream()
                        .filter(label -> Factor.areEqualNumbers(typed, label))
                        .findFirst()
                        .orElseThrow(() -> new UndefinedException("No usable row here has the reference level '" + typed
                                + "' of '" + factor + "'. Choose another in option " + ModelOptions.REFERENCE + "."));
    }
}
