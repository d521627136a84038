package org.redraw.knime.dialog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.When;

/** Translates a field's condition into KNIME's terms, which the dialog evaluates as the user types. */
record Visibility(Dialog dialog, PredicateInitializer widgets) {
    EffectPredicate of(DialogField field) {
        EffectPredicate applies = translate(dialog.conditions().of(field.option()));
        if (field.control() instanceof CollectedColumn column
                && !dialog.isDemoted(column)
                && !((CollectedSwitch) dialog.collectedSwitch().orElseThrow().control())
                        .leavesToScheme(field.option())) {
            String answers = Stream.of(Collected.values())
                    .filter(answer -> answer.takes(field.option()))
                    .map(Collected::word)
                    .collect(Collectors.joining("|", "^(", ")$"));
            return applies.and(widgets.getString(CollectedSwitch.Answer.class)
                    .matchesPattern(answers)
                    .or(isSet(field))
                    .or(translate(schemesTaking(field.option()))));
        }
        List<Question> questions = dialog.questionsWith(field.option());
        if (questions.isEmpty()) {
            return applies;
        }
        // The switch cannot clear a column that a flow variable sets. That has an effect, so it stays in sight.
        return applies.and(isOneOf(QuestionSwitch.Asked.class, questions).or(isSet(field)));
    }

    /** The user who picks such a scheme by hand has to see its columns too. */
    private When schemesTaking(Option<?> column) {
        return new When.Any(dialog.fields().stream()
                .map(DialogField::option)
                .filter(option -> option.key().equals(SavedValues.SCHEME))
                .map(option -> When.hasAny(
                        option,
                        Choice.class,
                        scheme -> Stream.of(Collected.values())
                                .anyMatch(answer -> answer.takes(column) && answer.isImpliedBy(scheme.word()))))
                .toList());
    }

    private EffectPredicate translate(When when) {
        if (when instanceof When.All all) {
            return all.parts().stream()
                    .map(this::translate)
                    .reduce(EffectPredicate::and)
                    .orElseGet(widgets::always);
        }
        if (when instanceof When.Any any) {
            return any.parts().stream()
                    .map(this::translate)
                    .reduce(EffectPredicate::or)
                    .orElseGet(widgets::never);
        }
        if (when instanceof When.Not not) {
            return translate(not.part()).negate();
        }
        if (when instanceof When.Has has) {
            return has.choices().isEmpty() ? widgets.never() : has(dialog.field(has.option()), has.choices());
        }
        if (when instanceof When.IsSet set) {
            return isSet(dialog.field(set.option()));
        }
        if (when instanceof When.IsOn on) {
            return widgets.getBoolean(typed(dialog.field(on.flag()).control().reference()))
                    .isTrue();
        }
        return widgets.always();
    }

    private EffectPredicate has(DialogField field, List<Choice> choices) {
        if (field.field().getType().isEnum()) {
            return isOneOf(field.control().reference(), choices);
        }
        return matches(field, choices.stream().map(Choice::word).collect(Collectors.joining("|", "(^|,)(", ")(,|$)")));
    }

    private EffectPredicate isSet(DialogField field) {
        return matches(field, "^(?!(" + Choices.NO_COLUMN + "|)$)");
    }

    /** The pattern is read by the dialog's JavaScript. */
    private EffectPredicate matches(DialogField field, String pattern) {
        Class<?> text =
                field.field().getType() == String.class ? field.control().reference() : echo(field);
        return widgets.getString(typed(text)).matchesPattern(pattern);
    }

    private Class<?> echo(DialogField list) {
        return Reflection.fields(dialog.parameters())
                .flatMap(field -> Stream.ofNullable(field.getAnnotation(ValueProvider.class)))
                .map(provider -> Reflection.create(provider.value()))
                .filter(provider -> provider instanceof Echo echo
                        && echo.source() == list.control().reference())
                .findAny()
                .orElseThrow(() -> new IllegalStateException("A condition needs an echo of " + list.option()))
                .getClass();
    }

    @SuppressWarnings("unchecked") // the constants are those of the field's enum
    private <E extends Enum<E>> EffectPredicate isOneOf(Class<?> reference, List<?> constants) {
        return widgets.getEnum(Visibility.<E>typed(reference)).isOneOf((E[]) constants.toArray(Enum<?>[]::new));
    }

    @SuppressWarnings("unchecked") // the caller knows the field's type
    private static <T> Class<? extends ParameterReference<T>> typed(Class<?> reference) {
        return (Class<? extends ParameterReference<T>>) reference;
    }
}
