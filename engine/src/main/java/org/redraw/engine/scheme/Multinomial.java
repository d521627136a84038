package org.redraw.engine.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.PairedDraws;

/**
 * Draws from a range of units with replacement, in no particular order, a cache-sized block at a time.
 *
 * <p>Each block gets a Poisson number of draws, which given their total are exactly multinomial. The means are a little
 * low, and draws from the whole range make up the rest. A block's length is a power of 2, up to 1,024, so one random
 * word gives six indices with no multiplication and no rejection. Counting and adding use the same draws, each in a loop
 * of its own, because a call for each draw would cost more than the draw.
 */
final class Multinomial {
    private static final int BITS = 10;
    private static final int BLOCK = 1 << BITS;
    private static final int PER_WORD = 6;
    /** With fewer draws in a block, its Poisson number costs more than the block saves. */
    private static final int FEWEST_DRAWS_PER_BLOCK = 64;

    /** The Poisson total stays this many standard deviations below the draws, so that one in seven is drawn again. */
    private static final double MARGIN = 1.1;

    private final int start;
    private final int size;
    private final int draws;
    private final List<Part> blocks = new ArrayList<>();
    private final Part remainder;

    /** A stretch of units, and its number of draws. */
    private record Part(int first, int size, PoissonTable draws) {}

    /** Receives the draws. */
    private interface Sink {
        void fromBlock(int block, int draws);

        void fromRange(int first, int size, int draws);
    }

    Multinomial(int start, int size, int draws) {
        this.start = start;
        this.size = size;
        this.draws = draws;
        double perUnit = size < BLOCK ? 0 : Math.max(0, draws - MARGIN * Math.sqrt(draws)) / size;
        int covered = 0;
        for (int length = BLOCK; perUnit * length >= FEWEST_DRAWS_PER_BLOCK; length /= 2) {
            PoissonTable table = PoissonTable.of(perUnit * length);
            for (; covered + length <= size; covered += length) {
                blocks.add(new Part(start + covered, length, table));
            }
        }
        this.remainder = new Part(
                start + covered, size - covered, PoissonTable.of(covered == 0 ? 0 : perUnit * (size - covered)));
    }

    /** Whether the draws come block by block, so that a list of them needs shuffling. */
    boolean isBlocked() {
        return !blocks.isEmpty();
    }

    /** Lists the draws of a range that is not blocked. */
    void list(UniformRandomProvider random, IntConsumer drawn) {
        for (int left = draws; left > 0; left--) {
            drawn.accept(start + random.nextInt(size));
        }
    }

    /** Adds 1 to a unit's count each time that it is drawn. */
    void count(UniformRandomProvider random, double[] counts) {
        deal(random, new Sink() {
            @Override
            public void fromBlock(int block, int draws) {
                countInBlock(random, counts, blocks.get(block), draws);
            }

            @Override
            public void fromRange(int first, int size, int draws) {
                PairedDraws.count(random, first, size, draws, counts);
            }
        });
    }

    DrawnSums summing(double[] values) {
        // Each block gets an array of its own, in which the JIT checks no index.
        double[][] byBlock = blocks.stream()
                .map(block -> Arrays.copyOfRange(values, block.first(), block.first() + block.size()))
                .toArray(double[][]::new);
        return new DrawnSums() {
            @Override
            public double sum(UniformRandomProvider random) {
                return Multinomial.this.sum(random, values, byBlock);
            }

            @Override
            public void sumAndSquares(UniformRandomProvider random, double centre, double[] sums) {
                Multinomial.this.sumAndSquares(random, values, byBlock, centre, sums);
            }
        };
    }

    private void sumAndSquares(
            UniformRandomProvider random, double[] values, double[][] byBlock, double centre, double[] sums) {
        Arrays.fill(sums, 0);
        deal(random, new Sink() {
            @Override
            public void fromBlock(int block, int draws) {
                addInBlock(random, byBlock[block], draws, centre, sums);
            }

            @Override
            public void fromRange(int first, int size, int draws) {
                PairedDraws.addWithSquares(random, first, size, draws, values, centre, sums);
            }
        });
    }

    private static double square(double value) {
        return value * value;
    }

    private static void addInBlock(
            UniformRandomProvider random, double[] block, int draws, double centre, double[] sums) {
        double sum = 0;
        double squares = 0;
        for (int words = draws / PER_WORD; words > 0; words--) {
            long word = random.nextLong();
            double a = pick(block, word, 0);
            double b = pick(block, word, 1);
            double c = pick(block, word, 2);
            double d = pick(block, word, 3);
            double e = pick(block, word, 4);
            double f = pick(block, word, 5);
            sum += (a + b) + (c + d) + (e + f);
            squares += (square(a - centre) + square(b - centre))
                    + (square(c - centre) + square(d - centre))
                    + (square(e - centre) + square(f - centre));
        }
        long word = random.nextLong();
        for (int place = 0; place < draws % PER_WORD; place++) {
            double value = pick(block, word, place);
            sum += value;
            squares += square(value - centre);
        }
        sums[0] += sum;
        sums[1] += squares;
    }

    private double sum(UniformRandomProvider random, double[] values, double[][] byBlock) {
        double[] total = {0};
        deal(random, new Sink() {
            @Override
            public void fromBlock(int block, int draws) {
                total[0] += sumInBlock(random, byBlock[block], draws);
            }

            @Override
            public void fromRange(int first, int size, int draws) {
                total[0] += PairedDraws.sum(random, first, size, draws, values);
            }
        });
        return total[0];
    }

    private void deal(UniformRandomProvider random, Sink sink) {
        long dealt = 0;
        if (isBlocked()) {
            int last = blocks.size();
            int[] shares = new int[last + 1];
            do {
                dealt = 0;
                for (int block = 0; block <= last; block++) {
                    shares[block] = (block < last ? blocks.get(block) : remainder)
                            .draws()
                            .sample(random);
                    dealt += shares[block];
                }
            } while (dealt > draws);
            for (int block = 0; block < last; block++) {
                sink.fromBlock(block, shares[block]);
            }
            sink.fromRange(remainder.first(), remainder.size(), shares[last]);
        }
        sink.fromRange(start, size, (int) (draws - dealt));
    }

    private static void countInBlock(UniformRandomProvider random, double[] counts, Part block, int draws) {
        int first = block.first();
        int mask = block.size() - 1;
        for (int words = draws / PER_WORD; words > 0; words--) {
            long word = random.nextLong();
            counts[first + digit(word, 0, mask)]++;
            counts[first + digit(word, 1, mask)]++;
            counts[first + digit(word, 2, mask)]++;
            counts[first + digit(word, 3, mask)]++;
            counts[first + digit(word, 4, mask)]++;
            counts[first + digit(word, 5, mask)]++;
        }
        long word = random.nextLong();
        for (int place = 0; place < draws % PER_WORD; place++) {
            counts[first + digit(word, place, mask)]++;
        }
    }

    private static double sumInBlock(UniformRandomProvider random, double[] block, int draws) {
        double sum = 0;
        for (int words = draws / PER_WORD; words > 0; words--) {
            long word = random.nextLong();
            sum += (pick(block, word, 0) + pick(block, word, 1))
                    + (pick(block, word, 2) + pick(block, word, 3))
                    + (pick(block, word, 4) + pick(block, word, 5));
        }
        long word = random.nextLong();
        for (int place = 0; place < draws % PER_WORD; place++) {
            sum += pick(block, word, place);
        }
        return sum;
    }

    private static double pick(double[] block, long word, int place) {
        return block[digit(word, place, block.length - 1)];
    }

    private static int digit(long word, int place, int mask) {
        return (int) (word >>> (BITS * place)) & mask;
    }
}
