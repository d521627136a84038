package org.redraw.engine.inference;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Scaling;

/**
 * Which intervals a scheme's replicates can give, and which one stands in for the others.
 *
 * @param scheme its name in notes
 */
public record IntervalRules(String scheme, Set<Support> offers, IntervalType fallback) {
    /** Beyond this BCa is as accurate, and several times as quick. */
    private static final int MOST_UNITS_TO_STUDENTIZE = 2000;

    public static IntervalRules allOf(String scheme) {
        return new IntervalRules(scheme, EnumSet.allOf(Support.class), IntervalType.PERCENTILE);
    }

    /** For resamples that mimic the errors, and no more. */
    public static IntervalRules plain(String scheme, IntervalType fallback) {
        return new IntervalRules(scheme, EnumSet.of(Support.ERRORS, Support.QUANTILES), fallback);
    }

    public static IntervalRules of(BootstrapScheme scheme) {
        String name = scheme.label();
        return switch (scheme) {
            case ORDINARY, BALANCED, CLUSTER -> allOf(name);
            // Only Student's interval allows for the few degrees of freedom that a design has.
            case SURVEY -> plain(name, IntervalType.AUTOMATIC);
            case POISSON ->
                plain(name, IntervalType.BCA).and(Support.MEDIAN_BIAS).and(Support.ACCELERATION);
            case BAYESIAN -> new IntervalRules(name, EnumSet.of(Support.QUANTILES), IntervalType.PERCENTILE);
            case SMOOTHED -> plain(name, IntervalType.PERCENTILE).and(Support.OWN_ERRORS);
            case PARAMETRIC ->
                plain(name, IntervalType.PERCENTILE).and(Support.MEDIAN_BIAS).and(Support.OWN_ERRORS);
            case M_OUT_OF_N, SUBSAMPLING -> plain(name, IntervalType.BASIC);
            case MOVING_BLOCK, CIRCULAR_BLOCK, STATIONARY_BLOCK -> plain(name, IntervalType.PERCENTILE);
        };
    }

    /** For Bootstrap itself, which has the data as well as their replicates. */
    public static IntervalRules of(BootstrapScheme scheme, Settings settings) {
        if (!settings.get(DesignOptions.REPLICATE_WEIGHTS).isEmpty()) {
            // A file's replicates give a standard error, and are too few or too small for anything else.
            return new IntervalRules("replicate weights", EnumSet.noneOf(Support.class), IntervalType.AUTOMATIC);
        }
        IntervalRules offered = of(scheme);
        // The blocks' percentile interval is too short on most series, so it does not stand in for the default.
        return scheme.hasBlocks() && !settings.changed().contains(BootstrapOptions.INTERVAL)
                ? new IntervalRules(offered.scheme(), offered.offers(), IntervalType.AUTOMATIC)
                : offered;
    }

    public IntervalRules and(Support more) {
        Set<Support> all = EnumSet.of(more);
        all.addAll(offers);
        return new IntervalRules(scheme, all, fallback);
    }

    public IntervalRules without(Support lacking) {
        Set<Support> rest = EnumSet.copyOf(offers);
        rest.remove(lacking);
        return new IntervalRules(scheme, rest, fallback);
    }

    /** The intervals that run, each once, with a remark on each replacement. */
    public List<IntervalType> resolve(List<IntervalType> asked, Notes notes) {
        return asked.stream()
                .map(wanted -> {
                    IntervalType type = standIn(wanted);
                    if (type != wanted && wanted != IntervalType.AUTOMATIC) {
                        notes.remark("The " + wanted.label() + " interval is not valid for the " + scheme
                                + " scheme; the " + type.label() + " interval replaces it.");
                    }
                    return type;
                })
                .distinct()
                .toList();
    }

    /** Whether the automatic interval, where the data give none, should come from replicates with errors of their own. */
    public boolean studentizes(Estimated known) {
        Units units = known.units();
        return offers.contains(Support.OWN_ERRORS)
                && known.spec().isSmooth()
                && IntStream.range(0, units.samples())
                                .mapToLong(units::sampleTotal)
                                .sum()
                        <= MOST_UNITS_TO_STUDENTIZE;
    }

    /** The factor that small strata need, for a scheme that draws as many units as there are. */
    public Optional<Scaling> scalingOfStrata(Estimated known, Notes notes) {
        return offers.contains(Support.ACCELERATION) ? Strata.scaling(known, notes) : Optional.empty();
    }

    /** The automatic interval of Bootstrap's replicates without standard errors. */
    public Interval plainBest(BootstrapScheme drawn, Estimated known, IntervalMethods methods, Notes notes) {
        if (drawn.hasBlocks()) {
            return methods.of(IntervalType.PERCENTILE, notes);
        }
        if (drawn == BootstrapScheme.SURVEY) {
            return methods.student(known.units().effectiveDegrees());
        }
        if (known.spec().is(Statistic.Trait.EXTREME) || drawn.drawsFewer()) {
            return methods.of(fallback, notes);
        }
        // Replicates that move in jumps gain nothing from BCa.
        boolean accelerates = known.spec().isSmooth() && !Influence.isOutOfReach(known);
        return methods.expanded(
                standIn(accelerates ? IntervalType.BCA : IntervalType.PERCENTILE),
                known.units().smallestSample(),
                notes);
    }

    /** These types, less an acceleration that is out of reach. */
    public static List<IntervalType> affordable(List<IntervalType> types, Estimated known, Notes notes) {
        return Influence.isOutOfReach(known)
                ? withoutAcceleration(types, "BCa's acceleration would take too long on so many counted rows", notes)
                : types;
    }

    /** The interval itself if it is valid. */
    public IntervalType standIn(IntervalType wanted) {
        IntervalType second = wanted == IntervalType.BCA
                ? IntervalType.BC
                : wanted == IntervalType.DOUBLE ? IntervalType.AUTOMATIC : fallback;
        return isValid(wanted) ? wanted : isValid(second) ? second : fallback;
    }

    private boolean isValid(IntervalType type) {
        return offers.containsAll(IntervalMethods.needs(type))
                || (type == IntervalType.AUTOMATIC && offers.contains(Support.CHOICE));
    }

    /** For a result whose acceleration turns out unknown. The reason is a clause. */
    public static List<IntervalType> withoutAcceleration(List<IntervalType> types, String reason, Notes notes) {
        if (IntervalMethods.need(types, Support.ACCELERATION)) {
            notes.remark(reason + "; the BC interval replaces it.");
        }
        return types.stream()
                .map(type -> IntervalMethods.needs(type).contains(Support.ACCELERATION) ? IntervalType.BC : type)
                .distinct()
                .toList();
    }

    /** For a method that has no bootstrap replicates, and gives its own interval whichever is asked for. */
    public static void remarkOnOwn(List<? extends Choice> asked, Notes notes) {
        asked.stream()
                .filter(type -> type != IntervalType.AUTOMATIC)
                .forEach(type -> notes.remark("The " + type.label()
                        + " interval is not valid for this method, whose own interval replaces it."));
    }
}
