/** Estimates how well a linear model predicts rows that it has not seen. */
@NullMarked
package org.redraw.engine.crossvalidation;

import org.jspecify.annotations.NullMarked;
