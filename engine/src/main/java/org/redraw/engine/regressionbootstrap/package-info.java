/** The bootstrap of a linear model: wild, residual, pairs, and their forms for clusters. */
@NullMarked
package org.redraw.engine.regressionbootstrap;

import org.jspecify.annotations.NullMarked;
