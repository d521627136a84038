/** A statistic on the resamples of a scheme, and the influence of each unit on it. */
@NullMarked
package org.redraw.engine.replicates;

import org.jspecify.annotations.NullMarked;
