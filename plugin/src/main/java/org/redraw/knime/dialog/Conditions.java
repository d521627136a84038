package org.redraw.knime.dialog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.When;

/**
 * The engine's conditions, for a dialog. The engine refuses a value where it does not apply, but a dialog keeps it in a
 * hidden field. So here a hidden field counts as having its default.
 */
final class Conditions {
    private final Applicability applicability;
    private final Map<Option<?>, When> byOption = new HashMap<>();
    private final Set<Option<?>> watched = new HashSet<>();

    Conditions(List<Option<?>> options, Applicability applicability) {
        this.applicability = applicability;
        for (Option<?> option : options) {
            byOption.put(option, of(option, Set.of()));
            watchedBy(applicability.of(option)).forEach(watched::add);
        }
    }

    When of(Option<?> option) {
        return Objects.requireNonNull(byOption.get(option));
    }

    /** Whether any condition looks at the option. */
    boolean watches(Option<?> option) {
        return watched.contains(option);
    }

    private static Stream<Option<?>> watchedBy(When when) {
        if (when instanceof When.All all) {
            return all.parts().stream().flatMap(Conditions::watchedBy);
        }
        if (when instanceof When.Any any) {
            return any.parts().stream().flatMap(Conditions::watchedBy);
        }
        if (when instanceof When.Not not) {
            return watchedBy(not.part());
        }
        if (when instanceof When.Has has) {
            return Stream.of(has.option());
        }
        if (when instanceof When.IsSet set) {
            return Stream.of(set.option());
        }
        return when instanceof When.IsOn on ? Stream.of(on.flag()) : Stream.empty();
    }

    /** Where conditions form a circle, the options that are being decided count as shown. */
    private When of(Option<?> option, Set<Option<?>> undecided) {
        if (undecided.contains(option)) {
            return new When.Always();
        }
        Set<Option<?>> deeper = new HashSet<>(undecided);
        deeper.add(option);
        return onShownFields(applicability.of(option), deeper);
    }

    private When onShownFields(When when, Set<Option<?>> undecided) {
        if (when instanceof When.All all) {
            return new When.All(all.parts().stream()
                    .map(part -> onShownFields(part, undecided))
                    .toList());
        }
        if (when instanceof When.Any any) {
            return new When.Any(any.parts().stream()
                    .map(part -> onShownFields(part, undecided))
                    .toList());
        }
        if (when instanceof When.Not not) {
            return onShownFields(not.part(), undecided).negate();
        }
        When shown =
                watchedBy(when).findAny().map(option -> of(option, undecided)).orElse(new When.Always());
        if (shown instanceof When.Always) {
            return when;
        }
        return when.holds(Settings.defaults()) ? shown.negate().or(when) : shown.and(when);
    }
}
