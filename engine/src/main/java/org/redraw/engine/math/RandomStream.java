package org.redraw.engine.math;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A family of generators, one for each replicate. Seeding each from the seed and the replicate's number makes a
 * replicate independent of the thread that computes it. Changing this class changes every seeded result.
 *
 * @param first the number that replicate 0 has in the whole job; above 0 only in a shard
 */
public record RandomStream(long key, int first) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public static RandomStream of(long seed) {
        return new RandomStream(mix(seed + GOLDEN_GAMMA), 0);
    }

    /** The same family, as a shard that starts at this replicate counts it. */
    public RandomStream from(int replicate) {
        return new RandomStream(key, replicate);
    }

    /** An independent family for draws that belong to no replicate, and so are the same in every shard. */
    public RandomStream once(String name) {
        return branch(name).from(0);
    }

    /** An independent family, for a group of rows or for another use of randomness. */
    public RandomStream branch(String name) {
        long branched = mix(key ^ GOLDEN_GAMMA);
        for (int i = 0; i < name.length(); i++) {
            branched = mix(branched + GOLDEN_GAMMA + name.charAt(i));
        }
        return new RandomStream(branched, first);
    }

    public UniformRandomProvider generator(int replicate) {
        long counter = key + 2 * ((long) first + replicate) * GOLDEN_GAMMA;
        long next = counter + GOLDEN_GAMMA;
        return new PairedDraws(mix(next), mix(next + GOLDEN_GAMMA));
    }

    /** A bijection of the longs in which every input bit affects every output bit (Stafford's variant 13). */
    public static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
