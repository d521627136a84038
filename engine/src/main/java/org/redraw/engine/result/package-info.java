/** Collects results into the tables, warnings and view that an analysis returns. */
@NullMarked
package org.redraw.engine.result;

import org.jspecify.annotations.NullMarked;
