package org.redraw.engine.choice;

import java.util.List;

/** How a one-way array is resampled (McCullagh 2000, section 3). */
public enum OneWayScheme implements Choice {
    /** The permutation group: blocks are permuted, and so are the values within each. */
    GROUP("group"),
    /** Values are permuted within blocks; then blocks are drawn. */
    I("I"),
    /** Blocks are drawn; then values are permuted within each copy. */
    II("II"),
    /** Blocks are permuted; values are drawn within each. */
    III("III"),
    /** Values are drawn within blocks; then blocks are drawn. */
    IV("IV"),
    /** Blocks are drawn; then values are drawn within each copy. */
    V("V"),
    /** Values are drawn from the whole array, whatever their block. */
    VI("VI"),
    /** One of the others for each replicate, at random. */
    COMPOSITE("composite");

    private final String label;

    OneWayScheme(String label) {
        this.label = label;
    }

    /** The schemes that a composite can pick from. */
    public static List<OneWayScheme> simple() {
        return List.of(GROUP, I, II, III, IV, V, VI);
    }

    @Override
    public String label() {
        return label;
    }
}
