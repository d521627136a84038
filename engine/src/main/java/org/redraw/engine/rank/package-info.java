/** Prediction intervals for the ranks in a ranking (Hall and Miller 2009). */
@NullMarked
package org.redraw.engine.rank;

import org.jspecify.annotations.NullMarked;
