package org.redraw.engine.rank;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws many counts of one binomial distribution, by inverting a table of it. */
final class Binomial {
    private final int lowest;
    private final double[] cumulative;

    Binomial(int trials, double rate) {
        int mode = (int) Math.min(trials, (trials + 1.0) * rate);
        // Counts further out are together rarer than one of the 2^53 uniform numbers.
        long reach = rate == 0 || rate == 1 ? 0 : 30 + (long) (9 * Math.sqrt(trials * rate * (1 - rate)));
        this.lowest = (int) Math.max(0, mode - reach);
        this.cumulative = new double[(int) Math.min(trials, mode + reach) - lowest + 1];
        double odds = rate / (1 - rate);
        cumulative[mode - lowest] = 1;
        for (int index = mode - lowest + 1; index < cumulative.length; index++) {
            double count = lowest + index;
            cumulative[index] = cumulative[index - 1] * odds * (trials - count + 1) / count;
        }
        for (int index = mode - lowest - 1; index >= 0; index--) {
            double count = lowest + index;
            cumulative[index] = cumulative[index + 1] / odds * (count + 1) / (trials - count);
        }
        for (int index = 1; index < cumulative.length; index++) {
            cumulative[index] += cumulative[index - 1];
        }
    }

    int draw(UniformRandomProvider random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return lowest + (found < 0 ? -found - 1 : found);
    }
}
