/** Confidence intervals as the values that a resampling test does not reject. */
@NullMarked
package org.redraw.engine.inversion;

import org.jspecify.annotations.NullMarked;
