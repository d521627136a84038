package org.redraw.engine.table;

import java.util.function.IntToLongFunction;

/**
 * Says that a table holds one group of a larger table. The group's rows come first. The others are not analysed: they
 * show labels that only other groups have, so that labels are ordered and compared as in the larger table.
 *
 * @param rows how many are the group's
 * @param groups how many the larger table has
 * @param places where each row stands in the larger table, counted from 0
 */
public record Excerpt(int rows, int groups, IntToLongFunction places) {}
