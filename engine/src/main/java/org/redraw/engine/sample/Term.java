package org.redraw.engine.sample;

import org.redraw.engine.output.Heading;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * One result to compute: a statistic of a column, in a group, perhaps between samples.
 *
 * @param comparisons how many the column and statistic have in the group, this one among them
 */
public record Term(
        Heading heading, Group group, String column, Comparison comparison, StatisticSpec spec, int comparisons) {}
