/** Intervals and tests for a linear model from rearranged residuals (McCullagh 2000; LePage and Podgórski 1996). */
@NullMarked
package org.redraw.engine.residualpermutation;

import org.jspecify.annotations.NullMarked;
