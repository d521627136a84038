/** The columns of result tables, and the means to fill them. */
@NullMarked
package org.redraw.engine.output;

import org.jspecify.annotations.NullMarked;
