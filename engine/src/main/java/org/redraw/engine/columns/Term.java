package org.redraw.engine.columns;

import org.redraw.engine.result.Heading;
import org.redraw.engine.statistic.Formula;

/** One result to compute: a statistic of a column, in a group, perhaps between samples. */
public record Term(Heading heading, Group group, String column, Comparison comparison, Formula formula) {}
