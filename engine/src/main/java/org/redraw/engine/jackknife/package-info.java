/** Bias, standard errors and each row's influence, by deleting rows. */
@NullMarked
package org.redraw.engine.jackknife;

import org.jspecify.annotations.NullMarked;
