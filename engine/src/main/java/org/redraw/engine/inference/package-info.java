/** Intervals and p-values. */
@NullMarked
package org.redraw.engine.inference;

import org.jspecify.annotations.NullMarked;
