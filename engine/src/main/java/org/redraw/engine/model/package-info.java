/** Linear models, and what is estimated from their coefficients. */
@NullMarked
package org.redraw.engine.model;

import org.jspecify.annotations.NullMarked;
