/** From replicates to confidence intervals. */
@NullMarked
package org.redraw.engine.interval;

import org.jspecify.annotations.NullMarked;
