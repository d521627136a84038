/** The linear model that the regression analyses and cross-validation share. */
@NullMarked
package org.redraw.engine.linear;

import org.jspecify.annotations.NullMarked;
