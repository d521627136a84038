package org.redraw.engine.output;

/**
 * What a result estimates, in words.
 *
 * @param name for the compact summary's Statistic: "difference in mean"
 * @param phrase follows "the" in a sentence: "difference in the mean of weight (ctrl minus trt2)"
 * @param neutral the value that means no difference; NaN if there is none
 */
public record Quantity(String name, String phrase, double neutral) {
    public Quantity(String name, String phrase) {
        this(name, phrase, Double.NaN);
    }
}
