package org.redraw.engine.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;

/**
 * The automatic interval of a statistic of independent units. It comes from the data, which tell more than their
 * replicates do, and so is the same under each scheme and in each analysis.
 */
public final class Automatic {

    private static final int FEWEST_FOR_A_RATE = 30;
    private static final int LARGE_SAMPLE = 5000;
    private static final double LOOSE_CORRELATION = 0.5;
    private static final String REPORT_PARTS = "Report the formula's parts, or collect more rows.";

    /** Data on which the usual intervals are plainly wrong. */
    private enum Fault {
        FEW_EVENTS("With so few events"),
        WEAK_DENOMINATOR("With a denominator that may be 0"),
        TIES("With so many ties at the quantile"),
        THIN_STRATA("With strata this small"),
        UNEVEN_SURVEY("With weighted values this uneven"),
        WEAK_ASSOCIATION("With an association this weak"),
        SKEWED_SUMS("With a mean this skewed");

        private final String cause;

        Fault(String cause) {
            this.cause = cause;
        }
    }

    private final StatisticSpec asked;

    /** A relative change is bounded as the ratio that it is one less than. */
    private final StatisticSpec spec;

    private final Tails tails;

    /** Empty if there is one sample. */
    private final Optional<Sampled.Pair> samples;

    /** Empty if there are two, and each has to be bounded apart. */
    private final Optional<Sampled> whole;

    private final Optional<Estimated> rows;
    private Ties misleading = Ties.MANY;
    private double summedUnits = Double.POSITIVE_INFINITY;
    private @Nullable List<Fault> faults;

    private Automatic(
            StatisticSpec spec,
            Optional<Sampled> whole,
            Optional<Sampled.Pair> samples,
            Optional<Estimated> rows,
            Tails tails) {
        this.asked = spec;
        this.spec = asRatio(spec);
        this.whole = whole;
        this.samples = samples;
        this.rows = rows;
        this.tails = tails;
    }

    /** It computes nothing until asked. */
    public static Automatic of(TermData data, Tails tails) {
        return of(data, Estimated.of(data), tails);
    }

    /** For a caller that needs the same estimate and jackknife. */
    public static Automatic of(TermData data, Estimated known, Tails tails) {
        StatisticSpec ratio = asRatio(data.spec());
        SampledRows all = new SampledRows(
                ratio.equals(data.spec()) ? known : new Estimated(ratio, data.values(), data.units()),
                data.paired(),
                tails);
        Optional<Formula> formula = data.spec().formula();
        if (data.values().samples() != 2) {
            Sampled one = formula.isEmpty()
                    ? all
                    : SampledFormula.of(formula.get(), data.values(), data.units(), data.paired(), tails);
            return new Automatic(data.spec(), Optional.of(one), Optional.empty(), Optional.of(known), tails);
        }
        Sampled.Pair plain = all.samples();
        IntFunction<Sampled> ofFormula = sample -> SampledFormula.of(
                formula.orElseThrow(),
                data.values().only(sample),
                data.units().only(data.values(), sample),
                false,
                tails);
        Sampled.Pair samples = formula.isEmpty()
                ? plain
                : new Sampled.Pair(ofFormula.apply(0), ofFormula.apply(1), plain.correlation());
        boolean joint = !data.spec().contrast().isGeneral()
                || (data.units().samples() == 1 && data.spec().isSmooth());
        return new Automatic(
                data.spec(),
                joint ? Optional.of(all) : Optional.empty(),
                Optional.of(samples),
                Optional.of(known),
                tails);
    }

    private static StatisticSpec asRatio(StatisticSpec spec) {
        return spec.contrast() == Contrast.RELATIVE_CHANGE ? spec.with(Contrast.RATIO) : spec;
    }

    /** The same method at another level. */
    public Automatic at(Tails other) {
        return new Automatic(asked, whole, samples, rows, other);
    }

    /** For one sample, or two independent ones, whose rows are gone. */
    public static Automatic of(StatisticSpec spec, List<? extends Sampled> parts, Tails tails) {
        return parts.size() == 1
                ? new Automatic(spec, Optional.of(parts.get(0)), Optional.empty(), Optional.empty(), tails)
                : new Automatic(
                        spec,
                        Optional.empty(),
                        Optional.of(new Sampled.Pair(parts.get(0), parts.get(1), () -> 0)),
                        Optional.empty(),
                        tails);
    }

    /** For two samples that may share their clusters, and whose rows are gone. */
    public static Automatic ofRelated(StatisticSpec spec, Sampled contrast, Sampled.Pair samples, Tails tails) {
        return new Automatic(
                spec,
                Optional.of(contrast).filter(any -> spec.contrast() != Contrast.RELATIVE_CHANGE),
                Optional.of(samples),
                Optional.empty(),
                tails);
    }

    /** Where the rows are gone, how many independent units the smallest sample had. */
    public Automatic counting(double units) {
        summedUnits = units;
        return this;
    }

    /** The ties at a quantile that are a fault of the usual interval. Call it first. */
    public Automatic minding(Ties ties) {
        misleading = ties;
        return this;
    }

    /** Empty where only replicates can give one. */
    public Optional<Interval> interval(Notes notes) {
        Notes own = new Notes();

        Optional<Interval> interval = choose(own)
                .filter(found -> found.accuracy() == Accuracy.EXACT
                        || found.pieces().stream()
                                .allMatch(ends ->
                                        ends.lower().value() < ends.upper().value()))
                .map(found -> asked.equals(spec) ? found : found.mapped(limits -> limits.shifted(-1)))
                .map(found -> found.within(asked, parts().size(), tails, own));
        interval.ifPresent(found -> {
            notes.addAll(own);
            rows.ifPresent(data -> Strata.warnOfSingleUnits(data.units(), notes));
            warnOfParts(notes);
            if (quotient().isPresent()) {
                Ratios.warnIfUnbounded(found, tails, notes);
            }
            if (samples.isPresent() && parts().stream().anyMatch(part -> isWeak(part.quotient()))) {
                Ratios.warnOfDenominator("Analyse each sample apart.", notes);
            } else if (hasWeakFormula() && !found.name().equals(Fieller.NAME)) {
                Ratios.warnOfDenominator(REPORT_PARTS, notes);
            }
        });
        return interval;
    }

    private void warnOfParts(Notes notes) {
        for (Sampled part : parts()) {
            if (part instanceof SampledFormula formula) {
                formula.warnOfTurn(notes);
            }
        }
        // Sums do not count a ratio's amounts, but show if there is none.
        boolean none = rows.isEmpty()
                && spec.is(SumForm.RATIO_OF_MEANS)
                && parts().stream()
                        .flatMap(part -> part.on(IntervalScale.LINEAR).stream())
                        .anyMatch(t -> t.estimate() == 0);
        if (none || anyRows(part -> part.lacksAmounts(Events.FEWEST))) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: fewer than " + Events.FEWEST
                            + " rows of a sample have an amount, so this interval is unreliable. Collect more data.");
        }
    }

    /** Without its notes. */
    public Interval orNone() {
        return interval(new Notes()).orElse(Interval.NONE);
    }

    /** Whether it has to stand in for an analysis' default interval, which has this name. If so, it says why. */
    public boolean replaces(String usual, Notes notes) {
        Optional<Fault> found = fault().filter(any -> interval(new Notes()).isPresent());
        found.ifPresent(known -> notes.remark(
                known.cause + " the " + usual + " interval misses its level; the automatic interval replaces it."));
        return found.isPresent();
    }

    /**
     * As {@link #replaces}, for an analysis that estimates. It also stands in for simultaneous intervals, whose ends lie
     * far out, and for measures whose error is lopsided or hard to estimate in all but large samples.
     */
    public boolean outdoes(String usual, Settings settings, Notes notes) {
        if (replaces(usual, notes)) {
            return true;
        }
        boolean family = settings.changed().contains(StatisticOptions.COMPARISONS);
        boolean delicate = spec.isDelicate(parts().size())
                && rows.map(data -> data.units().areRows()
                                        ? Frequencies.fewest(data.values())
                                        : (double) data.units().smallestSample())
                                .orElse(summedUnits)
                        < LARGE_SAMPLE;
        if (!(family || delicate) || interval(new Notes()).isEmpty()) {
            return false;
        }
        notes.remark((family ? "In a family of comparisons" : "For this statistic and sample size") + " the " + usual
                + " interval can miss its level; the automatic interval replaces it.");
        return true;
    }

    public boolean findsFault() {
        return fault().isPresent();
    }

    /** Whether a ratio of events has none below and some above: its estimate is infinite, and yet it has an interval. */
    public boolean isInfinite() {
        List<Events> events = spec.contrast() == Contrast.DIFFERENCE ? List.of() : events();
        if (events.size() != 2 || events.get(0).share() <= events.get(1).share()) {
            return false;
        }
        return events.get(1).share() == 0
                || (spec.contrast() == Contrast.ODDS_RATIO && events.get(0).share() == 1);
    }

    /** For another interval, the faults that no diagnosis sees. */
    public void warnOfFault(Accuracy accuracy, Notes notes) {
        if (fault().equals(Optional.of(Fault.WEAK_DENOMINATOR))) {
            boolean helps = !hasWeakFormula() || (spec.isSmooth() && isWeak(quotient()));
            Ratios.warnOfDenominator(helps ? "Use the automatic interval." : REPORT_PARTS, notes);
        } else if (fault().equals(Optional.of(Fault.WEAK_ASSOCIATION))) {
            notes.warn(
                    Concern.SCHEME,
                    "Chance alone raises Cramér's V, so this interval lies too high. Use the automatic interval.");
        } else if (fault().equals(Optional.of(Fault.THIN_STRATA)) && accuracy != Accuracy.STUDENTIZED) {
            notes.warn(
                    Concern.THIN_STRATA,
                    "Small strata: the standard error rests on few units, so this interval is too short. Use the"
                            + " automatic interval.");
        }
    }

    private Optional<Fault> fault() {
        if (faults == null) {
            faults = Stream.of(Fault.values()).filter(this::has).limit(1).toList();
        }
        return faults.stream().findFirst();
    }

    private boolean has(Fault kind) {
        return switch (kind) {
            case FEW_EVENTS ->
                events().stream().anyMatch(each -> each.rarer() < Events.FEWEST - 1e-6)
                        || anyRows(part -> part.isSparse(Events.FEWEST)
                                || (samples.isPresent()
                                        && part.rate(Events.FEWEST).isPresent()));
            case WEAK_DENOMINATOR -> isWeak(quotient()) || hasWeakFormula();
            case WEAK_ASSOCIATION ->
                crossTable().filter(CrossTableInterval::isBiased).isPresent();
            case SKEWED_SUMS -> rows.isEmpty() && samples.isPresent() && spec.isAdditive() && hasSkewedPart();
            case TIES -> anyRows(part -> part.has(misleading));
            case UNEVEN_SURVEY -> rows.filter(Strata::areUneven).isPresent();
            case THIN_STRATA -> rows.filter(Strata::areThin).isPresent();
        };
    }

    /** Sums do not show that the amounts are few, but they show the skew that this gives. */
    private boolean hasSkewedPart() {
        return events().isEmpty()
                && parts().stream()
                        .flatMap(part -> part.on(IntervalScale.LINEAR).stream())
                        .anyMatch(t -> Skewness.ofAcceleration(t.acceleration(), t.degrees() + 1)
                                .misleadsAMean(Accuracy.CORRECTED));
    }

    private boolean anyRows(Predicate<SampledRows> holds) {
        return parts().stream()
                .<Sampled>flatMap(
                        part -> part instanceof SampledFormula formula ? formula.parts().stream() : Stream.of(part))
                .anyMatch(part -> part instanceof SampledRows known && holds.test(known));
    }

    private boolean hasWeakFormula() {
        return parts().stream()
                .anyMatch(part -> part instanceof SampledFormula formula && formula.hasWeakDenominator());
    }

    private Optional<CrossTableInterval> crossTable() {
        return rows.flatMap(data -> whole.flatMap(all -> CrossTableInterval.of(data, all)));
    }

    private List<Sampled> parts() {
        return samples.map(pair -> List.of(pair.first(), pair.second())).orElseGet(() -> List.of(whole.orElseThrow()));
    }

    /** Those of each sample; none unless all have zeros and ones. */
    private List<Events> events() {
        List<Events> events =
                parts().stream().flatMap(part -> part.events().stream()).toList();
        return events.size() == parts().size()
                        && (spec.contrast().isGeneral() || spec.contrast() == Contrast.ODDS_RATIO)
                ? events
                : List.of();
    }

    private Optional<Sampled.Pair> quotient() {
        return samples.isPresent()
                ? samples.filter(pair -> spec.contrast() == Contrast.RATIO)
                : whole.flatMap(Sampled::quotient);
    }

    private static boolean isWeak(Optional<Sampled.Pair> quotient) {
        return quotient.map(Sampled.Pair::second).filter(Automatic::mayBeZero).isPresent();
    }

    static boolean mayBeZero(Sampled below) {
        return below.hasEitherSign()
                && byCounting(below, new Notes())
                        .or(() -> byError(below).map(SkewedT::bound))
                        .filter(Ratios::isNearZero)
                        .isPresent();
    }

    /** Of a formula's part. */
    static Optional<Bound> best(Sampled part, Notes notes) {
        return part.events()
                .map(Events::bound)
                .or(() -> byCounting(part, notes))
                .or(() -> byError(part).map(SkewedT::bound));
    }

    private Optional<Interval> choose(Notes notes) {
        if (spec.is(Statistic.Trait.LABELS)) {
            return crossTable().map(table -> table.bound().interval(tails));
        }
        if (spec.contrast().isGeneral()) {
            return ofStatistic(notes);
        }
        if (spec.contrast() == Contrast.ODDS_RATIO) {
            return Optional.of(events())
                    .filter(both -> both.size() == 2)
                    .map(both -> both.get(0)
                            .odds(
                                    both.get(1),
                                    samples.orElseThrow().correlation().getAsDouble())
                            .interval(tails));
        }
        return whole.flatMap(both -> both.on(IntervalScale.LINEAR))
                .map(t -> spec.contrast() == Contrast.SUPERIORITY
                        ? Superiority.of(rows.orElseThrow(), t, tails).interval(tails)
                        : t.interval(tails));
    }

    private Optional<Interval> ofStatistic(Notes notes) {
        List<Events> events = events();
        if (events.size() == 1) {
            return Optional.of(events.get(0).interval(tails));
        }
        if (events.size() == 2) {
            return Optional.of(ofEvents(events.get(0), events.get(1)));
        }
        if (spec.isSmooth() && isWeak(quotient())) {
            Sampled.Pair pair = quotient().orElseThrow();
            return pair.first()
                    .on(IntervalScale.LINEAR)
                    .flatMap(above -> pair.second()
                            .on(IntervalScale.LINEAR)
                            .map(below -> Ratios.fieller(
                                    above, below, pair.correlation().getAsDouble(), tails)));
        }
        if (samples.isEmpty() && rate(whole.orElseThrow()).isPresent()) {
            return rate(whole.get()).map(bound -> bound.interval(tails));
        }
        Optional<Interval> apart = samples.flatMap(pair -> ofOwnBounds(pair, notes));
        if (apart.isPresent()) {
            return apart;
        }
        if (samples.isEmpty()
                && spec.is(SumForm.RATIO_OF_MEANS)
                && hasLooseParts(quotient().orElseThrow())) {
            return ofParts(quotient().orElseThrow(), notes);
        }
        if (samples.isEmpty()) {
            Optional<Bound> counted = byCounting(whole.orElseThrow(), notes);
            if (counted.isPresent()) {
                return Optional.of(counted.get().interval(tails));
            }
        }
        return whole.isPresent()
                ? byError(whole.get()).map(t -> t.interval(tails))
                : ofParts(samples.orElseThrow(), notes);
    }

    /** For ratios of means and formulas, whose best bound in a sample comes from their parts. */
    private Optional<Interval> ofOwnBounds(Sampled.Pair pair, Notes notes) {
        Optional<Bound> first = ownBound(pair.first(), notes);
        Optional<Bound> second = ownBound(pair.second(), notes);
        // Samples that share their clusters are best taken together, unless events are counted.
        if (Stream.of(first, second)
                .flatMap(Optional::stream)
                .noneMatch(bound -> whole.isEmpty() || bound.accuracy() == Accuracy.EXACT)) {
            return Optional.empty();
        }
        return first.or(() -> best(pair.first(), notes))
                .flatMap(above ->
                        second.or(() -> best(pair.second(), notes)).map(below -> combined(pair, above, below)));
    }

    private Optional<Bound> ownBound(Sampled part, Notes notes) {
        if (!spec.is(SumForm.RATIO_OF_MEANS)) {
            return part instanceof SampledFormula formula ? formula.byParts(notes) : Optional.empty();
        }
        return rate(part)
                .or(() -> part.quotient()
                        .filter(means -> hasLooseParts(means) && !mayBeZero(means.second()))
                        .flatMap(means -> byError(means.first())
                                .flatMap(above -> byError(means.second())
                                        .map(below -> above.bound()
                                                .over(
                                                        below.bound(),
                                                        means.correlation().getAsDouble())))));
    }

    private static Optional<Bound> rate(Sampled part) {
        return part instanceof SampledRows known ? known.rate(FEWEST_FOR_A_RATE).map(Events::bound) : Optional.empty();
    }

    /** Then the two means' long tails do not cancel, and each has to be allowed for apart. */
    private static boolean hasLooseParts(Sampled.Pair quotient) {
        return quotient.correlation().getAsDouble() < LOOSE_CORRELATION;
    }

    private Interval ofEvents(Events first, Events second) {
        boolean joint = (whole.isEmpty()
                        && first.multiple() == 1
                        && samples.orElseThrow().correlation().getAsDouble() == 0)
                || isInfinite();
        if (!joint) {
            return combined(samples.orElseThrow(), first.bound(), second.bound());
        }
        double factor = first.multiple() / second.multiple();
        return first.against(second, spec.contrast()).times(factor).interval(tails);
    }

    private Optional<Interval> ofParts(Sampled.Pair pair, Notes notes) {
        if (!spec.isSmooth()) {
            return byCounting(pair.first(), notes)
                    .flatMap(first -> byCounting(pair.second(), notes).map(second -> combined(pair, first, second)));
        }
        return byError(pair.first())
                .flatMap(first -> byError(pair.second()).map(second -> {
                    double degrees = samples.isEmpty() ? first.degrees() : welchDegrees(first, second);
                    return combined(
                            pair,
                            first.withDegrees(degrees).bound(),
                            second.withDegrees(degrees).bound());
                }));
    }

    private double welchDegrees(SkewedT first, SkewedT second) {
        double other =
                second.plainError() * (spec.contrast() == Contrast.RATIO ? first.estimate() / second.estimate() : 1);
        return SkewedT.welchDegrees(first.plainError(), first.degrees(), other, second.degrees());
    }

    private Interval combined(Sampled.Pair pair, Bound first, Bound second) {
        double correlation = pair.correlation().getAsDouble();
        return quotient().isEmpty()
                ? first.minus(second, correlation).interval(tails)
                : Ratios.ofBounds(first, second, correlation, pair.second().hasEitherSign(), tails);
    }

    private static Optional<Bound> byCounting(Sampled part, Notes notes) {
        if (part instanceof SampledFormula formula) {
            return formula.byParts(notes);
        }
        return part instanceof SampledRows known ? known.byCounting(notes) : Optional.empty();
    }

    /** Logarithms would keep a quotient above 0 even if its numerator can fall below. */
    private static Optional<SkewedT> byError(Sampled part) {
        boolean signed =
                part.quotient().filter(pair -> pair.first().hasEitherSign()).isPresent();
        return part.scale()
                .flatMap(scale ->
                        part.on(signed ? IntervalScale.LINEAR : scale).or(() -> part.on(IntervalScale.LINEAR)));
    }
}
