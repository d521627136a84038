package org.redraw.engine.choice;

import java.util.List;

/** How a one-way array is resampled (McCullagh 2000, section 3). */
public enum OneWayScheme implements Choice {
    GROUP("group", "Only permutes. It gives Fisher's randomization test of a contrast, and nothing else."),
    I(
            "I",
            "Permutes within blocks, then draws blocks, so that copies agree. It overstates the variance of a contrast."),
    II("II", "Draws blocks, and reshuffles each copy. It alone suits both the mean and a contrast."),
    III("III", "Draws only within blocks. It understates the error of the mean if blocks differ."),
    IV("IV", "Draws values within blocks, then blocks. It counts the noise within blocks twice."),
    V("V", "Draws blocks, then values within each copy. It counts the noise within blocks twice."),
    VI("VI", "Ignores the blocks, as an ordinary bootstrap does."),
    COMPOSITE("composite", "Picks one of the others for each replicate, with the probabilities that you give.");

    private final String label;
    private final String explanation;

    OneWayScheme(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
    }

    /** The schemes that a composite can pick from. */
    public static List<OneWayScheme> simple() {
        return List.of(GROUP, I, II, III, IV, V, VI);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
