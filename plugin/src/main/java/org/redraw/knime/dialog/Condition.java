package org.redraw.knime.dialog;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Statistic;

/**
 * When an option applies. The same condition shows its widget and passes its value to the engine, so that what the
 * user cannot see has no effect. An annotation can only name a class, so each use has a subclass.
 */
public class Condition implements EffectPredicateProvider {
    private final EffectPredicateProvider inDialog;
    private final Predicate<Map<Class<?>, String>> onValues;

    private Condition(EffectPredicateProvider inDialog, Predicate<Map<Class<?>, String>> onValues) {
        this.inDialog = inDialog;
        this.onValues = onValues;
    }

    protected Condition(Condition meaning) {
        this(meaning.inDialog, meaning.onValues);
    }

    /** Whether the field is one of the choices or, if it echoes a list, has one of them. */
    public static Condition has(Class<? extends ParameterReference<String>> field, Choice... choices) {
        return matches(
                field, Arrays.stream(choices).map(Choice::word).collect(Collectors.joining("|", "(^|,)(", ")(,|$)")));
    }

    /** Whether the statistic, or one of the statistics, has the trait. */
    public static Condition statisticIs(Statistic.Trait trait) {
        return has(
                Watched.Statistic.class,
                Arrays.stream(Statistic.values()).filter(each -> each.is(trait)).toArray(Choice[]::new));
    }

    /** Whether the field names a column, or has any text. */
    public static Condition isSet(Class<? extends ParameterReference<String>> field) {
        return matches(field, "^(?!(" + Choices.NO_COLUMN + "| *)$)");
    }

    /** Whether the dialog has the field at all. */
    public static Condition exists(Class<? extends ParameterReference<String>> field) {
        return matches(field, "^");
    }

    public static Condition isTicked(Class<? extends ParameterReference<Boolean>> field) {
        return new Condition(
                dialog -> dialog.getBoolean(field).isTrue(), values -> Boolean.parseBoolean(values.get(field)));
    }

    /** The pattern has to mean the same in Java and in the dialog's JavaScript. */
    private static Condition matches(Class<? extends ParameterReference<String>> field, String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return new Condition(
                dialog -> dialog.isMissing(field)
                        ? dialog.never()
                        : dialog.getString(field).matchesPattern(pattern),
                values -> values.containsKey(field)
                        && compiled.matcher(values.get(field)).find());
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        return inDialog.init(dialog);
    }

    /** Tests the values of the marked fields, as the command line writes them. */
    final boolean holds(Map<Class<?>, String> values) {
        return onValues.test(values);
    }

    public final Condition and(Condition other) {
        return new Condition(dialog -> init(dialog).and(other.init(dialog)), onValues.and(other.onValues));
    }

    public final Condition or(Condition other) {
        return new Condition(dialog -> init(dialog).or(other.init(dialog)), onValues.or(other.onValues));
    }

    public final Condition negate() {
        return new Condition(dialog -> init(dialog).negate(), onValues.negate());
    }
}
