package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RegressionOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Roles;

/** The columns of a linear model, checked against the table's spec. */
public final class ModelColumns {
    private static final String TIMES = ":";

    private final Roles roles;
    private final String response;
    private final List<String> predictors;
    private final List<List<String>> terms = new ArrayList<>();
    private final Set<String> factors = new HashSet<>();
    private final Map<String, String> references = new HashMap<>();
    private final List<String> absorbed;
    private final List<String> crossed;
    private final boolean intercept;

    private final DesignColumns design;

    /** The columns that have a role already, and may enter the model all the same. */
    private final Set<String> shared = new HashSet<>();

    /** The other roles have to be taken first, since the predictors default to the numeric columns that are left. */
    public ModelColumns(Roles roles, Settings settings, Optional<String> clusters) {
        this.roles = roles;
        boolean isLabel = settings.get(FitterOptions.MODEL) == ModelType.LOGISTIC;
        this.response = (isLabel ? roles.label(ModelOptions.RESPONSE) : roles.numeric(ModelOptions.RESPONSE))
                .orElseThrow(() -> new InputException(
                        "The model has no response. Set option " + ModelOptions.RESPONSE + " to a numeric column."));
        this.design = DesignColumns.NONE
                .with(Role.CLUSTERS, clusters)
                .with(Role.WEIGHTS, roles.numeric(ModelOptions.WEIGHTS))
                .with(Role.STRATA, roles.label(RegressionOptions.STRATA))
                .collected(roles, settings)
                .asSurvey(RegressionOptions.isSurvey(settings));

        Stream.of(Role.STRATA, Role.ORDER).forEach(role -> design.get(role).ifPresent(shared::add));
        Optional<String> second = roles.label(RegressionOptions.SECOND_CLUSTERS);
        this.crossed = clusters.flatMap(first -> second.map(other -> List.of(first, other)))
                .orElse(List.of());
        clusters.ifPresent(shared::add);
        second.ifPresent(shared::add);
        this.absorbed = share(settings.get(RegressionOptions.ABSORB), RegressionOptions.ABSORB);
        this.intercept = settings.get(ModelOptions.INTERCEPT) && absorbed.isEmpty();
        this.predictors = settings.get(ModelOptions.PREDICTORS).isEmpty()
                ? roles.listedOrNumeric(ModelOptions.PREDICTORS)
                : share(settings.get(ModelOptions.PREDICTORS), ModelOptions.PREDICTORS);
        shared.addAll(predictors);
        predictors.forEach(name -> terms.add(List.of(name)));
        settings.get(ModelOptions.INTERACTIONS).forEach(this::addInteraction);
        settings.get(ModelOptions.CATEGORICAL).forEach(this::addCategorical);
        inputs().stream().filter(name -> !roles.isNumeric(name)).forEach(factors::add);
        settings.get(ModelOptions.REFERENCE).forEach(this::addReference);
    }

    private List<String> share(List<String> names, Option<?> option) {
        names.stream().filter(shared::add).forEach(name -> roles.take(name, option));
        return names;
    }

    private void addInteraction(String text) {
        List<String> names = split(text);
        if (names.size() < 2 || names.contains("")) {
            throw new InputException("Option " + ModelOptions.INTERACTIONS + " has '" + text
                    + "', which is no product of columns. Join their names with a colon, as in dose:sex.");
        }
        if (hasTerm(names)) {
            throw new InputException(
                    "Option " + ModelOptions.INTERACTIONS + " has the product '" + text + "' twice. Remove one.");
        }
        terms.add(share(names, ModelOptions.INTERACTIONS));
    }

    /** A predictor's own name may hold a colon, or start with a space. */
    private List<String> split(String text) {
        String first = shared.stream()
                .filter(name -> (text + TIMES).startsWith(name + TIMES))
                .max(Comparator.comparingInt(String::length))
                .orElse(text.split(TIMES, -1)[0]);
        Stream<String> rest =
                first.length() == text.length() ? Stream.empty() : split(text.substring(first.length() + 1)).stream();
        return Stream.concat(Stream.of(shared.contains(first) ? first : first.strip()), rest)
                .toList();
    }

    private void addCategorical(String name) {
        if (!inputs().contains(name)) {
            throw new InputException("Option " + ModelOptions.CATEGORICAL + " names '" + name
                    + "', which is not a predictor. Add it to option " + ModelOptions.PREDICTORS
                    + ", or choose from " + Notes.some(inputs()) + ".");
        }
        factors.add(name);
    }

    private void addReference(String text) {
        String name = inputs().stream()
                .filter(each -> text.startsWith(each + "="))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InputException("Option " + ModelOptions.REFERENCE + " has '" + text
                        + "', which names no predictor. Write column=level, with a column among "
                        + Notes.some(inputs()) + "."));
        if (!isFactor(name)) {
            throw new InputException("Option " + ModelOptions.REFERENCE + " names '" + name
                    + "', which enters as a number. Add it to option " + ModelOptions.CATEGORICAL + ".");
        }
        if (references.put(name, text.substring(name.length() + 1)) != null) {
            throw new InputException(
                    "Option " + ModelOptions.REFERENCE + " names two levels of '" + name + "'. Keep one.");
        }
    }

    public String response() {
        return response;
    }

    /** The main effects. */
    public List<String> predictors() {
        return predictors;
    }

    /** The predictors, and then the columns that enter interactions only. */
    public List<String> inputs() {
        return terms.stream().flatMap(List::stream).distinct().toList();
    }

    /** The columns whose product each term is: first the predictors, then the interactions. */
    public List<List<String>> terms() {
        return terms;
    }

    public List<String> termNames() {
        return terms.stream().map(term -> String.join(TIMES, term)).toList();
    }

    /** Whether the model has the product of these columns, in any order. */
    boolean hasTerm(List<String> names) {
        List<String> sorted = names.stream().sorted().toList();
        return terms.stream().anyMatch(term -> term.stream().sorted().toList().equals(sorted));
    }

    /** The columns whose levels have effects that are not reported. */
    public List<String> absorbed() {
        return absorbed;
    }

    /** The two columns of clusters; empty unless there are two. */
    List<String> crossed() {
        return crossed;
    }

    /** Whether some table could give the model a coefficient of this name. */
    boolean mayHave(String coefficient) {
        return terms.stream().anyMatch(term -> coefficient.matches(spell(term, Pattern::quote, "(?s).*")));
    }

    /** The coefficients' names, as far as they are known before the rows are. */
    List<String> coefficientForms() {
        return terms.stream().map(term -> spell(term, name -> name, "LEVEL")).toList();
    }

    private String spell(List<String> term, UnaryOperator<String> quote, String level) {
        return term.stream()
                .map(name -> quote.apply(name) + (isFactor(name) ? "=" + level : ""))
                .collect(Collectors.joining(TIMES));
    }

    public boolean isFactor(String input) {
        return factors.contains(input);
    }

    /** The level that the user chose. */
    public Optional<String> reference(String factor) {
        return Optional.ofNullable(references.get(factor));
    }

    public boolean intercept() {
        return intercept;
    }

    DesignColumns design() {
        return design;
    }
}
