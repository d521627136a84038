package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.HypergeometricDraws;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.statistic.Values;

/**
 * The copies of counted rows are dealt, in a time that follows the rows. A deal is a random table with the margins of the
 * data, or else a random sign for each copy. Rows with the same values are one unit.
 */
public final class CountDeals extends Deals {
    /** A hypergeometric number takes as long as dealing this many rows. */
    private static final int COST_OF_A_CELL = 30;

    private final boolean signs;
    private final int[] handRows;
    private final List<TableTotals> margins;

    /** One stratum's hands and units, each with its total. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record TableTotals(int[] hands, long[] sizes, int[] units, long[] copies) {}

    /** Each row's number among the distinct keys, and the first row that has each. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Distinct(int[] codes, int[] firstRows) {
        static Distinct of(int rows, IntFunction<?> key) {
            Map<Object, Integer> seen = new HashMap<>();
            IntStream.Builder firstRows = IntStream.builder();
            int[] codes = new int[rows];
            for (int row = 0; row < rows; row++) {
                int known = seen.size();
                codes[row] = seen.computeIfAbsent(key.apply(row), any -> known);
                if (codes[row] == known) {
                    firstRows.add(row);
                }
            }
            return new Distinct(codes, firstRows.build().toArray());
        }
    }

    private CountDeals(Sample sample, Distinct hands, Distinct units, boolean signs) {
        super(
                sample,
                signs ? 2 : hands.firstRows.length,
                units.firstRows,
                IntStream.rangeClosed(0, units.firstRows.length).toArray(),
                Vectors.ones(units.firstRows.length));
        this.signs = signs;
        this.handRows = hands.firstRows;
        double[] counts = sample.values().rowWeights();
        Buckets byStratum = new Buckets(sample.size(), strata());
        byStratum.sort(Arrays.stream(units.codes).map(this::stratum).toArray());
        this.margins = IntStream.range(0, strata())
                .mapToObj(stratum -> margins(byStratum.of(stratum), hands.codes, units.codes, counts))
                .toList();
        for (int row = 0; row < counts.length; row++) {
            observed.add(hands.codes[row], units.codes[row], counts[row]);
        }
    }

    /** The hands are the samples; of one sample, the signs. */
    public static CountDeals ofSamples(Sample sample) {
        Values values = sample.values();
        int[] samples = values.sampleOfRows();
        List<double[]> columns = values.columns();
        // The first of two samples may be shifted, so its rows stay apart.
        return new CountDeals(
                sample,
                Distinct.of(samples.length, row -> samples[row]),
                Distinct.of(
                        samples.length,
                        row -> List.of(
                                sample.stratum(row),
                                values.samples() == 2 ? samples[row] : 0,
                                columns.stream().map(column -> column[row]).toList())),
                values.samples() == 1);
    }

    /** The hands are the values of the first column, and the units those of the second. */
    public static CountDeals ofColumns(Sample sample) {
        Values values = sample.values();
        return new CountDeals(
                sample,
                Distinct.of(sample.size(), row -> values.x()[row]),
                Distinct.of(sample.size(), row -> List.of(sample.stratum(row), values.y()[row])),
                false);
    }

    private static TableTotals margins(int[] rows, int[] hands, int[] units, double[] counts) {
        Map<Integer, Long> sizes = new TreeMap<>();
        Map<Integer, Long> copies = new TreeMap<>();
        for (int row : rows) {
            sizes.merge(hands[row], (long) counts[row], Long::sum);
            copies.merge(units[row], (long) counts[row], Long::sum);
        }
        return new TableTotals(
                sizes.keySet().stream().mapToInt(hand -> hand).toArray(),
                sizes.values().stream().mapToLong(size -> size).toArray(),
                copies.keySet().stream().mapToInt(unit -> unit).toArray(),
                copies.values().stream().mapToLong(size -> size).toArray());
    }

    /** A row of the sample that went to this hand. */
    public int rowOf(int hand) {
        return handRows[hand];
    }

    /** False if every stratum has one hand only. */
    public boolean canChange() {
        return signs || margins.stream().anyMatch(each -> each.hands.length > 1);
    }

    @Override
    public long cost() {
        return COST_OF_A_CELL
                * margins.stream()
                        .mapToLong(each -> (long) Math.max(1, each.hands.length - 1) * each.units.length)
                        .sum();
    }

    @Override
    public Function<UniformRandomProvider, Deal> dealer() {
        Deal deal = new Deal();
        return random -> {
            deal.clear();
            for (TableTotals stratum : margins) {
                if (signs) {
                    flip(stratum, random, deal);
                } else {
                    fill(stratum, random, deal);
                }
            }
            return deal;
        };
    }

    private static void flip(TableTotals stratum, UniformRandomProvider random, Deal deal) {
        for (int place = 0; place < stratum.units.length; place++) {
            long kept = BinomialDraws.draw(stratum.copies[place], 0.5, random);
            deal.add(0, stratum.units[place], (double) kept);
            deal.add(1, stratum.units[place], (double) (stratum.copies[place] - kept));
        }
    }

    /** Each hand in turn draws its size from the copies that are left. */
    private static void fill(TableTotals stratum, UniformRandomProvider random, Deal deal) {
        long[] left = stratum.copies.clone();
        long total = Arrays.stream(left).sum();
        for (int hand = 0; hand < stratum.hands.length; hand++) {
            long needed = stratum.sizes[hand];
            long ahead = total;
            for (int place = 0; needed > 0; place++) {
                long drawn = HypergeometricDraws.draw(ahead, left[place], needed, random);
                deal.add(stratum.hands[hand], stratum.units[place], (double) drawn);
                ahead -= left[place];
                left[place] -= drawn;
                needed -= drawn;
            }
            total -= stratum.sizes[hand];
        }
    }
}
