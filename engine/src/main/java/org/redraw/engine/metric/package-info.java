/** How well predictions match the truth, as functions of the rows' weights. */
@NullMarked
package org.redraw.engine.metric;

import org.jspecify.annotations.NullMarked;
