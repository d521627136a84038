package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws from a range of units with replacement, in no particular order, a cache-sized block at a time.
 *
 * <p>Each block gets a Poisson number of draws, which given their total are exactly multinomial. The means are a little
 * low, and draws from the whole range make up the rest. Within a block an index is ten random bits, so one word gives six
 * with no multiplication and no rejection. Counting and adding use the same draws, each in a loop of its own, because a
 * call for each draw would cost more than the draw.
 */
final class Multinomial {
    private static final int BITS = 10;
    private static final int BLOCK = 1 << BITS;
    private static final int MASK = BLOCK - 1;
    private static final int PER_WORD = 6;
    /** With fewer draws in a block, its Poisson number costs more than the block saves. */
    private static final int FEWEST_DRAWS_PER_BLOCK = 64;

    private final int start;
    private final int size;
    private final int draws;
    private final int blocks;
    private final PoissonTable inBlock;
    private final PoissonTable inRemainder;

    /** Receives the draws. */
    private interface Sink {
        void fromBlock(int block, int draws);

        void fromRange(int first, int size, int draws);
    }

    Multinomial(int start, int size, int draws) {
        this.start = start;
        this.size = size;
        this.draws = draws;
        double perUnit = Math.max(0, draws - 2 * Math.sqrt(draws)) / size;
        this.blocks = perUnit * BLOCK >= FEWEST_DRAWS_PER_BLOCK ? size / BLOCK : 0;
        this.inBlock = PoissonTable.of(blocks == 0 ? 0 : perUnit * BLOCK);
        this.inRemainder = PoissonTable.of(blocks == 0 ? 0 : perUnit * (size % BLOCK));
    }

    /** Whether the draws come block by block, so that a list of them needs shuffling. */
    boolean isBlocked() {
        return blocks > 0;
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
                countInBlock(random, counts, start + block * BLOCK, draws);
            }

            @Override
            public void fromRange(int first, int size, int draws) {
                for (int left = draws; left > 0; left--) {
                    counts[first + random.nextInt(size)]++;
                }
            }
        });
    }

    /** Adds up the drawn units' values. Each block gets an array of its own, in which the JIT checks no index. */
    ToDoubleFunction<UniformRandomProvider> summing(double[] values) {
        double[][] byBlock = new double[blocks][];
        Arrays.setAll(byBlock, block -> Arrays.copyOfRange(values, start + block * BLOCK, start + (block + 1) * BLOCK));
        return random -> sum(random, values, byBlock);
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
                double sum = 0;
                for (int left = draws; left > 0; left--) {
                    sum += values[first + random.nextInt(size)];
                }
                total[0] += sum;
            }
        });
        return total[0];
    }

    private void deal(UniformRandomProvider random, Sink sink) {
        long dealt = 0;
        if (blocks > 0) {
            int[] shares = new int[blocks + 1];
            do {
                dealt = 0;
                for (int block = 0; block <= blocks; block++) {
                    shares[block] = (block < blocks ? inBlock : inRemainder).sample(random);
                    dealt += shares[block];
                }
            } while (dealt > draws);
            for (int block = 0; block < blocks; block++) {
                sink.fromBlock(block, shares[block]);
            }
            sink.fromRange(start + blocks * BLOCK, size % BLOCK, shares[blocks]);
        }
        sink.fromRange(start, size, (int) (draws - dealt));
    }

    private static void countInBlock(UniformRandomProvider random, double[] counts, int first, int draws) {
        for (int words = draws / PER_WORD; words > 0; words--) {
            long word = random.nextLong();
            counts[first + digit(word, 0)]++;
            counts[first + digit(word, 1)]++;
            counts[first + digit(word, 2)]++;
            counts[first + digit(word, 3)]++;
            counts[first + digit(word, 4)]++;
            counts[first + digit(word, 5)]++;
        }
        long word = random.nextLong();
        for (int place = 0; place < draws % PER_WORD; place++) {
            counts[first + digit(word, place)]++;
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
        return block[(int) (word >>> (BITS * place)) & (block.length - 1)];
    }

    private static int digit(long word, int place) {
        return (int) (word >>> (BITS * place)) & MASK;
    }
}
