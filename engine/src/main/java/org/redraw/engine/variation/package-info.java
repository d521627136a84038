/** How a statistic varies: over resamples, within one resample, and as units are deleted. */
@NullMarked
package org.redraw.engine.variation;

import org.jspecify.annotations.NullMarked;
