/** The Poisson bootstrap, which passes over the rows once and keeps a few sums for each replicate. */
@NullMarked
package org.redraw.engine.poisson;

import org.jspecify.annotations.NullMarked;
