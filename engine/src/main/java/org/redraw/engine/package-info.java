/** The way into the engine: an {@link org.redraw.engine.Analysis} is planned on a table's spec, then run on the table. */
@NullMarked
package org.redraw.engine;

import org.jspecify.annotations.NullMarked;
