/** Tables in memory, by column: the input and the output of every analysis. */
@NullMarked
package org.redraw.engine.table;

import org.jspecify.annotations.NullMarked;
