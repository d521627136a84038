/** Score Intervals: how good models are, and whether they differ. */
@NullMarked
package org.redraw.engine.score;

import org.jspecify.annotations.NullMarked;
