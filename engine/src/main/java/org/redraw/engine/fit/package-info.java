/** Fits a model matrix to any weights of its rows: least squares, logistic, Poisson, quantile and Huber. */
@NullMarked
package org.redraw.engine.fit;

import org.jspecify.annotations.NullMarked;
