/** Numbers, orders and random streams, with no knowledge of statistics or tables. */
@NullMarked
package org.redraw.engine.math;

import org.jspecify.annotations.NullMarked;
