package org.redraw.engine.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.StatisticSpec;

/** The intervals of one result of Bootstrap: which of them run, and the notes that depend on that. */
public final class TermIntervals {

    private final StatisticSpec spec;
    private final int samples;
    private final Optional<Automatic> automatic;
    private final List<IntervalType> types;
    private final Notes ofDirect = new Notes();
    private final Optional<Interval> direct;

    /** Without an {@link Automatic}, the automatic interval has to come from the replicates. */
    public TermIntervals(
            IntervalRules rules,
            StatisticSpec spec,
            int samples,
            Optional<Automatic> automatic,
            Settings settings,
            Notes notes) {
        List<IntervalType> asked = settings.get(BootstrapOptions.INTERVAL);
        boolean corrected = asked.equals(Settings.defaults().get(BootstrapOptions.INTERVAL))
                && automatic.isPresent()
                && rules.standIn(asked.get(0)) != IntervalType.AUTOMATIC
                && automatic.get().outdoes(rules.standIn(asked.get(0)).label(), settings, notes);

        this.spec = spec;
        this.samples = samples;
        this.automatic = automatic;
        this.types = corrected
                ? List.of(IntervalType.AUTOMATIC)
                : rules.and(Support.CHOICE).resolve(asked, notes);
        this.direct = automatic
                .filter(any -> types.contains(IntervalType.AUTOMATIC))
                .flatMap(known -> known.interval(ofDirect));
    }

    public List<IntervalType> types() {
        return types;
    }

    /** Whether the automatic interval is wanted, and the data do not give it. */
    public boolean fallsBack() {
        return types.contains(IntervalType.AUTOMATIC) && direct.isEmpty();
    }

    /** Writes the row of a ratio of events with none below, which has an interval but no estimate, if this is one. */
    public static boolean writeIfInfinite(
            ResultWriter out, Supplier<Automatic> ofData, StatisticSpec spec, Notes notes) {
        if (spec.contrast() == Contrast.DIFFERENCE
                || !spec.isAdditive()
                || !ofData.get().isInfinite()) {
            return false;
        }
        Automatic automatic = ofData.get();
        notes.remark((spec.contrast() == Contrast.ODDS_RATIO
                        ? "A sample has only one outcome"
                        : "The second sample has no event")
                + ", so the " + spec.contrast().label() + " has no finite estimate, and only a score interval.");
        out.add(
                automatic.interval(notes).orElseThrow(),
                notes,
                tails -> automatic.at(tails).orNone());
        return true;
    }

    /**
     * Writes the rows, the replicates and the figure.
     *
     * @param fallback the automatic interval where the data give none
     * @param check runs on each interval, unless the replicates do not vary
     */
    public void write(
            ResultWriter out,
            IntervalMethods methods,
            List<IntervalType> given,
            Function<Notes, Interval> fallback,
            Notes notes,
            BiConsumer<Interval, Notes> check) {
        Replicates replicates = methods.replicates();
        methods.preferring(own -> {
            own.addAll(ofDirect);
            Tails tails = methods.tails();
            return (tails.equals(out.tails())
                            ? direct
                            : direct.map(
                                    any -> automatic.orElseThrow().at(tails).orNone()))
                    .or(() -> Optional.of(fallback.apply(own).within(spec, samples, tails, own)));
        });
        BootstrapSummary.write(out, methods, given, notes, (interval, own) -> {
            if (direct.filter(found -> found.name().equals(interval.name())).isPresent()) {
                replicates.remarkOnGaps(own);
                check.accept(interval, own);
            } else if (replicates.noteGaps(own)) {
                automatic.ifPresent(known -> known.warnOfFault(interval.accuracy(), own));
                check.accept(interval, own);
            }
        });
    }
}
