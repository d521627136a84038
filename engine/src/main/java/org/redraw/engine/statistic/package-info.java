/** Statistics as functions of row weights, so that one implementation serves every scheme. */
@NullMarked
package org.redraw.engine.statistic;

import org.jspecify.annotations.NullMarked;
