package org.redraw.engine.option;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Statistic;

/** A condition on the settings. It is data rather than code, so that a dialog can show an option by the same rule. */
public sealed interface When {

    boolean holds(Settings settings);

    /** No condition. */
    record Always() implements When {
        @Override
        public boolean holds(Settings settings) {
            return true;
        }
    }

    /** A choice is one of these, or a list of choices has one of them. */
    record Has(Option<?> option, List<Choice> choices) implements When {
        @Override
        public boolean holds(Settings settings) {
            Object value = settings.get(option);
            return choices.stream().anyMatch(value instanceof List<?> several ? several::contains : value::equals);
        }
    }

    /** An option that is empty by default has a value. */
    record IsSet(Option<?> option) implements When {
        @Override
        public boolean holds(Settings settings) {
            return settings.changed().contains(option);
        }
    }

    /** A flag is on. */
    record IsOn(Option<Boolean> flag) implements When {
        @Override
        public boolean holds(Settings settings) {
            return settings.get(flag);
        }
    }

    /** Every part holds. */
    record All(List<When> parts) implements When {
        @Override
        public boolean holds(Settings settings) {
            return parts.stream().allMatch(part -> part.holds(settings));
        }
    }

    /** Some part holds. */
    record Any(List<When> parts) implements When {
        @Override
        public boolean holds(Settings settings) {
            return parts.stream().anyMatch(part -> part.holds(settings));
        }
    }

    /** The part does not hold. */
    record Not(When part) implements When {
        @Override
        public boolean holds(Settings settings) {
            return !part.holds(settings);
        }
    }

    /** Choices are matched by their words, since analyses have their own lists of the statistics. */
    static When has(Option<?> option, Choice... choices) {
        return hasAny(
                option,
                Choice.class,
                own -> Arrays.stream(choices).map(Choice::word).anyMatch(own.word()::equals));
    }

    static <C extends Choice> When hasAny(Option<?> option, Class<C> type, Predicate<C> test) {
        return new Has(
                option,
                option.domain().choices().stream()
                        .filter(choice -> type.isInstance(choice) && test.test(type.cast(choice)))
                        .toList());
    }

    static When has(Option<?> statistic, Statistic.Trait trait) {
        return hasAny(statistic, Statistic.class, each -> each.is(trait));
    }

    static When isSet(Option<?> option) {
        return new IsSet(option);
    }

    default When and(When other) {
        return this instanceof Always ? other : new All(List.of(this, other));
    }

    default When or(When other) {
        return new Any(List.of(this, other));
    }

    default When negate() {
        return new Not(this);
    }
}
