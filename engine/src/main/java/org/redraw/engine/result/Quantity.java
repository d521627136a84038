package org.redraw.engine.result;

/**
 * What a result estimates, in words.
 *
 * @param name for the compact summary's Statistic: "difference in mean"
 * @param phrase follows "the" in a sentence: "difference in the mean of weight (ctrl minus trt2)"
 */
public record Quantity(String name, String phrase) {}
