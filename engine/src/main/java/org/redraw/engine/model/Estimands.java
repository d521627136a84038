package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.redraw.engine.InputException;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** Finds a model's targets: its coefficients, and then the stated formulas. */
public final class Estimands {
    public static final String COEFFICIENT = "coefficient";
    public static final String FUNCTION = "function";

    private static final Pattern POSITION = Pattern.compile("b\\d{1,6}");

    private final List<Estimand> defined = new ArrayList<>();
    private final List<Missing> missing = new ArrayList<>();

    /** A target that this model does not have. */
    public record Missing(String name, String kind, String reason) {}

    public Estimands(Coefficients model, List<String> formulas) {
        List<String> names = model.names();
        for (int index = 0; index < names.size(); index++) {
            defined.add(new Estimand(
                    names.get(index),
                    false,
                    new Expression.Coefficient(index),
                    new BitSet(),
                    model.values(),
                    Set.of()));
        }
        model.aliased()
                .forEach(name -> missing.add(new Missing(
                        name,
                        COEFFICIENT,
                        model.absorbed().contains(name)
                                ? "The absorbed effects explain this column, so it has no coefficient."
                                : "An aliased column has no coefficient.")));
        for (String formula : formulas) {
            try {
                defined.add(parse(formula, model));
            } catch (UndefinedException undefined) {
                missing.add(new Missing(formula, FUNCTION, undefined.reason()));
            }
        }
    }

    private static Estimand parse(String formula, Coefficients model) {
        BitSet used = new BitSet();
        Set<String> legend = new LinkedHashSet<>();
        Expression expression = Parser.parse(formula, name -> {
            int index = index(name, model);
            used.set(index);
            if (!model.names().get(index).equals(name)) {
                legend.add(name + " is '" + model.names().get(index) + "'");
            }
            return index;
        });
        return new Estimand(formula, true, expression, used, model.values(), legend);
    }

    /** Refuses a formula that no model of these columns could evaluate. */
    public static void check(String formula, ModelColumns columns) {
        List<String> named = new ArrayList<>();
        Parser.parse(formula, name -> {
            named.add(name);
            return 0;
        });
        if (named.isEmpty()) {
            throw new InputException("The formula '" + formula + "' of option " + TargetOptions.FUNCTIONS
                    + " names no coefficient. Write b1 for the first predictor's.");
        }
        named.stream().filter(name -> !mayExist(name, columns)).findFirst().ifPresent(name -> {
            List<String> known = columns.coefficientForms().stream()
                    .map(form -> "[" + form + "]")
                    .toList();
            throw new InputException("The formula '" + formula + "' of option " + TargetOptions.FUNCTIONS + " names '"
                    + name + "', which is no coefficient of the model. Choose from " + Notes.some(known)
                    + ", or count them from b1.");
        });
    }

    private static boolean mayExist(String name, ModelColumns columns) {
        if (columns.mayHave(name)) {
            return true;
        }
        if (!POSITION.matcher(name).matches()) {
            return name.equals(ModelMatrix.INTERCEPT) && columns.intercept();
        }
        int position = Integer.parseInt(name.substring(1));
        return position == 0
                ? columns.intercept()
                : position <= columns.terms().size()
                        || columns.inputs().stream().anyMatch(columns::isFactor);
    }

    /** A column's own name wins over a position. Positions count aliased columns too, so that these shift nothing. */
    private static int index(String name, Coefficients model) {
        List<String> columns = model.columns();
        int position = columns.indexOf(name);
        if (position < 0 && POSITION.matcher(name).matches()) {
            position = Integer.parseInt(name.substring(1)) - (model.intercept() ? 0 : 1);
        }
        int index =
                position < 0 || position >= columns.size() ? -1 : model.names().indexOf(columns.get(position));
        if (index < 0) {
            throw new UndefinedException(
                    "The model has no coefficient '" + name + "': it is aliased, a reference level,"
                            + " or absent. There are " + Notes.some(model.names()) + ".");
        }
        return index;
    }

    public List<Estimand> defined() {
        return defined;
    }

    public List<Missing> missing() {
        return missing;
    }
}
