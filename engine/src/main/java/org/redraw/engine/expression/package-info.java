/** Formulas of named quantities. */
@NullMarked
package org.redraw.engine.expression;

import org.jspecify.annotations.NullMarked;
