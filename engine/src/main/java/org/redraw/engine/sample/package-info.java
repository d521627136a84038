/** From a table to the rows, units and values of each result. */
@NullMarked
package org.redraw.engine.sample;

import org.jspecify.annotations.NullMarked;
