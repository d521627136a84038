/** Resamples of whole rows, for any statistic: in one table, or one at a time in a loop. */
@NullMarked
package org.redraw.engine.resample;

import org.jspecify.annotations.NullMarked;
