package org.redraw.engine.scheme;

import java.util.Arrays;

/** One arrangement of {@link Deals}: a list of how many copies of which unit go to which hand. */
public final class Deal {
    private int[] hands = new int[16];
    private int[] units = new int[hands.length];
    private double[] copies = new double[hands.length];
    private int size;

    void clear() {
        size = 0;
    }

    void add(int hand, int unit, double count) {
        if (size == hands.length) {
            hands = Arrays.copyOf(hands, 2 * size);
            units = Arrays.copyOf(units, 2 * size);
            copies = Arrays.copyOf(copies, 2 * size);
        }
        hands[size] = hand;
        units[size] = unit;
        copies[size] = count;
        size += count > 0 ? 1 : 0;
    }

    public int size() {
        return size;
    }

    public int hand(int entry) {
        return hands[entry];
    }

    public int unit(int entry) {
        return units[entry];
    }

    public double copies(int entry) {
        return copies[entry];
    }
}
