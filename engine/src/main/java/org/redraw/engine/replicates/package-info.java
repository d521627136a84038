/** Runs replicates in parallel and repeatably, and sums up their distribution. */
@NullMarked
package org.redraw.engine.replicates;

import org.jspecify.annotations.NullMarked;
