/** What the regression analyses share: their plan, the checks of a fit, and the writing of results. */
@NullMarked
package org.redraw.engine.regression;

import org.jspecify.annotations.NullMarked;
