package org.redraw.engine.fit;

import java.util.Arrays;

/** Finds where the weights of rising keys add up to an amount, without sorting them all. */
final class WeightedSelection {
    private final double[] keys;
    private final double[] weights;
    private final int[] items;
    private int size;

    WeightedSelection(int capacity) {
        this.keys = new double[capacity];
        this.weights = new double[capacity];
        this.items = new int[capacity];
    }

    void clear() {
        size = 0;
    }

    void add(int item, double key, double weight) {
        items[size] = item;
        keys[size] = key;
        weights[size++] = weight;
    }

    int item(int place) {
        return items[place];
    }

    double key(int place) {
        return keys[place];
    }

    /** The first place at which the sum reaches the amount, or -1. No key before it is larger, and none after it smaller. */
    int reach(double amount) {
        int from = 0;
        int to = size;
        double left = amount;
        while (from < to) {
            // Equal keys go to both sides, so that ties cost no more.
            swap(from, (from + to) >>> 1);
            int low = from + 1;
            int high = to - 1;
            double below = 0;
            while (low <= high) {
                if (keys[low] < keys[from] || (keys[low] == keys[from] && ((low + high) & 1) == 0)) {
                    below += weights[low++];
                } else {
                    swap(low, high--);
                }
            }
            swap(from, high);
            if (high > from && below >= left) {
                to = high;
            } else if (below + weights[high] >= left) {
                return high;
            } else {
                left -= below + weights[high];
                from = high + 1;
            }
        }
        // Sums in another order may fall short by rounding.
        return to < size ? to : -1;
    }

    /** The quantile of the keys. Where the weights split exactly there, it is the mean of the two neighbours. */
    double quantile(double share) {
        double total = Arrays.stream(weights, 0, size).sum();
        int place = reach(share * total * (1 - 1e-12));
        if (place < 0) {
            return Double.NaN;
        }
        if (Arrays.stream(weights, 0, place + 1).sum() > share * total * (1 + 1e-12)) {
            return keys[place];
        }
        return (keys[place] + Arrays.stream(keys, place + 1, size).min().orElse(keys[place])) / 2;
    }

    private void swap(int first, int second) {
        double key = keys[first];
        double weight = weights[first];
        int item = items[first];
        keys[first] = keys[second];
        weights[first] = weights[second];
        items[first] = items[second];
        keys[second] = key;
        weights[second] = weight;
        items[second] = item;
    }
}
