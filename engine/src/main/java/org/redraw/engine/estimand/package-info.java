/** What a regression estimates: coefficients, and the formulas of them that the user states. */
@NullMarked
package org.redraw.engine.estimand;

import org.jspecify.annotations.NullMarked;
