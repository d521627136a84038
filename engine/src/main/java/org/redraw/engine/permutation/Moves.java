package org.redraw.engine.permutation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.CountDeals;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.statistic.PermutationForm;

/**
 * What changes places in one term's test: rows, clusters, stretches of a series, or counted copies.
 *
 * @param data with few counts, these are replaced by as many rows
 * @param counted the deals, if counts are dealt
 * @param blockLength if blocks are shuffled
 * @param pairsOutcomes whether the shares of an outcome are compared within pairs
 */
record Moves(
        PermutationDesign design,
        TermData data,
        Optional<CountDeals> counted,
        OptionalInt blockLength,
        boolean pairsOutcomes) {
    /** So few rows cost little, and get every correction and the exact test. */
    private static final int MOST_ALWAYS_REPEATED = 5000;

    private static final int MOST_CELLS = 1_000_000;
    private static final int PASSES_OF_A_JACKKNIFE = 10;

    static Moves of(PermutationDesign design, TermData data, boolean text) {
        Sample sample = data.sample();
        if (sample.isClustered() && !ClusterDeals.areNested(sample)) {
            throw new UndefinedException(
                    "Some clusters have rows in several samples, so they cannot change samples whole."
                            + " If the treatments were given within them, name them in option "
                            + PermutationOptions.STRATA
                            + " or " + HypothesisOptions.PAIRS
                            + " instead; if they are numbered within each sample, give them labels of their own.");
        }
        if (design.shufflesBlocks()) {
            int length = design.settings()
                    .get(PermutationOptions.BLOCK_LENGTH)
                    .orElseGet(() -> new SharedMemory(sample).blockLength());
            return new Moves(design, data, Optional.empty(), OptionalInt.of(length), false);
        }
        Optional<CountDeals> counted = counted(design, sample);
        boolean repeated = counted.isEmpty() && !sample.isClustered();
        return new Moves(
                design,
                repeated
                        ? data.expanded("Round the values, analyse each stratum apart, or use the bootstrap test.")
                        : data,
                counted,
                OptionalInt.empty(),
                data.paired()
                        && (text || data.spec().value().isPresent())
                        && design.nullValue() == 0
                        && !sample.isClustered()
                        && design.locating().spec().is(PermutationForm.MEAN));
    }

    /** Empty where rows are no slower. A long table of labels is quicker as its counts too. */
    private static Optional<CountDeals> counted(PermutationDesign design, Sample sample) {
        boolean labels = design.spec().is(Statistic.Trait.LABELS);
        if (sample.isClustered()
                || design.isOfSeries()
                || sample.observations() <= MOST_ALWAYS_REPEATED
                || !(labels || sample.weights().isPresent())) {
            return Optional.empty();
        }
        boolean association = design.kind() == PermutationDesign.Kind.ASSOCIATION;
        CountDeals deals = association ? CountDeals.ofColumns(sample) : CountDeals.ofSamples(sample);
        // A statistic of two columns is evaluated on all cells of one table.
        if (association && !labels && (sample.isStratified() || (long) deals.hands() * deals.places() > MOST_CELLS)) {
            return Optional.empty();
        }
        return Optional.of(deals)
                .filter(any ->
                        sample.observations() > Math.min(deals.cost(), Math.max(MOST_CELLS, 10L * sample.size())));
    }

    /** Terms with equal keys can share their trials. Counts are dealt by each column's own values. */
    Object key() {
        return counted.isPresent()
                ? counted.get()
                : List.of(
                        data.sample().layout(),
                        pairsOutcomes ? DiscordantFlips.of(data.values().x()) : blockLength);
    }

    /** Empty if counts are dealt. */
    Optional<Arrangements> arrangements() {
        return counted.isPresent() ? Optional.empty() : Optional.of(arrangements(data.sample()));
    }

    private Arrangements arrangements(Sample sample) {
        if (pairsOutcomes) {
            return DiscordantFlips.of(data.values().x());
        }
        if (design.kind() == PermutationDesign.Kind.SIGNS) {
            return new SignFlips(sample.isClustered() ? sample.units().count() : sample.size());
        }
        if (sample.isClustered()) {
            return ClusterDeals.betweenSamples(sample);
        }
        if (design.isOfSeries()) {
            return SeriesOrders.of(sample, blockLength);
        }
        return TwoSampleSplits.suits(sample)
                ? new TwoSampleSplits(sample)
                : new Rearrangements(sample, design.kind() == PermutationDesign.Kind.ASSOCIATION);
    }

    /** Roughly what a trial goes through. Sums need only the clusters' own, and a jackknife takes many passes. */
    int rowsTouched() {
        Sample sample = data.sample();
        if (sample.isClustered() && (design.spec().isAdditive() || design.isPivotal())) {
            return data.units().count();
        }
        boolean slow = sample.isClustered() || design.comparesAComposite() || design.statistic() == Statistic.KENDALL;
        return (int) Math.min(Integer.MAX_VALUE, (slow ? PASSES_OF_A_JACKKNIFE : 1L) * sample.size());
    }

    /** Throws {@link UndefinedException} if nothing can move. */
    Optional<Deals> deals(Trials trials) {
        if (!counted.map(CountDeals::canChange)
                .orElseGet(() -> trials.arrangements().count() >= 2)) {
            throw new UndefinedException(
                    blockLength.isPresent()
                            ? "The rows make only one block. Lower option " + PermutationOptions.BLOCK_LENGTH + "."
                            : "The rows have only one arrangement: no stratum holds two that could change places.");
        }
        return data.sample().isClustered()
                ? Optional.of(new ClusterDeals(data.sample(), trials.arrangements()))
                : counted.map(Deals.class::cast);
    }
}
