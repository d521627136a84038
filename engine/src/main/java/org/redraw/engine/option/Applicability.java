package org.redraw.engine.option;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redraw.engine.InputException;

/**
 * When each option of an analysis has an effect. The engine refuses by it, since ignoring an option could pass off the
 * wrong method as asked for, and dialogs show their controls by it.
 */
public final class Applicability {
    /** Every option always applies. */
    public static final Applicability ALWAYS = new Applicability(List.of(), settings -> settings);

    private final List<Rule> rules;
    private final Function<Settings, Settings> implied;

    /** An option is refused unless it is {@code accepted}, which it may be where it is merely idle. */
    private record Rule(When applies, When accepted, String wording, List<Option<?>> options) {}

    private Applicability(List<Rule> rules, Function<Settings, Settings> implied) {
        this.implied = implied;
        this.rules = rules;
    }

    public When of(Option<?> option) {
        return rules.stream()
                .filter(rule -> rule.options().contains(option))
                .map(Rule::applies)
                .reduce(new When.Always(), When::and);
    }

    /** The settings with what they imply, once they have passed the {@link #check}. */
    public Settings settled(Settings given) {
        Settings settings = implied.apply(given);
        check(settings);
        return settings;
    }

    /** Throws an {@link InputException} for an option that is set where it does not apply. */
    public void check(Settings settings) {
        rules.forEach(rule -> settings.refuseUnless(
                rule.accepted().holds(settings), rule.wording(), rule.options().toArray(Option<?>[]::new)));
    }

    /** For an option that changes another's default. */
    Applicability implying(Function<Settings, Settings> change) {
        return and(new Applicability(List.of(), change));
    }

    /** For a condition on one option, which words itself. */
    Applicability only(When condition, Option<?>... options) {
        return only(condition, wording(condition), options);
    }

    /** The wording completes "applies only". */
    Applicability only(When condition, String wording, Option<?>... options) {
        return only(condition, condition, wording, options);
    }

    Applicability only(When condition, When accepted, String wording, Option<?>... options) {
        return and(
                new Applicability(List.of(new Rule(condition, accepted, wording, List.of(options))), ALWAYS.implied));
    }

    /** For options that another one rules out. */
    Applicability without(Option<?> other, Option<?>... options) {
        return only(When.isSet(other).negate(), "without option " + other, options);
    }

    /** For options that do no harm where they are idle, such as the seed of a method that draws nothing. */
    Applicability idleUnless(When condition, Option<?>... options) {
        return only(condition, new When.Always(), "", options);
    }

    Applicability and(Applicability more) {
        return new Applicability(
                Stream.concat(rules.stream(), more.rules.stream()).toList(), implied.andThen(more.implied));
    }

    static String wording(When condition) {
        if (condition instanceof When.IsSet set) {
            return "with option " + set.option();
        }
        When.Has has = (When.Has) condition;
        List<String> words =
                has.choices().stream().map(choice -> "'" + choice.word() + "'").toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return "to the " + has.option().key()
                + (words.size() <= 1 ? " " : "s " + String.join(", ", words.subList(0, words.size() - 1)) + " and ")
                + last;
    }
}
